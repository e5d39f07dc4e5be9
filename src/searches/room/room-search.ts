import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Layout } from '../../analysis/room/bits/layout.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { cellAt, OFF_GRID, type Axis, type Cell } from '../../evolve/axes.ts';
import { Random } from '../../evolve/random.ts';
import type {
  Elite,
  Favourites,
  Search,
  SearchOptions,
  SearchStatus,
  Suggestion,
} from '../../evolve/search.ts';
import type { Rows } from '../../model/grid.ts';
import { clampToUnit } from '../../model/numbers.ts';
import { Brief } from './brief.ts';
import { Evolution } from './evolution.ts';
import { noteWriter } from './notes.ts';
import { ROOM_PROFILES, type RoomProfile } from './profiles.ts';
import { conform, type RoomTarget } from './target.ts';
import { openWorkshop, type Workshop } from './workshop.ts';

/** All that is set up anew when the target, the axes or the favourites change. */
interface Run {
  readonly workshop: Workshop;
  readonly evolution: Evolution;
  readonly publishedFitness: RoomFitness;
  readonly writeNote: () => string;
  readonly obstacle: string | null;
}

/** Suggests versions of a room. */
export class RoomSearch implements Search<RoomTarget, Rows> {
  private readonly profile: RoomProfile;
  private readonly random: Random;
  private target: RoomTarget;
  private axes: readonly Axis[];
  private favourites: Favourites<Rows> = { locked: [], focus: null };
  private run: Run;
  private evaluations = 0;

  constructor(
    { target, axes, profile, seed }: SearchOptions<RoomTarget>,
    settings = ROOM_PROFILES[profile],
  ) {
    this.profile = settings;
    this.random = new Random(seed);
    this.target = target;
    this.axes = axes;
    this.run = this.prepare(new Brief(target), 1);
  }

  advance(evaluations: number): void {
    const { evolution, obstacle } = this.run;
    if (obstacle !== null || evaluations <= 0) return;
    for (let i = 0; i < evaluations; i++) evolution.step();
    this.evaluations += evaluations;
  }

  setTarget(target: RoomTarget): void {
    this.target = target;
    this.carryOver();
  }

  setAxes(axes: readonly Axis[]): void {
    this.axes = axes;
    this.carryOver();
  }

  setFavourites(favourites: Favourites<Rows>): void {
    this.favourites = favourites;
    this.carryOver();
  }

  adopt(rooms: readonly Rows[]): void {
    this.welcome(rooms.map((rows) => this.run.workshop.brief.layoutOf(rows)));
  }

  takeChanges(): Elite<Rows>[] {
    const { feasible } = this.run.evolution.judge.population;
    return feasible.takeChangedCells().map((cell) => {
      const { layout } = feasible.eliteOf(cell)!;
      return {
        ...this.describe(layout, this.run.workshop.brief.rowsOf(layout)),
        cell: cellAt(this.axes, cell),
      };
    });
  }

  appraise(rows: Rows): Suggestion<Rows> {
    return this.describe(this.run.workshop.brief.layoutOf(rows), conform(rows, this.target));
  }

  status(): SearchStatus {
    const { evolution, workshop, obstacle } = this.run;
    return {
      evaluations: this.evaluations,
      quality: evolution.judge.population.feasible.quality(),
      targetCell: this.locate(workshop.brief.original.layout),
      obstacle,
    };
  }

  private prepare(brief: Brief, seedShare: number): Run {
    const { profile, favourites } = this;
    const focus =
      favourites.focus && RoomAnalyser.of(conform(favourites.focus, this.target), brief.board);
    const model = focus ?? brief.original;
    const workshop = openWorkshop(brief, model, profile.aims(brief, model), this.random);
    const breeders = [
      ...favourites.locked.map((rows) => brief.layoutOf(rows)),
      ...(focus ? [focus.layout] : []),
    ];
    const evolution = new Evolution(workshop, profile, this.axes, breeders, seedShare);
    return {
      workshop,
      evolution,
      publishedFitness: new RoomFitness(workshop.room, deriveGoals(brief.original)),
      writeNote: noteWriter(workshop.room, brief.original),
      obstacle: evolution.judge.constraints.obstacle(),
    };
  }

  /** Starts again under the present settings, from the rooms found so far if they still fit. */
  private carryOver(): void {
    const brief = new Brief(this.target);
    const { board } = this.run.workshop.brief;
    const { feasible, infeasible } = this.run.evolution.judge.population;
    const isSameSize = board.width === brief.board.width && board.height === brief.board.height;
    const survivors = isSameSize ? [...feasible.members(), ...infeasible.members()] : [];
    this.run = this.prepare(brief, survivors.length > 0 ? this.profile.reseedShare : 1);
    this.welcome(survivors.map(({ layout }) => layout));
  }

  private welcome(layouts: readonly Layout[]): void {
    if (this.run.obstacle !== null) return;
    for (const layout of layouts) this.run.evolution.welcome(layout);
    this.evaluations += layouts.length;
  }

  /** Also leaves the room under analysis. */
  private locate(layout: Layout): Cell | null {
    const { judge } = this.run.evolution;
    judge.isFeasible(layout);
    const index = judge.locate();
    return index === OFF_GRID ? null : cellAt(this.axes, index);
  }

  private describe(layout: Layout, value: Rows): Suggestion<Rows> {
    const { evolution, publishedFitness, writeNote } = this.run;
    const cell = this.locate(layout);
    return {
      value,
      cell,
      fitness: publishedFitness.exact(),
      score: clampToUnit(evolution.judge.merit()),
      note: writeNote(),
    };
  }
}
