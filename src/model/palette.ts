import type { Dungeon } from './dungeon.ts';
import type { Rows } from './grid.ts';
import { kitOf } from './kit.ts';
import { remembered } from './remembered.ts';
import { DOOR, ENEMY, FLOOR, isBuiltIn, TREASURE, VOID, WALL, type Tile } from './tiles.ts';

/** No room can do without these, so they cannot be removed. */
export const FIXED_TILES: readonly Tile[] = [FLOOR, WALL, DOOR, VOID];

const FIRST_TILES: readonly Tile[] = [FLOOR, WALL, TREASURE, ENEMY, DOOR, VOID];

const tilesIn = remembered((rows: Rows): Tile[] => [...new Set(rows.join(''))]);

export const tilesUsed = remembered(
  (rooms: Dungeon['rooms']): ReadonlySet<Tile> =>
    new Set(
      rooms.flatMap(({ rows, ground }) => [...tilesIn(rows), ...(ground ? tilesIn(ground) : [])]),
    ),
);

/** The kinds that a dungeon uses, in the designer's order. Their own enemies and treasure stand in for the built-in ones. */
export function paletteOf(dungeon: Dungeon): Tile[] {
  const { all, has, roleOf } = kitOf(dungeon);
  const used = tilesUsed(dungeon.rooms);
  const own = (dungeon.kinds ?? []).map(({ char }) => char);
  const isStoodInFor = (tile: Tile): boolean =>
    (tile === ENEMY || tile === TREASURE) &&
    !used.has(tile) &&
    own.some((other) => !isBuiltIn(other) && roleOf(other) === roleOf(tile));
  const first = dungeon.palette
    ? Array.from(dungeon.palette)
    : FIRST_TILES.filter((tile) => !isStoodInFor(tile));
  const others = all.map(({ char }) => char).filter((tile) => used.has(tile));
  return [...new Set([...first, ...FIXED_TILES, ...own, ...others])].filter(has);
}
