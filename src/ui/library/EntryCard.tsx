import { Copy, Download, Ellipsis, History, Pencil, Trash2, Undo2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { closeLibrary, showSnapshots } from '../../state/library/dialogs.ts';
import { downloadEntry } from '../../state/library/download.ts';
import {
  deleteEntry,
  duplicateEntry,
  eraseEntry,
  openEntry,
  renameEntry,
  restoreEntry,
} from '../../state/library/library.ts';
import { recoverFromSnapshot } from '../../state/library/recovery.ts';
import { useSession } from '../../state/library/session.ts';
import { nameOf, type Entry } from '../../state/library/storage/records.ts';
import { describeTime } from '../../state/library/times.ts';
import {
  Button,
  Dialog,
  IconButton,
  Menu,
  MenuItem,
  MenuSeparator,
  NameField,
} from '../kit/index.ts';
import { Card, dungeonOf, roomCount } from './Card.tsx';

interface EntryProps {
  readonly entry: Entry;
}

function detailOf(entry: Entry): string {
  if (entry.state === 'sound')
    return `${roomCount(entry.dungeon)} · ${describeTime(entry.savedAt)}`;
  return entry.state === 'newer' ? 'From a newer version' : `Damaged: ${entry.cause}`;
}

export function EntryCard({ entry }: EntryProps) {
  const { id, state } = entry;
  const name = nameOf(entry);
  const isOpen = useSession((session) => session.id === id);
  const [isRenaming, setRenaming] = useState(false);
  const menuButton = useRef<HTMLButtonElement>(null);
  const wantsRename = useRef(false);

  const open = { label: `Open ${name}`, run: () => void openEntry(id).then(closeLibrary) };
  const nameField = (
    <NameField
      label="Dungeon name"
      autoFocus
      name={name}
      onRename={(wanted) => void renameEntry(id, wanted)}
      onDone={() => {
        setRenaming(false);
        menuButton.current?.focus();
      }}
    />
  );
  const trigger = (
    <Button
      ref={menuButton}
      variant="quiet"
      className="icon-button"
      icon={Ellipsis}
      aria-label={`Actions for ${name}`}
      // A closing menu hands the focus back here; only then can the field take it and keep it.
      onFocus={() => {
        if (wantsRename.current) setRenaming(true);
        wantsRename.current = false;
      }}
    />
  );

  return (
    <Card
      label={name}
      title={isRenaming ? nameField : undefined}
      detail={detailOf(entry)}
      dungeon={dungeonOf(entry)}
      badge={isOpen ? 'Open now' : undefined}
      action={state === 'sound' ? open : undefined}
    >
      <Menu align="end" trigger={trigger}>
        {state === 'sound' && (
          <>
            <MenuItem label="Rename" icon={Pencil} onSelect={() => (wantsRename.current = true)} />
            <MenuItem label="Duplicate" icon={Copy} onSelect={() => void duplicateEntry(id)} />
            <MenuItem label="Snapshots" icon={History} onSelect={() => showSnapshots(id)} />
          </>
        )}
        {state === 'damaged' && (
          <MenuItem
            label="Restore last good snapshot"
            icon={History}
            onSelect={() => void recoverFromSnapshot(id)}
          />
        )}
        <MenuItem
          label={state === 'sound' ? 'Save to a file' : 'Download raw data'}
          icon={Download}
          onSelect={() => downloadEntry(entry)}
        />
        <MenuSeparator />
        <MenuItem label="Delete" icon={Trash2} onSelect={() => void deleteEntry(entry)} />
      </Menu>
    </Card>
  );
}

export function DeletedCard({ entry }: EntryProps) {
  const name = nameOf(entry);
  const [isAsking, setAsking] = useState(false);
  const keep = (): void => setAsking(false);
  return (
    <Card label={name} detail={detailOf(entry)} dungeon={dungeonOf(entry)} badge="Deleted">
      <IconButton label="Restore" icon={Undo2} onClick={() => void restoreEntry(entry.id)} />
      <IconButton label="Delete for good" icon={Trash2} onClick={() => setAsking(true)} />
      {isAsking && (
        <Dialog
          title={`Delete “${name}” for good?`}
          onClose={keep}
          footer={
            <>
              <Button onClick={keep}>Cancel</Button>
              <Button variant="danger" onClick={() => void eraseEntry(entry.id)}>
                Delete for good
              </Button>
            </>
          }
        >
          Its snapshots go with it. This cannot be undone.
        </Dialog>
      )}
    </Card>
  );
}
