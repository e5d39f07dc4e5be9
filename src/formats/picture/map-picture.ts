import type { Art } from '../../model/art.ts';
import { visibleArtOf } from '../../model/artwork.ts';
import { SMALL_KEY_ART } from '../../model/door-art.ts';
import { signsOf } from '../../model/door-marks.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { findTiles, shifted, tileAt, type Point } from '../../model/grid.ts';
import { artOf, isMasonry, showsGround } from '../../model/kind-art.ts';
import { BUILT_IN_KIT, kitOf } from '../../model/kit.ts';
import { DETAILS_ART, EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';
import { layMasonry } from '../../model/masonry.ts';
import { isOpening } from '../../model/partition/direct-links.ts';
import { DOOR_LEAF_ART, numberArt, STAIRS_ART } from '../../model/passage-art.ts';
import { groundAround } from '../../model/things.ts';
import { DOOR, FLOOR, TRAP } from '../../model/tiles.ts';
import type { ExportSettings, Picture } from '../exporter.ts';
import { element } from '../markup.ts';
import { DETAILS, thingsOn, wayThrough, type Thing } from '../tile-map/things.ts';
import type { TileMap } from '../tile-map/tile-map.ts';
import { sightRowsOf, traceWalls } from '../tile-map/walls.ts';
import { drawOwnArt } from './own-art.ts';
import { drawRoomNumbers } from './room-numbers.ts';
import { withSecretsCutOff, withSecretsWalled } from './secrets.ts';
import { Sketch } from './svg.ts';

/** On a larger map, stones and joints would weigh much and be too small to see. */
const MOST_CELLS_IN_FINE_DETAIL = 40_000;
const PREVIEW_TILE_SIZE = 32;
const PALE_MASONRY = { floor: '#ffffff', wall: '#e2e2e2' };
/** In tiles. On paper a square may be only 4 mm. */
const LOCK_SIZES = { usual: 0.75, printed: 1.3 };
const MARKER_ART: Readonly<Record<string, Art>> = {
  start: START_ART,
  exit: EXIT_ART,
  stairs: STAIRS_ART,
  [DETAILS]: DETAILS_ART,
};

/** What a picture shows of a dungeon, beyond its tiles. */
export const PICTURED = [
  'the start',
  'the exit',
  'keys',
  'locks on doors',
  'one-way doors',
  'secret doors',
  'shutters',
  'the names and looks of your kinds',
  'your art',
  'the ground under things',
] as const;

/** None are needed for the preview of a format that is not itself a picture. */
interface PictureSettings extends Partial<Omit<ExportSettings, 'site'>> {
  /** For players who see only what is in sight: a secret door looks like wall, and what lies behind it is drawn. */
  readonly hasFog?: boolean;
  /** Draws the terrain in the designer's own art, if the dungeon has any. */
  readonly inOwnArt?: boolean;
}

export function artOfThing({ type, kind, keyNumber }: Thing): Art {
  if (type === 'key') return keyNumber === undefined ? SMALL_KEY_ART : keyLook(keyNumber).key;
  return Object.hasOwn(MARKER_ART, type)
    ? MARKER_ART[type]!
    : artOf(kind ?? BUILT_IN_KIT.kindOf(DOOR));
}

export const signsOn = (dungeon: Dungeon, thing: Thing): Art[] =>
  thing.link ? signsOf(dungeon, thing.link, wayThrough(thing)) : [];

/** An opening in the author's map is a door only to the editor. */
export const picturedOn = (map: TileMap): Thing[] =>
  thingsOn(map).filter(({ link }) => !link || !isOpening(map.dungeon, link));

const isKeptFromPlayers = ({ type, kind }: Thing): boolean =>
  type === 'key' || type === DETAILS || kind?.role === 'enemy' || kind?.char === TRAP;

const degreesOf = ({ x, y }: Point): number => (x === 0 ? 90 - 90 * y : 180 + 90 * x);

function drawThing(sketch: Sketch, thing: Thing): void {
  const { type, outward, properties } = thing;
  if (outward) sketch.stamp(DOOR_LEAF_ART, thing, { degrees: degreesOf(outward) });
  else sketch.stamp(artOfThing(thing), thing);
  if (type === 'stairs') sketch.stamp(numberArt(Number(properties['pair'])), thing, { size: 0.85 });
}

/** Several signs stand side by side, along the wall. */
function drawSigns(sketch: Sketch, thing: Thing, signs: readonly Art[], doorSize: number): void {
  const { outward } = thing;
  const size = outward ? doorSize : 0.55;
  const middle = shifted(
    thing,
    outward ? { x: -0.2 * outward.x, y: -0.2 * outward.y } : { x: 0.35, y: -0.35 },
  );
  signs.forEach((sign, at) => {
    const along = (at - (signs.length - 1) / 2) * size;
    sketch.stamp(sign, shifted(middle, outward?.x ? { x: 0, y: along } : { x: along, y: 0 }), {
      size,
    });
  });
}

function drawTerrain(
  sketch: Sketch,
  { dungeon, width, height, terrain }: TileMap,
  savesInk: boolean,
): void {
  const kit = kitOf(dungeon);
  const inColour = width * height > MOST_CELLS_IN_FINE_DETAIL ? 'shaded' : 'fine';
  const area = { x: 0, y: 0, width, height };
  layMasonry(terrain, { kit, area, detail: savesInk ? 'plain' : inColour }, sketch.fill);
  if (!dungeon.kinds) return;
  for (const cell of findTiles(terrain, (tile) => !isMasonry(kit.kindOf(tile)))) {
    const kind = kit.kindOf(tileAt(terrain, cell));
    const below = showsGround(kind) ? [kit.kindOf(groundAround(terrain, cell, kit))] : [];
    for (const each of [...below, kind]) if (!isMasonry(each)) sketch.stamp(artOf(each), cell);
  }
}

function drawGrid(sketch: Sketch, map: TileMap): void {
  const squares = findTiles(sightRowsOf(map), (tile) => tile === FLOOR).map(
    ({ x, y }) => `M${x} ${y}h1v1h-1Z`,
  );
  sketch.stroke(squares.join(''), 'wallEdge', 0.025, 0.4);
}

function outlineWalls(sketch: Sketch, map: TileMap): void {
  const lines = traceWalls(sightRowsOf(map), []).map((line) => line.map(({ x, y }) => `${x} ${y}`));
  sketch.stroke(lines.map((points) => `M${points.join('L')}`).join(''), 'ink', 0.12);
}

/** The map, a tile to a square of the grid. */
export function pictureOf(whole: TileMap, settings: PictureSettings = {}): Picture {
  const {
    forPlayers,
    hasFog,
    inOwnArt,
    hasGrid,
    hasNumbers,
    savesInk = false,
    tileSize = PREVIEW_TILE_SIZE,
  } = settings;
  const map = forPlayers ? (hasFog ? withSecretsWalled : withSecretsCutOff)(whole) : whole;
  const things = picturedOn(map).filter(
    (thing) => !forPlayers || !(isKeptFromPlayers(thing) || thing.link?.secret),
  );
  const sketch = new Sketch(savesInk ? PALE_MASONRY : {});
  sketch.add(element('rect', { width: map.width, height: map.height, fill: 'white' }));
  const art = inOwnArt ? visibleArtOf(map.dungeon) : undefined;
  if (art) drawOwnArt(sketch, map, art, tileSize);
  else drawTerrain(sketch, map, savesInk);
  if (hasGrid) drawGrid(sketch, map);
  if (savesInk && !art) outlineWalls(sketch, map);
  if (hasNumbers) drawRoomNumbers(sketch, whole.dungeon, map.dungeon, things);
  for (const thing of things) drawThing(sketch, thing);
  for (const thing of things)
    drawSigns(
      sketch,
      thing,
      signsOn(whole.dungeon, thing),
      savesInk ? LOCK_SIZES.printed : LOCK_SIZES.usual,
    );
  return sketch.finish(map, tileSize, map.dungeon.name);
}
