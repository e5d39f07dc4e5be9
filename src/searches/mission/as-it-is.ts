import { cellAt, type Axis } from '../../evolve/axes.ts';
import type { Elite, Search, SearchOptions, SearchStatus } from '../../evolve/search.ts';
import { InputError } from '../../model/input-error.ts';
import type { Mission } from '../../model/mission.ts';
import { countedCellFinder } from '../dimensions.ts';
import { MISSION_DIMENSIONS } from './dimensions.ts';
import { weigh, type ByObjective } from './objectives.ts';
import { noteOn, resultOf, type MissionResult } from './result.ts';
import { survey } from './survey.ts';

export interface OwnMission {
  readonly mission: Mission;
  readonly weights: ByObjective;
  readonly allowsStairs: boolean;
  /** In place of the search's own. */
  readonly seed?: number;
}

/** A search with one result, the designer's mission laid out. So it runs wherever a search can. */
export class MissionAsItIs implements Search<OwnMission, MissionResult> {
  private readonly seed: number;
  private axes: readonly Axis[];
  private target: OwnMission;
  private result: MissionResult | null = null;
  private obstacle: string | null = null;
  private isTaken = false;

  constructor({ target, axes, seed }: SearchOptions<OwnMission>) {
    this.seed = seed;
    this.axes = axes;
    this.target = target;
    this.setTarget(target);
  }

  setTarget(target: OwnMission): void {
    const { mission, allowsStairs, seed = this.seed } = target;
    this.target = target;
    this.result = this.obstacle = null;
    this.isTaken = false;
    try {
      this.result = resultOf(mission, { seed, allowsStairs });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.obstacle = error.message;
    }
  }

  setAxes(axes: readonly Axis[]): void {
    this.axes = axes;
    this.isTaken = false;
  }

  setFavourites(): void {
    this.isTaken = false;
  }

  advance(): void {}

  adopt(): void {}

  takeChanges(): Elite<MissionResult>[] {
    const changes = this.result && !this.isTaken ? [this.appraise(this.result)] : [];
    this.isTaken = true;
    return changes;
  }

  appraise(value: MissionResult): Elite<MissionResult> {
    const { axes } = this;
    const fitness = weigh(value.objectives, this.target.weights);
    const cellOf = countedCellFinder(MISSION_DIMENSIONS, axes);
    const cell = cellAt(axes, cellOf(survey(value.mission)));
    return { value, cell, fitness, score: fitness, note: noteOn(value) };
  }

  status(): SearchStatus {
    const { obstacle } = this;
    return { evaluations: 1, quality: 0, targetCell: null, obstacle, isFinished: true };
  }
}
