import type { Candidate, Parents } from './method.ts';
import type { Random } from './random.ts';

/**
 * Breeds for a while from one line of descent that sets out from an elite and may go a little
 * downhill. It crosses the dips that stop a search whose every parent is an elite.
 */
export class Lineage<Member extends Candidate> {
  private readonly length: number;
  /** The loss of score that a step gets away with about one time in three. */
  private readonly tolerance: number;
  private readonly random: Random;
  private here: Member | null = null;
  private steps = 0;

  constructor(length: number, tolerance: number, random: Random) {
    this.length = length;
    this.tolerance = tolerance;
    this.random = random;
  }

  /** Makes one child. The grid must hold an elite. */
  step(parents: Parents<Member>, breed: (parent: Member) => Member): Member {
    if (!this.here || this.steps++ % this.length === 0) this.here = parents.pick();
    const child = breed(this.here);
    if (this.random.chance(Math.exp((child.score - this.here.score) / this.tolerance)))
      this.here = child;
    return child;
  }
}
