import { execFileSync } from 'node:child_process';
import { RoomSearch } from '../../dist/node/searches/room/room-search.js';
import { median } from '../support/room-quality.mjs';
import { axesOf, EDD_TARGETS, MIXED, roomOf } from '../support/rooms.mjs';
import { cpuSecondsOf, figure, heading } from './report.mjs';
import { eddEvaluationsPerSecond } from './yardstick.mjs';

const EVALUATIONS = 100_000;
const SEEDS = [1, 2, 3];

const secondsFor = (rows, profile, seed, evaluations = EVALUATIONS) =>
  cpuSecondsOf(() =>
    new RoomSearch({ target: { rows }, axes: axesOf(), profile, seed }).advance(evaluations),
  );

/** Each run is set against a yardstick reading taken just after it, as a shared machine's speed drifts. */
function speedOf(measureSeconds) {
  const runs = SEEDS.map((seed) => ({
    rate: EVALUATIONS / measureSeconds(seed),
    edd: eddEvaluationsPerSecond(),
  }));
  const ratio = runs[0].edd
    ? `, ${median(runs.map(({ rate, edd }) => rate / edd)).toFixed(0)} times EDD`
    : '';
  return `${Math.round(median(runs.map(({ rate }) => rate)))} a CPU second${ratio}`;
}

function coldSeconds(seed) {
  const flags = [
    'dist/node/cli/main.js',
    'suggest',
    'examples/ossuary.dungeon.json',
    '--json',
    '--seed',
    seed,
  ];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8' })).cpuSeconds;
}

export async function run() {
  heading('Room search at 13x7: evaluations, seeding included, median of three seeds');
  for (const [profile, target] of [
    ['designer', '40 times EDD, aiming at 100'],
    ['reference', '15 times EDD'],
  ]) {
    secondsFor(MIXED, profile, 0, 3 * EVALUATIONS);
    for (const [name, { rows }] of Object.entries(EDD_TARGETS)) {
      figure(
        `${profile}, ${name}, warm`,
        speedOf((seed) => secondsFor(rows, profile, seed)),
        target,
      );
    }
  }
  figure('designer, new process, compiling included', speedOf(coldSeconds));

  heading('Cost of a designer evaluation by area');
  for (const side of [7, 10, 20, 40, 64]) {
    const rows = roomOf(side, side, ['D', 0, side >> 1], ['D', side - 1, side >> 1]);
    const microseconds = (1e6 * secondsFor(rows, 'designer', 1, 30_000)) / 30_000;
    figure(
      `${side}x${side}`,
      `${microseconds.toFixed(1)} µs, ${((1000 * microseconds) / side ** 2).toFixed(0)} ns a tile`,
      'no rise for a tile',
    );
  }
}
