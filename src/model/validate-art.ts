import { SHEET_LAYOUTS, WANG_SHAPES, type Artwork, type PaintedLevel } from './artwork.ts';
import { InputError } from './input-error.ts';
import { isWholeWithin, sumBy } from './numbers.ts';
import { quoted } from './wording.ts';

export const MAX_PICTURE_SIDE = 4096;
/** Of all pictures together, as PNG files. With them a saved dungeon stays within a file's limit. */
export const MAX_ART_MEGABYTES = 16;
const MAX_ART_PIXELS = 4 * MAX_PICTURE_SIDE ** 2;
export const MAX_CELL_SIDE = 512;
export const PNG_URL = 'data:image/png;base64,';

/** Returns the path to the first part of a value that is wrong; null if none is. */
type Check = (value: unknown) => string | null;

const is =
  (test: (value: unknown) => boolean): Check =>
  (value) =>
    test(value) ? null : '';
const within = (least: number, most: number) =>
  is((value) => typeof value === 'number' && value >= least && value <= most);
const whole = (least: number, most = 2 ** 32 - 1) =>
  is((value) => isWholeWithin(value as number, least, most));
const oneOf = (values: readonly unknown[]) => is((value) => values.includes(value));
const matching = (pattern: RegExp) =>
  is((value) => typeof value === 'string' && pattern.test(value));
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined ? null : check(value);

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function firstFault(keys: Iterable<string | number>, faultAt: (key: never) => string | null) {
  for (const key of keys) {
    const fault = faultAt(key as never);
    if (fault !== null) return `${typeof key === 'number' ? `[${key}]` : `.${key}`}${fault}`;
  }
  return null;
}

const listOf =
  (check: Check, hasLength = (_length: number) => true): Check =>
  (value) =>
    Array.isArray(value) && hasLength(value.length)
      ? firstFault(value.keys(), (at) => check(value[at]))
      : '';
const fields =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value) =>
    isRecord(value) ? firstFault(Object.keys(checks), (name) => checks[name]!(value[name])) : '';
const recordOf =
  (check: Check): Check =>
  (value) =>
    isRecord(value) ? firstFault(Object.keys(value), (name) => check(value[name])) : '';

