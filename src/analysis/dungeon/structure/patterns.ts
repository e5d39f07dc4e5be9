import type { Shape } from './shape.ts';
import { beyond, isLockedDoor, NONE, type Door } from './structure.ts';

type Test = (shape: Shape, door: Door, index: number) => boolean;

const keyRoomOf = ({ of, stages }: Shape, door: number): number =>
  of.keys[stages.keyOf[door]!]?.room ?? NONE;

const hasDetour = (shape: Shape, door: number, least: number): boolean =>
  !shape.isBridge[door] && shape.doors.detour(door) >= least;

/** The player comes to the lock, goes round a loop for its key, and is back at the lock. */
const isKeyCycle: Test = (shape, _, door) => {
  const [near, keyRoom] = [shape.nearRoom(door), keyRoomOf(shape, door)];
  if (keyRoom === NONE || keyRoom === near || !shape.isBridge[door]) return false;
  return shape.loopOf(near) === shape.loopOf(keyRoom);
};

const isLockBeforeKey: Test = (shape, { key }, door) => {
  const [near, keyRoom] = [shape.nearRoom(door), keyRoomOf(shape, door)];
  if (key === undefined || keyRoom === NONE || shape.depth(keyRoom) < shape.depth(near) + 2)
    return false;
  const { doors, of } = shape;
  const avoidsLock = (other: number, from: number) =>
    from !== near && beyond(doors.list[other]!, from) !== near;
  return doors.flood(of.start, avoidsLock, keyRoom).steps[keyRoom] === NONE;
};

/** The names follow Joris Dormans's cyclic dungeons. A pattern is there if any one door passes its test. */
const TESTS = {
  'lock-and-key cycle': isKeyCycle,
  'locked shortcut': (shape, door, index) => isLockedDoor(door) && hasDetour(shape, index, 4),
  'one-way return': (shape, { oneWay, a, b }, index) =>
    oneWay === true && shape.depth(b) < shape.depth(a) && hasDetour(shape, index, 3),
  'hidden shortcut': (shape, { secret }, index) => secret === true && hasDetour(shape, index, 3),
  'secret wing': (shape, { secret }, index) =>
    secret === true && shape.isBridge[index]! && !shape.directWay.includes(index),
  'lock before key': isLockBeforeKey,
  hub: (shape, { a, b }) => Math.max(shape.degree(a), shape.degree(b)) >= 4,
} satisfies Record<string, Test>;

export type Pattern = keyof typeof TESTS;

export const PATTERNS = Object.keys(TESTS) as readonly Pattern[];

export const isPatternAt = (shape: Shape, pattern: Pattern, door: number): boolean =>
  TESTS[pattern](shape, shape.of.doors[door]!, door);

export const patternsIn = (shape: Shape): Pattern[] =>
  PATTERNS.filter((pattern) => shape.of.doors.some((_, door) => isPatternAt(shape, pattern, door)));
