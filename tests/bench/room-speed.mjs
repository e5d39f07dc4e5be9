import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RoomSearch } from '../../dist/node/searches/room/room-search.js';
import { median } from '../support/room-quality.mjs';
import { axesOf, EDD_TARGETS, roomOf } from '../support/rooms.mjs';
import { STYLES } from '../support/styles.mjs';
import { cpuSecondsOf, figure, heading } from './report.mjs';
import { eddEvaluationsPerSecond, fillsPerSecond } from './yardstick.mjs';

const SEEDS = [1, 2, 3];
const PUBLISHED_BUDGET = 188_000;
const AMPLE_BUDGET = 1_000_000;
const SLICE = 250;

const location = new URL('../../../shared/reference/styles.json', import.meta.url);
/** The reference styles, where they are at hand. */
export const REFERENCE_STYLES = existsSync(location) ? JSON.parse(readFileSync(location)) : {};

const searchFor = (target, seed) =>
  new RoomSearch({ target, axes: axesOf(), profile: 'designer', seed });

/** The CPU seconds of `suggest` in a new process, compiling included. */
function secondsInNewProcess(rows, flags) {
  const folder = mkdtempSync(join(tmpdir(), 'undercroft-bench-'));
  const file = join(folder, 'room.txt');
  writeFileSync(file, `${rows.join('\n')}\n`);
  const options = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
  const command = ['dist/node/cli/main.js', 'suggest', file, '--json', ...options];
  const output = execFileSync(process.execPath, command, { encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  return JSON.parse(output).cpuSeconds;
}

/** The evaluations until the grid's summed score first reaches 95% of what a million give. */
function evaluationsToQuality(rows, seed) {
  const search = searchFor({ rows }, seed);
  const scores = new Map();
  const sums = Array.from({ length: AMPLE_BUDGET / SLICE }, () => {
    search.advance(SLICE);
    for (const { cell, score } of search.takeChanges()) scores.set(cell.join(), score);
    return [...scores.values()].reduce((sum, score) => sum + score, 0);
  });
  return SLICE * (1 + sums.findIndex((sum) => sum >= 0.95 * sums.at(-1)));
}

/** Each run is set against a yardstick reading taken just after it, as a shared machine's speed drifts. */
function timeToQuality(rows) {
  const runs = SEEDS.map((seed) => {
    const evaluations = evaluationsToQuality(rows, seed);
    const seconds = secondsInNewProcess(rows, { seed, evaluations });
    return { evaluations, seconds, fills: seconds * fillsPerSecond() };
  });
  const of = (name) => median(runs.map((each) => each[name]));
  const fills = of('fills') ? `, ${(of('fills') / 1e6).toFixed(1)} million fills` : '';
  return `${of('evaluations')} evaluations, ${of('seconds').toFixed(2)} s${fills}`;
}

function publishedSpeed(rows) {
  const runs = SEEDS.map((seed) => {
    const flags = { seed, profile: 'reference', evaluations: PUBLISHED_BUDGET };
    const rate = PUBLISHED_BUDGET / secondsInNewProcess(rows, flags);
    return { rate, edd: eddEvaluationsPerSecond() };
  });
  const ratio = runs[0].edd
    ? `, ${median(runs.map(({ rate, edd }) => rate / edd)).toFixed(0)} times EDD`
    : '';
  return `${Math.round(median(runs.map(({ rate }) => rate)))} a CPU second${ratio}`;
}

export async function run() {
  heading('Room search in a new process, compiling included, median of three seeds');
  if (REFERENCE_STYLES.halls)
    figure('time to quality, halls', timeToQuality(REFERENCE_STYLES.halls), '3 million fills');
  figure('time to quality, barracks', timeToQuality(STYLES.barracks));
  for (const [name, { rows }] of Object.entries(EDD_TARGETS))
    figure(`reference, ${name}, 188,000`, publishedSpeed(rows), '40 times EDD, aiming at 100');

  heading('Cost of an evaluation in my style, warm, by area');
  const pillared = (side) => {
    const places = Array.from({ length: Math.floor(side / 3) }, (_, i) => 3 * i + 1);
    const pillars = places.flatMap((x) => places.map((y) => ['#', x, y]));
    return roomOf(
      side,
      side,
      ...pillars,
      ['D', 0, 3],
      ['D', side - 1, 3],
      ['e', 3, 3],
      ['$', 5, 0],
    );
  };
  const targets = [
    ...[7, 10, 20, 40, 64].map((side) => [`${side}x${side}`, { rows: pillared(side) }]),
    [
      '13x7 selected in 50x50',
      { rows: pillared(50), region: { x: 9, y: 9, width: 13, height: 7 } },
    ],
  ];
  for (const [name, target] of targets) {
    const seconds = cpuSecondsOf(() => searchFor(target, 1).advance(30_000));
    figure(name, `${((1e6 * seconds) / 30_000).toFixed(1)} µs`);
  }
}
