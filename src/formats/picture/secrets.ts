import { buildRows, findTiles, shifted, tileAt, withTile, type Rows } from '../../model/grid.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import { VOID, WALL } from '../../model/tiles.ts';
import { withoutSecrets } from '../tile-map/for-players.ts';
import { thingsOn } from '../tile-map/things.ts';
import type { TileMap } from '../tile-map/tile-map.ts';

/** The map with its secret doorways bricked up. */
export function withSecretsWalled(map: TileMap): TileMap {
  const doorways = thingsOn(map).filter(({ link, outward }) => link?.secret && outward);
  return {
    ...map,
    terrain: doorways.reduce((rows, cell) => withTile(rows, cell, WALL), map.terrain),
  };
}

/** The map without its secrets, and without the blank space that would tell where they lay. */
export function withSecretsCutOff(whole: TileMap): TileMap {
  const map = withoutSecrets(whole);
  if (map === whole) return map;
  const area = enclose(findTiles(map.rows, (tile) => tile !== VOID).map(tileRect));
  if (!area) return map;
  const back = { x: -area.x, y: -area.y };
  const cut = (rows: Rows): Rows => buildRows(area, (cell) => tileAt(rows, shifted(cell, area)));
  return {
    ...map,
    width: area.width,
    height: area.height,
    dungeon: { ...map.dungeon, rooms: map.dungeon.rooms.map((room) => shifted(room, back)) },
    rows: cut(map.rows),
    bareRows: cut(map.bareRows),
    terrain: cut(map.terrain),
    passages: map.passages.map((passage) => ({
      ...passage,
      cells: passage.cells.map((cell) => shifted(cell, back)),
    })),
  };
}
