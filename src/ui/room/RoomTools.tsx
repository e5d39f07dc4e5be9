import type { MouseEvent } from 'react';
import { TILE_KINDS } from '../../model/tiles.ts';
import { selectionCommands } from '../../state/commands/room.ts';
import { optionCommands, paletteEntries, toolCommands } from '../../state/commands/tools.ts';
import { useTools } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { focusCanvas } from '../canvas/index.ts';
import { CommandButton } from '../kit/index.ts';

/** After a click, the arrows, Enter and Space should reach the canvas and not the button. */
function returnToCanvas(event: MouseEvent): void {
  const isByPointer = event.detail > 0;
  if (isByPointer) focusCanvas();
}

export function RoomTools() {
  const isSelecting = useTools((settings) => settings.tool === 'select');
  return (
    <div className="room-tools" onClick={returnToCanvas}>
      <h2 className="section-title">Tools</h2>
      <div className="tool-grid">
        {toolCommands.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
      <h2 className="section-title">Tiles</h2>
      <div className="tool-list">
        {paletteEntries.map(({ tile, command }) => (
          <CommandButton
            key={tile}
            command={command}
            variant="quiet"
            side="right"
            className="tile-button"
          >
            <ArtIcon art={TILE_KINDS[tile].art} size={28} />
            {command.label}
            <kbd aria-hidden>{command.shortcuts?.[0]}</kbd>
          </CommandButton>
        ))}
      </div>
      <h2 className="section-title">{isSelecting ? 'Selection' : 'Options'}</h2>
      <div className="tool-list">
        {(isSelecting ? selectionCommands : optionCommands).map((command) => (
          <CommandButton
            key={command.id}
            command={command}
            variant="quiet"
            side="right"
            showLabel
          />
        ))}
      </div>
    </div>
  );
}
