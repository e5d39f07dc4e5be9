import { clamp, sumBy } from '../../model/numbers.ts';
import type { SearchReport, SearchRequest } from '../../searches/messages.ts';
import { SupervisedWorker } from './supervised-worker.ts';

/** Beyond this, more workers cost battery and add little. */
const MOST_WORKERS = 4;

/** One core is left for the page. `?workers=N` in the address overrides the count. */
export function workerCount(): number {
  const asked = Math.floor(Number(new URLSearchParams(location.search).get('workers')));
  if (asked >= 1) return Math.min(asked, 16);
  return clamp((navigator.hardwareConcurrency || 1) - 1, 1, MOST_WORKERS);
}

export interface CrewListener {
  /** Only reports on the latest request arrive here. */
  onReport(report: SearchReport): void;
  onFailure(cause: string): void;
}

interface Hand {
  readonly worker: SupervisedWorker;
  evaluations: number;
}

/**
 * Workers on one search. Each evolves its own population and they trade new elites, but only the
 * lead's grid is shown, so its cells stay distinct from one another.
 */
export class Crew {
  private readonly listener: CrewListener;
  private readonly hands: Hand[] = [];
  private latest: SearchRequest;
  private size: number;
  private isPaused: boolean;
  /** The lead's elites by cell, from which a restarted worker recovers. */
  private readonly best = new Map<string, unknown>();

  constructor(request: SearchRequest, size: number, isPaused: boolean, listener: CrewListener) {
    this.listener = listener;
    this.latest = request;
    this.size = size;
    this.isPaused = isPaused;
    this.hire();
  }

  request(request: SearchRequest, size: number): void {
    if (request.seed !== this.latest.seed) {
      this.best.clear();
      for (const hand of this.hands) hand.evaluations = 0;
    }
    this.latest = request;
    this.size = size;
    for (const { worker } of this.hands.splice(size)) worker.stop();
    this.hands.forEach((_, index) => this.instruct(index));
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    for (const { worker } of this.hands) worker.call((service) => service.setPaused(isPaused));
  }

  stop(): void {
    for (const { worker } of this.hands) worker.stop();
  }

  private hire(): void {
    const index = this.hands.length;
    const worker = new SupervisedWorker({
      onReport: (report) => this.receive(index, report),
      onRestart: () => this.brief(index),
      onGiveUp: (cause) => index === 0 && this.listener.onFailure(cause),
    });
    this.hands.push({ worker, evaluations: 0 });
    this.brief(index);
  }

  private brief(index: number): void {
    const { worker } = this.hands[index]!;
    worker.call((service) => service.setPaused(this.isPaused));
    worker.call((service) => service.adopt([...this.best.values()]));
    this.instruct(index);
  }

  private instruct(index: number): void {
    this.hands[index]!.worker.call((service) =>
      service.request({ ...this.latest, seed: this.latest.seed + index }),
    );
  }

  private receive(index: number, report: SearchReport): void {
    if (report.revision !== this.latest.revision) return;
    const { hands } = this;
    const isFirst = report.locked !== null;
    hands[index]!.evaluations = report.status.evaluations;
    const values = report.elites.map(({ value }) => value);
    // A first report repeats what the others have had already, and a resting lead wants a still grid.
    const takers =
      isFirst || values.length === 0 || report.isResting
        ? []
        : index === 0
          ? hands.slice(1)
          : hands.slice(0, 1);
    for (const { worker } of takers) worker.call((service) => service.adopt(values));
    if (index > 0) return;

    if (isFirst) this.best.clear();
    for (const { cell, value } of report.elites) this.best.set(cell.join(), value);
    for (const { worker } of hands.slice(1))
      worker.call((service) => service.setPaused(this.isPaused || report.isResting));
    const evaluations = sumBy(hands, (hand) => hand.evaluations);
    this.listener.onReport({ ...report, status: { ...report.status, evaluations } });
    // Hired one at a time, so as not to slow the first suggestions.
    if (!isFirst && hands.length < this.size) this.hire();
  }
}
