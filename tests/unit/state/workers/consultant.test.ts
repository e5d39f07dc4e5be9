import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Consultant } from '../../../../src/state/workers/consultant.ts';
import { FakeWorker } from '../../../support/fake-worker.ts';

const SERVICE = {
  double: (number) => (number < 0 ? Promise.reject(new Error('negative')) : 2 * number),
};

const healthy = () => new FakeWorker(SERVICE);
const silent = () => new FakeWorker(SERVICE, Infinity);

/** Workers of these kinds are started in turn. */
function consultantOf(...kinds) {
  const workers = [];
  const consultant = new Consultant(() => workers[workers.push(kinds[workers.length]()) - 1]);
  return { workers, consultant, double: (n) => consultant.ask((service) => service.double(n)) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('starts one worker, when first asked, and keeps it through an error of the service', async () => {
  const { workers, double } = consultantOf(healthy);
  expect(workers).toHaveLength(0);
  await expect(double(-1)).rejects.toThrow('negative');
  await vi.advanceTimersByTimeAsync(200_000);
  expect(await double(2)).toBe(4);
  expect(workers).toHaveLength(1);
});

it.each([
  ['crashes', (worker) => worker.crash()],
  ['falls silent', () => vi.advanceTimersByTimeAsync(15_000)],
])('puts every open question to a new worker when one %s', async (_, mishap) => {
  const { workers, double } = consultantOf(silent, healthy);
  const answers = Promise.all([double(1), double(2)]);
  await mishap(workers[0]);
  expect(await answers).toEqual([2, 4]);
  expect(workers[0].isTerminated).toBe(true);
});

it('gives up on a question that two workers die of, but takes the next', async () => {
  const { double } = consultantOf(silent, silent, healthy);
  const failure = double(1).catch((error) => error.message);
  await vi.advanceTimersByTimeAsync(200_000);
  expect(await failure).toBe('it stopped answering');
  expect(await double(3)).toBe(6);
});

it('starts no worker for a question that was dismissed', async () => {
  const { workers, consultant, double } = consultantOf(silent, healthy);
  void double(1);
  consultant.dismiss();
  await vi.advanceTimersByTimeAsync(200_000);
  expect(workers).toHaveLength(1);
  expect(workers[0].isTerminated).toBe(true);
});
