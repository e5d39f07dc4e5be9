import type { Artwork, WangSet, WangSource, WangTile } from '../model/artwork.ts';
import { sizeOf } from '../model/grid.ts';
import type { Kit } from '../model/kit.ts';
import { mostBy } from '../model/lists.ts';
import { sumBy, sumOf } from '../model/numbers.ts';
import { grown } from '../model/rects.ts';
import { VOID, type Tile } from '../model/tiles.ts';
import { forEachCell, siteInLevel, type Site } from './site.ts';
import { commonestIn, tally, terrainsOf } from './terrains.ts';
import { colouringOf, PLACES, variantsOf } from './wang.ts';

/** A set must explain this share of a terrain's borders to be trusted with new ones. */
const TRUSTED_SHARE = 0.6;

/** A painted cell, with its tile if that is of the set. */
interface Example {
  readonly at: number;
  readonly kind: Tile;
  readonly tile: WangTile | undefined;
}

interface Sample {
  readonly site: Site;
  readonly examples: readonly Example[];
}

const coloursAt = ({ colours }: WangTile, places: number): number[] =>
  colours.filter((_, place) => (places >> place) & 1);

/** The one colour of these places; undefined if there are none, and NaN if they differ. */
const onlyColour = (colours: readonly number[]): number | undefined =>
  colours.every((colour) => colour === colours[0]) ? colours[0] : NaN;

/** The colours that best explain the borders of some kinds, and how many cells they explain. */
function fitKinds(set: WangSet, samples: readonly Sample[], kinds: Tile[], continues: boolean) {
  const inside = { ...set, colours: Object.fromEntries(kinds.map((kind) => [kind, 1])), base: 0 };
  const pairs = new Map<number, number>();
  let borders = 0;
  for (const { site, examples } of samples) {
    const { maskAt } = colouringOf(site, site.original, { ...inside, continues });
    for (const { at, kind, tile } of examples) {
      const mask = kinds.includes(kind) ? maskAt(at) : 0;
      if (mask === 0 || mask === PLACES[set.shape]) continue;
      borders++;
      const colour = tile && onlyColour(coloursAt(tile, mask));
      const base = tile && onlyColour(coloursAt(tile, PLACES[set.shape] ^ mask));
      if (colour! >= 0 && base! >= 0 && colour !== base) tally(pairs, colour! * 256 + base!);
    }
  }
  const pair = commonestIn(pairs) ?? 0;
  const explained = pairs.get(pair) ?? 0;
  const isTrusted = explained > 0 && explained >= TRUSTED_SHARE * borders;
  return isTrusted ? [{ kinds, colour: pair >> 8, base: pair & 255, continues, explained }] : [];
}

function fitSet(set: WangSet, art: Artwork, layerId: string, kit: Kit) {
  const tiles = new Map(
    variantsOf({ ...set, flipsX: true, rotates: true, prefersUntransformed: false }).map(
      (variant) => [variant.tile, variant],
    ),
  );
  const samples = art.levels.flatMap((level): Sample[] => {
    const cells = level.layers[layerId]?.cells;
    if (!cells?.some((tile) => tiles.has(tile))) return [];
    const area = { x: 0, y: 0, ...sizeOf(level.rows) };
    const site = siteInLevel(grown(area, 1), level, [], terrainsOf(art, kit));
    const examples: Example[] = [];
    forEachCell(site, area, (at) => {
      const kind = String.fromCharCode(site.original[at]!);
      examples.push({ at, kind, tile: tiles.get(cells[site.cells[at]!]!) });
    });
    return [{ site, examples }];
  });
  const examples = samples.flatMap((sample) => sample.examples);
  const kinds = [...new Set(examples.map(({ kind }) => kind))];
  const closed = kinds.filter((kind) => !kit.isOpen(kind));
  const groups = [closed, closed.filter((kind) => kind !== VOID), kinds.filter(kit.isOpen)];
  const fits = [...groups, ...kinds.map((kind) => [kind])]
    .flatMap((group) => [true, false].flatMap((goesOn) => fitKinds(set, samples, group, goesOn)))
    .sort((a, b) => b.explained - a.explained || a.kinds.length - b.kinds.length);
  const [best] = fits;
  if (!best) return [];

  const { base, continues } = best;
  const colours: Record<Tile, number> = {};
  const explained: number[] = [];
  for (const fit of fits) {
    if (fit.base !== base || fit.kinds.some((kind) => kind in colours)) continue;
    for (const kind of fit.kinds) colours[kind] = fit.colour;
    explained.push(fit.explained);
  }
  const fillsBase =
    sumBy(examples, ({ kind, tile }) => (kind in colours ? 0 : tile ? 1 : -1)) > 0 &&
    examples.every(({ kind, tile }) => kind !== VOID || kind in colours || tile);
  const source: WangSource = { type: 'wang', ...set, colours, base, fillsBase, continues };
  return [{ source, explained: sumOf(explained) }];
}

/**
 * Finds the Wang set that a layer was painted with, and which colour each terrain has in it.
 * Null if none of the sets explains the layer, which is then best learnt.
 */
export function fitWangSource(
  sets: readonly WangSet[],
  art: Artwork,
  layerId: string,
  kit: Kit,
): WangSource | null {
  const fits = sets.flatMap((set) => fitSet(set, art, layerId, kit));
  return mostBy(fits, ({ explained }) => explained)?.source ?? null;
}
