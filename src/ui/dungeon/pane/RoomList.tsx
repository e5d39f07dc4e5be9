import { CircleAlert } from 'lucide-react';
import { useState } from 'react';
import { reachedAreas } from '../../../analysis/dungeon/quick-checks.ts';
import { sizeOf } from '../../../model/grid.ts';
import { roomLabel } from '../../../model/labels.ts';
import { useChecks } from '../../../state/dungeon/checks.ts';
import { useDungeonEditor } from '../../../state/dungeon/editor.ts';
import { selectAndReveal, toggleRoom } from '../../../state/dungeon/selection.ts';
import { openRoom } from '../../../state/view.ts';
import { RoomThumbnail } from '../../art/index.ts';
import { LongList } from './LongList.tsx';

export function RoomList() {
  const checks = useChecks();
  const selection = useDungeonEditor((editor) => editor.selection);
  const [query, setQuery] = useState('');
  const selected = new Set(selection.kind === 'rooms' ? selection.ids : []);
  const rooms = checks.reach.graph.dungeon.rooms.filter((room) =>
    roomLabel(room).toLowerCase().includes(query.trim().toLowerCase()),
  );
  return (
    <div className="room-list">
      <input
        className="input"
        type="search"
        aria-label="Find a room"
        placeholder="Find a room"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      {rooms.length === 0 && (
        <p className="muted">{query ? 'No room has such a name.' : 'No rooms yet.'}</p>
      )}
      <LongList label="Rooms" items={rooms}>
        {(room) => (
          <>
            <label className="checkbox">
              <input
                type="checkbox"
                aria-label={`Select ${roomLabel(room)}`}
                checked={selected.has(room.id)}
                onChange={() => toggleRoom(room.id)}
              />
            </label>
            <button
              type="button"
              className="dungeon-row"
              onClick={() => selectAndReveal({ kind: 'rooms', ids: [room.id] })}
              onDoubleClick={() => openRoom(room.id)}
            >
              <span className="room-list-picture">
                <RoomThumbnail rows={room.rows} ground={room.ground} room={room} />
              </span>
              <span>{roomLabel(room)}</span>
              {reachedAreas(checks, room.id).includes(0) && (
                <CircleAlert
                  className="is-problem"
                  role="img"
                  aria-label="Has tiles that cannot be reached"
                />
              )}
              <span className="muted">
                {sizeOf(room.rows).width} × {room.rows.length}
              </span>
            </button>
          </>
        )}
      </LongList>
    </div>
  );
}
