import { runSearch } from '../../dist/node/evolve/search.js';
import { LAYOUT_AXES } from '../../dist/node/searches/layout/dimensions.js';
import { LayoutSearch } from '../../dist/node/searches/layout/layout-search.js';
import { heading } from './report.mjs';
import { bestOf, meanOf, overSeeds, spreadOf } from './seeds.mjs';

/**
 * The published search runs at its own 200 generations, and at the command's budget. The shorter run
 * varies so much that means of ten seeds lie up to 2 apart, and so it gets more.
 */
const RUNS = [
  ['designer', 40_000, 10],
  ['reference', 10_000, 100],
  ['reference', 40_000, 10],
];
const TARGETS = [
  { rooms: 10, least: 20 },
  { rooms: 20, least: 30 },
];

function measure({ rooms, least }, [profile, evaluations, seeds]) {
  const target = { rooms, width: 20, height: 20 };
  const { results: grids, cpuSeconds } = overSeeds(seeds, (seed) =>
    runSearch(new LayoutSearch({ target, axes: LAYOUT_AXES, profile, seed }), evaluations),
  );
  const best = grids.map(bestOf);
  const allRooms = grids.flat().flatMap(({ value }) => value.dungeon.rooms);
  return {
    rooms,
    profile,
    evaluations,
    seeds,
    'best fitness': spreadOf(best, ({ fitness }) => fitness, 2),
    target: least,
    'its rooms': meanOf(best, ({ value }) => value.terms.rooms, 1),
    cells: meanOf(grids, ({ length }) => length, 1),
    'irregular %': meanOf(allRooms, ({ rows }) => (rows.join('').includes('_') ? 100 : 0), 0),
    'CPU s': cpuSeconds,
  };
}

export async function run() {
  heading('Floor plans on a 20x20 grid');
  console.table(TARGETS.flatMap((target) => RUNS.map((each) => measure(target, each))));
}
