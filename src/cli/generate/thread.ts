import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../model/input-error.ts';
import type { Reply } from './pool.ts';
import { TASKS } from './work.ts';

const task = TASKS[workerData as keyof typeof TASKS] as (input: unknown) => unknown;

function replyTo(input: unknown): Reply<unknown> {
  try {
    return { output: task(input) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

parentPort?.on('message', (input: unknown) => parentPort?.postMessage(replyTo(input)));