const text = matching(/^/);
const colour = optional(matching(/^#[\da-f]{6}$/i));
const count = whole(0);
const number = within(-(2 ** 32), 2 ** 32);
const side = whole(1, MAX_PICTURE_SIDE);
const pair = (check: Check) => fields({ x: check, y: check });
const point = pair(number);
const offset = optional(point);

const rule = fields({
  uid: number,
  group: number,
  pattern: listOf(number, (length) => [1, 9, 25, 49, 81].includes(length)),
  tiles: listOf(listOf(count), (length) => length > 0),
  chance: number,
  alpha: within(0, 1),
  outOfBoundsValue: is((value) => value === null || typeof value === 'number'),
  modulo: pair(whole(1)),
  moduloOffset: point,
  pivot: point,
  offset: point,
  jitterMin: point,
  jitterMax: point,
  perlin: optional(fields({ seed: number, scale: number, octaves: within(0, 16) })),
});

const levelCheck =
  (tileset: Check): Check =>
  (value) => {
    const fault = fields({ id: text, rows: listOf(text, (length) => length > 0) })(value);
    if (fault !== null) return fault;
    const { rows } = value as PaintedLevel;
    const width = rows[0]!.length;
    const row = is((each) => typeof each === 'string' && each.length === width && width > 0);
    const fillsLevel = (length: number): boolean => length === width * rows.length;
    return fields({
      rows: listOf(row),
      ground: optional(listOf(row, (length) => length === rows.length)),
      grids: optional(recordOf(listOf(number, fillsLevel))),
      layers: recordOf(
        fields({
          cells: optional(listOf(count, fillsLevel)),
          stacked: optional(listOf(listOf(number, (length) => length === 6))),
          seed: optional(number),
          groups: optional(listOf(number)),
          tileset: optional(tileset),
          offset,
        }),
      ),
    })(value);
  };

function sourceCheck(tileset: Check): Check {
  const sources: Readonly<Record<string, Check>> = {
    none: fields({}),
    learnt: fields({}),
    wang: fields({
      shape: oneOf(WANG_SHAPES),
      tiles: listOf(
        fields({
          tile: count,
          colours: listOf(whole(0, 255), (length) => length === 8),
          weight: within(0, Number.MAX_VALUE),
        }),
      ),
      colours: recordOf(whole(0, 255)),
      base: whole(0, 255),
    }),
    rules: fields({
      grid: text,
      tileset,
      rules: listOf(rule),
      valueGroups: recordOf(number),
      pivot: point,
      opaque: recordOf(text),
      killedBy: optional(text),
    }),
    sheet: fields({
      layout: oneOf(SHEET_LAYOUTS),
      tileset,
      x: count,
      y: count,
      draws: oneOf(['wall', 'floor']),
    }),
  };
  return (value) =>
    fields({ type: oneOf(Object.keys(sources)) })(value) ??
    sources[(value as { type: string }).type]!(value);
}

function faultOfShape(art: Artwork): string | null {
  const picture = whole(0, art.pictures?.length - 1);
  const tileset = whole(0, art.tilesets?.length - 1);
  const place = { picture, x: count, y: count, width: side, height: side };
  const sheet = { picture, tileWidth: side, tileHeight: side, margin: count, spacing: count };
  return fields({
    cell: fields({ width: whole(1, MAX_CELL_SIDE), height: whole(1, MAX_CELL_SIDE) }),
    background: colour,
    pictures: listOf(
      fields({ name: text, url: text, width: count, height: count, transparent: colour }),
    ),
    tilesets: listOf(
      fields({
        name: text,
        firstId: whole(1),
        sheet: optional(fields({ ...sheet, columns: whole(1) })),
        sprites: optional(listOf(fields({ ...place, id: count }))),
        offset,
      }),
    ),
    layers: listOf(
      fields({
        id: text,
        name: text,
        source: sourceCheck(tileset),
        opacity: optional(within(0, 1)),
        offset,
      }),
    ),
    levels: listOf(levelCheck(tileset)),
    thingTiles: optional(recordOf(text)),
    missingWalls: optional(listOf(whole(0, 255))),
  })(art);
}

export function validatePictureSize(name: string, width: number, height: number): void {
  if (Math.max(width, height) > MAX_PICTURE_SIDE)
    throw new InputError(
      `the picture ${quoted(name)} is ${width}x${height} pixels, but the limit is ${MAX_PICTURE_SIDE} a side`,
    );
}

/** Throws an InputError that names the first bad part. Pixels are checked when they are decoded. */
export function validateArt(art: Artwork): void {
  const fault = faultOfShape(art);
  if (fault !== null) throw new InputError(`art${fault} is missing or wrong`);
  for (const { name, url, width, height } of art.pictures) {
    if (!url.startsWith(`${PNG_URL}iVBORw0KGgo`))
      throw new InputError(`the picture ${quoted(name)} must be a PNG, given as a data URL`);
    validatePictureSize(name, width, height);
  }
  const megabytes = (sumBy(art.pictures, ({ url }) => url.length) * 0.75) / 2 ** 20;
  if (megabytes > MAX_ART_MEGABYTES)
    throw new InputError(
      `the pictures take ${Math.ceil(megabytes)} MB, but the limit is ${MAX_ART_MEGABYTES} MB`,
    );
  if (sumBy(art.pictures, ({ width, height }) => width * height) > MAX_ART_PIXELS)
    throw new InputError(
      `the pictures have over ${Math.floor(MAX_ART_PIXELS / 1e6)} million pixels`,
    );
}
