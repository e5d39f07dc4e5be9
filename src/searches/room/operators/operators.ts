/** The mirror image that a parent keeps to best, and how well its walls do, from 0 to 1. */
export interface MirrorFit {
  readonly image: number;
  readonly wallValue: number;
}

/** The ways in which a profile makes candidates. Each changes the workshop's draft. */
export interface Operators {
  /** Makes a room for the first population. */
  seed(): void;
  /** Changes a child a little. */
  mutate(parent: MirrorFit): void;
  /** Changes a room a lot. */
  scramble(): void;
  /** Puts right what a crossover, or a new target, has broken. */
  repair?(): void;
  /** Rearranges enemies and treasure only. */
  refurnish?(): void;
  /** Tells how well the last mutation did, from 0 to 1. */
  reward?(amount: number): void;
}
