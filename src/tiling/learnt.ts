import { unflipped, type TileId } from '../model/artwork.ts';
import { AROUND, sizeOf } from '../model/grid.ts';
import { groupBy, mostBy } from '../model/lists.ts';
import { sumOf } from '../model/numbers.ts';
import { grown } from '../model/rects.ts';
import { remembered } from '../model/remembered.ts';
import { DOOR } from '../model/tiles.ts';
import { Neighbourhoods, RADIUS, type Match } from './neighbourhoods.ts';
import { forEachCell, siteInLevel, type Site } from './site.ts';
import { tally, type Terrain } from './terrains.ts';
import { paintedOn, type LayerSetting, type Tiler } from './tiler.ts';

/** How often each tile was painted in some sort of place. */
type Votes = Map<TileId, number>;

/** Fewer cells than this say nothing about their sort of place. */
const ENOUGH_EXAMPLES = 4;
/** A terrain whose borders are mostly one tile looks right in any shape. */
const PLAIN_SHARE = 0.8;

const totalOf = (votes: Votes): number => sumOf([...votes.values()]);

function merged(all: Iterable<Votes>): Votes {
  const sum: Votes = new Map();
  for (const votes of all) for (const [tile, count] of votes) tally(sum, tile, count);
  return sum;
}

const isAmidItsOwn = ({ original, width }: Site, at: number): boolean =>
  AROUND.every(({ x, y }) => original[at + y * width + x] === original[at]);

/**
 * The votes of each neighbourhood, by its number, and the tiles of ground that lie away from any
 * border. Things and doors are no examples of terrain.
 */
function collectVotes({ art, layer, terrains }: LayerSetting, known: Neighbourhoods) {
  const votes: Votes[] = [];
  const openGround = new Set<TileId>();
  for (const level of art.levels) {
    const cells = level.layers[layer.id]?.cells;
    if (!cells) continue;
    const area = { x: 0, y: 0, ...sizeOf(level.rows) };
    const site = siteInLevel(grown(area, RADIUS), level, [], terrains);
    forEachCell(site, area, (at, x, y) => {
      const tile = cells[site.cells[at]!]!;
      if (art.thingTiles?.[unflipped(tile)] !== undefined || level.rows[y]![x] === DOOR) return;
      tally((votes[known.add(site.original, at, site.width)] ??= new Map()), tile);
      if (!openGround.has(tile) && terrains.isOpen(site.original[at]!) && isAmidItsOwn(site, at))
        openGround.add(tile);
    });
  }
  return { votes, openGround };
}

function learn(setting: LayerSetting) {
  const known = new Neighbourhoods(setting.terrains);
  const { votes, openGround } = collectVotes(setting, known);
  const votesBy = (keyOf: (id: number) => number) =>
    new Map(
      [...groupBy(votes.keys(), keyOf)].map(([key, ids]) => [
        key,
        merged(ids.map((id) => votes[id]!)),
      ]),
    );
  /** Twice the terrain, and 1 more where a side is open and the centre not, or the reverse. */
  const borderClassOf = (id: number): number => {
    const [terrain, sides] = [known.classOf(id) >> 4, known.classOf(id) & 15];
    return 2 * terrain + Number(sides !== (setting.terrains.isOpen(terrain) ? 15 : 0));
  };
  const [byClass, byBorder] = [votesBy((id) => known.classOf(id)), votesBy(borderClassOf)];
  const overall = merged(votes);
  const isMostlyEmpty = remembered((some: Votes) => 2 * (some.get(0) ?? 0) > totalOf(some));
  const hasEnough = remembered((some: Votes) => totalOf(some) >= ENOUGH_EXAMPLES);

  /** Tiles in a sort of place that is mostly empty are decoration, which new cells must not copy. */
  function withoutDecoration(id: number): Votes {
    const alike = byClass.get(known.classOf(id))!;
    const sample = hasEnough(alike) ? alike : byBorder.get(borderClassOf(id))!;
    return isMostlyEmpty(sample) ? new Map([[0, totalOf(votes[id]!)]]) : votes[id]!;
  }
  const answerTo = remembered(({ ids, fits }: Match) => {
    const seen = merged(ids.map(withoutDecoration));
    const best = mostBy(seen, ([tile, count]) => count + 1 - 1 / (1 + (overall.get(tile) ?? 0)));
    return { tile: best?.[0] ?? 0, seen, fits };
  });
  const isPlain = remembered(
    (some: Votes) => mostBy(some.values(), Number)! >= PLAIN_SHARE * totalOf(some),
  );
  return {
    /** Whether neither tile shows a border, so that one fits wherever the other does. */
    areVariants: (a: TileId, b: TileId) =>
      a !== 0 && b !== 0 && openGround.has(a) && openGround.has(b),
    answerAt: (terrain: Uint16Array, at: number, width: number) =>
      answerTo(known.match(terrain, at, width)),
    fitsAnyShape(terrain: Terrain): boolean {
      const border = byBorder.get(2 * terrain + 1);
      return setting.terrains.isOpen(terrain) || !border || isPlain(border);
    },
  };
}

function isSameAround({ terrain, original, width }: Site, at: number): boolean {
  for (let row = at - RADIUS * width; row <= at + RADIUS * width; row += width)
    for (let cell = row - 1; cell <= row + 1; cell++)
      if (terrain[cell] !== original[cell]) return false;
  return true;
}

/** Gives a cell the commonest tile of the painted cells whose surroundings are most like its own. */
export function learntTiler(setting: LayerSetting): Tiler {
  // A map that is only looked at need not be learnt.
  let lessons: ReturnType<typeof learn> | undefined;
  return {
    radius: RADIUS,
    on(site) {
      const painted = paintedOn(site, setting);
      return (at, _x, _y, put) => {
        const stands = painted.stands(at);
        if (stands && (painted.isThing(at) || isSameAround(site, at))) return painted.keep(at, put);
        lessons ??= learn(setting);
        const { tile, seen, fits } = lessons.answerAt(site.terrain, at, site.width);
        // The author's variant or ornament stays where the change beside it calls for nothing else.
        const stays =
          stands &&
          (seen.has(painted.tileAt(at)) ||
            lessons.areVariants(painted.tileAt(at), tile) ||
            lessons.answerAt(site.original, at, site.width).tile === tile);
        if (stays) painted.keep(at, put);
        else put(tile);
        return fits || lessons.fitsAnyShape(site.terrain[at]!);
      };
    },
  };
}
