import type { Fields } from '../fields.ts';
import type { WangSet } from './map.ts';

const POSITIONS = 8;
/** Where a terrain's NW, NE, SW and SE lie among the eight positions. */
const TERRAIN_CORNERS = [7, 1, 5, 3];

const coloursIn = (list: readonly Fields[]): WangSet['colours'] =>
  list.map((entry) => ({
    name: entry.text('name', ''),
    colour: entry.text('color', ''),
    probability: entry.number('probability', 1),
  }));

/** A list in JSON, and numbers between commas in XML. A blank is -1. */
function numbersIn(owner: Fields, name: string, count: number): number[] {
  const raw = owner.raw(name);
  const parts = typeof raw === 'string' ? raw.split(',') : owner.items(name);
  const numbers = parts.map((part) => (part === '' ? -1 : Number(part)));
  return numbers.length === count && numbers.every(Number.isInteger)
    ? numbers
    : owner.refuse(`"${name}" must be ${count} whole numbers`);
}

/** Before Tiled 1.5 it was hexadecimal, with north in the lowest digit. */
function wangIdOf(tile: Fields): number[] {
  const raw = tile.raw('wangid');
  if (typeof raw !== 'string' || !/^(0x)?[\da-f]{1,8}$/i.test(raw))
    return numbersIn(tile, 'wangid', POSITIONS);
  return Array.from({ length: POSITIONS }, (_, at) => (parseInt(raw, 16) >>> (4 * at)) & 15);
}

function typeUsedBy(tiles: WangSet['tiles']): WangSet['type'] {
  const uses = (parity: number): boolean =>
    [...tiles.values()].some((id) => id.some((colour, at) => colour > 0 && at % 2 === parity));
  return uses(0) === uses(1) ? 'mixed' : uses(0) ? 'edge' : 'corner';
}

function readWangSet(set: Fields): WangSet {
  // Before Tiled 1.5, the colours of edges and of corners were numbered apart.
  const [edges, corners] = [set.list('edgecolors'), set.list('cornercolors')];
  const renumbered = (colour: number, at: number): number =>
    colour > 0 && at % 2 === 1 ? colour + edges.length : colour;
  const isFlipped = (tile: Fields) => ['hflip', 'vflip', 'dflip'].some((flip) => tile.flag(flip));
  const tiles = new Map(
    set
      .list('wangtiles')
      .filter((tile) => !isFlipped(tile))
      .map((tile) => [tile.whole('tileid'), wangIdOf(tile).map(renumbered)]),
  );
  const type = (['corner', 'edge', 'mixed'] as const).find((each) => each === set.raw('type'));
  const colours = coloursIn([...set.list('colors'), ...edges, ...corners]);
  return { name: set.text('name', ''), type: type ?? typeUsedBy(tiles), colours, tiles };
}

function terrainSet(terrains: readonly Fields[], entries: ReadonlyMap<number, Fields>): WangSet {
  const tiles = new Map<number, number[]>();
  for (const [id, tile] of entries) {
    if (!tile.has('terrain')) continue;
    const corners = numbersIn(tile, 'terrain', TERRAIN_CORNERS.length);
    const colourAt = (at: number): number => (corners[TERRAIN_CORNERS.indexOf(at)] ?? -1) + 1;
    tiles.set(
      id,
      Array.from({ length: POSITIONS }, (_, at) => colourAt(at)),
    );
  }
  return { name: 'Terrains', type: 'corner', colours: coloursIn(terrains), tiles };
}

/** A tileset's Wang sets and terrains, all in the form that Tiled has had since 1.5. */
export function wangSetsOf(tileset: Fields, tiles: ReadonlyMap<number, Fields>): WangSet[] {
  const terrains = tileset.list('terrains');
  return [
    ...(terrains.length > 0 ? [terrainSet(terrains, tiles)] : []),
    ...tileset.list('wangsets').map(readWangSet),
  ];
}
