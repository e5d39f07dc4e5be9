import type { Axis } from './axes.ts';
import { GridRun } from './grid-run.ts';
import type { Candidate, MethodMaker, Settings } from './method.ts';
import { Random } from './random.ts';
import type {
  Elite,
  Favourites,
  Search,
  SearchOptions,
  SearchStatus,
  Suggestion,
} from './search.ts';

/**
 * All of a Search but its method: one elite a cell, favourites, and carrying over. It answers each
 * change of settings with a new run, which adopts the survivors of the old one.
 */
export class GridSearch<Target, Value, Member extends Candidate> implements Search<Target, Value> {
  private readonly makeMethod: MethodMaker<Target, Member, Value>;
  private readonly random: Random;
  private settings: Settings<Target, Value>;
  private run: GridRun<Target, Value, Member>;
  private evaluations = 0;

  constructor(options: SearchOptions<Target>, makeMethod: MethodMaker<Target, Member, Value>) {
    this.makeMethod = makeMethod;
    this.random = new Random(options.seed);
    this.settings = { ...options, favourites: { locked: [], focus: null } };
    this.run = this.startRun(this.settings);
  }

  advance(evaluations: number): void {
    const { run } = this;
    for (let made = 0; made < evaluations && !run.isFinished; made++) {
      run.step();
      this.evaluations++;
    }
  }

  setTarget(target: Target): void {
    this.carryOver({ ...this.settings, target });
  }

  setAxes(axes: readonly Axis[]): void {
    this.carryOver({ ...this.settings, axes });
  }

  setFavourites(favourites: Favourites<Value>): void {
    this.carryOver({ ...this.settings, favourites });
  }

  adopt(values: readonly Value[]): void {
    if (this.run.obstacle !== null) return;
    for (const value of values) this.run.adopt(value);
    this.evaluations += values.length;
  }

  takeChanges(): Elite<Value>[] {
    return this.run.takeChanges();
  }

  appraise(value: Value): Suggestion<Value> {
    return this.run.appraise(value);
  }

  status(): SearchStatus {
    const { evaluations, run } = this;
    return { evaluations, ...run.standing(), obstacle: run.obstacle, isFinished: run.isFinished };
  }

  private startRun(settings: Settings<Target, Value>): GridRun<Target, Value, Member> {
    return new GridRun(this.makeMethod(settings, this.random), settings, this.random);
  }

  private carryOver(settings: Settings<Target, Value>): void {
    const survivors = this.run.survivors(settings.target);
    this.run = this.startRun(settings);
    this.settings = settings;
    this.adopt(survivors);
  }
}
