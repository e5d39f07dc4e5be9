import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { indexOfCell, type Axis } from '../../evolve/axes.ts';
import type {
  Elite,
  Favourites,
  ProfileName,
  SearchStatus,
  Suggestion,
} from '../../evolve/search.ts';
import { sameData } from '../../model/same-data.ts';
import type { SearchReport, SearchRequest } from '../../searches/messages.ts';
import type { SearchKind } from '../../searches/registry.ts';
import { freshSeed } from '../seeds.ts';
import type { Subject } from '../subjects.ts';
import { Crew, workerCount } from './crew.ts';

/** What the workers have found, with the target and the axes that they found it for. */
export interface Findings<Target, Value> {
  readonly target: Target;
  readonly axes: readonly Axis[];
  /** By the index of their cells. */
  readonly elites: ReadonlyMap<number, Elite<Value>>;
  /** In the order of the favourites that they stand for. */
  readonly locked: readonly (Suggestion<Value> & { readonly favourite: Value })[];
  readonly status: SearchStatus;
  readonly isResting: boolean;
  readonly revision: number;
}

export interface SessionState<Target, Value> {
  readonly axes: readonly Axis[];
  readonly profile: ProfileName;
  readonly favourites: Favourites<Value>;
  readonly isPaused: boolean;
  /** Null until the first report on this subject. */
  readonly findings: Findings<Target, Value> | null;
  /** Why the workers could not be kept running. */
  readonly failure: string | null;
}

interface SessionOptions {
  readonly kind: SearchKind;
  readonly axes: readonly Axis[];
  /** Whether its targets say how near to stay to the designer's work. */
  readonly hasFollow?: boolean;
  /** For searches that gain nothing from further cores. */
  readonly usesOneWorker?: boolean;
}

const NO_FAVOURITES = { locked: [], focus: null };

/** One search in the page: the designer's settings, its workers and their results. No part of the document. */
export class SearchSession<Target, Value> {
  readonly useState: UseBoundStore<StoreApi<SessionState<Target, Value>>>;
  readonly kind: SearchKind;
  readonly hasFollow: boolean;
  private readonly usesOneWorker: boolean;
  private readonly favouritesBySubject = new WeakMap<Subject, Favourites<Value>>();
  private crew: Crew | null = null;
  private following: { subject: Subject; target: Target } | null = null;
  private isCovered = false;
  private isOutrun = false;
  private urgentJobs = 0;
  private seed = 0;
  private revision = 0;

  constructor({ kind, axes, hasFollow = false, usesOneWorker = false }: SessionOptions) {
    this.kind = kind;
    this.hasFollow = hasFollow;
    this.usesOneWorker = usesOneWorker;
    this.useState = create<SessionState<Target, Value>>(() => ({
      axes,
      profile: 'designer',
      favourites: NO_FAVOURITES,
      isPaused: false,
      findings: null,
      failure: null,
    }));
  }

  /** Starts or steers the search. A new `subject`, such as another room, starts it afresh. */
  follow(subject: Subject, target: Target): void {
    const last = this.following;
    if (last?.subject === subject && sameData(last.target, target)) return;
    this.following = { subject, target };
    if (last?.subject === subject) return this.send();
    document.addEventListener('visibilitychange', this.syncPause);
    this.useState.setState({ favourites: this.favouritesBySubject.get(subject) ?? NO_FAVOURITES });
    this.startAfresh();
  }

  /** Ends the workers. Settings and locked suggestions stay for the next time. */
  stop(): void {
    document.removeEventListener('visibilitychange', this.syncPause);
    this.crew?.stop();
    this.crew = this.following = null;
    this.useState.setState({ findings: null });
  }

  restart(): void {
    this.setPaused(false);
    this.startAfresh();
  }

  setPaused(isPaused: boolean): void {
    this.useState.setState({ isPaused });
    this.syncPause();
  }

  /** While a stroke runs ahead of the target, results would be out of date, and the brush needs the time. */
  setOutrun(isOutrun: boolean): void {
    if (isOutrun === this.isOutrun) return;
    this.isOutrun = isOutrun;
    this.syncPause();
  }

