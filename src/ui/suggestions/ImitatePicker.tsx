import { useState, useSyncExternalStore } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { stepsBetween } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import type { Room } from '../../model/room.ts';
import { hasStyle } from '../../searches/room/target.ts';
import { useDocument } from '../../state/document.ts';
import {
  imitate,
  imitatedRooms,
  imitation,
  MOST_IMITATED,
} from '../../state/suggestions/imitation.ts';
import { useCurrentRoom } from '../../state/view.ts';
import { RoomThumbnail } from '../art/index.ts';
import { Button } from '../kit/index.ts';
import './imitate.css';

/** So that a thousand rooms do not mean a thousand thumbnails. */
const MOST_SHOWN = 24;

/** The rooms that have a style, the nearest first. The room itself is one, for a blend with others. */
const candidatesFor = (dungeon: Dungeon, room: Room): Room[] =>
  dungeon.rooms
    .filter((other) => hasStyle(dungeon, other))
    .sort((a, b) => stepsBetween(a, room) - stepsBetween(b, room));

export function ImitatePicker() {
  const dungeon = useDocument((state) => state.dungeon);
  const room = useCurrentRoom();
  const [wanted, setWanted] = useState('');
  useSyncExternalStore(imitation.subscribe, imitation.get);
  const candidates = room ? candidatesFor(dungeon, room) : [];
  if (candidates.every((other) => other === room))
    return <p className="imitate">No other room of this dungeon has walls to imitate yet.</p>;

  const chosen = imitatedRooms();
  const matches = candidates.filter((other) =>
    roomLabel(other).toLowerCase().includes(wanted.trim().toLowerCase()),
  );
  const shown = matches.filter((other, index) => index < MOST_SHOWN || chosen.includes(other));
  const toggle = (other: Room) =>
    imitate(chosen.includes(other) ? chosen.filter((each) => each !== other) : [...chosen, other]);
  return (
    <div className="imitate">
      <p className="muted">Choose up to {MOST_IMITATED} rooms whose style this room should take.</p>
      {candidates.length > MOST_SHOWN && (
        <input
          className="input"
          type="search"
          aria-label="Find a room by name"
          placeholder={`Find one of ${candidates.length} rooms by name`}
          value={wanted}
          onChange={({ target }) => setWanted(target.value)}
        />
      )}
      {shown.length === 0 && <p role="status">No room with walls has that name.</p>}
      <div className="imitate-rooms">
        {shown.map((other) => (
          <label key={other.id} title={roomLabel(other)}>
            <span className="imitate-picture">
              <RoomThumbnail rows={other.rows} room={other} />
            </span>
            <input
              type="checkbox"
              checked={chosen.includes(other)}
              disabled={chosen.length >= MOST_IMITATED && !chosen.includes(other)}
              onChange={() => toggle(other)}
            />
            <span className="imitate-name">{other === room ? 'This room' : roomLabel(other)}</span>
          </label>
        ))}
      </div>
      <Button aria-disabled={chosen.length === 0} onClick={() => imitate([])}>
        Imitate none
      </Button>
    </div>
  );
}
