import { Link2 } from 'lucide-react';
import { moveRooms, nudgeRooms, renameRoom } from '../../../model/arrange-rooms.ts';
import { endsOf, type Dungeon } from '../../../model/dungeon.ts';
import { linkRooms } from '../../../model/edit-links.ts';
import { sizeOf, stepsBetween, type Point, type Size } from '../../../model/grid.ts';
import { roomLabel } from '../../../model/labels.ts';
import { resizeRoom } from '../../../model/resize-room.ts';
import { MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from '../../../model/room.ts';
import { commit } from '../../../state/document.ts';
import { unlinkedNeighbours } from '../../../state/dungeon/actions.ts';
import {
  deleteCommand,
  duplicateCommand,
  editRoomCommand,
  splitIntoRoomsCommand,
} from '../../../state/dungeon/commands.ts';
import { revealSelection } from '../../../state/dungeon/selection.ts';
import { attempt, commitAndExplain } from '../../../state/tools/explain.ts';
import { Button, CommandButton, Menu, MenuItem, NameField, NumberField } from '../../kit/index.ts';
import { MeaningButton } from '../../room/MeaningButton.tsx';
import { LinkChips } from './LinkProperties.tsx';

const NEIGHBOURS_OFFERED = 12;
const POSITIONS = { min: -99_999, max: 99_999 };
const SIDES = { min: MIN_ROOM_SIDE, max: MAX_ROOM_SIDE };

interface RoomProps {
  readonly dungeon: Dungeon;
  readonly room: Room;
}

function Neighbours({ dungeon, room }: RoomProps) {
  const neighbours = unlinkedNeighbours(dungeon, room).slice(0, NEIGHBOURS_OFFERED);
  if (neighbours.length === 0)
    return <MenuItem label="No other room is left to link" disabled onSelect={() => {}} />;
  return neighbours.map((other) => (
    <MenuItem
      key={other.id}
      label={roomLabel(other)}
      onSelect={() => attempt('Link rooms', (before) => linkRooms(before, room.id, other.id))}
    />
  ));
}

export function RoomProperties({ dungeon, room }: RoomProps) {
  const { id, x, y } = room;
  const size = sizeOf(room.rows);
  const links = dungeon.links.filter((link) => endsOf(link).some((door) => door.room === id));

  function moveTo(corner: Point): void {
    const move = stepsBetween(corner, room) === 1 ? nudgeRooms : moveRooms;
    commit('Move', (before) => move(before, [id], { x: corner.x - x, y: corner.y - y }));
    revealSelection();
  }
  const resize = (change: Partial<Size>): void =>
    commitAndExplain('Resize room', (before) =>
      resizeRoom(before, id, { x: 0, y: 0, ...size, ...change }),
    );

  return (
    <>
      <div className="properties-row">
        <NameField
          className="dungeon-room-name"
          label="Room name"
          name={room.name}
          onRename={(name) => commit('Rename room', (before) => renameRoom(before, id, name))}
        />

        <div className="properties-row dungeon-measures">
          <NumberField
            label="Width"
            value={size.width}
            {...SIDES}
            onChange={(width) => resize({ width })}
          />
          <NumberField
            label="Height"
            value={size.height}
            {...SIDES}
            onChange={(height) => resize({ height })}
          />
          <NumberField
            label="X"
            value={x}
            {...POSITIONS}
            onChange={(value) => moveTo({ x: value, y })}
          />
          <NumberField
            label="Y"
            value={y}
            {...POSITIONS}
            onChange={(value) => moveTo({ x, y: value })}
          />
        </div>
        <MeaningButton roomId={id} />
        <CommandButton command={editRoomCommand} variant="primary" showLabel />
        <CommandButton command={duplicateCommand} />
        <CommandButton command={deleteCommand} />
      </div>
      <div className="properties-row">
        <Menu trigger={<Button icon={Link2}>Link to</Button>}>
          <Neighbours dungeon={dungeon} room={room} />
        </Menu>
        <CommandButton command={splitIntoRoomsCommand} showLabel />
        {links.length > 0 && <LinkChips label="Links" dungeon={dungeon} links={links} from={id} />}
      </div>
    </>
  );
}
