import type { Layout } from '../../analysis/room/bits/layout.ts';
import { DIMENSIONS } from '../../analysis/room/dimensions/index.ts';
import type { Archive } from '../../evolve/archive.ts';
import { cellFinder, countCells, OFF_GRID, type Axis } from '../../evolve/axes.ts';
import { dimensionNamed } from '../dimensions.ts';
import type { Constraints } from './constraints.ts';
import { Population, type Member } from './population.ts';
import type { RoomProfile } from './profiles.ts';
import type { Ranking } from './ranking.ts';
import type { Workshop } from './workshop.ts';

const REJECTED = 0;
export const ADMITTED = 1;
export const NEW_ELITE = 2;

/** Evaluates candidates for one target and one set of axes, and gives the good ones a place. */
export class Judge {
  readonly population: Population;
  readonly constraints: Constraints;
  /** The cell of the room last tested for feasibility. */
  readonly locate: () => number;
  /** Of the last candidate placed: its cell, and its score if it came near enough to get one. */
  cell = OFF_GRID;
  score = -Infinity;
  /** Whether its walls could win their cell, given the right contents. */
  isPromising = false;

  private readonly workshop: Workshop;
  private readonly ranking: Ranking;

  constructor(workshop: Workshop, profile: RoomProfile, axes: readonly Axis[]) {
    const { brief, room } = workshop;
    this.workshop = workshop;
    this.population = new Population(workshop, profile, countCells(axes));
    this.constraints = profile.constraints(brief, room);
    this.ranking = profile.ranking(workshop);
    this.locate = cellFinder(axes, ({ dimension, bins }) => {
      const { measures } = dimensionNamed(DIMENSIONS, dimension);
      const measure = measures[profile.measures](room, brief.original);
      return () => profile.binning(measure(), bins);
    });
  }

  isFeasible(layout: Layout): boolean {
    this.workshop.room.load(layout);
    return this.constraints.isFeasible();
  }

  /** Its merit, as if it were feasible. */
  merit(): number {
    this.ranking.hope();
    return this.ranking.merit(-Infinity);
  }

  /** Turns a candidate away if its walls look worse than `least` at first sight. */
  dismisses(layout: Layout, least: number): boolean {
    this.workshop.room.load(layout);
    this.isPromising = false;
    return this.ranking.glance() < least;
  }

  /** Lets it compete for a place. Returns REJECTED, ADMITTED or NEW_ELITE. */
  place(isFeasible: boolean): number {
    this.cell = this.locate();
    this.score = -Infinity;
    this.isPromising = false;
    if (this.cell === OFF_GRID) return REJECTED;
    return isFeasible ? this.placeFeasible(this.cell) : this.placeInfeasible(this.cell);
  }

  private placeFeasible(cell: number): number {
    const { population, ranking } = this;
    const { feasible } = population;
    const { open } = this.workshop.room.layout;
    const hope = ranking.hope();
    if (hope <= feasible.threshold(cell)) return REJECTED;
    const rival = population.rivalOf(feasible, open, cell);
    const bar = scoreToBeat(feasible, cell, rival);
    if (hope <= bar) return REJECTED;
    const crowding = population.crowdingIn(cell);
    if (hope - crowding <= bar) return REJECTED;

    this.isPromising = hope - crowding > (feasible.eliteOf(cell)?.score ?? -Infinity);
    const merit = ranking.merit(bar + crowding);
    this.score = merit - crowding;
    if (merit <= bar + crowding) return REJECTED;
    const member = population.admit(feasible, cell, rival, merit, this.score);
    member.glance = ranking.glance();
    return member === feasible.eliteOf(cell) ? NEW_ELITE : ADMITTED;
  }

  private placeInfeasible(cell: number): number {
    const { population } = this;
    const fitness = this.constraints.infeasibleFitness();
    const rival = population.rivalOf(population.infeasible, this.workshop.room.layout.open, cell);
    if (fitness > scoreToBeat(population.infeasible, cell, rival))
      population.admit(population.infeasible, cell, rival, fitness, fitness);
    return REJECTED;
  }
}

const scoreToBeat = (archive: Archive<Member>, cell: number, rival: number): number =>
  rival < 0 ? archive.threshold(cell) : archive.membersOf(cell)[rival]!.score;
