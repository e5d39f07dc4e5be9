import type { Art } from '../../model/art.ts';
import { buildRows, neighbours, SIDES, tileAt, type Point, type Rows } from '../../model/grid.ts';
import { KEY_SYMBOLS } from '../../model/keys.ts';
import { artOf } from '../../model/kind-art.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { EXIT_ART, keyLook, START_ART } from '../../model/marker-art.ts';
import { layMasonry } from '../../model/masonry.ts';
import { STAIRS_ART } from '../../model/passage-art.ts';
import type { PropertyValues } from '../../model/things.ts';
import { DOOR, FLOOR, WALL, BUILT_IN_TILES, type Kind } from '../../model/tiles.ts';
import type { Picture } from '../exporter.ts';
import { Sketch } from '../picture/svg.ts';
import { isFurnishing, wordFor } from '../grid/meanings.ts';
import type { Thing } from '../tile-map/things.ts';

export const TILE_SIZE = 32;
export const TILESET_NAME = 'undercroft';
export const TILESET_PICTURE = 'undercroft-tiles.png';
export const COLUMNS = 8;

export interface SheetTile {
  readonly type: string;
  readonly properties: PropertyValues;
  /** Tells the types of its properties. */
  readonly kind?: Kind;
  draw(sketch: Sketch, at: Point): void;
}

/** The middle tile of a small room, cut out, so that walls join up as they do in the editor. */
function masonryTile(rows: Rows, middle: Point): SheetTile {
  const tile = tileAt(rows, middle);
  const area = { x: middle.x - 1, y: middle.y - 1, width: 3, height: 3 };
  const clip = (from: number, length: number): [number, number] => {
    const start = Math.round(Math.max(0, from) * TILE_SIZE);
    const end = Math.round(Math.min(1, from + length) * TILE_SIZE);
    return [start / TILE_SIZE, (end - start) / TILE_SIZE];
  };
  return {
    type: wordFor(tile),
    properties: { collides: tile === WALL },
    draw: (sketch, at) =>
      layMasonry(
        rows,
        { kit: BUILT_IN_KIT, area, detail: 'fine' },
        (colour, ...[x, y, width, height]) => {
          const [[left, wide], [top, high]] = [
            clip(x - middle.x, width),
            clip(y - middle.y, height),
          ];
          if (wide > 0 && high > 0) sketch.fill(colour, at.x + left, at.y + top, wide, high);
        },
      ),
  };
}

/** A bit for each side of a wall that faces floor. */
const WALLS = Array.from({ length: 16 }, (_, openSides) => {
  const isOpenAt = ({ x, y }: Point): boolean =>
    SIDES.some((side, bit) => openSides & (1 << bit) && side.x === x - 1 && side.y === y - 1);
  const rows = buildRows({ width: 3, height: 3 }, (point) => (isOpenAt(point) ? FLOOR : WALL));
  return masonryTile(rows, { x: 1, y: 1 });
});

/** Light and dark squares, then the same in the shadow of a wall. */
const FLOORS = ['....', '####'].flatMap((above) =>
  [1, 2].map((x) => masonryTile([above, '....', '....'], { x, y: 1 })),
);

export function sprite(
  type: string,
  art: Art,
  properties: PropertyValues = {},
  badge?: Art,
): SheetTile {
  return {
    type,
    properties,
    draw(sketch, at) {
      sketch.stamp(art, at);
      if (badge) sketch.stamp(badge, { x: at.x, y: at.y + 0.1 }, { size: 0.7 });
    },
  };
}

/** Each comes with the key that has its look, for those who place it in Tiled. */
const forEachKey = (make: (look: ReturnType<typeof keyLook>, key: PropertyValues) => SheetTile) =>
  KEY_SYMBOLS.map((_, number) => make(keyLook(number), { key: `k${number + 1}` }));

/** Games may rely on these positions: add tiles at the end. */
export const SHEET: readonly SheetTile[] = [
  ...WALLS,
  ...forEachKey((look, key) => sprite('key', look.key, key)),
  ...forEachKey((look, key) => sprite('door', artOf(BUILT_IN_KIT.kindOf(DOOR)), key, look.padlock)),
  ...FLOORS,
  sprite('door', artOf(BUILT_IN_KIT.kindOf(DOOR))),
  sprite('stairs', STAIRS_ART),
  sprite('start', START_ART),
  sprite('exit', EXIT_ART),
  ...BUILT_IN_TILES.filter(isFurnishing).map((tile) =>
    sprite(wordFor(tile), artOf(BUILT_IN_KIT.kindOf(tile))),
  ),
];

export const rowsOf = (sheet: readonly SheetTile[]): number => Math.ceil(sheet.length / COLUMNS);

/** Gids count from 1; 0 is an empty cell. */
const gidWhere = (matches: (tile: SheetTile) => boolean): number => SHEET.findIndex(matches) + 1;
const FIRST_FLOOR = gidWhere((tile) => tile === FLOORS[0]);

export const floorGid = (rows: Rows, { x, y }: Point): number =>
  FIRST_FLOOR + ((x + y) % 2) + (rows[y]?.[x] === FLOOR && rows[y - 1]?.[x] === WALL ? 2 : 0);

export const wallGid = (rows: Rows, point: Point): number =>
  neighbours(point).reduce((gid, at, bit) => gid + (tileAt(rows, at) === FLOOR ? 1 << bit : 0), 1);

export function thingGid({ type, kind, keyNumber }: Thing): number {
  const word = kind ? wordFor(kind.char) : type;
  const hasLook = keyNumber !== undefined && type !== 'stairs';
  const key = hasLook ? `k${(keyNumber % KEY_SYMBOLS.length) + 1}` : undefined;
  return gidWhere((each) => each.type === word && each.properties['key'] === key);
}

export function tilesetPicture(sheet = SHEET): Picture {
  const sketch = new Sketch();
  sheet.forEach((tile, id) => tile.draw(sketch, { x: id % COLUMNS, y: Math.floor(id / COLUMNS) }));
  return sketch.finish({ width: COLUMNS, height: rowsOf(sheet) }, TILE_SIZE, 'Undercroft tiles');
}
