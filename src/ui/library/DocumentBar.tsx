import { Check, Ellipsis, TriangleAlert } from 'lucide-react';
import { useDocument } from '../../state/document.ts';
import {
  exportCommand,
  importCommand,
  libraryCommand,
  openFileCommand,
  saveFileCommand,
  snapshotsCommand,
} from '../../state/library/commands.ts';
import { useLibraryDialogs } from '../../state/library/dialogs.ts';
import { renameOpenDungeon } from '../../state/library/library.ts';
import { settledDungeon, useSession } from '../../state/library/session.ts';
import { CommandButton, NameField, onDemand, Tooltip } from '../kit/index.ts';
import { Transfers } from '../transfer/Transfers.tsx';
import { FileDrop } from './FileDrop.tsx';

const LibraryDialog = onDemand(async () => (await import('./LibraryDialog.tsx')).LibraryDialog);

const SnapshotsDialog = onDemand(
  async () => (await import('./SnapshotsDialog.tsx')).SnapshotsDialog,
);

const FILE_BUTTONS = [
  { command: openFileCommand, hint: 'Or drop files anywhere on the page.' },
  { command: saveFileCommand, hint: 'The whole dungeon, to open here again.' },
  { command: snapshotsCommand, hint: 'Go back to an earlier state.' },
];

const SAVE_STATES = {
  saved: { Icon: Check, text: 'Saved' },
  saving: { Icon: Ellipsis, text: 'Saving' },
  failed: { Icon: TriangleAlert, text: 'Not saved' },
};

function SaveState() {
  const dungeon = useDocument(settledDungeon);
  const failure = useSession((session) => session.failure);
  const isStored = useSession((session) => session.stored === dungeon);
  const state = failure ? 'failed' : isStored ? 'saved' : 'saving';
  const { Icon, text } = SAVE_STATES[state];
  return (
    <Tooltip
      label={failure ?? 'Every change is saved in this browser'}
      hint="Save to a file to keep a copy elsewhere."
    >
      <span className={`save-state save-state-${state}`}>
        <Icon aria-hidden />
        {text}
      </span>
    </Tooltip>
  );
}

export function DocumentBar() {
  const name = useDocument((state) => state.dungeon.name);
  const { isLibraryOpen, snapshotsOf } = useLibraryDialogs();
  return (
    <div className="document-bar">
      <CommandButton command={libraryCommand} variant="quiet" showLabel />
      {FILE_BUTTONS.map((button) => (
        <CommandButton
          key={button.command.id}
          className="file-button"
          variant="quiet"
          showLabel
          {...button}
        />
      ))}
      <NameField
        label="Dungeon name"
        className="title-field document-name"
        name={name}
        onRename={renameOpenDungeon}
      />
      <SaveState />
      <div className="transfer-buttons" role="group" aria-label="Other tools">
        <CommandButton
          command={importCommand}
          className="file-button"
          showLabel
          hint="Tiled, LDtk, text and more. You can also drop or paste them."
        />
        <CommandButton
          command={exportCommand}

          showLabel
          hint="For a game engine or a tabletop, as a picture or as a link."
        />
      </div>
      <FileDrop />
      <Transfers />
      {isLibraryOpen && <LibraryDialog />}
      {snapshotsOf !== null && <SnapshotsDialog id={snapshotsOf} />}
    </div>
  );
}