  /** Leaves the processor to work that the designer is waiting for. */
  async pauseFor<Result>(job: Promise<Result>): Promise<Result> {
    this.urgentJobs++;
    this.syncPause();
    try {
      return await job;
    } finally {
      this.urgentJobs--;
      this.syncPause();
    }
  }

  /** A grid that nobody can see need not be searched for. The designer's own pause is left alone. */
  setCovered(isCovered: boolean): void {
    this.isCovered = isCovered;
    this.syncPause();
  }

  /** Choosing the dimension of another axis swaps the two. */
  setAxis(index: number, axis: Axis): void {
    const { axes } = this.useState.getState();
    const displaced = (other: Axis): Axis =>
      other.dimension === axis.dimension ? { ...other, dimension: axes[index]!.dimension } : other;
    this.useState.setState({
      axes: axes.map((other, at) => (at === index ? axis : displaced(other))),
    });
    this.send();
  }

  setProfile(profile: ProfileName): void {
    this.useState.setState({ profile });
    this.restart();
  }

  lock(value: Value): void {
    this.changeFavourites(({ locked }) => ({
      locked: [...locked.filter((other) => other !== value), value],
    }));
  }

  unlock(value: Value): void {
    this.changeFavourites(({ locked }) => ({ locked: locked.filter((other) => other !== value) }));
  }

  /** "More like this", or null for an end to it. */
  setFocus(focus: Value | null): void {
    this.changeFavourites(() => ({ focus }));
  }

  private changeFavourites(
    change: (favourites: Favourites<Value>) => Partial<Favourites<Value>>,
  ): void {
    const before = this.useState.getState().favourites;
    const favourites = { ...before, ...change(before) };
    if (this.following) this.favouritesBySubject.set(this.following.subject, favourites);
    this.useState.setState({ favourites });
    this.send();
  }

  private readonly syncPause = (): void => this.crew?.setPaused(this.shouldPause());

  private shouldPause(): boolean {
    const isHeldBack = this.isCovered || this.isOutrun || this.urgentJobs > 0;
    return this.useState.getState().isPaused || isHeldBack || document.hidden;
  }

  private startAfresh(): void {
    this.seed = freshSeed();
    this.useState.setState({ findings: null, failure: null });
    this.send();
  }

  private send(): void {
    const { axes, profile, favourites, failure } = this.useState.getState();
    if (!this.following || failure !== null) return;
    const { kind, usesOneWorker } = this;
    const request: SearchRequest<Target, Value> = {
      kind,
      target: this.following.target,
      axes,
      profile,
      favourites,
      seed: this.seed,
      revision: ++this.revision,
    };
    // The published methods have one population.
    const size = usesOneWorker || profile === 'reference' ? 1 : workerCount();
    if (this.crew) return this.crew.request(request, size);
    this.crew = new Crew(request, size, this.shouldPause(), {
      onReport: (report) => this.receive(report as SearchReport<Value>),
      onFailure: (cause) => this.fail(cause),
    });
  }

  private receive({ elites, locked, ...rest }: SearchReport<Value>): void {
    if (!this.following) return;
    const { target } = this.following;
    const { axes, findings, favourites } = this.useState.getState();
    const earlier = locked === null ? findings : null;
    const byCell = new Map(earlier?.elites);
    for (const elite of elites) {
      const index = indexOfCell(axes, elite.cell);
      const shown = findings?.elites.get(index);
      // A value that keeps its identity is not drawn again.
      byCell.set(
        index,
        shown && sameData(shown.value, elite.value) ? { ...elite, value: shown.value } : elite,
      );
    }
    const placed = locked?.map((suggestion, i) => ({
      ...suggestion,
      favourite: favourites.locked[i]!,
    }));
    this.useState.setState({
      findings: { ...rest, target, axes, elites: byCell, locked: placed ?? earlier?.locked ?? [] },
    });
  }

  private fail(cause: string): void {
    this.crew?.stop();
    this.crew = null;
    this.useState.setState({ failure: cause });
  }
}
