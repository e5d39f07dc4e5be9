import { quoted } from '../../model/wording.ts';
import { Fields } from '../fields.ts';
import { baseNameOf } from '../file-name.ts';
import type { Sprite } from '../grid/meanings.ts';
import { isRecord, type Reading } from '../source.ts';
import { tiledFieldsOf } from './from-xml.ts';

export type PropertyMap = ReadonlyMap<string, string>;

/** Tiled wrote `class` in 1.9, and `type` before and since. */
export const typeOf = (fields: Fields): string =>
  fields.text('type', '') || fields.text('class', '');

/** Every value as text, as XML has it. Before 1.2, JSON held them as an object. */
export function propertiesOf(fields: Fields): PropertyMap {
  const raw = fields.raw('properties');
  const entries = isRecord(raw)
    ? Object.entries(raw)
    : fields.list('properties').map((each) => [each.text('name'), each.raw('value')] as const);
  const asText = (value: unknown): string =>
    typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  return new Map(entries.map(([name, value]) => [name, asText(value)]));
}

export interface TileFacts {
  readonly type: string;
  readonly properties: PropertyMap;
  /** Whether it blocks the way; undefined if its tileset says so of no tile. */
  readonly collides: boolean | undefined;
  readonly sprite: Sprite | undefined;
  /** The share of its width and height by which an object with this tile hangs left and up. */
  readonly anchor: readonly [number, number];
}

const COLLISION_PROPERTY = /^(is_?)?(collides?|collidable|collision|solid|wall|blocked)$/i;

const isBlocking = (tile: Fields): boolean =>
  tile.has('objectgroup') ||
  [...propertiesOf(tile)].some(
    ([name, value]) => COLLISION_PROPERTY.test(name) && value === 'true',
  );

function anchorOf(alignment: string): [number, number] {
  if (alignment === 'unspecified') return [0, 1];
  const share = (low: string, high: string): number =>
    alignment.includes(low) ? 0 : alignment.includes(high) ? 1 : 0.5;
  return [share('left', 'right'), share('top', 'bottom')];
}

function spriteIn(sheet: Fields, id: number, folder: string): Sprite | undefined {
  if (!sheet.has('image') || !sheet.has('tilewidth')) return undefined;
  const [width, height] = [sheet.positive('tilewidth'), sheet.positive('tileheight')];
  const [margin, spacing] = [sheet.whole('margin', 0), sheet.whole('spacing', 0)];
  const fitting = Math.floor((sheet.whole('imagewidth', 0) - margin + spacing) / (width + spacing));
  const columns = sheet.whole('columns', 0) || fitting || 1;
  const x = margin + (id % columns) * (width + spacing);
  const y = margin + Math.floor(id / columns) * (height + spacing);
  return { path: folder + sheet.text('image'), rect: { x, y, width, height } };
}

function openTileset(entry: Fields, reading: Reading) {
  const path = entry.text('source', '');
  const source = path === '' ? undefined : reading.open(path);
  if (path !== '' && !source)
    reading.note(
      `The tileset ${quoted(baseNameOf(path))} did not come with the map, so its tiles are only numbers.`,
    );
  const sheet = source ? tiledFieldsOf(source, baseNameOf(path)) : entry;
  const listed = sheet.raw('tiles');
  const tiles = new Map(
    isRecord(listed)
      ? Object.entries(listed).map(([id, tile]) => [Number(id), new Fields(tile, sheet.place)])
      : sheet.list('tiles').map((tile) => [tile.whole('id'), tile]),
  );
  return {
    firstGid: entry.positive('firstgid'),
    sheet,
    tiles,
    // Its images lie relative to its own file.
    folder: path.slice(0, path.length - baseNameOf(path).length),
    tellsCollisions: [...tiles.values()].some(isBlocking),
  };
}

const NO_FIELDS = new Fields({});

/** Looks tiles up by gid, in tilesets that are embedded, beside the map, or absent. */
export function tileFinder(map: Fields, reading: Reading): (gid: number) => TileFacts {
  const tilesets = map
    .list('tilesets')
    .map((entry) => openTileset(entry, reading))
    .sort((a, b) => b.firstGid - a.firstGid);
  const found = new Map<number, TileFacts>();
  const look = (gid: number): TileFacts => {
    const owner = tilesets.find(({ firstGid }) => firstGid <= gid);
    const { firstGid = 0, sheet = NO_FIELDS, folder = '' } = owner ?? {};
    const tile = owner?.tiles.get(gid - firstGid) ?? NO_FIELDS;
    const ownImage = tile.has('image') ? { path: folder + tile.text('image') } : undefined;
    return {
      type: typeOf(tile),
      properties: propertiesOf(tile),
      collides: owner?.tellsCollisions ? isBlocking(tile) : undefined,
      sprite: ownImage ?? spriteIn(sheet, gid - firstGid, folder),
      anchor: anchorOf(sheet.text('objectalignment', 'unspecified')),
    };
  };
  return (gid) => found.get(gid) ?? found.set(gid, look(gid)).get(gid)!;
}
