import { EQUAL_WEIGHTS, OBJECTIVES } from '../../../dist/node/searches/mission/objectives.js';
import { searchMissions } from '../missions.mjs';
import { heading } from '../report.mjs';
import { meanOf } from '../seeds.mjs';

const SEEDS = 5;
/** The paper has no figures, only pictures and what it says of them. */
const REPORTED = {
  path: 'a single path, few empty rooms',
  balance: 'small but branching, several empty rooms',
  all: 'much branching, most rooms empty',
};

const weightsFor = (aim) =>
  aim === 'all'
    ? EQUAL_WEIGHTS
    : Object.fromEntries(OBJECTIVES.map((name) => [name, Number(name === aim)]));

const fittestFirst = (a, b) =>
  b.fitness - a.fitness || a.value.mission.nodes.length - b.value.mission.nodes.length;

const countForks = ({ nodes, edges }) =>
  nodes.filter((_, node) => edges.filter((edge) => edge.includes(node)).length > 2).length;

function measure(aim) {
  const { results: grids } = searchMissions(weightsFor(aim), 'reference', SEEDS);
  const best = grids.map((grid) => grid.toSorted(fittestFirst)[0]);
  return {
    fitness: meanOf(best, ({ fitness }) => fitness, 2),
    nodes: meanOf(best, ({ value }) => value.mission.nodes.length, 1),
    forks: meanOf(best, ({ value }) => countForks(value.mission), 1),
    'empty rooms, %': meanOf(best, ({ value }) => 100 * value.emptyShare, 0),
    'the paper': REPORTED[aim] ?? '',
  };
}

export function run() {
  heading(
    `Karavolos et al., Figures 1 and 2: the fittest mission for each objective, mean of ${SEEDS} seeds`,
  );
  console.table(Object.fromEntries([...OBJECTIVES, 'all'].map((aim) => [aim, measure(aim)])));
}
