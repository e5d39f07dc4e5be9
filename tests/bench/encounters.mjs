import { Random } from '../../dist/node/evolve/random.js';
import { runSearch } from '../../dist/node/evolve/search.js';
import { demandsOfChain, problemOf } from '../../dist/node/searches/encounters/demands.js';
import {
  encounterBudget,
  EncounterSearch,
} from '../../dist/node/searches/encounters/encounter-search.js';
import { randomPool, supplyBound } from '../../dist/node/searches/encounters/problem.js';
import { heading } from './report.mjs';
import { meanOf, overSeeds } from './seeds.mjs';

/** Rooms, pool, the mean that So et al. report, and ours to reach. */
export const ROWS = [
  [5, 10, 0.91, '0.919 ± 0.02'],
  [5, 20, 0.98, '0.99'],
  [10, 20, 0.95, '0.946 ± 0.02'],
  [10, 40, 0.92, '0.99'],
  [20, 40, 0.85, '0.960 ± 0.02'],
  [20, 80, 0.83, '0.99'],
];

const problemFor = ([rooms, size], seed, curve = 'flat') =>
  problemOf(
    randomPool(size, new Random(seed)),
    demandsOfChain(rooms, size, { target: 400, curve }),
  );

/** The fitness reached on each of so many random pools. */
export const solve = (row, profile, pools, curve) =>
  overSeeds(pools, (seed) => {
    const search = new EncounterSearch({
      target: problemFor(row, seed, curve),
      axes: [],
      profile,
      seed,
    });
    return runSearch(search, encounterBudget(profile, row[0]))[0].fitness;
  });

export const meanSupplyBound = (row, pools) =>
  meanOf(overSeeds(pools, (seed) => problemFor(row, seed)).results, supplyBound);

function measure(row, pools, geneticPools) {
  const [rooms, size, paper, target] = row;
  const [local, genetic] = [solve(row, 'designer', pools), solve(row, 'reference', geneticPools)];
  return {
    rooms,
    pool: size,
    local: meanOf(local.results, Number),
    target,
    paper,
    genetic: meanOf(genetic.results, Number),
    'local, rising': meanOf(solve(row, 'designer', pools, 'rising').results, Number),
    'supply bound': meanSupplyBound(row, pools),
    'local CPU s': local.cpuSeconds,
    'genetic CPU s': genetic.cpuSeconds,
  };
}

export async function run({ pools = 100, geneticPools = 10 } = {}) {
  heading(`Encounters, mean of ${pools} pools (genetic: the first ${geneticPools})`);
  console.table(ROWS.map((row) => measure(row, pools, geneticPools)));
}
