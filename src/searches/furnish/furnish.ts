import { Random } from '../../evolve/random.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { countInside, type Rows } from '../../model/grid.ts';
import { leastBy } from '../../model/lists.ts';
import type { Room } from '../../model/room.ts';
import { hasStyle } from '../room/target.ts';
import {
  applyFurnishings,
  roomsToFurnish,
  type Furnishing,
  type FurnishOrder,
} from './furnishings.ts';
import { furnishRoom } from './furnish-room.ts';

/** One model for a room keeps a style whole. Those of its purpose and size come first. */
function modelFor(room: Room, models: readonly Room[], random: Random): Rows | undefined {
  const area = countInside(room.rows);
  const unlikeness = ({ rows, purpose }: Room): number =>
    Math.abs(Math.log(countInside(rows) / area)) +
    (purpose === room.purpose ? 0 : 0.5) +
    random.fraction();
  return leastBy(models, unlikeness)?.rows;
}

/** Furnishes one room at each step, each unlike those before it and those that stay as they are. */
export function* furnishings(order: FurnishOrder): Generator<Furnishing> {
  const { dungeon } = order;
  const random = new Random(order.seed);
  const chosen = new Set(roomsToFurnish(order));
  const others: Rows[] = dungeon.rooms.flatMap(({ id, rows }) => (chosen.has(id) ? [] : [rows]));
  const models = dungeon.rooms.filter(
    (room) => order.imitates && !chosen.has(room.id) && hasStyle(dungeon, room),
  );
  for (const room of dungeon.rooms.filter(({ id }) => chosen.has(id))) {
    const rows = furnishRoom(order, room, others, modelFor(room, models, random), random);
    others.push(rows ?? room.rows);
    yield { roomId: room.id, rows };
  }
}

export const furnish = (order: FurnishOrder): Dungeon =>
  applyFurnishings(order.dungeon, [...furnishings(order)]);
