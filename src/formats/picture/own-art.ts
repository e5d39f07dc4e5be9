import { ART_PALETTES } from '../../model/art.ts';
import type { Artwork } from '../../model/artwork.ts';
import { tileAt } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import { kitOf } from '../../model/kit.ts';
import { CELL, cellsFlagged } from '../../tiling/paint.ts';
import { paintMap } from '../../tiling/paint-map.ts';
import { cellSizeFor, compose } from '../art/compose.ts';
import { dataUrlOf } from '../art/pictures.ts';
import { encodePng } from '../art/png.ts';
import type { TileMap } from '../tile-map/tile-map.ts';
import type { Sketch } from './svg.ts';

/** Beyond this many, the embedded picture gets fewer pixels a tile than the art has. */
const MOST_PIXELS = 24_000_000;

/** The terrain in the designer's own art, as one embedded picture, so that no seams can show. */
export function drawOwnArt(sketch: Sketch, map: TileMap, art: Artwork, tileSize: number): void {
  const { dungeon, terrain, width, height } = map;
  const painting = paintMap({ ...dungeon, art }, terrain);
  const affordable = Math.floor(Math.sqrt(MOST_PIXELS / (width * height)));
  const cell = cellSizeFor(art, Math.min(tileSize, affordable));
  const bitmap = compose(art, painting, cell, ART_PALETTES.light);
  sketch.cover(dataUrlOf(encodePng(bitmap)), map);
  for (const at of cellsFlagged(painting, CELL.foreign))
    sketch.stamp(artOf(kitOf(dungeon).kindOf(tileAt(terrain, at))), at);
}
