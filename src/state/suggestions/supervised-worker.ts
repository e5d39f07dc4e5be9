import type { SearchReport, SearchService } from '../../searches/messages.ts';
import { Connection, type Question } from '../workers/connection.ts';

const PATIENCE_SECONDS = 6;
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
  private connection!: Connection<SearchService>;
  private crashes = 0;

  constructor(supervisor: Supervisor) {
    this.supervisor = supervisor;
    this.start();
  }

  /** A call that fails counts as a crash. */
  call(action: Question<SearchService, unknown>): void {
    const { connection } = this;
    if (connection.isOpen)
      connection.ask(action).catch((error: unknown) => connection.abandon(String(error)));
  }

  stop(): void {
    this.connection.close();
  }

  private start(): void {
    const worker = new Worker(new URL('../../../workers/search.worker.ts', import.meta.url), {
      type: 'module',
    });
    // The last one may only have been slow, to load or to work, so each successor gets longer.
    const patience = PATIENCE_SECONDS * (this.crashes + 1);
    this.connection = new Connection(worker, patience, (cause) => this.replace(cause));
    this.connection.listen((report: SearchReport) => this.supervisor.onReport(report));
  }

  private replace(cause: string): void {
    if (this.connection.answeredPings >= HEALTHY_PINGS) this.crashes = 0;
    if (++this.crashes >= MOST_CRASHES) return this.supervisor.onGiveUp(cause);
    this.start();
    this.supervisor.onRestart();
  }
}
