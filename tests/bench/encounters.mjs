import { Random } from '../../dist/node/evolve/random.js';
import { runSearch } from '../../dist/node/evolve/search.js';
import { demandsOfChain, problemOf } from '../../dist/node/searches/encounters/demands.js';
import {
  encounterBudget,
  EncounterSearch,
} from '../../dist/node/searches/encounters/encounter-search.js';
import { randomPool, supplyBound } from '../../dist/node/searches/encounters/problem.js';
import { meanOf, overSeeds } from './seeds.mjs';

/** Rooms, pool, the mean that So et al. report, and ours to reach. */
const ROWS = [
  [5, 10, 0.91, '0.919 ± 0.02'],
  [5, 20, 0.98, '0.99'],
  [10, 20, 0.95, '0.946 ± 0.02'],
  [10, 40, 0.92, '0.99'],
  [20, 40, 0.85, '0.960 ± 0.02'],
  [20, 80, 0.83, '0.99'],
];

function measure([rooms, size, paper, target], pools, geneticPools) {
  const problemFor = (seed, curve = 'flat') =>
    problemOf(
      randomPool(size, new Random(seed)),
      demandsOfChain(rooms, size, { target: 400, curve }),
    );
  const solve = (profile, count, curve) =>
    overSeeds(count, (seed) => {
      const search = new EncounterSearch({
        target: problemFor(seed, curve),
        axes: [],
        profile,
        seed,
      });
      return runSearch(search, encounterBudget(profile, rooms))[0].fitness;
    });
  const [local, genetic] = [solve('designer', pools), solve('reference', geneticPools)];
  return {
    rooms,
    pool: size,
    local: meanOf(local.results, Number),
    target,
    paper,
    genetic: meanOf(genetic.results, Number),
    'local, rising': meanOf(solve('designer', pools, 'rising').results, Number),
    'supply bound': meanOf(overSeeds(pools, problemFor).results, supplyBound),
    'local CPU s': local.cpuSeconds,
    'genetic CPU s': genetic.cpuSeconds,
  };
}

export async function run({ pools = 100, geneticPools = 10 } = {}) {
  console.log(`Encounters, mean of ${pools} pools (genetic: the first ${geneticPools})`);
  console.table(ROWS.map((row) => measure(row, pools, geneticPools)));
}
