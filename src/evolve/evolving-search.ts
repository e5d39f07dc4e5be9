import type { Axis } from './axes.ts';
import { Random } from './random.ts';
import type {
  Elite,
  Favourites,
  Search,
  SearchOptions,
  SearchStatus,
  Suggestion,
} from './search.ts';

/** All that a search has been told. */
export interface Settings<Target, Value> extends SearchOptions<Target> {
  readonly favourites: Favourites<Value>;
}

/** A population at work under settings that do not change. A `Survivor` is a value in the run's own form. */
export interface Run<Target, Value, Survivor> {
  /** While there is one, the run is not stepped and adopts nothing. */
  readonly obstacle: string | null;

  /** Makes one evaluation. */
  step(): void;
  /** Evaluates what was found elsewhere, and lets it compete. */
  adopt(survivor: Survivor): void;
  survivorOf(value: Value): Survivor;
  /** What is worth taking over into a run for this target. */
  survivors(target: Target): Survivor[];

  takeChanges(): Elite<Value>[];
  appraise(value: Value): Suggestion<Value>;
  standing(): Pick<SearchStatus, 'quality' | 'targetCell'>;
}

/** `hasSurvivors` tells that the run is about to adopt a population, and so needs fewer seeds. */
type RunMaker<Target, Value, Survivor> = (
  settings: Settings<Target, Value>,
  random: Random,
  hasSurvivors: boolean,
) => Run<Target, Value, Survivor>;

/** A search that answers each change of settings with a new run, which adopts the old one's population. */
export class EvolvingSearch<Target, Value, Survivor> implements Search<Target, Value> {
  private readonly makeRun: RunMaker<Target, Value, Survivor>;
  private readonly random: Random;
  private settings: Settings<Target, Value>;
  private run: Run<Target, Value, Survivor>;
  private evaluations = 0;

  constructor(options: SearchOptions<Target>, makeRun: RunMaker<Target, Value, Survivor>) {
    this.makeRun = makeRun;
    this.random = new Random(options.seed);
    this.settings = { ...options, favourites: { locked: [], focus: null } };
    this.run = makeRun(this.settings, this.random, false);
  }

  advance(evaluations: number): void {
    const { run } = this;
    for (let made = 0; made < evaluations && run.obstacle === null; made++) {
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
    this.takeIn(values.map((value) => this.run.survivorOf(value)));
  }

  takeChanges(): Elite<Value>[] {
    return this.run.takeChanges();
  }

  appraise(value: Value): Suggestion<Value> {
    return this.run.appraise(value);
  }

  status(): SearchStatus {
    const { evaluations, run } = this;
    return { evaluations, ...run.standing(), obstacle: run.obstacle };
  }

  private carryOver(settings: Settings<Target, Value>): void {
    const survivors = this.run.survivors(settings.target);
    this.run = this.makeRun(settings, this.random, survivors.length > 0);
    this.settings = settings;
    this.takeIn(survivors);
  }

  private takeIn(survivors: readonly Survivor[]): void {
    if (this.run.obstacle !== null) return;
    for (const survivor of survivors) this.run.adopt(survivor);
    this.evaluations += survivors.length;
  }
}
