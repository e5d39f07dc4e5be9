import { useMemo, useState } from 'react';
import { checkDungeon } from '../../analysis/dungeon/check.ts';
import { baseNameOf } from '../../formats/file-name.ts';
import type { Mapping } from '../../formats/grid/meanings.ts';
import type { Opened } from '../../formats/read-many.ts';
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/wording.ts';
import { settlePending, withMapping } from '../../state/transfer/import.ts';
import { Button, Dialog } from '../kit/index.ts';
import { ImportPreview } from './ImportPreview.tsx';
import { Remarks } from './Remarks.tsx';
import { SwatchList } from './SwatchList.tsx';
import './transfer.css';

interface ImportDialogProps {
  readonly opened: Opened;
  /** The maps that come after this one. */
  readonly waiting: readonly Opened[];
}

export function ImportDialog({ opened, waiting }: ImportDialogProps) {
  const [mapping, setMapping] = useState<Mapping>(new Map());
  const [pointedId, point] = useState<string | null>(null);
  const outcome = useMemo(() => withMapping(opened, mapping), [opened, mapping]);
  const read = outcome instanceof InputError ? null : outcome;
  const swatches =
    read?.swatches ??
    opened.swatches.map((each) => ({ ...each, meaning: mapping.get(each.id) ?? each.meaning }));
  const { rooms, links } = (read ?? opened).dungeon;

  const skip = (): void => void settlePending(1, []);
  function openWith(others: readonly Opened[]): void {
    const dungeons = read && [read, ...others].map(({ dungeon }) => dungeon);
    if (dungeons) void settlePending(dungeons.length, dungeons);
  }
  const footer = (
    <>
      <Button onClick={skip}>{waiting.length > 0 ? 'Skip' : 'Cancel'}</Button>
      {waiting.length > 0 && (
        <Button aria-disabled={!read} onClick={() => openWith(waiting)}>
          Open all {waiting.length + 1}
        </Button>
      )}
      <Button variant="primary" aria-disabled={!read} onClick={() => openWith([])}>
        Open
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Import ${baseNameOf(opened.file.name)}`}
      description={`${counted(rooms.length, 'room')}, ${counted(links.length, 'link')}. It opens as a new dungeon, and your present work stays in the library.`}
      width={1040}
      onClose={skip}
      footer={footer}
    >
      <div className="transfer">
        {swatches.length > 0 && (
          <SwatchList
            swatches={swatches}
            folder={opened.folder}
            onAssign={(id, meaning) => setMapping(new Map(mapping).set(id, meaning))}
            onPoint={point}
          />
        )}
        <div className="transfer-main">
          <div className="transfer-preview">
            {outcome instanceof InputError ? (
              <p role="alert">{outcome.message}.</p>
            ) : (
              <ImportPreview
                dungeon={outcome.dungeon}
                shown={swatches.find(({ id }) => id === pointedId)}
              />
            )}
          </div>
          <div className="transfer-remarks" role="group" aria-label="Remarks" tabIndex={0}>
            <Remarks title="How it is read" kind="note" remarks={read?.notes ?? []} />
            <Remarks
              title="Problems in the level, left as they are"
              kind="problem"
              remarks={
                read ? checkDungeon(read.dungeon).problems.map(({ message }) => message) : []
              }
            />
          </div>
        </div>
      </div>
    </Dialog>
  );
}
