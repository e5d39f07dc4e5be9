import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import {
  countLocks,
  isGated,
  isLockedDoor,
  NONE,
} from '../../analysis/dungeon/structure/structure.ts';
import type { Gate } from '../../analysis/dungeon/structure/structure.ts';
import { SHORTCUT_DETOUR } from '../../analysis/dungeon/optional-locks.ts';
import type { Random } from '../../evolve/random.ts';
import { idMaker } from '../../model/dungeon.ts';
import { mostBy } from '../../model/lists.ts';
import { miss } from '../../model/numbers.ts';
import type { Brief } from './brief.ts';
import { doorIndexes, isFixedDoor, withGate, type Plan } from './plan.ts';

export type PlanShape = Shape<Plan>;

/** How a loop opens. */
export type LoopSort = 'locked' | 'secret' | 'oneWay';

/** What makes a room a good place for a key. */
const APPEAL = { deadEnd: 2, sameLoop: 2.5, offTheWay: 2, ownPlace: 3, taken: -4, chance: 2.5 };
const FAIR_DISTANCE = [2, 4] as const;

/** Puts locks, keys, secrets and one-way doors into plans. */
export class Gates {
  private readonly brief: Brief;
  private readonly random: Random;

  constructor(brief: Brief, random: Random) {
    this.brief = brief;
    this.random = random;
  }

  /** A plan with the locks asked for, a key for each, and loops that open later, secretly or one way. */
  finish(draft: Plan): Plan | null {
    const wanted = Math.max(this.brief.counts.locks, this.brief.fixedLocks);
    const excess = ({ doors }: Plan): number => countLocks(doors) - wanted;
    let plan: Plan | null = draft;
    while (plan && excess(plan) > 0) plan = this.unlock(plan);
    plan &&= this.fitKeys(plan);
    while (plan && excess(plan) < 0) plan = this.addLock(new Shape(plan));
    return plan && this.gateLoops(new Shape(plan));
  }

  unlock(plan: Plan): Plan | null {
    const door = this.pickDoor(plan, (each) => isLockedDoor(plan.doors[each]!));
    return door === NONE ? null : withGate(plan, door, {});
  }

  /** Locks a door that the player must pass, and hides its key before it. */
  lockTheWay(shape: PlanShape): Plan | null {
    const plan = shape.of;
    const onTheWay = shape.directWay.filter((door) => shape.isBridge[door]);
    const last = onTheWay.slice(-2);
    const isGoalLocked = last.some((door) => isLockedDoor(plan.doors[door]!));
    const isFree = (door: number) =>
      !isGated(plan.doors[door]!) && shape.nearRoom(door) !== plan.start;
    const choices = (isGoalLocked || !last.some(isFree) ? onTheWay : last).filter(isFree);
    const door = this.pickDoor(plan, (each) => choices.includes(each));
    // The last lock has a key of its own, unless the designer has none but small ones.
    const share = this.brief.smallKeyShare;
    const isSmall = share === 1 || (isGoalLocked && share > 0 && this.random.chance(2 * share));
    return door === NONE ? null : this.lock(shape, door, isSmall);
  }

  /** Makes a secret or a vault of the rooms behind a door. */
  closeWing(shape: PlanShape, sort: 'secret' | 'locked'): Plan | null {
    const plan = shape.of;
    const needed = new Set(shape.walk?.doors);
    const door = this.pickDoor(
      plan,
      (each) => shape.isBridge[each]! && !needed.has(each) && !isGated(plan.doors[each]!),
    );
    if (door === NONE) return null;
    return sort === 'secret'
      ? withGate(plan, door, { secret: true })
      : this.lock(shape, door, false);
  }

  /** Makes a door of a loop a way back from its deeper room. */
  gateLoop(shape: PlanShape, door: number, sort: LoopSort): Plan | null {
    const plan = shape.of;
    const without = shape.doors.flood(plan.start, (other) => other !== door).steps;
    const { a, b } = plan.doors[door]!;
    const deeper = without[a]! > without[b]! ? a : b;
    if (sort !== 'locked') return withGate(plan, door, { [sort]: true }, deeper);
    const isLate = (room: number): boolean => without[room]! >= without[deeper]! - 1;
    const late = plan.keys.filter(({ small, room }) => !small && isLate(room));
    if (late.length > 0 && this.random.chance(0.6))
      return withGate(plan, door, { key: this.random.pick(late).id });
    return this.lock(shape, door, false, isLate);
  }

  /** Puts a key in another room before its lock. */
  moveKey(shape: PlanShape): Plan | null {
    const plan = shape.of;
    const door = this.pickAny(
      doorIndexes(plan).filter((each) => {
        const key = plan.keys[shape.stages.keyOf[each]!];
        return key && !plan.rooms[key.room]!.isFixed;
      }),
    );
    if (door === NONE) return null;
    const index = shape.stages.keyOf[door]!;
    const key = plan.keys[index]!;
    const room = this.keyRoomFor(shape, door, '', (other) => other !== key.room);
    return room === NONE ? null : { ...plan, keys: plan.keys.with(index, { ...key, room }) };
  }

  pickDoor(plan: Plan, suits: (door: number) => boolean): number {
    return this.pickAny(
      doorIndexes(plan).filter((door) => !isFixedDoor(plan, plan.doors[door]!) && suits(door)),
    );
  }

  private pickAny(choices: readonly number[]): number {
    return choices.length > 0 ? this.random.pick(choices) : NONE;
  }

