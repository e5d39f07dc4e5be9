import type { Random } from '../../evolve/random.ts';
import { COMPASS, sameSize, shifted, sizeOf, stepsBetween } from '../../model/grid.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { leastBy } from '../../model/lists.ts';
import { boundsOf, covers, crowds, WALL_GAP } from '../../model/placement.ts';
import { grown, intersects, spanning } from '../../model/rects.ts';
import { tilesIn } from '../../model/shapes.ts';
import type { Brief } from './brief.ts';
import type { Doorway } from './doorways.ts';
import { turned, withDoor, type Plan, type PlanDoor, type PlanRoom } from './plan.ts';

/** In tiles. A link that is longer than the second is stairs, and takes no space. */
const LONGEST_CORRIDOR = 6;
const LONGEST_OWN_CORRIDOR = 24;

const opposite = (side: number): number => (side + 2) & 3;

const isNear = (a: PlanRoom, b: PlanRoom, gap: number): boolean =>
  a.x - gap < b.x + b.rows[0]!.length &&
  b.x - gap < a.x + a.rows[0]!.length &&
  a.y - gap < b.y + b.rows.length &&
  b.y - gap < a.y + a.rows.length;

const endsOf = ({ rooms }: Plan, { a, b, from, to }: PlanDoor): [Point, Point] => [
  { x: rooms[a]!.x + from.x, y: rooms[a]!.y + from.y },
  { x: rooms[b]!.x + to.x, y: rooms[b]!.y + to.y },
];

/** The tiles between a door's two ends. */
export const corridorLength = ({ rooms }: Plan, { a, b, from, to }: PlanDoor): number =>
  Math.abs(rooms[a]!.x + from.x - rooms[b]!.x - to.x) +
  Math.abs(rooms[a]!.y + from.y - rooms[b]!.y - to.y) -
  1;

function meetsCorridor(plan: Plan, area: Rect): boolean {
  return plan.doors.some((door) => {
    const length = corridorLength(plan, door);
    if (length <= WALL_GAP || length > LONGEST_OWN_CORRIDOR) return false;
    return intersects(area, spanning(...endsOf(plan, door)));
  });
}

const hasSpaceFor = (plan: Plan, room: PlanRoom): boolean =>
  !plan.rooms.some((other) => isNear(room, other, WALL_GAP) && crowds(room, other)) &&
  !meetsCorridor(plan, grown(boundsOf(room), WALL_GAP));

/** Whether a straight corridor would run clear of other rooms and corridors. */
function canDig(plan: Plan, door: PlanDoor, side: number): boolean {
  if (corridorLength(plan, door) <= WALL_GAP) return true;
  const [from, to] = endsOf(plan, door);
  const dug = spanning(shifted(from, COMPASS[side]!), shifted(to, COMPASS[opposite(side)]!));
  const walled = grown(dug, WALL_GAP);
  const isInTheWay = (room: PlanRoom, index: number): boolean =>
    intersects(walled, boundsOf(room)) &&
    tilesIn(index === door.a || index === door.b ? dug : walled).some(({ x, y }) =>
      covers(room, x, y),
    );
  return !plan.rooms.some(isInTheWay) && !meetsCorridor(plan, walled);
}

/** The doorways on one side of a room that have no door in them or, but for a fixed room, beside them. */
export function freeDoorways(plan: Plan, room: number, side: number, brief: Brief): Doorway[] {
  const { isFixed } = plan.rooms[room]!;
  const doors = plan.doors.filter(({ a, b }) => a === room || b === room);
  return brief
    .doorwaysOf(plan.rooms[room]!)
    [side]!.filter((doorway) =>
      doors.every(
        ({ a, from, to, width = 1 }) =>
          stepsBetween(a === room ? from : to, doorway) >= (isFixed ? width : width + 1),
      ),
    );
}

const widthOf = ({ link }: Doorway): number => link?.width ?? 1;

/** Whether a door of this width fits from a doorway on, among the free ones of its side. */
function spans(doorway: Doorway, width: number, free: readonly Doorway[]): boolean {
  if (doorway.link || width === 1) return widthOf(doorway) === width;
  const along = doorway.side & 1 ? { x: 0, y: 1 } : { x: 1, y: 0 };
  return Array.from({ length: width }).every((_, step) =>
    free.some(({ x, y }) => x === doorway.x + step * along.x && y === doorway.y + step * along.y),
  );
}

function doorOf(plan: Plan, a: number, from: Doorway, b: number, to: Doorway): PlanDoor {
  const door = { a, b, from: { x: from.x, y: from.y }, to: { x: to.x, y: to.y } };
  const [link, fixed] = from.link ? [from.link, a] : [to.link, b];
  if (!link) return door;
  const leadsOut = link.from.room === plan.rooms[fixed]!.id;
  return { ...link, ...(leadsOut === (fixed === a) ? door : turned(door)) };
}

