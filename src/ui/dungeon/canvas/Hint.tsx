import { roomsById, type Dungeon } from '../../../model/dungeon.ts';
import { tileAt, type Point } from '../../../model/grid.ts';
import { kitOf } from '../../../model/kit.ts';
import { roomLabel } from '../../../model/labels.ts';
import { spotAt } from '../../../model/room-index.ts';
import { useDocument } from '../../../state/document.ts';
import { useDungeonEditor, type DungeonTool, type Pending } from '../../../state/dungeon/editor.ts';

const FIRST_STEPS: Readonly<Record<DungeonTool, string | null>> = {
  select: null,
  room: 'Drag out a room, or click to place one',
  link: 'Drag from an edge tile of one room to another room',
  key: 'Pick the link to lock',
  'small-key': 'Pick the tile where a small key lies',
  start: 'Pick the tile to start on',
  exit: 'Pick the tile of the exit',
  path: 'Pick the tile where the path begins',
  split: 'Drag a line across a room, or a box round the part to split off',
};

const SECOND_STEPS: Readonly<Record<Pending['kind'], string>> = {
  link: 'Now pick the other room, or its edge tile',
  path: 'Now pick the tile where it ends',
  split: 'Now pick the other end of the line, or the opposite corner',
  lock: 'Now pick the tile where its key lies',
  'move-key': 'Pick the tile where the key lies',
};

function describeTile(dungeon: Dungeon, tile: Point): string {
  const spot = spotAt(dungeon, tile);
  const room = spot && roomsById(dungeon).get(spot.room);
  if (!room) return `Outside the rooms, ${tile.x}, ${tile.y}`;
  return `${kitOf(dungeon).kindOf(tileAt(room.rows, spot)).name} in ${roomLabel(room)}, ${spot.x}, ${spot.y}`;
}

/** Says what the tool in hand is waiting for, and tells screen readers what is under the cursor. */
export function Hint() {
  const dungeon = useDocument((state) => state.dungeon);
  const hint = useDungeonEditor(({ tool, pending }) =>
    pending ? SECOND_STEPS[pending.kind] : FIRST_STEPS[tool],
  );
  const cursor = useDungeonEditor((editor) => (editor.tool === 'select' ? null : editor.cursor));
  return (
    <div aria-live="polite">
      {hint && <p className="canvas-card canvas-banner">{hint}</p>}
      {cursor && <p className="visually-hidden">{describeTile(dungeon, cursor)}</p>}
    </div>
  );
}
