import { useEffect } from 'react';
import { isKeyboardTaken } from '../../state/commands/dispatch.ts';
import { leavePlay, playCommand, usePlayScope } from '../../state/play/commands.ts';
import { useIsInRoom } from '../../state/view.ts';
import { CommandButton, onDemand } from '../kit/index.ts';

const PlayScreen = onDemand(async () => (await import('./PlayScreen.tsx')).PlayScreen, leavePlay);

/** Keys that are meant for the game must not reach the editor, as while the game still loads. */
function shieldEditor(event: KeyboardEvent): void {
  if (isKeyboardTaken(event)) return;
  event.stopPropagation();
  if (event.key === 'Escape') leavePlay();
}

/** The button, and the game that it opens over the editor. */
export function PlayButton() {
  const scope = usePlayScope((play) => play.scope);
  const hint = useIsInRoom() ? 'From this room. Shift+Q plays from the start' : 'From the start';
  useEffect(() => {
    if (!scope) return undefined;
    addEventListener('keydown', shieldEditor, true);
    return () => removeEventListener('keydown', shieldEditor, true);
  }, [scope]);
  return (
    <>
      <CommandButton command={playCommand} variant="quiet" showLabel hint={hint} />
      {scope && <PlayScreen scope={scope} />}
    </>
  );
}
