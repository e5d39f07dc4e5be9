import type { Art } from '../../model/art.ts';
import { findTiles, shifted, type Point } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';
import { layMasonry } from '../../model/masonry.ts';
import { DOOR_LEAF_ART, numberArt, STAIRS_ART } from '../../model/passage-art.ts';
import { DOOR, isOpen } from '../../model/tiles.ts';
import type { ExportSettings, Picture } from '../exporter.ts';
import { element } from '../markup.ts';
import { thingsOn, type Thing } from '../tile-map/things.ts';
import type { TileMap } from '../tile-map/tile-map.ts';
import { traceWalls } from '../tile-map/walls.ts';
import { drawRoomNumbers } from './room-numbers.ts';
import { Sketch } from './svg.ts';

/** On a larger map, stones and joints would weigh much and be too small to see. */
const MOST_CELLS_IN_FINE_DETAIL = 40_000;
const PREVIEW_TILE_SIZE = 32;
const PALE_MASONRY = { floor: '#ffffff', wall: '#e2e2e2' };
/** In tiles. On paper a square may be only 4 mm. */
const LOCK_SIZES = { usual: 0.75, printed: 1.3 };
const SECRET_TYPES = ['enemy', 'trap', 'key'];
const MARKER_ART: Readonly<Record<string, Art>> = {
  start: START_ART,
  exit: EXIT_ART,
  stairs: STAIRS_ART,
};

/** What a picture shows of a dungeon, beyond its tiles. */
export const PICTURED = ['the start', 'the exit', 'keys', 'locks on doors'] as const;

/** None are needed for the preview of a format that is not itself a picture. */
type PictureSettings = Partial<Omit<ExportSettings, 'site'>>;

export function artOfThing({ type, tile, keyNumber = 0 }: Thing): Art {
  if (type === 'key') return keyLook(keyNumber).key;
  return MARKER_ART[type] ?? artOf(BUILT_IN_KIT.kindOf(tile ?? DOOR));
}

const degreesOf = ({ x, y }: Point): number => (x === 0 ? 90 - 90 * y : 180 + 90 * x);

function drawThing(sketch: Sketch, thing: Thing, lockSize: number): void {
  const { type, outward, keyNumber, properties } = thing;
  if (outward) sketch.stamp(DOOR_LEAF_ART, thing, { degrees: degreesOf(outward) });
  else sketch.stamp(artOfThing(thing), thing);
  if (type === 'stairs') sketch.stamp(numberArt(Number(properties['pair'])), thing, { size: 0.85 });
  if (type === 'key' || keyNumber === undefined) return;
  const offset = outward ? { x: -0.2 * outward.x, y: -0.2 * outward.y } : { x: 0.35, y: -0.35 };
  sketch.stamp(keyLook(keyNumber).padlock, shifted(thing, offset), {
    size: outward ? lockSize : 0.55,
  });
}

function drawMasonry(
  sketch: Sketch,
  { width, height, bareRows }: TileMap,
  savesInk: boolean,
): void {
  const inColour = width * height > MOST_CELLS_IN_FINE_DETAIL ? 'shaded' : 'fine';
  const area = { x: 0, y: 0, width, height };
  layMasonry(bareRows, { area, detail: savesInk ? 'plain' : inColour }, sketch.fill);
}

function drawGrid(sketch: Sketch, { bareRows }: TileMap): void {
  const squares = findTiles(bareRows, isOpen).map(({ x, y }) => `M${x} ${y}h1v1h-1Z`);
  sketch.stroke(squares.join(''), 'wallEdge', 0.025, 0.4);
}

function outlineWalls(sketch: Sketch, { bareRows }: TileMap): void {
  const lines = traceWalls(bareRows, []).map((line) => line.map(({ x, y }) => `${x} ${y}`));
  sketch.stroke(lines.map((points) => `M${points.join('L')}`).join(''), 'ink', 0.12);
}

/** The map in the editor's own art, a tile to a square of the grid. */
export function pictureOf(map: TileMap, settings: PictureSettings = {}): Picture {
  const {
    forPlayers,
    hasGrid,
    hasNumbers,
    savesInk = false,
    tileSize = PREVIEW_TILE_SIZE,
  } = settings;
  const things = thingsOn(map).filter(({ type }) => !forPlayers || !SECRET_TYPES.includes(type));
  const sketch = new Sketch(savesInk ? PALE_MASONRY : {});
  sketch.add(element('rect', { width: map.width, height: map.height, fill: 'white' }));
  drawMasonry(sketch, map, savesInk);
  if (hasGrid) drawGrid(sketch, map);
  if (savesInk) outlineWalls(sketch, map);
  if (hasNumbers) drawRoomNumbers(sketch, map.dungeon, things);
  for (const thing of things)
    drawThing(sketch, thing, savesInk ? LOCK_SIZES.printed : LOCK_SIZES.usual);
  return sketch.finish(map, tileSize, map.dungeon.name);
}
