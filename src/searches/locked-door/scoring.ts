import * as z from 'zod/mini';
import { cellOrNull } from '../../evolve/axes.ts';
import { stepsBetween } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { LOCKED_DOOR_AXES } from './dimension-words.ts';
import { cellName, locator } from './dimensions.ts';
import { LEAST_ROOMS, MOST_ROOMS, NO_KEY, NO_ROOM, type Level } from './level.ts';
import { countQuietRooms, explorationOf, measurer } from './measures.ts';
import type { Request } from './request.ts';
import { Tree } from './tree.ts';

const count = z.int().check(z.gte(0), z.lte(1e6));
const coordinate = z.int().check(z.gte(-1e6), z.lte(1e6));

const ListedRoom = z.object({
  x: coordinate,
  y: coordinate,
  parent: z.nullable(count),
  key: z.nullish(z.int()),
  lock: z.nullish(z.int()),
  enemies: count,
});

const ListedLevel = z.object({
  target: z.optional(
    z.object({
      rooms: count,
      keys: count,
      locks: count,
      enemies: z.int().check(z.gte(1)),
      linearCoefficient: z.number(),
    }),
  ),
  rooms: z.array(ListedRoom),
});

/** A room as the authors' program lists it. */
type ListedRoom = z.infer<typeof ListedRoom>;

export const listRooms = (level: Level): ListedRoom[] =>
  level.map(({ x, y, parent, key, lock, enemies }) => ({
    x,
    y,
    parent: parent === NO_ROOM ? null : parent,
    key: key === NO_KEY ? null : key,
    lock: lock === NO_KEY ? null : lock,
    enemies,
  }));

function faultOf(rooms: readonly ListedRoom[], index: number): string | null {
  const room = rooms[index]!;
  const { parent, key = null, lock = null } = room;
  if (index === 0)
    return parent === null && key === null && lock === null
      ? null
      : 'the start has no parent, key or lock';
  if (parent === null || parent >= index || parent < (rooms[index - 1]!.parent ?? 0))
    return 'the rooms must be listed breadth-first, each after its parent';
  if (stepsBetween(room, rooms[parent]!) !== 1) return 'it is not beside its parent';
  const earlier = rooms.slice(0, index);
  if (earlier.some(({ x, y }) => x === room.x && y === room.y)) return 'its cell is taken';
  if (key !== null && earlier.some((other) => other.key === key)) return `key ${key} is repeated`;
  if (lock === null) return null;
  if (earlier.some((other) => other.lock === lock)) return `lock ${lock} is repeated`;
  return rooms.some((other) => other.key === lock) ? null : `no room holds key ${lock}`;
}

function levelFrom(rooms: readonly ListedRoom[]): Level {
  if (rooms.length < LEAST_ROOMS || rooms.length > MOST_ROOMS)
    throw new InputError(`a level has ${LEAST_ROOMS} to ${MOST_ROOMS} rooms, not ${rooms.length}`);
  rooms.forEach((_, index) => {
    const fault = faultOf(rooms, index);
    if (fault !== null) throw new InputError(`room ${index}: ${fault}`);
  });
  const ids = rooms.flatMap(({ key }) => key ?? []);
  const idOf = (key: number | null = null): number =>
    key === null ? NO_KEY : ids.indexOf(key) + 1;
  if (rooms.every(({ lock }) => idOf(lock) === NO_KEY))
    throw new InputError('the level has no lock, and so no goal');
  return rooms.map(({ x, y, parent, key, lock, enemies }) => ({
    x,
    y,
    parent: parent ?? NO_ROOM,
    key: idOf(key),
    lock: idOf(lock),
    enemies,
  }));
}

/** Every published measure of a listed level, against its own `target` or else the given request. */
export function scoreListed(data: unknown, fallback: Request) {
  const parsed = ListedLevel.safeParse(data);
  if (!parsed.success) {
    const path = parsed.error.issues[0]!.path.join('.');
    throw new InputError(path ? `"${path}" is missing or not valid` : 'it is not a level');
  }
  const { target, rooms } = parsed.data;
  const request = target ? { ...target, linearity: target.linearCoefficient } : fallback;
  const tree = new Tree().load(levelFrom(rooms));
  const cell = cellOrNull(LOCKED_DOOR_AXES, locator(tree, LOCKED_DOOR_AXES)());
  return {
    goal: tree.goal,
    leniency: countQuietRooms(tree.level) / rooms.length,
    exploration: explorationOf(tree),
    ...measurer(tree, request)(),
    cell: cell && cellName(cell, LOCKED_DOOR_AXES),
  };
}
