import { Archive, type Ranked } from './archive.ts';
import { cellAt, cellOrNull, countCells, OFF_GRID, type Axis } from './axes.ts';
import { EvolvingSearch, type Run, type Settings } from './evolving-search.ts';
import type { Candidate, Method, MethodMaker, Parents } from './method.ts';
import type { Random } from './random.ts';
import type { Elite, SearchOptions, Suggestion } from './search.ts';

/** How often a parent is the focus, or else a locked suggestion, in place of an elite. */
const FOCUS_SHARE = 0.35;
const LOCKED_SHARE = 0.15;

interface Entry<Member> extends Ranked {
  readonly member: Member;
}

/** A method at work under one target, one set of axes and one choice of favourites. */
class GridRun<Member extends Candidate, Value>
  implements Run<unknown, Value, Value>, Parents<Member>
{
  private readonly method: Method<Member, Value>;
  private readonly axes: readonly Axis[];
  private readonly archive: Archive<Entry<Member>>;
  private readonly random: Random;
  private readonly locked: readonly Member[];
  private readonly focus: Member | null;
  private readonly brood: Member[] = [];
  private broodSize = 0;

  constructor(
    method: Method<Member, Value>,
    { axes, favourites }: Settings<unknown, Value>,
    random: Random,
  ) {
    this.method = method;
    this.axes = axes;
    this.random = random;
    this.archive = new Archive(countCells(axes), 1);
    this.locked = favourites.locked.flatMap((value) => this.examine(value) ?? []);
    this.focus = favourites.focus === null ? null : this.examine(favourites.focus);
    const starters = method.starters ?? [method.own];
    for (const member of [...this.locked, this.focus, ...starters])
      if (member) this.welcome(member);
  }

  get obstacle(): string | null {
    return this.method.obstacle;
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

  adopt(value: Value): void {
    const member = this.examine(value);
    if (member) this.welcome(member);
  }

  survivorOf(value: Value): Value {
    return value;
  }

  survivors(): Value[] {
    return this.archive.members().map(({ member }) => this.method.describe(member).value);
  }

  takeChanges(): Elite<Value>[] {
    const { archive, method, axes } = this;
    return archive.takeChangedCells().map((cell) => ({
      ...method.describe(archive.eliteOf(cell)!.member),
      cell: cellAt(axes, cell),
    }));
  }

  /** The value stays as it is, for a designer who locks a result means that very one. */
  appraise(value: Value): Suggestion<Value> {
    const member = this.examine(value);
    if (!member) return { value, cell: null, fitness: 0, score: 0, note: 'no longer fits' };
    return { ...this.method.describe(member), value, cell: cellOrNull(this.axes, member.cell) };
  }

  standing() {
    const targetCell = cellOrNull(this.axes, this.method.own?.cell ?? OFF_GRID);
    return { quality: this.archive.quality(), targetCell };
  }

  private examine(value: Value): Member | null {
    return this.obstacle === null ? this.method.examine(value) : null;
  }

  private welcome(stranger: Member): void {
    const member = this.method.refit ? this.method.refit(stranger) : stranger;
    if (!member) return;
    this.method.welcome?.(member);
    this.offer(member);
  }

  private offer(member: Member): void {
    const { archive, focus, method } = this;
    if (member.cell === OFF_GRID) return;
    const threshold = archive.threshold(member.cell);
    let score = member.score - (focus ? method.distance(member, focus) : 0);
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
export class GridSearch<Target, Value, Member extends Candidate> extends EvolvingSearch<
  Target,
  Value,
  Value
> {
  constructor(options: SearchOptions<Target>, makeMethod: MethodMaker<Target, Member, Value>) {
    super(
      options,
      (settings, random) => new GridRun(makeMethod(settings, random), settings, random),
    );
  }
}
