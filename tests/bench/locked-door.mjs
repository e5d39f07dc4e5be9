import { readFileSync } from 'node:fs';
import { runSearch } from '../../dist/node/evolve/search.js';
import { LOCKED_DOOR_AXES } from '../../dist/node/searches/locked-door/dimension-words.js';
import { LockedDoorSearch } from '../../dist/node/searches/locked-door/locked-door-search.js';
import { floorShapeOf, isAsRequested } from '../support/levels.mjs';
import { mean } from '../support/room-quality.mjs';
import { heading } from './report.mjs';
import { overSeeds } from './seeds.mjs';

export const EVALUATIONS = 100_000;
export const TABLE = JSON.parse(
  readFileSync(new URL('../fixtures/locked-door-table.json', import.meta.url), 'utf8'),
);

/** Runs one of the paper's requests. `rows` are laid out as its table, from the most lenient down. */
export function compareWithPaper({ target, mean: published }, profile, seeds) {
  const request = { ...target, linearity: target.linearCoefficient };
  const { results: grids, cpuSeconds } = overSeeds(seeds, (seed) =>
    runSearch(
      new LockedDoorSearch({ target: request, axes: LOCKED_DOOR_AXES, profile, seed }),
      EVALUATIONS,
    ),
  );
  const rows = published.map((row, l) =>
    row.map((paper, e) => {
      const found = grids.flat().filter(({ cell }) => cell[0] === e && cell[1] === 4 - l);
      return { paper, ours: mean(found.map(({ fitness }) => fitness)) };
    }),
  );
  return { request, grids, rows, cpuSeconds };
}

function measure(set, profile, seeds) {
  const { name, meanOfCells, worstCell } = set;
  const { request, grids, rows, cpuSeconds } = compareWithPaper(set, profile, seeds);
  const [elites, cells] = [grids.flat(), rows.flat()];
  const shapes = grids.map((grid) => new Set(grid.map(({ value }) => floorShapeOf(value.level))));
  const exact = elites.filter(({ value }) => isAsRequested(value.level, request));
  const round = (value) => Number(value.toFixed(2));
  return {
    request: name,
    'fewest cells': Math.min(...grids.map(({ length }) => length)),
    mean: round(mean(cells.map(({ ours }) => ours))),
    "paper's mean": round(meanOfCells),
    worst: round(Math.max(...cells.map(({ ours }) => ours))),
    "paper's worst": worstCell.mean,
    'cells beaten': cells.filter(({ ours, paper }) => ours < paper).length,
    'least margin': round(Math.min(...cells.map(({ ours, paper }) => paper - ours))),
    'exact %': Math.round((100 * exact.length) / elites.length),
    'fewest shapes': Math.min(...shapes.map(({ size }) => size)),
    'per CPU s': Math.round(EVALUATIONS / cpuSeconds),
  };
}

export async function run({ seeds = 10, profiles = ['designer', 'reference'] } = {}) {
  for (const profile of profiles) {
    heading(`Keys and locks, ${profile}: ${EVALUATIONS} evaluations, ${seeds} seeds`);
    console.table(TABLE.sets.map((set) => measure(set, profile, seeds)));
  }
  console.log(
    "Targets for designer: 25 cells, each below the paper's fitness; 90% exact; 15 shapes; 50,000 evaluations per CPU second",
  );
}
