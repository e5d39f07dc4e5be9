import type { RoomAnalyser } from '../../analysis/room/analyser.ts';
import type { Dimension, Measure } from '../../analysis/room/dimensions/dimension.ts';
import { equalBins, OFF_GRID, type Binning } from '../../evolve/axes.ts';
import type { BySide } from '../../evolve/population.ts';
import type { ProfileName } from '../../evolve/search.ts';
import { designerConstraints, publishedConstraints, type Constraints } from './constraints.ts';
import type { SearchContext, Strategy } from './context.ts';
import { designerStrategy } from './designer.ts';
import { frameOf, wholeFrame, type Frame } from './frame.ts';
import type { PreparedTarget } from './prepared-target.ts';
import { publishedStrategy } from './published.ts';
import type { RoomTarget } from './target.ts';

/** All that differs between two ways of running the one room search. */
export interface RoomProfile {
  readonly frameOf: (target: RoomTarget) => Frame;
  readonly measureOf: (dimension: Dimension) => Measure;
  readonly binning: Binning;
  readonly constraints: (target: PreparedTarget, room: RoomAnalyser) => Constraints;
  readonly strategy: (context: SearchContext) => Strategy;
  /** Whether it follows the designer's style and `follow`. It then also keeps the grid varied, and passes over repeats. */
  readonly followsDesigner: boolean;

  /** The size of the first population. */
  readonly seeds: BySide<number>;
  /** The members that a cell keeps. */
  readonly capacity: BySide<number>;
  /** The cells that supply parents each generation, and the elites of the grid that join them. */
  readonly parentCells: BySide<number>;
  readonly eliteParents: number;
  readonly crossoverRate: number;
  readonly mutationRate: number;
  /** Every `period` generations, this share of the feasible rooms adds a scrambled copy. */
  readonly period: number;
  readonly scrambleShare: number;
}

/** EDD's bins are centred on 1/n, 2/n and so on, so the first is the widest. */
const publishedBins: Binning = (value, bins) => {
  const bin = Math.max(0, Math.ceil(value * bins - 1.5 - 1e-9));
  return value >= 0 && bin < bins ? bin : OFF_GRID;
};

export const ROOM_PROFILES: Readonly<Record<ProfileName, RoomProfile>> = {
  reference: {
    frameOf: wholeFrame,
    measureOf: ({ measures }) => measures.reference,
    binning: publishedBins,
    constraints: publishedConstraints,
    strategy: publishedStrategy,
    followsDesigner: false,
    seeds: [750, 250],
    capacity: [25, 25],
    parentCells: [5, 5],
    eliteParents: 0,
    crossoverRate: 1,
    mutationRate: 0.3,
    period: 100,
    scrambleShare: 0.6,
  },
  designer: {
    frameOf,
    measureOf: ({ gauge, measures }) => gauge ?? measures.designer,
    binning: equalBins,
    constraints: designerConstraints,
    strategy: designerStrategy,
    followsDesigner: true,
    seeds: [2000, 0],
    capacity: [3, 1],
    parentCells: [8, 1],
    eliteParents: 8,
    crossoverRate: 0.08,
    mutationRate: 0.5,
    period: 25,
    scrambleShare: 0.8,
  },
};
