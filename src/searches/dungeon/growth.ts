import { Doors, NONE } from '../../analysis/dungeon/structure/structure.ts';
import type { Random } from '../../evolve/random.ts';
import { COMPASS, sameSize, sizeOf, stepsBetween, type Point } from '../../model/grid.ts';
import { leastBy, mostBy } from '../../model/lists.ts';
import { boundsOf } from '../../model/placement.ts';
import { centreOf, gapBetween } from '../../model/rects.ts';
import type { Brief } from './brief.ts';
import { attach, farDoor, freeDoorways, possibleDoors } from './placement.ts';
import { roomIndexes, withDoor, withoutRooms, type Plan, type PlanRoom } from './plan.ts';

const TRIES = 12;

const middleOf = (room: PlanRoom): Point => centreOf(boundsOf(room));

/** Gives plans their rooms: the designer's first, and then new ones. */
export class Growth {
  private readonly brief: Brief;
  private readonly random: Random;

  constructor(brief: Brief, random: Random) {
    this.brief = brief;
    this.random = random;
  }

  /** A plan with this many rooms, all joined, every door of a fixed room in use, a start and a goal. Null if that failed. */
  complete(draft: Plan, count: number): Plan | null {
    let plan: Plan | null = draft;
    while (plan && plan.rooms.length > count) plan = this.withoutSpareRoom(plan);
    if (plan?.rooms.length === 0)
      plan = { ...plan, rooms: [{ ...this.nextRoom(plan), x: 0, y: 0 }] };
    plan &&= this.serveFixedDoors(plan, count);
    plan &&= this.joinParts(plan, count);
    while (plan && plan.rooms.length < count) plan = this.grow(plan, count);
    return plan && this.withEnds(plan);
  }

  /** A bare room that suits a neighbour: on a lattice, another cell. */
  newRoom(beside?: PlanRoom): PlanRoom {
    const { cell, varied } = this.brief.outlines;
    const isLattice = cell && (!beside || sameSize(sizeOf(beside.rows), sizeOf(cell)));
    return { x: 0, y: 0, rows: isLattice ? cell : this.random.pick(varied) };
  }

  /** The start's room comes first and the exit's last, so that they end up far apart. */
  private nextRoom(plan: Plan, beside?: PlanRoom, isLast = false): PlanRoom {
    const { movableRooms, dungeon } = this.brief;
    const present = new Set(plan.rooms.map(({ id }) => id));
    const waiting = movableRooms.filter(({ id }) => !present.has(id));
    const [start, exit] = [dungeon.start, dungeon.exit].map((spot) =>
      waiting.find(({ id }) => id === spot?.room),
    );
    const others = waiting.filter((room) => room !== exit);
    if (start || (exit && isLast)) return start ?? exit!;
    return others.length > 0 ? this.random.pick(others) : this.newRoom(beside);
  }

  private attachNext(plan: Plan, host: number, count: number, sides?: readonly number[]) {
    const room = this.nextRoom(plan, plan.rooms[host], plan.rooms.length + 1 === count);
    return attach(plan, host, room, this.brief, this.random, sides);
  }

  /** Where there is no goal yet, rooms go to the far end, which makes the way to it long. */
  private grow(plan: Plan, count: number): Plan | null {
    const { random } = this;
    const hosts = roomIndexes(plan).filter(
      (room) => !plan.rooms[room]!.isFixed && (room !== plan.goal || plan.rooms.length < 3),
    );
    const farEnd =
      plan.goal === NONE && plan.start !== NONE ? new Doors(plan).flood(plan.start).order : [];
    for (let tries = 0; tries < TRIES + plan.rooms.length && hosts.length > 0; tries++) {
      const host = (random.chance(0.7) ? farEnd.at(-1 - tries) : undefined) ?? random.pick(hosts);
      const larger = this.attachNext(plan, host, count);
      if (larger) return larger;
    }
    return null;
  }

  /** New rooms go before the designer's, and dead ends before rooms that lead on. */
  private withoutSpareRoom(plan: Plan): Plan | null {
    const { at } = new Doors(plan);
    const loose = roomIndexes(plan).filter((room) => !plan.rooms[room]!.isFixed);
    const spare = leastBy(
      loose,
      (room) =>
        (plan.rooms[room]!.id === undefined ? 0 : 10) +
        (room === plan.start || room === plan.goal ? 8 : 0) +
        at[room]!.length +
        this.random.fraction(),
    );
    return spare === undefined ? null : withoutRooms(plan, (room) => room === spare);
  }

