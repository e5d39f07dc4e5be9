import { Random } from '../../evolve/random.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Rows } from '../../model/grid.ts';
import {
  applyFurnishings,
  roomsToFurnish,
  type Furnishing,
  type FurnishOrder,
} from './furnishings.ts';
import { furnishRoom } from './furnish-room.ts';

/** Furnishes one room at each step, each unlike those before it and those that stay as they are. */
export function* furnishings(order: FurnishOrder): Generator<Furnishing> {
  const { dungeon, evaluations } = order;
  const random = new Random(order.seed);
  const chosen = new Set(roomsToFurnish(order));
  const others: Rows[] = dungeon.rooms.flatMap(({ id, rows }) => (chosen.has(id) ? [] : [rows]));
  for (const room of dungeon.rooms.filter(({ id }) => chosen.has(id))) {
    const rows = furnishRoom(dungeon, room, others, evaluations, random);
    others.push(rows ?? room.rows);
    yield { roomId: room.id, rows };
  }
}

export const furnish = (order: FurnishOrder): Dungeon =>
  applyFurnishings(order.dungeon, [...furnishings(order)]);
