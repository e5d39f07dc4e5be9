import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { isRefusal, type Refusal } from '../../formats/refusals.ts';
import { InputError } from '../../model/input-error.ts';
import { showProgress } from '../output.ts';
import { TASKS } from './work.ts';

type Tasks = typeof TASKS;

/**
 * Runs a task for each input, on up to `threads` threads and with a progress bar. The outputs are
 * handed over in the order of their inputs, whichever finishes first.
 */
export async function runOnThreads<Name extends keyof Tasks>(
  name: Name,
  inputs: readonly Parameters<Tasks[Name]>[0][],
  threads: number,
  onOutput: (output: ReturnType<Tasks[Name]>, index: number) => void,
): Promise<void> {
  // A thread would only load the program a second time.
  if (inputs.length === 1) {
    const task = TASKS[name] as (input: unknown) => ReturnType<Tasks[Name]>;
    return onOutput(task(inputs[0]), 0);
  }
  const finished = new Map<number, ReturnType<Tasks[Name]>>();
  let [started, delivered] = [0, 0];

  async function keepBusy(worker: Worker): Promise<void> {
    while (started < inputs.length) {
      const index = started++;
      worker.postMessage(inputs[index]);
      const [reply] = (await once(worker, 'message')) as [ReturnType<Tasks[Name]> | Refusal];
      if (isRefusal(reply)) throw new InputError(reply.refusal);
      finished.set(index, reply);
      for (; finished.has(delivered); finished.delete(delivered++))
        onOutput(finished.get(delivered)!, delivered);
      showProgress((delivered + finished.size) / inputs.length);
    }
  }

  const workers = Array.from(
    { length: Math.min(threads, inputs.length) },
    () => new Worker(new URL('./thread.js', import.meta.url), { workerData: name }),
  );
  try {
    showProgress(0);
    await Promise.all(workers.map(keepBusy));
  } finally {
    showProgress(1);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
