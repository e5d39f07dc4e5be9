import { proxy, wrap, type Remote } from 'comlink';
import type { SearchReport, SearchService } from '../../searches/messages.ts';

const PING_MS = 1000;
/** A worker that is killed from outside raises no error: it only falls silent. */
const MOST_UNANSWERED_PINGS = 6;
/** This many crashes, with no healthy spell between them, will not be cured by another start. */
const MOST_CRASHES = 4;
const HEALTHY_PINGS = 10;

export interface Supervisor {
  onReport(report: SearchReport): void;
  /** A new worker has taken over, and knows nothing yet. */
  onRestart(): void;
  onGiveUp(cause: string): void;
}

/** A search worker that is replaced when it crashes or stops answering. */
export class SupervisedWorker {
  private readonly supervisor: Supervisor;
  private readonly watchdog = setInterval(() => this.checkPulse(), PING_MS);
  private running: { worker: Worker; service: Remote<SearchService> } | null = null;
  private unansweredPings = 0;
  private answeredPings = 0;
  private crashes = 0;

  constructor(supervisor: Supervisor) {
    this.supervisor = supervisor;
    this.start();
  }

  /** A call that fails counts as a crash. */
  call(action: (service: Remote<SearchService>) => Promise<unknown>): void {
    const { running } = this;
    if (running)
      action(running.service).catch((error: unknown) =>
        this.replace(running.worker, String(error)),
      );
  }

  stop(): void {
    clearInterval(this.watchdog);
    this.running?.worker.terminate();
    this.running = null;
  }

  private start(): void {
    const worker = new Worker(new URL('../../../workers/search.worker.ts', import.meta.url), {
      type: 'module',
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.replace(worker, event.message || 'its script did not load');
    });
    this.running = { worker, service: wrap<SearchService>(worker) };
    this.unansweredPings = this.answeredPings = 0;
    const onReport = (report: SearchReport): void => {
      if (this.running?.worker === worker) this.supervisor.onReport(report);
    };
    this.call((service) => service.listen(proxy(onReport)));
  }

  private checkPulse(): void {
    if (!this.running) return;
    // The last one may only have been slow, to load or to work, so each successor gets longer.
    if (this.unansweredPings++ >= MOST_UNANSWERED_PINGS * (this.crashes + 1))
      return this.replace(this.running.worker, 'it stopped answering');
    this.call((service) => service.ping().then(() => this.notePulse()));
  }

  private notePulse(): void {
    this.unansweredPings = 0;
    if (++this.answeredPings >= HEALTHY_PINGS) this.crashes = 0;
  }

  private replace(worker: Worker, cause: string): void {
    if (this.running?.worker !== worker) return;
    worker.terminate();
    if (++this.crashes >= MOST_CRASHES) {
      this.stop();
      return this.supervisor.onGiveUp(cause);
    }
    this.start();
    this.supervisor.onRestart();
  }
}
