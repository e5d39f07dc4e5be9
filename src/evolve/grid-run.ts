import { Archive } from './archive.ts';
import { cellAt, cellOrNull, countCells, OFF_GRID, type Axis } from './axes.ts';
import { chooseCaptions } from './captions.ts';
import type { Candidate, Grid, Method, Settings } from './method.ts';
import type { Entry } from './population.ts';
import type { Random } from './random.ts';
import type { Elite, SearchStatus, Suggestion } from './search.ts';

/** How often a parent is the focus, or else a locked suggestion, in place of an elite. */
const FOCUS_SHARE = 0.35;
const LOCKED_SHARE = 0.15;

/** A method at work under one target, one set of axes and one choice of favourites. */
export class GridRun<Target, Value, Member extends Candidate> implements Grid<Member> {
  private readonly method: Method<Member, Value, Target>;
  private readonly axes: readonly Axis[];
  private readonly archive: Archive<Entry<Member>>;
  private readonly random: Random;
  private readonly locked: readonly Member[];
  private readonly focus: Member | null;
  private readonly brood: Member[] = [];
  private broodSize = 0;
  /** By cell: the note last reported, where the grid chooses the captions. */
  private readonly notes = new Map<number, string>();

  constructor(
    method: Method<Member, Value, Target>,
    { axes, favourites }: Settings<Target, Value>,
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
      this.welcome(this.refit(member));
  }

  get obstacle(): string | null {
    return this.method.obstacle;
  }

  get isFinished(): boolean {
    return this.obstacle !== null || this.method.isFinished === true;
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

  scoreToBeat(cell: number): number {
    return this.archive.threshold(cell);
  }

  handicap(member: Member): number {
    return this.distanceOf(member) + this.crowdingOf(member);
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
    const { method } = this;
    if (this.obstacle !== null) return;
    this.welcome(method.adopt ? method.adopt(value) : this.refit(method.examine(value)));
  }

  survivors(next: Target): Value[] {
    const { archive, method } = this;
    const elites = archive.members().map(({ member }) => member);
    return method.survivors?.(elites, next) ?? elites.map((elite) => method.describe(elite).value);
  }

  takeChanges(): Elite<Value>[] {
    const changed = this.archive.takeChangedCells();
    if (this.method.phrases && changed.length > 0) return this.recaption(changed);
    return changed.map((cell) => this.describe(cell));
  }

  /** The value stays as it is, for a designer who locks a result means that very one. */
  appraise(value: Value): Suggestion<Value> {
    const member = this.examine(value);
    if (!member) return { value, cell: null, fitness: 0, score: 0, note: 'no longer fits' };
    return { ...this.method.describe(member), value, cell: cellOrNull(this.axes, member.cell) };
  }

  standing(): Pick<SearchStatus, 'quality' | 'targetCell' | 'styleSource'> {
    const targetCell = cellOrNull(this.axes, this.method.own?.cell ?? OFF_GRID);
    return { quality: this.archive.quality(), targetCell, styleSource: this.method.styleSource };
  }

  private describe(cell: number): Elite<Value> {
    const { member } = this.archive.eliteOf(cell)!;
    return { ...this.method.describe(member), cell: cellAt(this.axes, cell) };
  }

  /** A new elite can change what its neighbours' captions have to say. */
  private recaption(changed: readonly number[]): Elite<Value>[] {
    const { archive, axes, method, notes } = this;
    const cells = archive.occupied.toSorted((a, b) => a - b);
    const captions = chooseCaptions(
      cells.map((cell) => ({
        cell: cellAt(axes, cell),
        phrases: method.phrases!(archive.eliteOf(cell)!.member),
      })),
    );
    return cells.flatMap((cell, index) => {
      const caption = captions[index]!;
      const note = caption.join(', ');
      if (note === notes.get(cell) && !changed.includes(cell)) return [];
      notes.set(cell, note);
      return { ...this.describe(cell), note, caption };
    });
  }

  private examine(value: Value): Member | null {
    return this.obstacle === null ? this.method.examine(value) : null;
  }

  private refit(member: Member | null | undefined): Member | null {
    return member && this.method.refit ? this.method.refit(member) : (member ?? null);
  }

  private welcome(member: Member | null): void {
    if (!member) return;
    this.method.welcome?.(member);
    this.offer(member);
  }

  private offer(member: Member): void {
    const { archive, method } = this;
    if (member.cell === OFF_GRID) return;
    const threshold = archive.threshold(member.cell);
    let score = member.score - this.distanceOf(member);
    if (score > threshold) score -= this.crowdingOf(member);
    if (score <= threshold) return;
    const displaced = archive.insert(member.cell, { member, score });
    method.onElite?.(member, displaced?.member);
    if (!method.updatesCrowding) return;
    for (const cell of archive.occupied) {
      const entry = archive.eliteOf(cell)!;
      entry.score = entry.member.score - this.handicap(entry.member);
    }
  }

  private distanceOf(member: Member): number {
    return this.focus ? this.method.distance(member, this.focus) : 0;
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
