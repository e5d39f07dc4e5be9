import { useEffect } from 'react';
import { dungeonCamera } from '../../../state/camera.ts';
import { focusCanvas } from '../../../state/commands/focus.ts';
import { useDocument } from '../../../state/document.ts';
import { addRoomCommand } from '../../../state/dungeon/commands.ts';
import { useDungeonEditor } from '../../../state/dungeon/editor.ts';
import { extentOf } from '../../../state/dungeon/framing.ts';
import { revealSelection } from '../../../state/dungeon/selection.ts';
import { moveCursor } from '../../../state/dungeon/tools/active-tool.ts';
import { cursorTile } from '../../../state/dungeon/tools/keyboard.ts';
import { Viewport } from '../../canvas/index.ts';
import { DungeonPreview } from '../../generate/DungeonPreview.tsx';
import { CommandButton } from '../../kit/index.ts';
import { GuideLayer } from './GuideLayer.tsx';
import { Hint } from './Hint.tsx';
import { enterOnZoomIn, handleKey, pointerHandlers, useHoverCursor } from './input.ts';
import { MapLayer } from './MapLayer.tsx';

const LAYERS = (
  <>
    <MapLayer />
    <GuideLayer />
  </>
);

function NoRooms() {
  return (
    <div className="canvas-card dungeon-empty">
      <p>This dungeon has no rooms yet.</p>
      <CommandButton command={addRoomCommand} variant="primary">
        Add the first room
      </CommandButton>
      <p className="muted">Or pick a whole dungeon under Suggestions.</p>
    </div>
  );
}

export function DungeonCanvas() {
  const dungeon = useDocument((state) => state.dungeon);
  const tool = useDungeonEditor((editor) => editor.tool);
  const pending = useDungeonEditor((editor) => editor.pending);
  const hoverCursor = useHoverCursor();

  useEffect(revealSelection, []);

  // A tool that waits for a tile takes the keyboard, wherever it was chosen.
  useEffect(() => {
    if (tool === 'select') return;
    focusCanvas();
    moveCursor(cursorTile());
  }, [tool, pending]);

  return (
    <Viewport
      camera={dungeonCamera}
      label="Dungeon canvas"
      aria-description="N selects the next room, the arrow keys move it, Enter opens it. With any other tool, the arrow keys move a cursor and Enter uses the tool."
      content={extentOf(dungeon)}
      pointer={pointerHandlers}
      onZoomPast={enterOnZoomIn}
      onKeyDown={handleKey}
      style={{ cursor: tool === 'select' ? hoverCursor : 'crosshair' }}
      overlay={
        <>
          <Hint />
          {dungeon.rooms.length === 0 && tool === 'select' && <NoRooms />}
          <DungeonPreview />
        </>
      }
    >
      {LAYERS}
    </Viewport>
  );
}
