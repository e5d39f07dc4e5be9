import type { Art } from '../../model/art.ts';
import { findTiles, type Point } from '../../model/grid.ts';
import { EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';
import { layMasonry } from '../../model/masonry.ts';
import { DOOR_LEAF_ART, numberArt, STAIRS_ART } from '../../model/passage-art.ts';
import { shifted } from '../../model/placement.ts';
import { DOOR, isOpen, TILE_KINDS } from '../../model/tiles.ts';
import type { ExportSettings, Picture } from '../exporter.ts';
import { element } from '../markup.ts';
import { thingsOn, type Thing } from '../tile-map/things.ts';
import type { TileMap } from '../tile-map/tile-map.ts';
import { PALETTE, Sketch } from './svg.ts';

/** On a larger map, stones and joints would weigh much and be too small to see. */
const MOST_CELLS_IN_FINE_DETAIL = 40_000;
const SECRET_TYPES = ['enemy', 'trap', 'key'];
const MARKER_ART: Readonly<Record<string, Art>> = {
  start: START_ART,
  exit: EXIT_ART,
  stairs: STAIRS_ART,
};

export type PictureSettings = Pick<ExportSettings, 'forPlayers' | 'hasGrid' | 'tileSize'>;

function artOf({ type, tile, keyNumber = 0 }: Thing): Art {
  if (type === 'key') return keyLook(keyNumber).key;
  return MARKER_ART[type] ?? TILE_KINDS[tile ?? DOOR].art;
}

const degreesOf = ({ x, y }: Point): number => (x === 0 ? 90 - 90 * y : 180 + 90 * x);

function drawThing(sketch: Sketch, thing: Thing): void {
  const { type, outward, keyNumber, properties } = thing;
  if (outward) sketch.stamp(DOOR_LEAF_ART, thing, { degrees: degreesOf(outward) });
  else sketch.stamp(artOf(thing), thing);
  if (type === 'stairs') sketch.stamp(numberArt(Number(properties['pair'])), thing, { size: 0.85 });
  if (type === 'key' || keyNumber === undefined) return;
  const offset = outward ? { x: -0.2 * outward.x, y: -0.2 * outward.y } : { x: 0.35, y: -0.35 };
  sketch.stamp(keyLook(keyNumber).padlock, shifted(thing, offset), { size: outward ? 0.75 : 0.55 });
}

function gridOver({ bareRows }: TileMap): string {
  const d = findTiles(bareRows, isOpen).map(({ x, y }) => `M${x} ${y}h1v1h-1Z`);
  const line = { stroke: PALETTE.wallEdge, 'stroke-opacity': 0.4, 'stroke-width': 0.025 };
  return element('path', { d: d.join(''), fill: 'none', ...line });
}

/** The map in the editor's own art, a tile to a square of the grid. */
export function pictureOf(map: TileMap, settings: PictureSettings): Picture {
  const { width, height } = map;
  const sketch = new Sketch();
  sketch.add(element('rect', { width, height, fill: 'white' }));
  const detail = width * height > MOST_CELLS_IN_FINE_DETAIL ? 'shaded' : 'fine';
  layMasonry(map.bareRows, { area: { x: 0, y: 0, width, height }, detail }, sketch.fill);
  if (settings.hasGrid) sketch.add(gridOver(map));
  for (const thing of thingsOn(map))
    if (!settings.forPlayers || !SECRET_TYPES.includes(thing.type)) drawThing(sketch, thing);
  return sketch.finish(map, settings.tileSize, map.dungeon.name);
}

/** For the preview of a format that is not itself a picture. */
export const plainPictureOf = (map: TileMap): Picture =>
  pictureOf(map, { forPlayers: false, hasGrid: false, tileSize: 32 });
