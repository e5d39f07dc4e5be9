import { openExampleProject } from '../../state/library/examples.ts';
import { openFolderCommand } from '../../state/transfer/commands.ts';
import { Button, CommandButton } from '../kit/index.ts';
import './transfer.css';

/** The library's way into a Tiled or LDtk project. */
export function OwnGame() {
  return (
    <section className="own-game" aria-label="A map of your own game">
      <p>
        <strong>Improve a map of your own game</strong>
        <span className="muted">
          Open a Tiled or LDtk map in your art, and save your edits into it.
        </span>
      </p>
      <CommandButton command={openFolderCommand} showLabel />
      <Button onClick={() => void openExampleProject()}>Try the example project</Button>
    </section>
  );
}
