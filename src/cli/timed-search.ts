import type { Elite, Search } from '../evolve/search.ts';
import { InputError } from '../model/input-error.ts';
import { showProgress } from './output.ts';

const PROGRESS_STEPS = 50;

export interface SearchResult<Value> {
  readonly evaluations: number;
  readonly cpuSeconds: number;
  readonly elites: Elite<Value>[];
}

/** Runs a search to its budget, with a progress bar. The time includes making it. */
export function timedSearch<Target, Value>(
  create: () => Search<Target, Value>,
  evaluations: number,
): SearchResult<Value> {
  const before = process.cpuUsage();
  const search = create();
  const { obstacle } = search.status();
  if (obstacle !== null) throw new InputError(obstacle);
  for (let step = 1, done = search.status().evaluations; step <= PROGRESS_STEPS; step++) {
    const due = Math.max(done, Math.round((evaluations * step) / PROGRESS_STEPS));
    search.advance(due - done);
    done = due;
    showProgress(step / PROGRESS_STEPS);
  }
  const { user, system } = process.cpuUsage(before);
  return {
    evaluations: search.status().evaluations,
    cpuSeconds: (user + system) / 1e6,
    elites: search.takeChanges(),
  };
}
