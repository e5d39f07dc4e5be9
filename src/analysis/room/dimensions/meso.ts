import { clamp } from '../../../model/numbers.ts';
import type { Board } from '../bits/board.ts';
import type { Dimension } from './dimension.ts';

function steps({ width, height, area }: Board): number {
  const chambersThatFit = Math.floor((width + 1) / 4) * Math.floor((height + 1) / 4);
  return clamp(Math.round(0.42 * Math.sqrt(area)), 1, chambersThatFit);
}

export const meso: Dimension = {
  label: 'Encounters',
  technicalName: 'meso-patterns',
  description: 'How many chambers hold an ambush, guards or a hoard of treasure.',
  ends: ['Few', 'Many'],
  steps,
  measures: {
    reference: (room) => {
      const most = Math.floor(room.board.width / 3.5) * Math.floor(room.board.height / 3.5);
      return () => Math.min(1, room.encounters().count / most);
    },
    designer: (room) => {
      const most = steps(room.board);
      return () => Math.min(1, room.encounters().count / most);
    },
  },
};
