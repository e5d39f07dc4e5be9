import { visibleArtOf } from '../../model/artwork.ts';
import {
  closeArtDialog,
  editArtCommand,
  showArtCommand,
  useArtView,
} from '../../state/commands/art.ts';
import { redoCommand, undoCommand } from '../../state/commands/history.ts';
import { findCommand, shortcutSheetCommand } from '../../state/commands/view.ts';
import { useDocument } from '../../state/document.ts';
import { saveIntoProjectCommand } from '../../state/transfer/commands.ts';
import { CommandButton, onDemand } from '../kit/index.ts';
import { DocumentBar } from '../library/index.ts';
import { PlayButton } from '../play/PlayButton.tsx';

const ArtDialog = onDemand(
  async () => (await import('../art/own/ArtDialog.tsx')).ArtDialog,
  closeArtDialog,
);

function ArtButtons() {
  const hasArt = useDocument(({ dungeon }) => visibleArtOf(dungeon) !== undefined);
  const isDialogOpen = useArtView((view) => view.isDialogOpen);
  return (
    <div className="top-bar-actions">
      <CommandButton
        command={editArtCommand}
        variant="quiet"
        showLabel
        hint="Draw the dungeon with your own tiles"
      />
      {hasArt && <CommandButton command={showArtCommand} hint="Switch off for the plain view" />}
      {isDialogOpen && <ArtDialog />}
    </div>
  );
}

export function TopBar() {
  const lastChange = useDocument((state) => state.past.at(-1)?.label);
  const nextChange = useDocument((state) => state.future.at(-1)?.label);
  const hasProject = useDocument(({ dungeon }) => dungeon.project !== undefined);
  return (
    <header className="top-bar">
      <h1 className="brand">
        <img src="icon.svg" alt="" width={22} height={22} />
        Undercroft
      </h1>
      <DocumentBar />
      {hasProject && (
        <CommandButton
          command={saveIntoProjectCommand}
          className="save-into-button"
          variant="primary"
          showLabel
          hint="You see what will change first."
        />
      )}
      <PlayButton />
      <ArtButtons />
      <div className="top-bar-actions">
        <CommandButton command={undoCommand} hint={lastChange} />
        <CommandButton command={redoCommand} hint={nextChange} />
        <CommandButton command={findCommand} />
        <CommandButton command={shortcutSheetCommand} />
      </div>
    </header>
  );
}