  private addLock(shape: PlanShape): Plan | null {
    const { random } = this;
    const plan = shape.of;
    const isBarred = shape.directWay.some((door) => isLockedDoor(plan.doors[door]!));
    const onLoop = (): Plan | null => {
      const open = shape.openLoops();
      const door = this.pickDoor(
        plan,
        (each) => open.includes(each) && shape.doors.detour(each) >= SHORTCUT_DETOUR,
      );
      return door === NONE ? null : this.gateLoop(shape, door, 'locked');
    };
    const anywhere = (): Plan | null => {
      const door = this.pickDoor(plan, (each) => !isLockedDoor(plan.doors[each]!));
      return door === NONE ? null : this.lock(shape, door, false);
    };
    return (
      (isBarred && random.chance(0.5) ? onLoop() : null) ??
      (isBarred && random.chance(0.15) ? this.closeWing(shape, 'locked') : null) ??
      this.lockTheWay(shape) ??
      onLoop() ??
      anywhere()
    );
  }

  /** The designer's own open loops stay open. */
  private gateLoops(shape: PlanShape): Plan {
    let plan = shape.of;
    for (const door of shape.openLoops()) {
      if (plan.doors[door]!.id !== undefined || isFixedDoor(plan, plan.doors[door]!)) continue;
      const sort = this.random.chance(0.55) ? 'oneWay' : 'secret';
      plan = this.gateLoop(new Shape(plan), door, sort)!;
    }
    return plan;
  }

  lock(shape: PlanShape, door: number, isSmall: boolean, suits?: (room: number) => boolean) {
    const id = this.spareKeyId(shape.of, isSmall);
    const gate: Gate = isSmall ? { smallKey: true } : { key: id };
    return this.withKey(withGate(shape.of, door, gate), shape, door, { id, small: isSmall }, suits);
  }

  private withKey(
    plan: Plan,
    shape: PlanShape,
    door: number,
    key: { readonly id: string; readonly small: boolean },
    suits?: (room: number) => boolean,
  ): Plan | null {
    const room = this.keyRoomFor(shape, door, key.id, suits);
    return room === NONE ? null : { ...plan, keys: [...plan.keys, { ...key, room }] };
  }

  /** The designer's keys come back into use before a new one is made. */
  private spareKeyId({ keys, doors }: Plan, isSmall: boolean): string {
    const own = this.brief.dungeon.keys;
    const isUsed = (id: string): boolean =>
      keys.some((key) => key.id === id) || doors.some(({ key }) => key === id);
    const spare = own.find(({ id, small = false }) => small === isSmall && !isUsed(id));
    return spare?.id ?? idMaker(isSmall ? 's' : 'k', [...own, ...keys])();
  }

  private keyRoomFor(
    shape: PlanShape,
    door: number,
    id: string,
    suits?: (room: number) => boolean,
  ) {
    const { of: plan, doors, stages } = shape;
    const near = shape.nearRoom(door);
    const before = doors.flood(near, (other) => other !== door && !plan.doors[other]!.secret);
    const way = new Set(shape.directWay.map((each) => shape.farRoom(each))).add(plan.start);
    const ownPlace = this.brief.dungeon.keys.find((key) => key.id === id)?.room;
    const loop = shape.loopOf(near);
    const appeal = (room: number): number =>
      (shape.isDeadEnd(room) ? APPEAL.deadEnd : 0) +
      (shape.loopOf(room) === loop && room !== near ? APPEAL.sameLoop : 0) +
      (way.has(room) ? 0 : APPEAL.offTheWay) +
      (ownPlace !== undefined && plan.rooms[room]!.id === ownPlace ? APPEAL.ownPlace : 0) +
      (room === plan.start || plan.keys.some((key) => key.room === room) ? APPEAL.taken : 0) +
      APPEAL.chance * this.random.fraction() -
      miss(before.steps[room]!, ...FAIR_DISTANCE);
    const isOpenBefore = (room: number): boolean =>
      stages.ofRoom[near] === NONE ||
      (stages.ofRoom[room] !== NONE && stages.ofRoom[room]! <= stages.ofRoom[near]!);
    const rooms = before.order.filter(
      (room) =>
        !plan.rooms[room]!.isFixed &&
        (room !== plan.goal || room === plan.start) &&
        (suits?.(room) ?? true) &&
        (!shape.isBridge[door] || isOpenBefore(room)),
    );
    return mostBy(rooms, appeal) ?? NONE;
  }

  /** Drops the keys that have lost their locks, and hides a key for each lock that has none. */
  fitKeys(draft: Plan): Plan | null {
    let plan: Plan | null = { ...draft, keys: this.keysInUse(draft) };
    let smallKeys = plan.keys.filter(({ small }) => small).length;
    for (const [door, { key, smallKey }] of draft.doors.entries()) {
      if (plan && key !== undefined && !plan.keys.some(({ id }) => id === key))
        plan = this.withKey(plan, new Shape(plan), door, { id: key, small: false });
      if (plan && smallKey && --smallKeys < 0)
        plan = this.withKey(plan, new Shape(plan), door, {
          id: this.spareKeyId(plan, true),
          small: true,
        });
    }
    return plan;
  }

  /** Keys that the designer left over on purpose stay, as do all in fixed rooms. */
  private keysInUse({ keys, doors, rooms }: Plan): Plan['keys'] {
    const { own } = this.brief;
    const countSmall = (list: Plan['doors']): number => list.filter((door) => door.smallKey).length;
    const opens = (list: Plan['doors'], id: string): boolean => list.some(({ key }) => key === id);
    const isDecoy = (id: string) => own.keys.some((key) => key.id === id) && !opens(own.doors, id);
    const surplus = own.keys.filter(({ small }) => small).length - countSmall(own.doors);
    let smallLeft = countSmall(doors) + Math.max(0, surplus);
    return keys.filter(
      ({ id, small, room }) =>
        (small ? smallLeft-- > 0 : opens(doors, id) || isDecoy(id)) || rooms[room]!.isFixed,
    );
  }
}
