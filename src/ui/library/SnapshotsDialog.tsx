import { useCallback } from 'react';
import { closeLibrary, showSnapshots } from '../../state/library/dialogs.ts';
import { restoreSnapshot } from '../../state/library/library.ts';
import { nameOf } from '../../state/library/storage/records.ts';
import { listSnapshots } from '../../state/library/storage/snapshots.ts';
import { describeTime } from '../../state/library/times.ts';
import { Button, Dialog } from '../kit/index.ts';
import { Card, roomCount } from './Card.tsx';
import { useStored } from './use-stored.ts';

export function SnapshotsDialog({ id }: { readonly id: string }) {
  const { value: snapshots, failure } = useStored(useCallback(() => listSnapshots(id), [id]));
  return (
    <Dialog
      title="Snapshots"
      description="Taken every five minutes while you edit, and before each sitting. Restoring one can be undone."
      width={740}
      onClose={() => showSnapshots(null)}
    >
      {failure && <p role="alert">{failure}</p>}
      {snapshots?.length === 0 && <p className="muted">This dungeon has no snapshots yet.</p>}
      <ul className="library-grid" aria-label="Snapshots">
        {snapshots?.map((snapshot) => (
          <Card
            key={snapshot.savedAt}
            label={describeTime(snapshot.savedAt)}
            detail={`${roomCount(snapshot.dungeon)} · ${nameOf(snapshot)}`}
            dungeon={snapshot.dungeon}
          >
            <Button onClick={() => void restoreSnapshot(snapshot).then(closeLibrary)}>
              Restore
            </Button>
          </Card>
        ))}
      </ul>
    </Dialog>
  );
}
