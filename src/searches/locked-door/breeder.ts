import type { Parents } from '../../evolve/method.ts';
import type { Draft, Level } from './level.ts';

export interface Bred {
  readonly level: Level;
  /** The published fitness. */
  readonly fitness: number;
  /** What the profile holds against it besides. */
  readonly cost: number;
}

/** One way of making levels for a request. */
export interface Breeder {
  /** Why it has given up, if it has. */
  readonly obstacle: string | null;
  /** A level in list order, or null if the attempt came to nothing. */
  breed(parents: Parents<Bred>): Level | null;
  /** Makes a level from elsewhere suit the request. */
  refit(draft: Draft): Level;
  /** Hears that its last level became an elite. */
  reward?(): void;
}
