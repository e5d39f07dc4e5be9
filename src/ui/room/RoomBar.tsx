import { ChevronRight, Scaling } from 'lucide-react';
import { memo, useState } from 'react';
import { renameRoom } from '../../model/arrange-rooms.ts';
import type { Size } from '../../model/grid.ts';
import { leaveRoomCommand, turnCommands } from '../../state/commands/room.ts';
import { overlayCommands } from '../../state/commands/tools.ts';
import { commit } from '../../state/document.ts';
import { currentRoom } from '../../state/view.ts';
import { Button, CommandButton, NameField, onDemand, Tooltip } from '../kit/index.ts';
import { MeaningButton } from './MeaningButton.tsx';

const ResizeDialog = onDemand(async () => (await import('./ResizeDialog.tsx')).ResizeDialog);

interface RoomBarProps extends Size {
  readonly id: string;
  readonly name: string;
}

export const RoomBar = memo(function RoomBar({ id, name, width, height }: RoomBarProps) {
  const [isResizing, setResizing] = useState(false);
  const room = currentRoom();
  return (
    <div className="room-bar">
      <CommandButton command={leaveRoomCommand} variant="quiet" hint="Or press Esc, or zoom out">
        Dungeon
      </CommandButton>
      <ChevronRight className="muted" aria-hidden />
      <div className="room-name">
        <NameField
          key={id}
          className="title-field"
          label="Room name"
          name={name}
          onRename={(wanted) => commit('Rename room', (dungeon) => renameRoom(dungeon, id, wanted))}
        />
      </div>
      <MeaningButton roomId={id} />
      <Tooltip label="Resize room">
        <Button
          variant="quiet"
          icon={Scaling}
          aria-label={`Resize room, now ${width} × ${height}`}
          onClick={() => setResizing(true)}
        >
          {width} × {height}
        </Button>
      </Tooltip>
      <div className="room-bar-groups">
        <div role="group" aria-label="Flip and rotate">
          {turnCommands.map((command) => (
            <CommandButton
              key={command.id}
              command={command}
              hint="The selection, or the whole room"
            />
          ))}
        </div>
        <div role="group" aria-label="Overlays">
          {overlayCommands.map((command) => (
            <CommandButton key={command.id} command={command} />
          ))}
        </div>
      </div>
      {isResizing && room && <ResizeDialog room={room} onClose={() => setResizing(false)} />}
    </div>
  );
});