  /** A door of a fixed room that led somewhere must still do so. A spare one may. */
  private serveFixedDoors(draft: Plan, count: number): Plan | null {
    const { brief } = this;
    let plan = draft;
    for (const room of this.random.shuffled(
      roomIndexes(plan).filter((at) => plan.rooms[at]!.isFixed),
    ))
      for (const side of COMPASS.keys())
        for (let free; (free = freeDoorways(plan, room, side, brief)).length > 0;) {
          const isNeeded = free.some(({ link }) => link);
          const served =
            (plan.rooms.length < count ? this.attachNext(plan, room, count, [side]) : null) ??
            (isNeeded ? this.joinToAny(plan, room) : null);
          if (!served && isNeeded) return null;
          if (!served) break;
          plan = served;
        }
    return plan;
  }

  private joinToAny(plan: Plan, room: number): Plan | null {
    const near = possibleDoors(plan, room, this.brief);
    if (near.length > 0) return withDoor(plan, this.random.pick(near));
    const { at, list } = new Doors(plan);
    const strangers = roomIndexes(plan).filter(
      (other) =>
        other !== room && !at[room]!.some((door) => [list[door]!.a, list[door]!.b].includes(other)),
    );
    return this.joinFar(
      plan,
      [room],
      strangers.filter((other) => !plan.rooms[other]!.isFixed),
    );
  }

  private nearestPairs(plan: Plan, some: readonly number[], others: readonly number[]) {
    const bounds = plan.rooms.map(boundsOf);
    return some
      .flatMap((a) => others.map((b) => ({ a, b, gap: gapBetween(bounds[a]!, bounds[b]!) })))
      .sort((one, other) => one.gap - other.gap);
  }

  private joinFar(plan: Plan, some: readonly number[], others: readonly number[]): Plan | null {
    for (const { a, b } of this.nearestPairs(plan, some, others)) {
      const door = farDoor(plan, a, b, this.brief);
      if (door) return withDoor(plan, door);
    }
    return null;
  }

  /** Parts are joined by a door where they touch, else by rooms, and as a last resort by a long link. */
  private joinParts(draft: Plan, count: number): Plan | null {
    for (let plan: Plan | null = draft; plan;) {
      const { order, steps } = new Doors(plan).flood(this.random.below(plan.rooms.length));
      if (order.length === plan.rooms.length) return plan;
      const rest: number[] = roomIndexes(plan).filter((room) => steps[room] === NONE);
      plan = this.joinNear(plan, order, rest, count) ?? this.joinFar(plan, order, rest);
    }
    return null;
  }

  private joinNear(
    plan: Plan,
    part: readonly number[],
    rest: number[],
    count: number,
  ): Plan | null {
    const [fewer, more] = part.length < rest.length ? [part, rest] : [rest, part];
    for (const room of this.random.shuffled(fewer)) {
      const door = possibleDoors(plan, room, this.brief).find(
        ({ a, b }) => more.includes(a) || more.includes(b),
      );
      if (door) return withDoor(plan, door);
    }
    if (plan.rooms.length >= count) return null;
    const isLoose = (room: number): boolean => !plan.rooms[room]!.isFixed;
    const pairs = this.nearestPairs(plan, part.filter(isLoose), rest.filter(isLoose));
    for (const { a, b } of pairs.slice(0, TRIES)) {
      const [from, to] = [middleOf(plan.rooms[a]!), middleOf(plan.rooms[b]!)];
      const offCourse = (side: number): number =>
        stepsBetween({ x: from.x + COMPASS[side]!.x, y: from.y + COMPASS[side]!.y }, to);
      const sides = this.random.shuffled([0, 1, 2, 3]).sort((p, q) => offCourse(p) - offCourse(q));
      const larger = this.attachNext(plan, a, count, sides.slice(0, 2));
      if (larger) return larger;
    }
    return null;
  }

  /** The designer's own start and exit stay in their rooms. Others go as far apart as they can. */
  private withEnds(plan: Plan): Plan {
    const { dungeon } = this.brief;
    const [ownStart, ownGoal] = [dungeon.start, dungeon.exit].map((spot) =>
      spot ? plan.rooms.findIndex(({ id }) => id === spot.room) : NONE,
    );
    const doors = new Doors(plan);
    const farthestFrom = (origin: number): number => {
      const { steps } = doors.flood(origin);
      const appeal = (room: number): number =>
        steps[room]! - doors.at[room]!.length - (plan.rooms[room]!.isFixed ? steps.length : 0);
      return (
        mostBy(
          roomIndexes(plan).filter((room) => room !== origin),
          appeal,
        ) ?? origin
      );
    };
    let [start, goal] = [
      ownStart! === NONE ? plan.start : ownStart!,
      ownGoal! === NONE ? plan.goal : ownGoal!,
    ];
    if (start === NONE) start = farthestFrom(goal === NONE ? 0 : goal);
    if (goal === NONE || (goal === start && ownGoal === NONE)) goal = farthestFrom(start);
    return { ...plan, start, goal };
  }
}
