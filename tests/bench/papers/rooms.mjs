import { EDD_TARGETS } from '../../support/rooms.mjs';
import { heading } from '../report.mjs';
import { searchRoom } from '../room-quality.mjs';
import { bestOf, meanOf, overSeeds } from '../seeds.mjs';

/** What the authors' program has made by generation 2090. */
const EVALUATIONS = 188_000;
const SEEDS = 3;

function measure({ rows, meanFitness }) {
  const { results: grids } = overSeeds(SEEDS, (seed) =>
    searchRoom(rows, 'reference', seed, EVALUATIONS),
  );
  return {
    cells: meanOf(grids, ({ length }) => length, 1),
    'best fitness': meanOf(grids.map(bestOf), ({ fitness }) => fitness),
    'mean fitness': meanOf(grids.flat(), ({ fitness }) => fitness),
    "the authors' program's mean": meanFitness,
  };
}

export function run() {
  heading(`Alvarez et al., Figure 4: spatial patterns by symmetry at 13x7, mean of ${SEEDS} seeds`);
  console.table({
    ...Object.fromEntries(Object.entries(EDD_TARGETS).map(([name, room]) => [name, measure(room)])),
    'the paper, room not given': { cells: 25, 'best fitness': 0.956, 'mean fitness': 0.872 },
  });
}
