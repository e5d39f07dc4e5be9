import { pointId, shifted, type Point } from '../../model/grid.ts';
import { append } from '../../model/lists.ts';
import { NOBODY } from './floor.ts';

/** A straight stretch of wall between two rooms: the tiles that face each other across it. */
interface Wall {
  readonly rooms: readonly [number, number];
  readonly pairs: (readonly [Point, Point])[];
}

/** The room that a tile of the dungeon belongs to, or NOBODY. */
export type OwnerAt = (tile: Point) => number;

/** The walls that a room has to its right and below, each running down or to the right. */
export function wallsOf(ownerAt: OwnerAt, room: number, tiles: readonly Point[]): Wall[] {
  const walls: Wall[] = [];
  for (const across of [
    { x: 1, y: 0 },
    { x: 0, y: 1 },
  ]) {
    const along = { x: across.y, y: across.x };
    const wallReaching = new Map<string, Wall>();
    for (const tile of tiles) {
      const beyond = shifted(tile, { x: 2 * across.x, y: 2 * across.y });
      const other = ownerAt(beyond);
      if (other === NOBODY || other === room) continue;
      const wall = wallReaching.get(pointId(tile)) ?? { rooms: [room, other], pairs: [] };
      if (wall.pairs.length === 0) walls.push(wall);
      wall.pairs.push([tile, beyond]);
      wallReaching.set(pointId(shifted(tile, along)), wall);
    }
  }
  return walls;
}

/** For each pair of neighbours, the places for their door: the middle of the longest wall first. */
function doorChoices(walls: readonly Wall[]): Wall[][] {
  const byPair = new Map<string, Wall[]>();
  const ranked = walls.toSorted(({ pairs: a }, { pairs: b }) => {
    const [first, second] = [a[0]![0], b[0]![0]];
    return b.length - a.length || first.y - second.y || first.x - second.x;
  });
  for (const { rooms, pairs } of ranked) {
    const offMiddle = (pair: Wall['pairs'][number]): number =>
      Math.abs(pairs.indexOf(pair) - (pairs.length - 1) / 2);
    const middleFirst = pairs.toSorted((a, b) => offMiddle(a) - offMiddle(b));
    append(byPair, rooms.toSorted((a, b) => a - b).join(), { rooms, pairs: middleFirst });
  }
  // Those with the least choice choose first.
  return [...byPair.values()].reverse();
}

/** One door for each pair of neighbours; null if two doors would need the same tile. */
export function chooseDoors(walls: readonly Wall[]) {
  const taken = new Set<string>();

  const doors = [];
  for (const choices of doorChoices(walls)) {
    const door = choices
      .flatMap(({ rooms, pairs }) => pairs.map((tiles) => ({ rooms, tiles })))
      .find(({ tiles }) => !tiles.some((tile) => taken.has(pointId(tile))));
    if (!door) return null;
    for (const tile of door.tiles) taken.add(pointId(tile));
    doors.push(door);
  }
  return doors;
}
