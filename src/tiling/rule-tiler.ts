import type { Artwork, PaintedLayer, PaintedLevel, RuleSource } from '../model/artwork.ts';
import { sizeOf } from '../model/grid.ts';
import { grown } from '../model/rects.ts';
import { remembered } from '../model/remembered.ts';
import { sameData } from '../model/same-data.ts';
import { OUT_OF_BOUNDS, runRules, type RuleRun, type ValueGrid } from './rules.ts';
import { forEachCell, NO_CELL, siteInLevel, type Site } from './site.ts';
import { commonestIn, tally, type Terrain, type Terrains } from './terrains.ts';
import { paintedOn, stacksOf, type LayerSetting, type Put, type Tiler } from './tiler.ts';

/** A layer that tiles this share of a terrain's cells is meant to tile them all. */
const COVERING_SHARE = 0.95;

/** The commonest value of each terrain in a grid. */
function usualValues(levels: readonly PaintedLevel[], gridId: string, terrains: Terrains) {
  const counts = new Map<Terrain, Map<number, number>>();
  for (const level of levels) {
    const original = terrains.ofLevel(level);
    level.grids?.[gridId]?.forEach((value, cell) => {
      const terrain = original[cell]!;
      tally(counts.get(terrain) ?? counts.set(terrain, new Map()).get(terrain)!, value);
    });
  }
  return new Map([...counts].map(([terrain, values]) => [terrain, commonestIn(values)!]));
}

const usualValuesIn = remembered<Terrains, Map<string, Map<Terrain, number>>>(() => new Map());

/** An IntGrid over a site. A changed cell gets its terrain's usual value, or that of its like beside it. */
export function valuesOn(site: Site, gridId: string, art: Artwork, terrains: Terrains): Int32Array {
  const known = usualValuesIn(terrains);
  if (!known.has(gridId)) known.set(gridId, usualValues(art.levels, gridId, terrains));
  const usual = known.get(gridId)!;
  const stored = site.level?.grids?.[gridId];
  const storedAs = (terrain: Terrain, at: number): number | undefined =>
    site.original[at] === terrain ? stored?.[site.cells[at]!] : undefined;
  return site.cells.map((_, at) => {
    if (site.outside[at]) return OUT_OF_BOUNDS;
    const terrain = site.terrain[at]!;
    const own = storedAs(terrain, at);
    const value = usual.get(terrain) ?? 0;
    if (own !== undefined || value === 0 || !stored) return own ?? value;
    const beside = [at - 1, at + 1, at - site.width, at + site.width];
    return beside.map((next) => storedAs(terrain, next)).find(Boolean) ?? value;
  });
}

export function ruleTiler(setting: LayerSetting, source: RuleSource): Tiler {
  const { art, layer, terrains } = setting;
  const radius = Math.max(0, ...source.rules.map(({ pattern }) => Math.sqrt(pattern.length) >> 1));
  const ranks = new Map(source.rules.map(({ uid }, rank) => [uid, rank]));
  const killer = art.layers.find(({ id }) => id === source.killedBy);
  // Rooms that lie in no level look like the first.
  const model = art.levels.find((level) => level.layers[layer.id]);
  const paintedIn = (level = model): PaintedLayer | undefined => level?.layers[layer.id];
  const runOf = remembered(
    ({ seed = 0, groups = [], tileset = source.tileset }: PaintedLayer): RuleRun => ({
      source,
      rules: source.rules.filter(({ group }) => groups.includes(group)),
      seed,
      tileset: art.tilesets[tileset]!,
      opaque: source.opaque[tileset] ?? '',
      cellSize: art.cell.width,
    }),
  );
  const gridOn = (site: Site): ValueGrid => ({
    values: valuesOn(site, source.grid, art, terrains),
    width: site.width,
  });
  function tilesAt(run: RuleRun, grid: ValueGrid, at: number, x: number, y: number) {
    const tiles: Parameters<Put>[] = [];
    runRules(run, grid, at, x, y, (...tile) => tiles.push(tile));
    return tiles;
  }

  /** The terrains that the rules tile all over. */
  const coveredIn = remembered((level: PaintedLevel): Set<Terrain> => {
    const area = { x: 0, y: 0, ...sizeOf(level.rows) };
    const site = siteInLevel(grown(area, radius), level, [], terrains);
    const [run, grid] = [runOf(paintedIn(level)!), gridOn(site)];
    const surplus = new Map<Terrain, number>();
    forEachCell(site, area, (at, x, y) => {
      const isTiled = tilesAt(run, grid, at, x, y).length > 0;
      tally(surplus, site.terrain[at]!, Number(isTiled) - COVERING_SHARE);
    });
    return new Set([...surplus].flatMap(([terrain, sum]) => (sum > 0 ? terrain : [])));
  });

  return {
    radius: radius + 1,
    sort: (tiles) => tiles.sort((a, b) => (ranks.get(b.rule) ?? 0) - (ranks.get(a.rule) ?? 0)),
    on(site) {
      const stored = paintedIn(site.level);
      if (!stored) return () => true;
      const [run, grid, departures] = [runOf(stored), gridOn(site), stacksOf(stored)];
      const painted = paintedOn(site, setting);
      const killing = killer && paintedOn(site, { ...setting, layer: killer });
      const before = departures.size > 0 && gridOn({ ...site, terrain: site.original });
      return (at, x, y, put) => {
        if (killing?.stands(at) && killing.tileAt(at) !== 0) return true;
        const tiles = tilesAt(run, grid, at, x, y);
        const departs = before && site.cells[at] !== NO_CELL && departures.has(site.cells[at]!);
        if (departs && sameData(tiles, tilesAt(run, before, at, x, y)))
          return painted.keep(at, put);
        for (const tile of tiles) put(...tile);
        return (
          tiles.length > 0 ||
          painted.stands(at) ||
          !coveredIn(site.level ?? model!).has(site.terrain[at]!)
        );
      };
    },
  };
}
