import { wrap, type Endpoint, type Remote } from 'comlink';

const PING_MS = 1000;

export type Question<Service, Answer> = (service: Remote<Service>) => Promise<Answer>;

/**
 * Comlink holds an endpoint for as long as a proxy of it lives, and a worker's listeners lead back
 * to the proxy. Unless they come off at the end, neither is ever freed.
 */
const endpointUntil = (signal: AbortSignal, worker: Worker): Endpoint => ({
  postMessage: (message, transfer = []) => worker.postMessage(message, transfer),
  addEventListener: (type, listener) => worker.addEventListener(type, listener, { signal }),
  removeEventListener: (type, listener) => worker.removeEventListener(type, listener),
});

/** One worker, watched. A worker that is killed from outside raises no error: it only falls silent. */
export class Connection<Service> {
  /** How long the worker may go without answering before it counts as dead. */
  patienceSeconds: number;
  answeredPings = 0;
  readonly #worker: Worker;
  readonly #service: Remote<Service>;
  readonly #onDeath: ((cause: string) => void) | undefined;
  readonly #watchdog = setInterval(() => this.#checkPulse(), PING_MS);
  /** Racing each question against one lasting promise of a death would keep every answer in memory. */
  readonly #unanswered = new Set<(error: Error) => void>();
  readonly #lifetime = new AbortController();
  #unansweredPings = 0;

  constructor(worker: Worker, patienceSeconds: number, onDeath?: (cause: string) => void) {
    this.patienceSeconds = patienceSeconds;
    this.#worker = worker;
    this.#onDeath = onDeath;
    const { signal } = this.#lifetime;
    this.#service = wrap<Service>(endpointUntil(signal, worker));
    worker.addEventListener('error', (event) => this.#crash(event), { signal });
  }

  get isOpen(): boolean {
    return !this.#lifetime.signal.aborted;
  }

  /** Hears what the worker posts unasked, as `{ news }`. A Comlink callback's port may outlive its worker. */
  listen<News>(onNews: (news: News) => void): void {
    this.#worker.addEventListener(
      'message',
      ({ data }: MessageEvent<{ news?: News }>) => data.news && onNews(data.news),
      { signal: this.#lifetime.signal },
    );
  }

  /** Rejects if the service throws, or if the worker dies first. */
  ask<Answer>(question: Question<Service, Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#unanswered.add(reject);
      void question(this.#service)
        .then(resolve, reject)
        .finally(() => this.#unanswered.delete(reject));
    });
  }

  /** Ends the worker. What was asked of it is never answered. */
  close(): void {
    // The default reason is an error, whose stack would hold on to this.
    this.#lifetime.abort('closed');
    clearInterval(this.#watchdog);
    this.#worker.terminate();
  }

  /** Ends the worker as one that has died. */
  abandon(cause: string): void {
    if (!this.isOpen) return;
    this.close();
    this.#onDeath?.(cause);
    for (const reject of this.#unanswered) reject(new Error(cause));
  }

  #crash(event: ErrorEvent): void {
    event.preventDefault();
    this.abandon(event.message || 'its script did not load');
  }

  #checkPulse(): void {
    if (this.#unansweredPings++ >= this.patienceSeconds)
      return this.abandon('it stopped answering');
    // Comlink answers the reading of any property, so a service needs no method for this.
    void (this.#service as unknown as Remote<{ pulse: undefined }>).pulse.then(() => {
      this.#unansweredPings = 0;
      this.answeredPings++;
    });
  }
}
