import { meanSupplyBound, ROWS, solve } from '../encounters.mjs';
import { heading } from '../report.mjs';
import { spreadOf } from '../seeds.mjs';

const POOLS = 30;

function measure(row) {
  const [rooms, pool, paper] = row;
  const { results } = solve(row, 'reference', POOLS);
  return {
    rooms,
    pool,
    fitness: spreadOf(results, Number, 3),
    'the paper': paper,
    'the most that the pools allow': meanSupplyBound(row, POOLS),
  };
}

export function run() {
  heading(`So et al., Figure 3: the genetic search for encounters, over ${POOLS} random pools`);
  console.table(ROWS.map(measure));
}
