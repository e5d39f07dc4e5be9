import { parentPort, workerData } from 'node:worker_threads';
import { orRefusal } from '../../formats/refusals.ts';
import { TASKS } from './work.ts';

const task = TASKS[workerData as keyof typeof TASKS] as (input: unknown) => unknown;

parentPort?.on('message', (input: unknown) =>
  parentPort?.postMessage(orRefusal(() => task(input))),
);
