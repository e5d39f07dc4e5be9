import { selectionCommands } from '../../state/commands/room.ts';
import { useTools } from '../../state/tools/settings.ts';
import { useView } from '../../state/view.ts';
import { CommandButton } from '../kit/index.ts';

export function SelectionBar() {
  const isSelecting = useTools((settings) => settings.tool === 'select');
  const size = useView(({ selection }) => selection && `${selection.width} × ${selection.height}`);
  if (!isSelecting) return null;
  return (
    <div className="canvas-card canvas-banner" role="group" aria-label="Selection">
      <span className="canvas-banner-text">{size ? `${size} selected` : 'Drag to select'}</span>
      {selectionCommands.map((command) => (
        <CommandButton key={command.id} command={command} />
      ))}
    </div>
  );
}
