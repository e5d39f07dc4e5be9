import { isLock, type Mission } from '../../model/mission.ts';
import { sumBy } from '../../model/numbers.ts';
import { extraCells } from './cell-graph.ts';
import { emptyShare, sketchLayout } from './lay-out.ts';
import { keyAppeal } from './locks.ts';
import type { MissionResult } from './result.ts';
import type { Survey } from './survey.ts';

/** How well a mission fits a square grid. */
export interface Fit {
  readonly seed: number;
  /** From 0 to 1: its empty share, and more for stairs. */
  readonly waste: number;
  /** Whether it has been laid out with this seed, rather than judged from its graph. */
  readonly isTried: boolean;
}

const STAIRS_WASTE = 0.3;

export const fitOfResult = (result: MissionResult): Fit => ({
  seed: result.seed,
  waste: Math.min(1, result.emptyShare + STAIRS_WASTE * result.stairs),
  isTried: true,
});

/** Only the edges, the locks and the places of the keys bear on where the rooms go. */
export const laysOutAlike = (a: Mission, b: Mission): boolean =>
  a.edges === b.edges &&
  a.nodes.every(
    (node, at) =>
      isLock(node) === isLock(b.nodes[at]!) && keyAppeal(node) === keyAppeal(b.nodes[at]!),
  );

/** Laying out is dear, so it is tried only for as long as the waste can stay under `mostWaste`. */
export function fitOf(surveyed: Survey, seed: number, mostWaste: number): Fit {
  const { mission, neighbours, depths } = surveyed;
  const { length } = mission.nodes;
  const halls = sumBy(neighbours, (list) => extraCells(list.length));
  const oddLoops = mission.edges.filter(([a, b]) => depths[a] === depths[b]).length;
  const expected = (halls + oddLoops) / (halls + oddLoops + length);
  if (!(expected < mostWaste)) return { seed, waste: expected, isTried: false };

  const most = Math.min(0.5, mostWaste);
  const sketch = sketchLayout(surveyed, seed, (most * length) / (1 - most) - halls);
  if (sketch) return { seed, waste: emptyShare(sketch), isTried: true };
  return { seed, waste: Math.min(1, most + 1 / length), isTried: false };
}