/** The best straight door between two rooms, if they face each other. */
export function doorBetween(plan: Plan, a: number, b: number, brief: Brief): PlanDoor | null {
  const [first, second] = [plan.rooms[a]!, plan.rooms[b]!];
  const longest = brief.screen ? WALL_GAP : LONGEST_CORRIDOR;
  if (a === b || !isNear(first, second, longest + 1)) return null;
  let best: PlanDoor | null = null;
  let least = Infinity;
  for (const [side, way] of COMPASS.entries()) {
    const reach = way.x * (second.x - first.x) + way.y * (second.y - first.y);
    if (reach <= 0 && !isNear(first, second, 0)) continue;
    const [exits, entries] = [
      freeDoorways(plan, a, side, brief),
      freeDoorways(plan, b, opposite(side), brief),
    ];
    for (const from of exits)
      for (const to of entries) {
        const dx = second.x + to.x - first.x - from.x;
        const dy = second.y + to.y - first.y - from.y;
        const length = way.x * dx + way.y * dy - 1;
        if ((way.x === 0 ? dx : dy) !== 0 || length < WALL_GAP || length > longest) continue;
        const [cost, width] = [length + from.cost + to.cost, Math.max(widthOf(from), widthOf(to))];
        if (cost >= least || !spans(from, width, exits) || !spans(to, width, entries)) continue;
        const door = doorOf(plan, a, from, b, to);
        if (canDig(plan, door, side)) [best, least] = [door, cost];
      }
  }
  return best;
}

/** The doors that a room could have to rooms that it is not yet joined to. */
export function possibleDoors(plan: Plan, room: number, brief: Brief): PlanDoor[] {
  const isJoined = (other: number): boolean =>
    plan.doors.some(({ a, b }) => (a === room && b === other) || (a === other && b === room));
  return plan.rooms.flatMap((other, index) =>
    isNear(plan.rooms[room]!, other, LONGEST_CORRIDOR + 1) && !isJoined(index)
      ? (doorBetween(plan, room, index, brief) ?? [])
      : [],
  );
}

/** A link between the nearest free doorways of two rooms, however far or bent its way. */
export function farDoor(plan: Plan, a: number, b: number, brief: Brief): PlanDoor | null {
  const pairs = COMPASS.flatMap((_, side) => {
    const exits = freeDoorways(plan, a, side, brief);
    return COMPASS.flatMap((__, farSide) => {
      const entries = freeDoorways(plan, b, farSide, brief);
      return exits.flatMap((from) =>
        entries
          .filter((to) => {
            const width = Math.max(widthOf(from), widthOf(to));
            return spans(from, width, exits) && spans(to, width, entries);
          })
          .map((to) => ({ from, to })),
      );
    });
  });
  const outside = (room: number, doorway: Doorway): Point =>
    shifted(shifted(plan.rooms[room]!, doorway), COMPASS[doorway.side]!);
  const best = leastBy(
    pairs,
    ({ from, to }) => stepsBetween(outside(a, from), outside(b, to)) + from.cost + to.cost,
  );
  return best ? doorOf(plan, a, best.from, b, best.to) : null;
}

/** The places for a room on one side of another: in line with it if they are of a size, or with two doorways facing. */
function placesBeside(
  plan: Plan,
  host: number,
  room: PlanRoom,
  side: number,
  brief: Brief,
  random: Random,
): Point[] {
  const anchor = plan.rooms[host]!;
  const exits = freeDoorways(plan, host, side, brief);
  const entries = brief.doorwaysOf(room)[opposite(side)]!;
  if (exits.length === 0 || entries.length === 0) return [];
  const [size, way] = [sizeOf(anchor.rows), COMPASS[side]!];
  if (sameSize(size, sizeOf(room.rows)))
    return [
      {
        x: anchor.x + way.x * (size.width + WALL_GAP),
        y: anchor.y + way.y * (size.height + WALL_GAP),
      },
    ];
  const facing = (from: Doorway, to: Doorway, gap: number): Point => ({
    x: anchor.x + from.x + way.x * (gap + 1) - to.x,
    y: anchor.y + from.y + way.y * (gap + 1) - to.y,
  });
  return [
    facing(exits[0]!, entries[0]!, WALL_GAP),
    facing(random.pick(exits), random.pick(entries), WALL_GAP),
    facing(random.pick(exits), random.pick(entries), random.between(WALL_GAP, 3)),
  ];
}

/** Adds a room beside another, with a door between them. `sides` are tried in order. Null if it fits nowhere. */
export function attach(
  plan: Plan,
  host: number,
  room: PlanRoom,
  brief: Brief,
  random: Random,
  sides: readonly number[] = random.shuffled([0, 1, 2, 3]),
): Plan | null {
  for (const side of sides)
    for (const { x, y } of placesBeside(plan, host, room, side, brief, random)) {
      const placed = { ...room, x, y };
      if (!hasSpaceFor(plan, placed)) continue;
      const larger = { ...plan, rooms: [...plan.rooms, placed] };
      const door = doorBetween(larger, host, plan.rooms.length, brief);
      if (door) return withDoor(larger, door);
    }
  return null;
}
