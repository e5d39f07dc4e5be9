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
  Number((items.reduce((sum, item) => sum + valueOf(item), 0) / items.length).toFixed(digits));

export const bestOf = (elites) => elites.toSorted((a, b) => b.fitness - a.fitness)[0];
