import type { MouseEvent } from 'react';
import { focusCanvas } from '../../state/commands/focus.ts';
import { selectionCommands } from '../../state/commands/room.ts';
import { inspectCommand, optionCommands, toolCommands } from '../../state/commands/tools.ts';
import { useTools } from '../../state/tools/settings.ts';
import { CommandButton, ToolRow } from '../kit/index.ts';
import { TilePalette } from './TilePalette.tsx';

/** After a click, the arrows, Enter and Space should reach the canvas and not the button. */
function returnToCanvas(event: MouseEvent): void {
  const isByPointer = event.detail > 0;
  // A popover or a dialog gets the focus itself, and its clicks bubble up to here.
  const target = event.target as Element;
  const isPlain = event.currentTarget.contains(target) && !target.closest('.palette-actions');
  if (isByPointer && isPlain) focusCanvas();
}

export function RoomTools() {
  const isSelecting = useTools((settings) => settings.tool === 'select');
  return (
    <div className="tool-column" onClick={returnToCanvas}>
      <h2 className="section-title">Tools</h2>
      <div className="tool-grid">
        {toolCommands.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
      <ToolRow
        command={inspectCommand}
        hint="Pick a thing, to give it notes or values of its own"
      />
      <h2 className="section-title">Tiles</h2>
      <TilePalette />
      <h2 className="section-title">{isSelecting ? 'Selection' : 'Options'}</h2>
      {(isSelecting ? selectionCommands : optionCommands).map((command) => (
        <CommandButton
          key={command.id}
          command={command}
          className="tool-row"
          variant="quiet"
          side="right"
          showLabel
        />
      ))}
    </div>
  );
}
