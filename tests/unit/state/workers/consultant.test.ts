import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Consultant } from '../../../../src/state/workers/consultant.ts';

vi.mock('comlink', () => ({ wrap: (worker) => worker }));

const NEVER = new Promise(() => {});

class Healthy extends EventTarget {
  pulse = Promise.resolve();
  terminate = vi.fn();
  double = async (number) => (number < 0 ? Promise.reject(new Error('negative')) : 2 * number);
}

class Silent extends Healthy {
  pulse = NEVER;
  double = () => NEVER;
}

/** Workers of these kinds are started in turn. */
function consultantOf(...kinds) {
  const workers = [];
  const consultant = new Consultant(() => workers[workers.push(new kinds[workers.length]()) - 1]);
  return { workers, consultant, double: (n) => consultant.ask((service) => service.double(n)) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('starts one worker, when first asked, and keeps it through an error of the service', async () => {
  const { workers, double } = consultantOf(Healthy);
  expect(workers).toHaveLength(0);
  await expect(double(-1)).rejects.toThrow('negative');
  await vi.advanceTimersByTimeAsync(200_000);
  expect(await double(2)).toBe(4);
  expect(workers).toHaveLength(1);
});

it.each([
  ['crashes', (worker) => worker.dispatchEvent(new Event('error'))],
  ['falls silent', () => vi.advanceTimersByTimeAsync(15_000)],
])('puts every open question to a new worker when one %s', async (_, mishap) => {
  const { workers, double } = consultantOf(Silent, Healthy);
  const answers = Promise.all([double(1), double(2)]);
  await mishap(workers[0]);
  expect(await answers).toEqual([2, 4]);
  expect(workers[0].terminate).toHaveBeenCalled();
});

it('gives up on a question that two workers die of, but takes the next', async () => {
  const { double } = consultantOf(Silent, Silent, Healthy);
  const failure = double(1).catch((error) => error.message);
  await vi.advanceTimersByTimeAsync(200_000);
  expect(await failure).toBe('it stopped answering');
  expect(await double(3)).toBe(6);
});

it('starts no worker for a question that was dismissed', async () => {
  const { workers, consultant, double } = consultantOf(Silent, Healthy);
  void double(1);
  consultant.dismiss();
  await vi.advanceTimersByTimeAsync(200_000);
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).toHaveBeenCalled();
});
