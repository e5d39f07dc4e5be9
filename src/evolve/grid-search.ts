import { Archive, type Ranked } from './archive.ts';
import { cellAt, countCells, OFF_GRID, type Axis, type Cell } from './axes.ts';
import type { Candidate, Method, MethodMaker, Parents } from './method.ts';
import { Random } from './random.ts';
import type {
  Elite,
  Favourites,
  Search,
  SearchOptions,
  SearchStatus,
  Suggestion,
} from './search.ts';

/** How often a parent is the focus, or else a locked suggestion, in place of an elite. */
const FOCUS_SHARE = 0.35;
const LOCKED_SHARE = 0.15;

interface Entry<Member> extends Ranked {
  readonly member: Member;
}

/** A method at work under one target, one set of axes and one choice of favourites. */
class Run<Member extends Candidate, Value> implements Parents<Member> {
  readonly method: Method<Member, Value>;
  readonly archive: Archive<Entry<Member>>;
  private readonly random: Random;
  private readonly locked: readonly Member[];
  private readonly focus: Member | null;
  private readonly brood: Member[] = [];
  private broodSize = 0;

  constructor(
    method: Method<Member, Value>,
    axes: readonly Axis[],
    { locked, focus }: Favourites<Value>,
    random: Random,
  ) {
    const examine = (value: Value | null): Member | null =>
      value === null || method.obstacle !== null ? null : method.examine(value);
    this.method = method;
    this.random = random;
    this.archive = new Archive(countCells(axes), 1);
    this.locked = locked.flatMap((value) => examine(value) ?? []);
    this.focus = examine(focus);
    const starters = method.starters ?? [method.own];
    for (const member of [...this.locked, this.focus, ...starters])
      if (member) this.welcome(member);
  }

  get count(): number {
    return this.archive.occupied.length;
  }

  elite(index: number): Member {
    return this.archive.eliteOf(this.archive.occupied[index]!)!.member;
  }

  favourite(): Member | null {
    const { focus, locked, random } = this;
    if (focus && random.chance(FOCUS_SHARE)) return focus;
    return locked.length > 0 && random.chance(LOCKED_SHARE) ? random.pick(locked) : null;
  }

  pick(): Member {
    return this.favourite() ?? this.elite(this.random.below(this.count));
  }

  step(): void {
    const { method, brood } = this;
    const child = method.propose(this);
    if (child) brood.push(child);
    if (++this.broodSize < (method.generation ?? 1)) return;
    for (const member of brood) this.offer(member);
    brood.length = this.broodSize = 0;
  }

  welcome(stranger: Member): void {
    const member = this.method.refit ? this.method.refit(stranger) : stranger;
    if (!member) return;
    this.method.welcome?.(member);
    this.offer(member);
  }

  private offer(member: Member): void {
    const { archive, focus, method } = this;
    if (member.cell === OFF_GRID) return;
    const threshold = archive.threshold(member.cell);
    let score = member.merit - (focus ? method.distance(member, focus) : 0);
    if (score > threshold) score -= this.crowdingOf(member);
    if (score <= threshold) return;
    const displaced = archive.insert(member.cell, { member, score });
    method.onElite?.(member, displaced?.member);
  }

  private crowdingOf(member: Member): number {
    const { method } = this;
    if (!method.crowding) return 0;
    let most = 0;
    for (let index = 0; index < this.count; index++) {
      const elite = this.elite(index);
      if (elite.cell !== member.cell) most = Math.max(most, method.crowding(member, elite));
    }
    return most;
  }
}

/** All of a Search but its method: one elite a cell, favourites, and carrying over to new settings. */
export class GridSearch<Target, Value, Member extends Candidate> implements Search<Target, Value> {
  private readonly makeMethod: MethodMaker<Target, Member, Value>;
  private readonly random: Random;
  private options: SearchOptions<Target>;
  private favourites: Favourites<Value> = { locked: [], focus: null };
  private run: Run<Member, Value>;
  private evaluations = 0;

  constructor(options: SearchOptions<Target>, makeMethod: MethodMaker<Target, Member, Value>) {
    this.options = options;
    this.makeMethod = makeMethod;
    this.random = new Random(options.seed);
    this.run = this.newRun();
  }

  advance(evaluations: number): void {
    const { run } = this;
    for (let i = 0; i < evaluations && run.method.obstacle === null; i++, this.evaluations++)
      run.step();
  }

  setTarget(target: Target): void {
    this.options = { ...this.options, target };
    this.carryOver();
  }

  setAxes(axes: readonly Axis[]): void {
    this.options = { ...this.options, axes };
    this.carryOver();
  }

  setFavourites(favourites: Favourites<Value>): void {
    this.favourites = favourites;
    this.carryOver();
  }

  adopt(values: readonly Value[]): void {
    const { run } = this;
    if (run.method.obstacle !== null) return;
    for (const value of values) {
      const member = run.method.examine(value);
      if (member) run.welcome(member);
    }
    this.evaluations += values.length;
  }

  takeChanges(): Elite<Value>[] {
    const { archive, method } = this.run;
    return archive.takeChangedCells().map((cell) => ({
      ...method.describe(archive.eliteOf(cell)!.member),
      cell: cellAt(this.options.axes, cell),
    }));
  }

  /** The value stays as it is, for a designer who locks a result means that very one. */
  appraise(value: Value): Suggestion<Value> {
    const { method } = this.run;
    const member = method.obstacle === null ? method.examine(value) : null;
    if (!member) return { value, cell: null, fitness: 0, score: 0, note: 'no longer fits' };
    return { ...method.describe(member), value, cell: this.cellOf(member) };
  }

  status(): SearchStatus {
    const { archive, method } = this.run;
    return {
      evaluations: this.evaluations,
      quality: archive.quality(),
      targetCell: method.own ? this.cellOf(method.own) : null,
      obstacle: method.obstacle,
    };
  }

  private cellOf({ cell }: Member): Cell | null {
    return cell === OFF_GRID ? null : cellAt(this.options.axes, cell);
  }

  private newRun(): Run<Member, Value> {
    const { options, random } = this;
    return new Run(this.makeMethod(options, random), options.axes, this.favourites, random);
  }

  private carryOver(): void {
    const { archive, method } = this.run;
    const survivors = archive.members().map(({ member }) => method.describe(member).value);
    this.run = this.newRun();
    this.adopt(survivors);
  }
}
