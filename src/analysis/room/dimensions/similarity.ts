import { clampToUnit } from '../../../model/numbers.ts';
import type { RoomAnalyser } from '../analyser.ts';
import { countChanges } from '../bits/layout.ts';
import type { Dimension } from './dimension.ts';

const changedShare = ({ board, layout }: RoomAnalyser, target: RoomAnalyser): number =>
  countChanges(layout, target.layout) / Math.max(1, board.area);

export const similarity: Dimension = {
  label: 'Similarity',
  technicalName: 'similarity',
  description: 'How many tiles are the same as in your room.',
  ends: ['Different', 'Nearly the same'],
  measures: {
    reference: (room, target) => () => 1 - changedShare(room, target),
    designer: (room, target) => {
      // Two unrelated rooms still share much of their floor, the more so the barer they are.
      const wallShare = 1 - target.openCount / Math.max(1, target.board.area);
      const unrelated = 0.35 + 0.55 * wallShare;
      return () => clampToUnit(1 - changedShare(room, target) / unrelated);
    },
  },
};
