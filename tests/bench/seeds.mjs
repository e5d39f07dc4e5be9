import { mean } from '../support/room-quality.mjs';
import { cpuSecondsOf } from './report.mjs';

/** The results for seeds 1 to `count`, and the CPU seconds that each took on average. */
export function overSeeds(count, work) {
  const results = [];
  const seconds = cpuSecondsOf(() => {
    for (let seed = 1; seed <= count; seed++) results.push(work(seed));
  });
  return { results, cpuSeconds: Number((seconds / count).toPrecision(2)) };
}

export const meanOf = (items, valueOf, digits = 3) =>
  Number(mean(items.map(valueOf)).toFixed(digits));

/** As the papers give it: the mean and the standard deviation. */
export function spreadOf(items, valueOf, digits) {
  const values = items.map(valueOf);
  const deviation = Math.sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));
  return `${mean(values).toFixed(digits)} ± ${deviation.toFixed(digits)}`;
}

export const bestOf = (elites) => elites.toSorted((a, b) => b.fitness - a.fitness)[0];
