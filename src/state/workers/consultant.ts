import { Connection, type Question } from './connection.ts';

/** The first worker may only have been slow, so the second gets this many times as long. */
const SECOND_TRY_FACTOR = 9;

/** A worker that answers questions. It starts when first asked, and is replaced if it dies. */
export class Consultant<Service> {
  readonly #startWorker: () => Worker;
  readonly #patienceSeconds: number;
  #connection: Connection<Service> | null = null;

  /** A worker cannot answer pings while it works, so the patience should outlast a long question. */
  constructor(startWorker: () => Worker, patienceSeconds = 10) {
    this.#patienceSeconds = patienceSeconds;
    this.#startWorker = startWorker;
  }

  /** A question that its worker did not live to answer is put once more, whole, to a new one. */
  async ask<Answer>(question: Question<Service, Answer>): Promise<Answer> {
    const connection = this.#connect(this.#patienceSeconds);
    try {
      return await connection.ask(question);
    } catch (error) {
      if (connection.isOpen) throw error;
      return this.#connect(SECOND_TRY_FACTOR * this.#patienceSeconds).ask(question);
    }
  }

  /** Ends the worker, until the next question. What was asked so far is never answered. */
  dismiss(): void {
    this.#connection?.close();
  }

  #connect(patienceSeconds: number): Connection<Service> {
    if (!this.#connection?.isOpen)
      this.#connection = new Connection(this.#startWorker(), patienceSeconds);
    this.#connection.patienceSeconds = patienceSeconds;
    return this.#connection;
  }
}

/**
 * Asks one worker in turn. A question that is withdrawn while it waits is never sent, and one that
 * fails is answered with null. Asking returns the withdrawal.
 */
export function inTurns<Service>(startWorker: () => Worker) {
  const consultant = new Consultant<Service>(startWorker);
  let lastTurn = Promise.resolve();
  return <Answer>(question: Question<Service, Answer>, use: (answer: Answer | null) => void) => {
    let isWanted = true;
    lastTurn = lastTurn.then(async () => {
      const answer = isWanted ? await consultant.ask(question).catch(() => null) : null;
      if (isWanted) use(answer);
    });
    return (): void => void (isWanted = false);
  };
}
