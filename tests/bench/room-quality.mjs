import { runSearch } from '../../dist/node/evolve/search.js';
import { RoomSearch } from '../../dist/node/searches/room/room-search.js';
import { mean, qualityOf } from '../support/room-quality.mjs';
import { axesOf, EDD_TARGETS, MIXED, OTHER_TARGETS } from '../support/rooms.mjs';
import { figure, heading } from './report.mjs';

const SEEDS = [1, 2, 3];
const PAPER_DIMENSIONS = ['spatial', 'meso', 'linearity', 'similarity', 'symmetry'];

export const searchRoom = (rows, profile, seed, evaluations, axes = axesOf()) =>
  runSearch(new RoomSearch({ target: { rows }, axes, profile, seed }), evaluations);

const gridOf = (rows, ...settings) => qualityOf(searchRoom(rows, ...settings), rows);

function summarise(rows, profile, evaluations) {
  const grids = SEEDS.map((seed) => gridOf(rows, profile, seed, evaluations));
  const average = (read, digits) => mean(grids.map(read)).toFixed(digits);
  return [
    average((grid) => grid.cells, 1),
    average((grid) => grid.faults.length, 1),
    average((grid) => grid.specks, 2),
    average((grid) => grid.distinctness, 3),
    average((grid) => grid.meanFitness, 3),
  ].join(' / ');
}

export async function run() {
  heading('Room grids: cells / faults / specks / distinctness / EDD fitness, mean of three seeds');
  for (const [name, { rows, meanFitness }] of Object.entries(EDD_TARGETS)) {
    figure(
      `reference, ${name}, 188,000`,
      summarise(rows, 'reference', 188_000),
      `25 cells, ${(meanFitness - 0.02).toFixed(3)}`,
    );
    figure(
      `designer, ${name}, 100,000`,
      summarise(rows, 'designer', 100_000),
      `23 / 0 / 0.3 / 0.12 / ${(meanFitness - 0.08).toFixed(3)}`,
    );
  }
  for (const [name, rows] of Object.entries(OTHER_TARGETS)) {
    figure(
      `designer, ${name}, 100,000`,
      summarise(rows, 'designer', 100_000),
      '23 / 0 / 0.3 / 0.12',
    );
  }
  const pairs = PAPER_DIMENSIONS.flatMap((x, i) =>
    PAPER_DIMENSIONS.slice(i + 1).map((y) => axesOf(x, y)),
  );
  const filled = pairs.map((axes) => gridOf(MIXED, 'designer', 1, 100_000, axes).cells);
  figure(
    'cells over the ten pairs of dimensions',
    `${mean(filled).toFixed(1)} (${filled.join(' ')})`,
    '19',
  );
}
