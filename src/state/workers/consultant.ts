import { Connection, type Question } from './connection.ts';

/** A worker cannot answer pings while it works, so the second try allows for a long question. */
const PATIENCE_SECONDS = { first: 10, second: 90 };

/** A worker that answers questions. It starts when first asked, and is replaced if it dies. */
export class Consultant<Service> {
  readonly #startWorker: () => Worker;
  #connection: Connection<Service> | null = null;

  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker;
  }

  /** A question that its worker did not live to answer is put once more, whole, to a new one. */
  async ask<Answer>(question: Question<Service, Answer>): Promise<Answer> {
    const connection = this.#connect(PATIENCE_SECONDS.first);
    try {
      return await connection.ask(question);
    } catch (error) {
      if (connection.isOpen) throw error;
      return this.#connect(PATIENCE_SECONDS.second).ask(question);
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
