import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { equalBins, OFF_GRID, type Binning } from '../../evolve/axes.ts';
import type { ProfileName } from '../../evolve/search.ts';
import { deriveAims, type Aims } from './aims.ts';
import type { Brief } from './brief.ts';
import { designerConstraints, publishedConstraints, type Constraints } from './constraints.ts';
import type { Operators } from './operators/operators.ts';
import { publishedOperators } from './operators/published.ts';
import { shapingOperators } from './operators/shaping.ts';
import { CraftRanking, publishedRanking, type Ranking } from './ranking.ts';
import type { Workshop } from './workshop.ts';

/** A number for the feasible population and one for the infeasible. */
type BySide = readonly [feasible: number, infeasible: number];

/** All that differs between two ways of running the one room search. */
export interface RoomProfile {
  /** Which version of each dimension it uses. */
  readonly measures: ProfileName;
  readonly binning: Binning;
  readonly aims: (brief: Brief, model: RoomAnalyser) => Aims;
  readonly constraints: (brief: Brief, room: RoomAnalyser) => Constraints;
  readonly ranking: (workshop: Workshop) => Ranking;
  readonly operators: (workshop: Workshop) => Operators;

  /** The size of the first population, and the share of that added after each change of target or axes. */
  readonly seeds: BySide;
  readonly reseedShare: number;
  /** The members that a cell keeps. */
  readonly capacity: BySide;
  /** The cells that supply parents, each generation. */
  readonly parentCells: BySide;
  readonly crossoverRate: number;
  readonly mutationRate: number;
  /** Every `period` generations, this share of the feasible rooms adds a scrambled copy. */
  readonly period: number;
  readonly scrambleShare: number;

  /** A child whose walls look this much worse than its parent's is dropped at a glance. */
  readonly tolerance: number;
  /** The tries at better contents that a promising set of walls gets. */
  readonly refurnishings: number;
  /** As shares of the room: how much the walls of two elites should differ, and of two members of a cell. */
  readonly eliteSpacing: number;
  readonly memberSpacing: number;
}

/** EDD's bins are centred on 1/n, 2/n and so on, so the first is the widest. */
const publishedBins: Binning = (value, bins) => {
  const bin = Math.max(0, Math.ceil(value * bins - 1.5 - 1e-9));
  return value >= 0 && bin < bins ? bin : OFF_GRID;
};

export const ROOM_PROFILES: Readonly<Record<ProfileName, RoomProfile>> = {
  reference: {
    measures: 'reference',
    binning: publishedBins,
    aims: deriveAims,
    constraints: publishedConstraints,
    ranking: publishedRanking,
    operators: publishedOperators,
    seeds: [750, 250],
    reseedShare: 0,
    capacity: [25, 25],
    parentCells: [5, 5],
    crossoverRate: 1,
    mutationRate: 0.3,
    period: 100,
    scrambleShare: 0.6,
    tolerance: Infinity,
    refurnishings: 0,
    eliteSpacing: 0,
    memberSpacing: 0,
  },
  designer: {
    measures: 'designer',
    binning: equalBins,
    aims: deriveAims,
    constraints: designerConstraints,
    ranking: (workshop) => new CraftRanking(workshop),
    operators: shapingOperators,
    seeds: [2000, 0],
    reseedShare: 0.25,
    capacity: [5, 3],
    parentCells: [12, 1],
    crossoverRate: 0.08,
    mutationRate: 0.5,
    period: 25,
    scrambleShare: 0.5,
    tolerance: 0.015,
    refurnishings: 28,
    eliteSpacing: 0.15,
    memberSpacing: 0.07,
  },
};
