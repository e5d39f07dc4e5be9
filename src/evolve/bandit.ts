import type { Random } from './random.ts';

/** How many choices pass before the odds are worked out again, and how much of the past then remains. */
const ROUND = 256;
const MEMORY = 0.95;
/** The share of the choices that keeps to the starting weights, so that no option dies out. */
const EXPLORATION = 0.4;

/** Chooses among options, favouring those that have lately been rewarded. */
export class Bandit {
  private readonly weights: readonly number[];
  private readonly tries: Float64Array;
  private readonly rewards: Float64Array;
  private readonly cumulative: Float64Array;
  private choicesLeft = 0;

  constructor(weights: readonly number[]) {
    this.weights = weights;
    this.tries = new Float64Array(weights.length);
    this.rewards = new Float64Array(weights.length);
    this.cumulative = new Float64Array(weights.length);
  }

  choose(random: Random): number {
    if (this.choicesLeft-- === 0) this.updateOdds();
    const { cumulative } = this;
    const draw = random.fraction() * cumulative[cumulative.length - 1]!;
    let option = 0;
    while (cumulative[option]! <= draw) option++;
    this.tries[option]!++;
    return option;
  }

  reward(option: number, amount: number): void {
    this.rewards[option]! += amount;
  }

  private updateOdds(): void {
    const { weights, tries, rewards } = this;
    const rate = (option: number): number => (rewards[option]! + 0.1) / (tries[option]! + 20);
    const meanRate =
      weights.reduce((sum, weight, option) => sum + weight * rate(option), 0) /
      weights.reduce((sum, weight) => sum + weight);
    let total = 0;
    weights.forEach((weight, option) => {
      total += weight * (EXPLORATION + ((1 - EXPLORATION) * rate(option)) / meanRate);
      this.cumulative[option] = total;
      tries[option]! *= MEMORY;
      rewards[option]! *= MEMORY;
    });
    this.choicesLeft = ROUND;
  }
}
