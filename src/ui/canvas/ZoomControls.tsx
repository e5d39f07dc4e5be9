import { memo } from 'react';
import { fitCommand, zoomInCommand, zoomOutCommand } from '../../state/commands/view.ts';
import { CommandButton } from '../kit/index.ts';

export const ZoomControls = memo(function ZoomControls() {
  return (
    <div className="canvas-card zoom-controls" role="group" aria-label="Zoom">
      {[zoomInCommand, zoomOutCommand, fitCommand].map((command) => (
        <CommandButton key={command.id} command={command} side="left" />
      ))}
    </div>
  );
});
