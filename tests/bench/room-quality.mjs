import { runSearch } from '../../dist/node/evolve/search.js';
import { FOLLOWS } from '../../dist/node/searches/follow.js';
import { RoomSearch } from '../../dist/node/searches/room/room-search.js';
import { mean, qualityOf } from '../support/room-quality.mjs';
import { axesOf, EDD_TARGETS, MIXED, OTHER_TARGETS } from '../support/rooms.mjs';
import { styleOf, STYLES } from '../support/styles.mjs';
import { figure, heading } from './report.mjs';
import { REFERENCE_STYLES } from './room-speed.mjs';

const SEEDS = [1, 2, 3];
const PAPER_DIMENSIONS = ['spatial', 'meso', 'linearity', 'similarity', 'symmetry'];

export const searchRoom = (rows, profile, seed, evaluations, axes = axesOf(), follow = 'free') =>
  runSearch(new RoomSearch({ target: { rows, follow }, axes, profile, seed }), evaluations);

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

function summariseStyle(rows, others) {
  const grids = SEEDS.map((seed) => {
    const elites = searchRoom(rows, 'designer', seed, 100_000, axesOf(), 'style');
    const rooms = elites.map(({ value }) => value);
    return { ...qualityOf(elites, rows), ...styleOf(rooms, rows, others) };
  });
  const average = (read, digits) => mean(grids.map(read)).toFixed(digits);
  return [
    average((grid) => grid.cells, 1),
    average((grid) => grid.faults.length, 1),
    average((grid) => grid.recognised, 2),
    average((grid) => grid.likeness, 2),
    average((grid) => grid.distinctness, 3),
  ].join(' / ');
}

export async function run() {
  heading(
    'In my style: cells / faults / recognised / likeness / distinctness, mean of three seeds',
  );
  for (const styles of [REFERENCE_STYLES, STYLES])
    for (const [name, rows] of Object.entries(styles))
      figure(name, summariseStyle(rows, Object.values(styles)), '20 / 0 / 0.85 / 0.70 / 0.10');

  heading('Room grids: cells / faults / specks / distinctness / EDD fitness, mean of three seeds');
  for (const [name, { rows, meanFitness }] of Object.entries(EDD_TARGETS)) {
    figure(
      `reference, ${name}, 188,000`,
      summarise(rows, 'reference', 188_000),
      `25 cells, ${(meanFitness - 0.02).toFixed(3)}`,
    );
    figure(
      `surprise, ${name}, 100,000`,
      summarise(rows, 'designer', 100_000),
      `23 / 0 / 0.3 / 0.12 / ${(meanFitness - 0.08).toFixed(3)}`,
    );
  }
  for (const [name, rows] of Object.entries(OTHER_TARGETS)) {
    figure(
      `surprise, ${name}, 100,000`,
      summarise(rows, 'designer', 100_000),
      '23 / 0 / 0.3 / 0.12',
    );
  }
  const pairs = PAPER_DIMENSIONS.flatMap((x, i) =>
    PAPER_DIMENSIONS.slice(i + 1).map((y) => axesOf(x, y)),
  );
  for (const follow of FOLLOWS) {
    const filled = pairs.map((axes) => gridOf(MIXED, 'designer', 1, 100_000, axes, follow).cells);
    figure(
      `cells over ten pairs of dimensions, ${follow}`,
      `${mean(filled).toFixed(1)} (${filled.join(' ')})`,
      '19',
    );
  }
}
