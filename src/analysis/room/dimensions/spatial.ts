import { clampToUnit } from '../../../model/numbers.ts';
import type { Board } from '../bits/board.ts';
import type { Dimension } from './dimension.ts';

/** As many patterns as a room of this size holds before it turns into a maze. */
const steps = ({ area }: Board): number =>
  Math.max(4, Math.round(Math.min(1.5 * Math.sqrt(area), 2.9 * area ** 0.35)));

export const spatial: Dimension = {
  label: 'Complexity',
  technicalName: 'spatial patterns',
  description: 'How many chambers, corridors, turns and nooks the room is made of.',
  ends: ['Open', 'Intricate'],
  steps,
  measures: {
    reference: (room) => {
      const most = 4 * (Math.min(room.board.width, room.board.height) - 1);
      return () => Math.min(1, room.reachedPatternCount() / most);
    },
    designer: (room) => {
      const most = steps(room.board);
      return () => clampToUnit((room.reachedPatternCount() - 1) / most);
    },
  },
};
