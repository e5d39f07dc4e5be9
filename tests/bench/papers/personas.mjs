import { isBalanced, searchPersonas, verdictsOn } from '../personas.mjs';
import { heading } from '../report.mjs';
import { spreadOf } from '../seeds.mjs';

const EVALUATIONS = 30_000;
const SEEDS = 5;

const dominant =
  (id) =>
  ({ rewards }) =>
    rewards === id;
const submissive =
  (id) =>
  ({ punishes }) =>
    punishes === id;

/** A kind of level, its test, the paper's count of it, and the cells that it has. */
const KINDS = [
  ['all cells', () => true, '34.2 ± 4.82', 125],
  ['balanced', isBalanced, '4.2 ± 0.75', 5],
  ['runner dominant', dominant('R'), '9.0 ± 3.16', 30],
  ['collector dominant', dominant('TC'), '1.8 ± 0.75', 30],
  ['killer dominant', dominant('MK'), '6.0 ± 2.45', 30],
  ['runner submissive', submissive('R'), '2.0 ± 1.67', 30],
  ['collector submissive', submissive('TC'), '7.4 ± 1.74', 30],
  ['killer submissive', submissive('MK'), '11.8 ± 2.31', 30],
];

export function run() {
  heading(`Green et al., Table 2: the levels found in ${SEEDS} runs of ${EVALUATIONS} evaluations`);
  const runs = searchPersonas('reference', EVALUATIONS, SEEDS).map(verdictsOn);
  console.table(
    KINDS.map(([levels, matches, paper, most]) => ({
      levels,
      found: spreadOf(runs, (verdicts) => verdicts.filter(matches).length, 1),
      'the paper': paper,
      'at most': most,
    })),
  );
}
