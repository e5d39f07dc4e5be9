import {
  FLIP_X,
  FLIP_Y,
  TRANSPOSED,
  type TileId,
  type WangSet,
  type WangSource,
  type WangTile,
} from '../model/artwork.ts';
import { groupBy, leastBy } from '../model/lists.ts';
import { sumBy } from '../model/numbers.ts';
import { learntTiler } from './learnt.ts';
import type { Site } from './site.ts';
import { blobMask, EDGES, paintedOn, type LayerSetting, type Tiler } from './tiler.ts';

/** The places of a tile that each shape of set colours, as bits clockwise from N. */
export const PLACES = { edge: EDGES, corner: 0xff ^ EDGES, mixed: 0xff };
/** Between colours that no chain of tiles joins. */
const FAR = 100;

/** Swaps the two flips, which is what transposing or turning a flipped tile does to them. */
const swapFlips = (tile: TileId): number =>
  (tile & ~(FLIP_X | FLIP_Y)) | (tile & FLIP_X ? FLIP_Y : 0) | (tile & FLIP_Y ? FLIP_X : 0);

const moved = (from: WangTile, tile: number, placeOf: (place: number) => number): WangTile => ({
  tile: tile >>> 0,
  colours: from.colours.map((_, place) => from.colours[placeOf(place) & 7]!),
  weight: from.weight,
});
const flippedX = (from: WangTile) => moved(from, from.tile ^ FLIP_X, (place) => 8 - place);
const flippedY = (from: WangTile) => moved(from, from.tile ^ FLIP_Y, (place) => 4 - place);
const turned = (from: WangTile) =>
  moved(from, swapFlips(from.tile) ^ TRANSPOSED ^ FLIP_X, (place) => place - 2);

/** A set's tiles in every way that its tileset lets them be flipped and turned. */
export function variantsOf(set: WangSet): WangTile[] {
  const changes = [set.flipsX && flippedX, set.flipsY && flippedY, set.rotates && turned];
  const variants = new Map(set.tiles.map((tile) => [tile.tile, tile]));
  // A map's iterator also visits what is added meanwhile.
  for (const variant of variants.values())
    for (const change of changes) {
      const next = change && change(variant);
      if (next && !variants.has(next.tile)) variants.set(next.tile, next);
    }
  const all = [...variants.values()];
  if (!set.prefersUntransformed) return all;
  const offered = new Set(set.tiles.map(({ colours }) => colours.join()));
  return all.filter((tile) => set.tiles.includes(tile) || !offered.has(tile.colours.join()));
}

/** The fewest transitions from one colour to each other. */
function transitionsFrom(colour: number, tiles: readonly WangTile[], places: readonly number[]) {
  const steps = new Map([[colour, 0]]);
  for (const [reached, count] of steps)
    for (const { colours } of tiles)
      if (places.some((place) => colours[place] === reached))
        for (const place of places)
          if (!steps.has(colours[place]!)) steps.set(colours[place]!, count + 1);
  return steps;
}

/** The tiles nearest to `colour` at the places of `mask`, and the base colour at the others. */
function choicesFor(source: WangSource, tiles: readonly WangTile[], colour: number, mask: number) {
  const places = [0, 1, 2, 3, 4, 5, 6, 7].filter((place) => (PLACES[source.shape] >> place) & 1);
  const steps = [source.base, colour].map((wanted) => transitionsFrom(wanted, tiles, places));
  const byCost = groupBy(tiles, ({ colours }) =>
    sumBy(places, (place) => steps[(mask >> place) & 1]!.get(colours[place]!) ?? FAR),
  );
  const [cost, choices = []] = leastBy(byCost, ([each]) => each) ?? [];
  // In a corner set, a wall one cell thick touches no corner, and so cannot be seen.
  const vanishes = source.shape === 'corner' && mask === 0 && colour !== source.base;
  return { choices, total: sumBy(choices, ({ weight }) => weight), fits: cost === 0 && !vanishes };
}

/** A number from 0 to 1 that is fixed for each cell, so that tiles stay put as a room changes. */
function chanceAt(x: number, y: number): number {
  let mixed = Math.imul(x, 0x9e3779b1) ^ Math.imul(y + 0x632be5ab, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

type Colouring = Pick<WangSource, 'shape' | 'colours' | 'base' | 'continues'>;

/** Tells the colour of a cell, and the places of its tile that have that colour. */
export function colouringOf(site: Site, terrain: Uint16Array, source: Colouring) {
  const colours = new Map(
    Object.entries(source.colours).map(([kind, colour]) => [kind.charCodeAt(0), colour]),
  );
  const cells = Uint8Array.from(terrain).map((_, at) =>
    site.outside[at] && !source.continues
      ? source.base
      : (colours.get(terrain[at]!) ?? source.base),
  );
  return {
    colourAt: (at: number): number => cells[at]!,
    maskAt: (at: number): number =>
      cells[at] === source.base
        ? 0
        : blobMask(at, site.width, (other) => cells[other] === cells[at]) & PLACES[source.shape],
  };
}

export function wangTiler(setting: LayerSetting, source: WangSource): Tiler {
  const tiles = variantsOf(source).filter(({ weight }) => weight > 0);
  const known = new Map<number, ReturnType<typeof choicesFor>>();
  const learnt = learntTiler(setting);
  return {
    radius: learnt.radius,
    on(site) {
      const painted = paintedOn(site, setting);
      const tileBase = learnt.on(site);
      const now = colouringOf(site, site.terrain, source);
      const before = colouringOf(site, site.original, source);
      return (at, x, y, put) => {
        const [colour, mask] = [now.colourAt(at), now.maskAt(at)];
        if (colour === source.base && !source.fillsBase) return tileBase(at, x, y, put);
        if (painted.stands(at) && mask === before.maskAt(at)) return painted.keep(at, put);
        const key = colour * 256 + mask;
        if (!known.has(key)) known.set(key, choicesFor(source, tiles, colour, mask));
        const { choices, total, fits } = known.get(key)!;
        let left = chanceAt(x, y) * total;
        put(choices.find(({ weight }) => (left -= weight) < 0)?.tile ?? 0);
        return fits;
      };
    },
  };
}
