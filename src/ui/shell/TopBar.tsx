import { redoCommand, undoCommand } from '../../state/commands/history.ts';
import { findCommand, shortcutSheetCommand } from '../../state/commands/view.ts';
import { useDocument } from '../../state/document.ts';
import { CommandButton } from '../kit/index.ts';
import { DocumentBar } from '../library/index.ts';
import { PlayButton } from '../play/PlayButton.tsx';

export function TopBar() {
  const lastChange = useDocument((state) => state.past.at(-1)?.label);
  const nextChange = useDocument((state) => state.future.at(-1)?.label);
  return (
    <header className="top-bar">
      <h1 className="brand">
        <img src="icon.svg" alt="" width={22} height={22} />
        Undercroft
      </h1>
      <DocumentBar />
      <PlayButton />
      <div className="top-bar-actions">
        <CommandButton command={undoCommand} hint={lastChange} />
        <CommandButton command={redoCommand} hint={nextChange} />
        <CommandButton command={findCommand} />
        <CommandButton command={shortcutSheetCommand} />
      </div>
    </header>
  );
}
