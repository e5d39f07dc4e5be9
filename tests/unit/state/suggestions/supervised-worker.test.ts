import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { SupervisedWorker } from '../../../../src/state/suggestions/supervised-worker.ts';
import { FakeWorker } from '../../../support/fake-worker.ts';

let workers;
/** How long a new worker takes to give its first answer. */
let startUpMs;

class SearchWorker extends FakeWorker {
  constructor() {
    super({}, startUpMs);
    workers.push(this);
  }
}

function supervise(delay) {
  startUpMs = delay;
  const supervisor = { onReport: vi.fn(), onRestart: vi.fn(), onGiveUp: vi.fn() };
  return { ...supervisor, worker: new SupervisedWorker(supervisor) };
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', SearchWorker);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('gives up on a search that hangs every time', async () => {
  const { onGiveUp } = supervise(Infinity);
  await vi.advanceTimersByTimeAsync(120_000);
  expect(onGiveUp).toHaveBeenCalledExactlyOnceWith('it stopped answering');
  expect(workers.map(({ isTerminated }) => isTerminated)).not.toContain(false);
});

it('comes to wait for a worker that is only slow to start', async () => {
  const { onGiveUp } = supervise(10_000);
  await vi.advanceTimersByTimeAsync(120_000);
  expect(workers).toHaveLength(2);
  expect(onGiveUp).not.toHaveBeenCalled();
});

it('forgives crashes that have healthy work between them', async () => {
  const { onRestart, onGiveUp } = supervise(0);
  for (let i = 0; i < 8; i++) {
    workers.at(-1).crash();
    await vi.advanceTimersByTimeAsync(15_000);
  }
  expect(onRestart).toHaveBeenCalledTimes(8);
  expect(onGiveUp).not.toHaveBeenCalled();
});

it('survives a crash during a restart, and ignores the workers that it replaced', () => {
  const { onRestart } = supervise(0);
  for (const index of [0, 1, 0, 1]) workers[index].crash();
  expect(onRestart).toHaveBeenCalledTimes(2);
  expect(workers[2].isTerminated).toBe(false);
});
