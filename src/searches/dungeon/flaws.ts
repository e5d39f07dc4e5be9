import { SHORTCUT_DETOUR } from '../../analysis/dungeon/optional-locks.ts';
import { isLockedDoor, NONE } from '../../analysis/dungeon/structure/structure.ts';
import { countInside } from '../../model/grid.ts';
import { miss, sumBy } from '../../model/numbers.ts';
import { boundsOf } from '../../model/placement.ts';
import { enclose } from '../../model/rects.ts';
import type { Brief } from './brief.ts';
import type { DimensionName, Figures } from './dimensions.ts';
import type { PlanShape } from './gates.ts';
import { corridorLength } from './placement.ts';
import { doorIndexes, roomIndexes } from './plan.ts';
import { bossRoomOf, dangerIn, isBareDeadEnd } from './stock.ts';

/** The middle half of the Zelda dungeons in the Video Game Level Corpus, as shares of the rooms. */
const USUAL = {
  wayToGoal: [0.4, 0.52],
  optional: [0.26, 0.45],
  loops: [0.06, 0.14],
  returns: [0, 0.15],
  deadEnds: [0.1, 0.22],
} as const;
const LONG_CORRIDOR = 6;
const LEAST_BOSS_ROOM = 55;

const count = <Item>(items: readonly Item[], matches: (item: Item) => boolean): number =>
  items.filter(matches).length;

/** A figure that an axis spreads is no flaw. */
function proportionFlaws(shape: PlanShape, figures: Figures, axes: readonly string[]): number {
  const { rooms, loops, returns, optional } = figures;
  const off = (name: keyof typeof USUAL, value: number): number =>
    miss(value / rooms, USUAL[name][0], USUAL[name][1]);
  const unless = (axis: DimensionName, flaw: number): number => (axes.includes(axis) ? 0 : flaw);
  const deadEnds = count(roomIndexes(shape.of), (room) => shape.isDeadEnd(room));
  return (
    4 * off('wayToGoal', shape.directWay.length) +
    1 * off('deadEnds', deadEnds) +
    unless('optional', 2 * off('optional', optional)) +
    unless('loops', 4 * off('loops', loops)) +
    unless('backtracking', 2 * off('returns', returns))
  );
}

/** Locks should bar the way or save a walk, and keys should take some finding. */
function gateFlaws(shape: PlanShape): number {
  const { of: plan, doors } = shape;
  const locks = doorIndexes(plan).filter((door) => isLockedDoor(plan.doors[door]!));
  const passed = locks.filter((door) => shape.walk?.doors.includes(door));
  const way = new Set(shape.directWay.map((door) => shape.farRoom(door))).add(plan.start);
  const savesLess = (door: number, least: number): boolean =>
    !shape.isBridge[door] && doors.detour(door) < least;
  const isCramped = (door: number): boolean =>
    shape.nearRoom(door) === plan.start ||
    locks.some((other) => shape.isBridge[other] && shape.farRoom(other) === shape.nearRoom(door));
  const keyRooms = plan.keys.map(({ room }) => room);
  const perLock =
    0.15 * count(locks, isCramped) +
    0.3 * count(keyRooms, (room) => way.has(room)) +
    0.3 * (keyRooms.length - new Set(keyRooms).size) +
    0.5 * Math.max(0, locks.length / 2 - passed.length);
  const isGoalOpen =
    locks.length > 0 && !shape.directWay.slice(-3).some((door) => passed.includes(door));
  const secrets = count(plan.doors, ({ secret }) => secret === true);
  const oneWays = count(plan.doors, ({ oneWay }) => oneWay === true);
  const isIdleOneWay = (door: number) => plan.doors[door]!.oneWay === true && savesLess(door, 3);
  return (
    perLock / Math.max(1, locks.length) +
    0.5 * count(locks, (door) => savesLess(door, SHORTCUT_DETOUR)) +
    (isGoalOpen ? 0.1 : 0) +
    (0.2 * (shape.openLoops().length + count(doorIndexes(plan), isIdleOneWay))) /
      Math.max(1, shape.loops) +
    (Math.max(0, secrets - 1) + Math.max(0, oneWays - 1)) * (0.6 / plan.rooms.length)
  );
}

/** The goal should be the end of the road, with the worst fight at it or before it. */
function endingFlaws(shape: PlanShape, { kit, hasOwnRooms }: Brief): number {
  const { rooms, goal } = shape.of;
  const boss = bossRoomOf(shape);
  const flaws = shape.degree(goal) > 1 ? 0.15 : 0;
  if (boss !== NONE) return flaws + (countInside(rooms[boss]!.rows) < LEAST_BOSS_ROOM ? 0.08 : 0);
  if (!hasOwnRooms) return flaws;
  const dangers = rooms.map(({ rows }) => dangerIn(rows, kit));
  const ending = shape.doors.at[goal]!.flatMap((door) => [
    shape.nearRoom(door),
    shape.farRoom(door),
  ]);
  const worst = Math.max(...dangers);
  return (
    flaws +
    (ending.some((room) => dangers[room] === worst) ? 0 : 0.5) +
    (rooms.some(({ id }) => id === undefined) ? 0.5 : 0)
  );
}

/** A map should be compact, with short corridors and no long run of rooms without a choice. */
function mapFlaws(shape: PlanShape, { kit }: Brief): number {
  const plan = shape.of;
  const { width, height } = enclose(plan.rooms.map(boundsOf))!;
  const filled = sumBy(plan.rooms, ({ rows }) => rows.length * rows[0]!.length) / (width * height);
  const rooms = roomIndexes(plan);
  const isLong = (door: (typeof plan.doors)[number]) => corridorLength(plan, door) > LONG_CORRIDOR;
  const isStuckBare = (room: number) =>
    plan.rooms[room]!.isFixed === true && isBareDeadEnd(shape, room, kit);
  return (
    0.6 * miss(filled, 0.45, 1) +
    0.1 * miss(width / height, 0.8, 1.8) +
    0.6 * miss(count(rooms, (room) => shape.degree(room) > 2) / rooms.length, 0.2, 1) +
    0.2 * count(plan.doors, isLong) +
    0.1 * count(rooms, isStuckBare)
  );
}

/** What a level designer would hold against a plan: 0 for nothing, and 1 for a great deal. */
export const flawsOf = (
  shape: PlanShape,
  figures: Figures,
  brief: Brief,
  axes: readonly string[],
) =>
  proportionFlaws(shape, figures, axes) +
  gateFlaws(shape) +
  endingFlaws(shape, brief) +
  mapFlaws(shape, brief);
