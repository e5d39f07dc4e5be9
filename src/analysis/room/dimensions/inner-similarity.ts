import { clampToUnit } from '../../../model/numbers.ts';
import { Distribution } from '../distribution.ts';
import type { Dimension, Measure } from './dimension.ts';

/** The difference in density or sparsity at which two rooms have nothing in common. */
const UNRELATED = 0.25;

function compareDistributions(
  asPublished: boolean,
  likeness: (difference: number) => number,
): Measure {
  return (room, target) => {
    const wanted = new Distribution(target, asPublished).measureContents().measureWalls().values;
    const distribution = new Distribution(room, asPublished);
    return () => {
      const { values } = distribution.measureContents().measureWalls();
      let sum = 0;
      for (let i = 0; i < values.length; i++) sum += likeness(Math.abs(values[i]! - wanted[i]!));
      return clampToUnit(sum / values.length);
    };
  };
}

export const innerSimilarity: Dimension = {
  label: 'Feel',
  technicalName: 'inner similarity',
  description:
    'Whether walls, enemies and treasure are grouped and spread as in your room, wherever they stand.',
  ends: ['Other feel', 'Same feel'],
  measures: {
    reference: compareDistributions(true, (difference) =>
      difference === 0 ? 0 : Math.min(1, Math.abs(Math.log10(difference))),
    ),
    designer: compareDistributions(false, (difference) => 1 - difference / UNRELATED),
  },
};
