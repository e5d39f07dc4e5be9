import { wrap } from 'comlink';
import { create } from 'zustand';
import type { Level } from '../../game/level.ts';
import type { Review, reviewLevel } from '../../game/review.ts';
import { sameData } from '../../model/same-data.ts';
import { isAnalysisBehind } from '../analysed.ts';
import { currentLevel, onCourseChange } from './course.ts';

/** A worker that is still busy with an outdated level after this long is replaced. */
const PATIENCE_MS = 700;
const FAILURE = 'The personas could not play this room. The next edit tries again.';

interface ReviewState {
  /** Or why there is none. Null before the first answer. */
  readonly review: Review | string | null;
  /** Whether it is of an earlier state of the room. */
  readonly isStale: boolean;
}

export const useReview = create<ReviewState>(() => ({ review: null, isStale: true }));

/** Has the personas play in a worker, one level at a time, and always the newest next. */
class Reviewer {
  private worker: Worker | undefined;
  private ask: ((level: Level) => Promise<Review | string>) | undefined;
  private wanted: Level | string | undefined;
  private isBusy = false;
  private impatience: ReturnType<typeof setTimeout> | undefined;

  want(level: Level | string): void {
    if (sameData(level, this.wanted)) return;
    this.wanted = level;
    useReview.setState({ isStale: true });
    if (!this.isBusy) return this.serve();
    this.impatience ??= setTimeout(() => {
      this.stop();
      this.serve();
    }, PATIENCE_MS);
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = this.ask = undefined;
    this.rest();
  }

  private rest(): void {
    clearTimeout(this.impatience);
    this.impatience = undefined;
    this.isBusy = false;
  }

  private serve(): void {
    const level = this.wanted;
    if (typeof level !== 'object') return useReview.setState({ review: level, isStale: false });
    this.isBusy = true;
    this.ask ??= this.connect();
    const { worker } = this;
    this.ask(level).then(
      (review) => worker === this.worker && this.receive(level, review),
      () => worker === this.worker && this.fail(),
    );
  }

  private receive(level: Level, review: Review | string): void {
    const isStale = level !== this.wanted;
    this.rest();
    useReview.setState({ review, isStale });
    if (isStale) this.serve();
  }

  private fail(): void {
    this.stop();
    useReview.setState({ review: FAILURE, isStale: false });
  }

  private connect(): (level: Level) => Promise<Review | string> {
    this.worker = new Worker(new URL('../../../workers/personas.ts', import.meta.url), {
      type: 'module',
    });
    this.worker.addEventListener('error', () => this.fail());
    return wrap<typeof reviewLevel>(this.worker);
  }
}

/** Keeps `useReview` on the room being edited, until the returned function is called. */
export function followWithPersonas(): () => void {
  const reviewer = new Reviewer();
  function follow(): void {
    if (!isAnalysisBehind()) reviewer.want(currentLevel());
  }
  follow();
  const unsubscribe = onCourseChange(follow);
  return () => {
    unsubscribe();
    reviewer.stop();
    useReview.setState({ review: null, isStale: true });
  };
}
