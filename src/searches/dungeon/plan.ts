import {
  NONE,
  structureOf,
  type Door,
  type Gate,
  type Structure,
} from '../../analysis/dungeon/structure/structure.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Point, Rows } from '../../model/grid.ts';
import type { NodeType } from '../../model/mission.ts';

export interface PlanRoom extends Point {
  readonly rows: Rows;
  /** The id of the designer's room that it is. A new room has none, and is bare. */
  readonly id?: string;
  /** It may not move, or gain or lose anything. */
  readonly isFixed?: boolean;
  /** Of a new room, if the designer chose them. */
  readonly purpose?: NodeType;
  readonly name?: string;
}

export interface PlanDoor extends Door {
  /** Its tiles in room `a` and in room `b`. */
  readonly from: Point;
  readonly to: Point;
  readonly width?: number;
  /** The id of the designer's link that it stands for. */
  readonly id?: string;
}

/** Where a plan's first structure came from. */
export type Source = 'own' | 'locked-door' | 'mission' | 'floor-plan';

/** A dungeon's rooms, doors and keys, before anything is drawn in the new rooms. */
export interface Plan extends Structure {
  readonly rooms: readonly PlanRoom[];
  readonly doors: readonly PlanDoor[];
  readonly source: Source;
}

export const emptyPlan = (source: Source): Plan => ({
  rooms: [],
  doors: [],
  keys: [],
  start: NONE,
  goal: NONE,
  source,
});

export function planOf(dungeon: Dungeon, fixed: ReadonlySet<string> = new Set()): Plan {
  const structure = structureOf(dungeon);
  return {
    ...structure,
    rooms: dungeon.rooms.map(({ id, x, y, rows }) => ({ id, x, y, rows, isFixed: fixed.has(id) })),
    doors: dungeon.links.map((link, door) => ({ ...link, ...structure.doors[door]! })),
    source: 'own',
  };
}

export const roomIndexes = ({ rooms }: Plan): number[] => rooms.map((_, room) => room);

export const doorIndexes = ({ doors }: Plan): number[] => doors.map((_, door) => door);

/** A door of a fixed room stays as it is. */
export const isFixedDoor = ({ rooms }: Plan, { a, b }: PlanDoor): boolean =>
  rooms[a]!.isFixed === true || rooms[b]!.isFixed === true;

export const withDoor = (plan: Plan, door: PlanDoor): Plan => ({
  ...plan,
  doors: [...plan.doors, door],
});

export const withoutDoor = (plan: Plan, door: number): Plan => ({
  ...plan,
  doors: plan.doors.toSpliced(door, 1),
});

export const turned = (door: PlanDoor): PlanDoor => ({
  ...door,
  a: door.b,
  b: door.a,
  from: door.to,
  to: door.from,
});

/** Gives a door this gate in place of its own. A one-way door then leads out of `origin`. */
export function withGate(plan: Plan, door: number, gate: Gate, origin = NONE): Plan {
  const { a, b, from, to, width, id } = plan.doors[door]!;
  const gated = { a, b, from, to, width, id, ...gate };
  return { ...plan, doors: plan.doors.with(door, origin === b ? turned(gated) : gated) };
}

/** Their doors and keys go too, and so may the start and the goal. */
export function withoutRooms(plan: Plan, isGone: (room: number) => boolean): Plan {
  const rooms: PlanRoom[] = [];
  const places = plan.rooms.map((room, index) => (isGone(index) ? NONE : rooms.push(room) - 1));
  return {
    ...plan,
    rooms,
    doors: plan.doors
      .filter(({ a, b }) => places[a] !== NONE && places[b] !== NONE)
      .map((door) => ({ ...door, a: places[door.a]!, b: places[door.b]! })),
    keys: plan.keys
      .filter(({ room }) => places[room] !== NONE)
      .map((key) => ({ ...key, room: places[key.room]! })),
    start: places[plan.start] ?? NONE,
    goal: places[plan.goal] ?? NONE,
  };
}
