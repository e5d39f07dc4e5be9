import { useEffect, useState } from 'react';
import type { Refusal } from '../../formats/refusals.ts';
import type { Question } from '../workers/connection.ts';
import { Consultant } from '../workers/consultant.ts';

/** A worker that is busy with a huge map is as silent as a dead one. */
const PATIENCE_SECONDS = 60;

/** Without a full stop, to be part of a longer sentence. */
export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');

/** Asks a worker of its own, which ends with the answer. Null if the signal calls it off first. */
export function askOnce<Service, Answer>(
  startWorker: () => Worker,
  question: Question<Service, Answer>,
  signal: AbortSignal,
): Promise<Answer | null> {
  const consultant = new Consultant<Service>(startWorker, PATIENCE_SECONDS);
  return new Promise<Answer | null>((resolve, reject) => {
    if (signal.aborted) return resolve(null);
    signal.addEventListener('abort', () => resolve(null));
    consultant.ask(question).then(resolve, reject);
  }).finally(() => consultant.dismiss());
}

interface Answered<Service, Answer> {
  readonly question: Question<Service, Answer>;
  readonly answer: Answer | Refusal;
}

/**
 * The answer to the latest question, which must be memoised; while busy, that to an earlier one.
 * The worker lasts as long as the caller is mounted.
 */
export function useAnswer<Service, Answer>(
  startWorker: () => Worker,
  question: Question<Service, Answer> | null,
) {
  const [consultant] = useState(() => new Consultant<Service>(startWorker, PATIENCE_SECONDS));
  const [last, setLast] = useState<Answered<Service, Answer>>();
  useEffect(() => () => consultant.dismiss(), [consultant]);
  useEffect(() => {
    if (!question) return undefined;
    let isAwaited = true;
    void consultant
      .ask(question)
      .catch((error: unknown) => ({ refusal: `This could not be worked out: ${causeOf(error)}` }))
      .then((answer) => {
        if (isAwaited) setLast({ question, answer });
        isAwaited = false;
      });
    return () => {
      // Nothing but its end stops a worker in the middle of a long answer.
      if (isAwaited) consultant.dismiss();
      isAwaited = false;
    };
  }, [consultant, question]);
  return { answer: last?.answer, isBusy: question !== null && last?.question !== question };
}

/** The worker that reads maps, and writes into them. */
export const startReader = (): Worker =>
  new Worker(new URL('../../../workers/transfer-import.ts', import.meta.url), { type: 'module' });
