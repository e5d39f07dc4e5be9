import { placeOf, roomsById } from '../../../model/dungeon.ts';
import { samePoint, shifted, type Point, type Rect } from '../../../model/grid.ts';
import { boundsOf } from '../../../model/placement.ts';
import { spanning } from '../../../model/rects.ts';
import { spotAt } from '../../../model/room-index.ts';
import type { Room } from '../../../model/room.ts';
import { currentDungeon } from '../../document.ts';
import { refuse } from '../../tools/explain.ts';
import { chooseDungeonTool, useDungeonEditor } from '../editor.ts';
import { splitOff } from '../split-and-merge.ts';
import type { Tool } from './tool.ts';

/** The box between two tiles. Along a row or column it is a line, and takes all on its smaller side. */
function partBetween(room: Room, from: Point, to: Point): Rect {
  const [box, bounds] = [spanning(from, to), boundsOf(room)];
  if ((box.width === 1) === (box.height === 1)) return box;
  const [axis, side] = box.width === 1 ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const before = box[axis] - bounds[axis];
  return 2 * before < bounds[side]
    ? { ...bounds, [side]: before + 1 }
    : { ...bounds, [axis]: box[axis], [side]: bounds[side] - before };
}

/** A drag, or a click at each end. The band shows the part that will be split off. */
export const splitTool: Tool = (press) => {
  const dungeon = currentDungeon();
  const { pending } = useDungeonEditor.getState();
  const begun = pending?.kind === 'split' ? pending.from : null;
  const first = begun ?? spotAt(dungeon, press.tile);
  const room = first && roomsById(dungeon).get(first.room);
  if (!room) {
    refuse('Begin the cut on a tile of the room to split.');
    return {};
  }
  const from = placeOf(dungeon, first);
  return {
    move: ({ tile }) => useDungeonEditor.setState({ band: partBetween(room, from, tile) }),
    release({ tile }) {
      const isFirstClick = !begun && samePoint(tile, from);
      useDungeonEditor.setState({ pending: isFirstClick ? { kind: 'split', from: first } : null });
      if (samePoint(tile, from)) return;
      const part = shifted(partBetween(room, from, tile), { x: -room.x, y: -room.y });
      if (splitOff(room.id, part)) chooseDungeonTool('select');
    },
  };
};
