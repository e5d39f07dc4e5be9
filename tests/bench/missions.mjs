import { runSearch } from '../../dist/node/evolve/search.js';
import { MISSION_AXES } from '../../dist/node/searches/mission/dimensions.js';
import { MissionSearch } from '../../dist/node/searches/mission/mission-search.js';
import { EQUAL_WEIGHTS } from '../../dist/node/searches/mission/objectives.js';
import { heading } from './report.mjs';
import { bestOf, meanOf, overSeeds } from './seeds.mjs';

const EVALUATIONS = { designer: 30_000, reference: 10_000 };

export function searchMissions(weights, profile, seeds) {
  const target = { weights, mission: null, staysClose: false };
  return overSeeds(seeds, (seed) =>
    runSearch(
      new MissionSearch({ target, axes: MISSION_AXES, profile, seed }),
      EVALUATIONS[profile],
    ),
  );
}

function measure(profile, seeds) {
  const { results: grids, cpuSeconds } = searchMissions(EQUAL_WEIGHTS, profile, seeds);
  const best = grids.map(bestOf);
  return {
    profile,
    evaluations: EVALUATIONS[profile],
    'best fitness': meanOf(best, ({ fitness }) => fitness),
    lowest: meanOf([best.toSorted((a, b) => a.fitness - b.fitness)[0]], ({ fitness }) => fitness),
    'its nodes': meanOf(best, ({ value }) => value.mission.nodes.length, 1),
    'its empty %': meanOf(best, ({ value }) => 100 * value.emptyShare, 1),
    cells: meanOf(grids, ({ length }) => length, 1),
    'empty % of all': meanOf(grids.flat(), ({ value }) => 100 * value.emptyShare, 1),
    'with stairs': grids.flat().filter(({ value }) => value.stairs > 0).length,
    'CPU s': cpuSeconds,
  };
}

export async function run({ seeds = 30 } = {}) {
  heading(`Missions, mean of ${seeds} seeds with equal weights`);
  console.log('Targets: best fitness at least 0.93, its empty share at most 10%');
  console.table(Object.keys(EVALUATIONS).map((profile) => measure(profile, seeds)));
}
