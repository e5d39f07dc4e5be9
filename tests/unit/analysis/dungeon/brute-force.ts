import { sameSpot, spotId } from '../../../../src/model/dungeon.ts';
import { neighbours, tileAt } from '../../../../src/model/grid.ts';
import { isOpen } from '../../../../src/model/tiles.ts';

export const tileOf = (dungeon, spot) =>
  tileAt(dungeon.rooms.find(({ id }) => id === spot.room).rows, spot);

export const pickUp = (dungeon, spot, keys) =>
  [
    ...new Set([...keys, ...dungeon.keys.filter((key) => sameSpot(key, spot)).map(({ id }) => id)]),
  ].sort((a, b) => a.localeCompare(b));

export function moves(dungeon, spot, keys) {
  const beside = neighbours(spot).map((point) => ({ room: spot.room, ...point }));
  const through = dungeon.links
    .filter(({ key }) => !key || keys.includes(key))
    .flatMap(({ from, to }) => (sameSpot(from, spot) ? [to] : sameSpot(to, spot) ? [from] : []));
  return [...beside, ...through].filter((next) => isOpen(tileOf(dungeon, next)));
}

/** The least cost to each tile, by relaxing every pair of tile and keys in hand until none improves. */
export function bruteForce(dungeon, from, costOfEntering) {
  const [states, tiles] = [new Map(), new Map()];
  const pending = [{ spot: from, keys: [], cost: costOfEntering(tileOf(dungeon, from)) }];
  for (const { spot, keys: carried, cost } of pending) {
    const keys = pickUp(dungeon, spot, carried);
    const state = `${spotId(spot)} ${keys.join()}`;
    if (states.get(state) <= cost) continue;
    states.set(state, cost);
    tiles.set(spotId(spot), Math.min(cost, tiles.get(spotId(spot)) ?? Infinity));
    for (const next of moves(dungeon, spot, keys))
      pending.push({ spot: next, keys, cost: cost + costOfEntering(tileOf(dungeon, next)) });
  }
  return tiles;
}
