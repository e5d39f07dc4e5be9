import type { RoomAnalyser } from '../analyser.ts';
import { HALF_TURN, LEFT_RIGHT, TOP_BOTTOM } from '../bits/board.ts';
import { bitAt, firstTile, withoutFirst } from '../bits/plane.ts';
import type { Dimension } from './dimension.ts';

/** Walls on a mirror line count against a room, and both diagonals are one partial half turn. */
function publishedSymmetry({ board, layout, walls, openCount }: RoomAnalyser): number {
  const { images, columnOf, rowOf } = board;
  const slope = Math.floor(board.width / board.height);
  let across = 0;
  let down = 0;
  let turned = 0;
  for (let word = board.firstWord; word < board.endWord; word++) {
    for (let bits = walls[word]!; bits !== 0; bits = withoutFirst(bits)) {
      const wall = firstTile(word, bits);
      if (images[LEFT_RIGHT][wall] !== wall)
        across += 1 - bitAt(layout.open, images[LEFT_RIGHT][wall]!);
      if (images[TOP_BOTTOM][wall] !== wall)
        down += 1 - bitAt(layout.open, images[TOP_BOTTOM][wall]!);
      if (columnOf[wall]! < slope * rowOf[wall]!)
        turned += 2 - 2 * bitAt(layout.open, images[HALF_TURN][wall]!);
    }
  }
  return Math.max(across, down, turned) / (board.area - openCount);
}

export const symmetry: Dimension = {
  label: 'Symmetry',
  technicalName: 'symmetry',
  description:
    'How well the walls mirror each other: not at all, after a half turn, top to bottom, left to right, or both ways.',
  ends: ['Irregular', 'Mirrored'],
  readsWallsAlone: true,
  gauge: (room) => () => room.wallSymmetry().value,
  measures: {
    reference: (room) => () => publishedSymmetry(room),
    designer: (room) => () => room.symmetry().value,
  },
};
