import type { Elite, Search } from '../evolve/search.ts';
import { InputError } from '../model/input-error.ts';
import { leastBy, mostBy } from '../model/lists.ts';
import { sumOf } from '../model/numbers.ts';
import { counted } from '../model/wording.ts';
import { showProgress } from './output.ts';

const PROGRESS_STEPS = 50;

export interface Effort {
  readonly evaluations: number;
  readonly cpuSeconds: number;
}

export interface SearchResult<Value> extends Effort {
  readonly elites: Elite<Value>[];
}

/** Starts a clock, and returns how to read it. It counts all threads. */
export function startCpuClock(): () => number {
  const before = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
}

export const effortInWords = ({ evaluations, cpuSeconds }: Effort): string =>
  `${counted(evaluations, 'evaluation')} in ${cpuSeconds.toFixed(2)} CPU seconds`;

/** The figures by which the papers compare searches. */
export function fitnessInWords(values: readonly number[]): string {
  const [lowest, highest] = [leastBy(values, Number), mostBy(values, Number)];
  if (lowest === undefined || highest === undefined)
    return 'Nothing was found: try more --evaluations.';
  if (lowest === highest) return `Fitness ${lowest.toFixed(3)}`;
  const mean = sumOf(values) / values.length;
  return `Fitness ${mean.toFixed(3)} on average, from ${lowest.toFixed(3)} to ${highest.toFixed(3)}`;
}

/** Runs a search to its budget, with a progress bar. The time includes making it. */
export function timedSearch<Target, Value>(
  create: () => Search<Target, Value>,
  evaluations: number,
): SearchResult<Value> {
  const cpuSeconds = startCpuClock();
  const search = create();
  const { obstacle } = search.status();
  if (obstacle !== null) throw new InputError(obstacle);
  for (let step = 1, done = search.status().evaluations; step <= PROGRESS_STEPS; step++) {
    const due = Math.max(done, Math.round((evaluations * step) / PROGRESS_STEPS));
    search.advance(due - done);
    done = due;
    showProgress(step / PROGRESS_STEPS);
  }
  return {
    evaluations: search.status().evaluations,
    cpuSeconds: cpuSeconds(),
    elites: search.takeChanges(),
  };
}
