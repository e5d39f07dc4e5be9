import { clampToUnit } from '../../../model/numbers.ts';
import type { RoomAnalyser } from '../analyser.ts';
import type { Board } from '../bits/board.ts';
import { around, countBits, shifted } from '../bits/plane.ts';
import type { Dimension } from './dimension.ts';

/** As many patterns as a room of this size holds before it turns into a maze. */
const steps = ({ area }: Board): number =>
  Math.max(4, Math.round(Math.min(1.5 * Math.sqrt(area), 2.9 * area ** 0.35)));

/** The wall faces for each tile of a maze whose corridors are one tile wide. */
const MAZE_FACES = 1;
/** The eye looks past a lone pillar, so only this many of its four faces count. */
const PILLAR_FACES = 2.5;

/** How much wall a player sees, against a maze. */
export function intricacy({ board, layout: { open }, walls }: RoomAnalyser): number {
  const { stride } = board;
  let faces = 0;
  for (let word = board.firstWord; word < board.endWord; word++) {
    const bits = walls[word]!;
    faces +=
      countBits(bits & shifted(open, word, -1)) +
      countBits(bits & shifted(open, word, 1)) +
      countBits(bits & shifted(open, word, -stride)) +
      countBits(bits & shifted(open, word, stride)) -
      (4 - PILLAR_FACES) * countBits(bits & ~around(walls, word, stride));
  }
  return Math.max(0, faces) / (MAZE_FACES * Math.max(1, board.area));
}

export const spatial: Dimension = {
  label: 'Complexity',
  technicalName: 'spatial patterns',
  description: 'How much the walls break up the floor, from a bare hall to a maze.',
  ends: ['Open', 'Intricate'],
  readsWallsAlone: true,
  gauge: (room) => () => intricacy(room),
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
