import type { Parents } from '../../evolve/method.ts';
import {
  FEASIBLE,
  INFEASIBLE,
  type BySide,
  type Population,
  type Side,
} from '../../evolve/population.ts';
import type { Random } from '../../evolve/random.ts';
import { Tournaments } from '../../evolve/selection.ts';
import { copyDraft, type Draft, type Member, type Operators } from './context.ts';
import type { RoomProfile } from './profiles.ts';

/** One generation after another: parents chosen by tournament, and two children for each. */
export class Breeding {
  private readonly population: Population<Member>;
  private readonly operators: Operators;
  private readonly profile: RoomProfile;
  private readonly random: Random;
  private readonly tournaments: Tournaments<Member>;
  private readonly parents: BySide<Member[]> = [[], []];
  private readonly childrenLeft = [0, 0];
  /** The parents of the present pair of children, and whether they are crossed. */
  private readonly couple: Member[] = [];
  private isCrossed = false;

  constructor(
    population: Population<Member>,
    operators: Operators,
    profile: RoomProfile,
    random: Random,
  ) {
    this.population = population;
    this.operators = operators;
    this.profile = profile;
    this.random = random;
    this.tournaments = new Tournaments(random);
  }

  get isOver(): boolean {
    return this.childrenLeft[FEASIBLE]! + this.childrenLeft[INFEASIBLE]! === 0;
  }

  /** One of the `favourites` breeds whatever its score. The `model` does if no room is feasible. */
  beginGeneration(grid: Parents<Member>, favourites: readonly Member[], model: Member): void {
    const parents = this.parents[FEASIBLE];
    this.selectParents(FEASIBLE);
    this.selectParents(INFEASIBLE);
    for (let i = 0; i < this.profile.eliteParents && grid.count > 0; i++) parents.push(grid.pick());
    if (favourites.length > 0) parents.push(this.random.pick(favourites));
    if (parents.length === 0) parents.push(model);
    this.childrenLeft[FEASIBLE] = 2 * parents.length;
    this.childrenLeft[INFEASIBLE] = 2 * this.parents[INFEASIBLE].length;
  }

  /** Makes the next child in a draft. */
  breed(draft: Draft): void {
    const { childrenLeft, couple, operators } = this;
    const side = childrenLeft[FEASIBLE]! > 0 ? FEASIBLE : INFEASIBLE;
    const child = childrenLeft[side]!-- % 2;
    if (child === 0) this.chooseCouple(this.parents[side]);
    copyDraft(draft, couple[child]!);
    if (this.isCrossed) operators.cross(draft, couple[1 - child]!, child === 0);
    if (!this.isCrossed || this.random.chance(this.profile.mutationRate)) operators.mutate(draft);
  }

  private selectParents(side: Side): void {
    const parents = this.parents[side];
    parents.length = 0;
    this.tournaments.select(this.population.sides[side], this.profile.parentCells[side], parents);
  }

  private chooseCouple(parents: readonly Member[]): void {
    const { random } = this;
    this.couple[0] = random.pick(parents);
    this.couple[1] = random.pick(parents);
    this.isCrossed = random.chance(this.profile.crossoverRate);
  }
}
