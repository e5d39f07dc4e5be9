import { doorBeyond, linkAt, tilesOfLink } from '../model/doors.ts';
import { findRoom, type Dungeon, type Spot } from '../model/dungeon.ts';
import {
  doorsIn,
  pointId,
  samePoint,
  sizeOf,
  stepsBetween,
  type Point,
  type Rows,
} from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { kindRules, type HasKinds } from '../model/kit.ts';
import { roomLabel } from '../model/labels.ts';
import { mostBy } from '../model/lists.ts';
import type { Room, RoomTiles } from '../model/room.ts';
import { Board } from './board.ts';
import { levelFault, type Level } from './level.ts';
import { shortestWalk, UNREACHED } from './walks.ts';

/** A tile at which a play of one room may begin or end. */
export interface End extends Point {
  /** "start", "exit", or a door's place, as in "3,0". */
  readonly id: string;
  readonly label: string;
}

/** The ids of the ends that the designer chose. One that the room lacks gives way to the default. */
export interface CourseChoice {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

/** The way through one room. */
export interface Course {
  readonly entrances: readonly End[];
  /** The ends that remain once `from` is taken. */
  readonly exits: readonly End[];
  readonly from: End | undefined;
  readonly to: End | undefined;
}

function sideOf(rows: Rows, { x, y }: Point): string {
  const { width, height } = sizeOf(rows);
  const [across, down] = [(x + 0.5) / width - 0.5, (y + 0.5) / height - 0.5];
  if (y === 0 || y === height - 1 || (x > 0 && x < width - 1 && Math.abs(down) > Math.abs(across)))
    return down < 0 ? 'North' : 'South';
  return across < 0 ? 'West' : 'East';
}

function doorsOf(dungeon: Dungeon, room: Room): End[] {
  // A wide door is one end, at its first tile.
  const isFirst = (door: Point): boolean => {
    const link = linkAt(dungeon, { ...door, room: room.id });
    return (
      !link?.width ||
      samePoint(
        tilesOfLink(dungeon, link).find((tile) => tile.room === room.id)!,
        door,
      )
    );
  };
  const doors = doorsIn(room.rows)
    .filter(isFirst)
    .map((door) => {
      const beyond = doorBeyond(dungeon, { ...door, room: room.id })?.room;
      const name = beyond === undefined ? '' : ` (${roomLabel(findRoom(dungeon, beyond))})`;
      return { ...door, id: pointId(door), label: `${sideOf(room.rows, door)} door${name}` };
    });
  return doors.map((door) =>
    doors.some((other) => other !== door && other.label === door.label)
      ? { ...door, label: `${door.label} at ${door.x}, ${door.y}` }
      : door,
  );
}

/** For each room that the start leads to, locks aside, the door by which a player first comes in. */
function firstEntrances({ start, links }: Dungeon): Map<string, Spot> {
  const entrances = new Map(start ? [[start.room, start]] : []);
  for (const room of entrances.keys()) {
    for (const { from, to, oneWay } of links) {
      const far = from.room === room ? to : to.room === room && !oneWay ? from : null;
      if (far && !entrances.has(far.room)) entrances.set(far.room, far);
    }
  }
  return entrances;
}

/** By default from the start, or the door nearest it, to the exit, or the furthest door. */
export function courseOf(dungeon: Dungeon, room: Room, choice: CourseChoice = {}): Course {
  const marker = (id: 'start' | 'exit', label: string): End[] => {
    const spot = dungeon[id];
    return spot?.room === room.id ? [{ x: spot.x, y: spot.y, id, label }] : [];
  };
  const doors = doorsOf(dungeon, room);
  const entrances = [...marker('start', 'Start'), ...doors];
  const usual = firstEntrances(dungeon).get(room.id);
  const from =
    entrances.find(({ id }) => id === choice.from) ??
    entrances.find((end) => usual && samePoint(end, usual)) ??
    entrances[0];
  const exits = [...marker('exit', 'Exit'), ...doors].filter(
    (end) => !from || !samePoint(end, from),
  );
  const remoteness = (end: End): number =>
    end.id === 'exit' ? Infinity : stepsBetween(end, from ?? { x: 0, y: 0 });
  const to = exits.find(({ id }) => id === choice.to) ?? mostBy(exits, remoteness);
  return { entrances, exits, from, to };
}

const NO_WAY_IN = 'The room has no way in. Paint a door, or put the start here.';
const NO_WAY_OUT = 'The room has no way out. Paint another door, or put the exit here.';

/** The level that a course makes of a room, or why it lacks an end. */
export function levelAlong(
  dungeon: HasKinds,
  { rows, ground }: RoomTiles,
  { from, to }: Course,
): Level | string {
  if (!from) return NO_WAY_IN;
  if (!to) return NO_WAY_OUT;
  const ends = { start: { x: from.x, y: from.y }, exit: { x: to.x, y: to.y } };
  return { rows, ...ends, ...kindRules(dungeon), ...(ground && { ground }) };
}

/** Why the personas cannot play a level, if that is so. */
export function whyUnplayable(level: Level): string | null {
  const fault = levelFault(level);
  if (fault || shortestWalk(new Board(level)) !== UNREACHED) return fault;
  return 'Walls cut the way in off from the way out.';
}

/** For callers that can only refuse a room that lacks an end. */
export function levelOfRoom(dungeon: Dungeon, room: Room, choice?: CourseChoice): Level {
  const level = levelAlong(dungeon, room, courseOf(dungeon, room, choice));
  if (typeof level === 'string') throw new InputError(`${roomLabel(room)}: ${level}`);
  return level;
}
