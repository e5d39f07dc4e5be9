import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Layout } from '../../analysis/room/bits/layout.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { cellAt, cellOrNull, type Axis, type Cell } from '../../evolve/axes.ts';
import { EvolvingSearch, type Run, type Settings } from '../../evolve/evolving-search.ts';
import type { Random } from '../../evolve/random.ts';
import type { Elite, SearchOptions, Suggestion } from '../../evolve/search.ts';
import { sameSize, sizeOf, type Rows } from '../../model/grid.ts';
import { clampToUnit } from '../../model/numbers.ts';
import { Brief } from './brief.ts';
import { Evolution } from './evolution.ts';
import { noteWriter } from './notes.ts';
import { ROOM_PROFILES, type RoomProfile } from './profiles.ts';
import { conform, type RoomTarget } from './target.ts';
import { openWorkshop } from './workshop.ts';

/** The evolution of one room under one set of settings, and the way between its layouts and rows. */
class RoomRun implements Run<RoomTarget, Rows, Layout> {
  readonly obstacle: string | null;

  private readonly brief: Brief;
  private readonly axes: readonly Axis[];
  private readonly evolution: Evolution;
  private readonly publishedFitness: RoomFitness;
  private readonly writeNote: () => string;

  constructor(
    { target, axes, favourites }: Settings<RoomTarget, Rows>,
    profile: RoomProfile,
    random: Random,
    seedShare: number,
  ) {
    const brief = new Brief(target);
    const focus =
      favourites.focus && RoomAnalyser.of(conform(favourites.focus, target), brief.board);
    const model = focus ?? brief.original;
    const workshop = openWorkshop(brief, model, profile.aims(brief, model), random);
    const breeders = favourites.locked.map((rows) => brief.layoutOf(rows));
    if (focus) breeders.push(focus.layout);

    this.brief = brief;
    this.axes = axes;
    this.evolution = new Evolution(workshop, profile, axes, breeders, seedShare);
    this.publishedFitness = new RoomFitness(workshop.room, deriveGoals(brief.original));
    this.writeNote = noteWriter(workshop.room, brief.original);
    this.obstacle = this.evolution.judge.constraints.obstacle();
  }

  step(): void {
    this.evolution.step();
  }

  adopt(layout: Layout): void {
    this.evolution.welcome(layout);
  }

  survivorOf(rows: Rows): Layout {
    return this.brief.layoutOf(rows);
  }

  survivors({ rows }: RoomTarget): Layout[] {
    if (!sameSize(this.brief.board, sizeOf(rows))) return [];
    const { feasible, infeasible } = this.evolution.judge.population;
    return [...feasible.members(), ...infeasible.members()].map(({ layout }) => layout);
  }

  takeChanges(): Elite<Rows>[] {
    const { feasible } = this.evolution.judge.population;
    return feasible.takeChangedCells().map((cell) => {
      const { layout } = feasible.eliteOf(cell)!;
      return { ...this.describe(layout, this.brief.rowsOf(layout)), cell: cellAt(this.axes, cell) };
    });
  }

  appraise(rows: Rows): Suggestion<Rows> {
    return this.describe(this.brief.layoutOf(rows), conform(rows, this.brief.target));
  }

  standing() {
    const quality = this.evolution.judge.population.feasible.quality();
    return { quality, targetCell: this.locate(this.brief.original.layout) };
  }

  /** Also leaves the room under analysis. */
  private locate(layout: Layout): Cell | null {
    const { judge } = this.evolution;
    judge.isFeasible(layout);
    return cellOrNull(this.axes, judge.locate());
  }

  private describe(layout: Layout, value: Rows): Suggestion<Rows> {
    const cell = this.locate(layout);
    return {
      value,
      cell,
      fitness: this.publishedFitness.exact(),
      score: clampToUnit(this.evolution.judge.merit()),
      note: this.writeNote(),
    };
  }
}

/** Suggests versions of a room. */
export class RoomSearch extends EvolvingSearch<RoomTarget, Rows, Layout> {
  constructor(options: SearchOptions<RoomTarget>, profile = ROOM_PROFILES[options.profile]) {
    super(
      options,
      (settings, random, hasSurvivors) =>
        new RoomRun(settings, profile, random, hasSurvivors ? profile.reseedShare : 1),
    );
  }
}
