import { create } from 'zustand';
import type { Level } from '../../game/level.ts';
import type { Review, reviewLevel } from '../../game/review.ts';
import { sameData } from '../../model/same-data.ts';
import { followDocument } from '../suggestions/follow.ts';
import { Consultant } from '../workers/consultant.ts';
import { COURSE_STORES, currentLevel } from './course.ts';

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
  private readonly personas = new Consultant<typeof reviewLevel>(
    () => new Worker(new URL('../../../workers/personas.ts', import.meta.url), { type: 'module' }),
  );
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
    this.personas.dismiss();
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
    void this.personas
      .ask<Review | string>((review) => review(level))
      .catch(() => FAILURE)
      .then((review) => this.receive(level, review));
  }

  private receive(level: Level, review: Review | string): void {
    const isStale = level !== this.wanted;
    this.rest();
    useReview.setState({ review, isStale });
    if (isStale) this.serve();
  }
}

/** Keeps `useReview` on the room being edited, until the returned function is called. */
export function followWithPersonas(): () => void {
  const reviewer = new Reviewer();
  return followDocument(COURSE_STORES, {
    update: () => reviewer.want(currentLevel()),
    stop() {
      reviewer.stop();
      useReview.setState(useReview.getInitialState());
    },
  });
}
