import { lanesOf } from '../../../../src/model/doors.ts';
import { sameSpot, spotId } from '../../../../src/model/dungeon.ts';
import { findTiles, neighbours, tileAt } from '../../../../src/model/grid.ts';
import { kitOf } from '../../../../src/model/kit.ts';

const rowsOf = (dungeon, roomId) => dungeon.rooms.find(({ id }) => id === roomId).rows;

export const tileOf = (dungeon, spot) => tileAt(rowsOf(dungeon, spot.room), spot);

const adding = (held, more) => [...new Set([...held, ...more])].sort((a, b) => a.localeCompare(b));

/** What is held is a list of names: of keys, of enemies beside shutters, and of opened doors. */
export function pickUp(dungeon, spot, held) {
  const keys = dungeon.keys.filter((key) => sameSpot(key, spot)).map(({ id }) => id);
  const hasShutter = dungeon.links.some(({ shutter, from }) => shutter && from.room === spot.room);
  return adding(held, hasShutter && tileOf(dungeon, spot) === 'e' ? [...keys, spotId(spot)] : keys);
}

/** What is held after passing a link from one end; null if it does not open. */
function pass(dungeon, link, isForward, held) {
  if ((link.key && !held.includes(link.key)) || (link.oneWay && !isForward)) return null;
  const { room } = link.from;
  const enemies = findTiles(rowsOf(dungeon, room), (tile) => tile === 'e');
  const isAlive = (enemy) => !held.includes(spotId({ room, ...enemy }));
  if (link.shutter && isForward && enemies.some(isAlive)) return null;
  if (!link.smallKey) return held;
  const next = adding(held, [link.id]);
  const count = (things) => things.filter(({ id }) => next.includes(id)).length;
  return count(dungeon.links) <= count(dungeon.keys.filter((key) => key.small)) ? next : null;
}

export function moves(dungeon, spot, held) {
  const beside = neighbours(spot).map((point) => ({ spot: { room: spot.room, ...point }, held }));
  const through = dungeon.links.flatMap((link) =>
    lanesOf(dungeon, link).flatMap(([from, to]) => {
      if (sameSpot(from, spot)) return { spot: to, held: pass(dungeon, link, true, held) };
      return sameSpot(to, spot) ? { spot: from, held: pass(dungeon, link, false, held) } : [];
    }),
  );
  const { isOpen } = kitOf(dungeon);
  return [...beside, ...through].filter((next) => next.held && isOpen(tileOf(dungeon, next.spot)));
}

/** The least cost to each tile, by relaxing every pair of tile and things held until none improves. */
export function bruteForce(dungeon, from, costOfEntering) {
  const [states, tiles] = [new Map(), new Map()];
  const pending = [{ spot: from, held: [], cost: costOfEntering(tileOf(dungeon, from)) }];
  for (const { spot, held: carried, cost } of pending) {
    const held = pickUp(dungeon, spot, carried);
    const state = `${spotId(spot)} ${held.join()}`;
    if (states.get(state) <= cost) continue;
    states.set(state, cost);
    tiles.set(spotId(spot), Math.min(cost, tiles.get(spotId(spot)) ?? Infinity));
    for (const next of moves(dungeon, spot, held))
      pending.push({ ...next, cost: cost + costOfEntering(tileOf(dungeon, next.spot)) });
  }
  return tiles;
}
