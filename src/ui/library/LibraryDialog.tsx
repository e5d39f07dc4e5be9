import { newDungeonCommand, openFileCommand } from '../../state/library/commands.ts';
import { closeLibrary } from '../../state/library/dialogs.ts';
import { EXAMPLES } from '../../state/library/examples.ts';
import { openAsNew } from '../../state/library/opening.ts';
import { DAYS_KEPT_AFTER_DELETION, listEntries } from '../../state/library/storage/dungeons.ts';
import { Button, Dialog } from '../kit/index.ts';
import { OwnGame } from '../transfer/OwnGame.tsx';
import { Card } from './Card.tsx';
import { DeletedCard, EntryCard } from './EntryCard.tsx';
import { EvictionWarning } from './EvictionWarning.tsx';
import { useStored } from './use-stored.ts';

const loadLists = () => Promise.all([listEntries(), listEntries({ isDeleted: true })]);

/** Escape in a name field cancels the renaming, and must not also close the dialog. */
function closeUnlessRenaming(): void {
  if (!(document.activeElement instanceof HTMLInputElement)) closeLibrary();
}

function Examples() {
  return (
    <>
      <h3 className="section-title">Examples</h3>
      <ul className="library-grid" aria-label="Examples">
        {EXAMPLES.map(({ dungeon, summary }) => (
          <Card
            key={dungeon.name}
            label={dungeon.name}
            detail={summary}
            dungeon={dungeon}
            action={{
              label: `Start from ${dungeon.name}`,
              run: () => void openAsNew(dungeon).then(closeLibrary),
            }}
          />
        ))}
      </ul>
    </>
  );
}

export function LibraryDialog() {
  const { value, failure } = useStored(loadLists);
  const [entries, deleted] = value ?? [[], []];
  return (
    <Dialog
      title="Library"
      description="Your dungeons are kept in this browser. Save one to a file to take it elsewhere."
      width={960}
      onClose={closeUnlessRenaming}
    >
      <div className="library">
        <div className="library-heading">
          <h3 className="section-title">Your dungeons</h3>
          {[newDungeonCommand, openFileCommand].map(({ id, label, icon, run }, index) => (
            <Button key={id} variant={index === 0 ? 'primary' : 'plain'} icon={icon} onClick={run}>
              {label}
            </Button>
          ))}
        </div>
        <EvictionWarning />
        {failure && <p role="alert">{failure}</p>}
        <ul className="library-grid" aria-label="Your dungeons">
          {entries.map((entry) => (
            <EntryCard key={entry.id} entry={entry} />
          ))}
        </ul>
        <OwnGame />
        {(value || failure) && <Examples />}
        {deleted.length > 0 && (
          <details>
            <summary className="section-title">
              Recently deleted ({deleted.length}), kept for {DAYS_KEPT_AFTER_DELETION} days
            </summary>
            <ul className="library-grid" aria-label="Recently deleted">
              {deleted.map((entry) => (
                <DeletedCard key={entry.id} entry={entry} />
              ))}
            </ul>
          </details>
        )}
      </div>
    </Dialog>
  );
}
