import { useMemo, useState } from 'react';
import { baseNameOf } from '../../formats/file-name.ts';
import { folderOf } from '../../formats/folder.ts';
import { notesBeside } from '../../formats/grid/account.ts';
import type { Mapping } from '../../formats/grid/meanings.ts';
import { isRefusal } from '../../formats/refusals.ts';
import type { ReadMap } from '../../formats/services/importing.ts';
import { kitOf } from '../../model/kit.ts';
import { counted } from '../../model/wording.ts';
import { settlePending, useRemapped } from '../../state/transfer/import.ts';
import { Button, Dialog } from '../kit/index.ts';
import { ImportPreview } from './ImportPreview.tsx';
import { PreviewFrame } from './PreviewFrame.tsx';
import { RemarkList, Remarks } from './Remarks.tsx';
import { SwatchList } from './SwatchList.tsx';
import './transfer.css';

interface ImportDialogProps {
  readonly opened: ReadMap;
  /** The maps that come after this one. */
  readonly waiting: readonly ReadMap[];
}

export function ImportDialog({ opened, waiting }: ImportDialogProps) {
  const [mapping, setMapping] = useState<Mapping>(new Map());
  const [pointedId, point] = useState<string | null>(null);
  const folder = useMemo(() => folderOf(opened.company), [opened]);
  const { outcome, isBusy } = useRemapped(opened, mapping);
  const read = isRefusal(outcome) ? null : outcome;
  const isReady = read !== null && !isBusy;
  // A choice shows at once, before the map has been read with it.
  const swatches = (read ?? opened).swatches.map((swatch) => {
    const meaning = mapping.get(swatch.id);
    return meaning ? { ...swatch, meaning, isGuess: false } : swatch;
  });
  const { rooms, links } = (read ?? opened).dungeon;
  const account = read?.account ?? [];
  const sentences = (isLeftOut: boolean): string[] =>
    account.filter(({ as }) => (as === 'left-out') === isLeftOut).map(({ text }) => text);

  const skip = (): void => void settlePending(1, []);
  function openWith(others: readonly ReadMap[]): void {
    if (!isReady) return;
    const dungeons = [read, ...others].map(({ dungeon }) => dungeon);
    void settlePending(dungeons.length, dungeons);
  }
  const footer = (
    <>
      <Button onClick={skip}>{waiting.length > 0 ? 'Skip' : 'Cancel'}</Button>
      {waiting.length > 0 && (
        <Button aria-disabled={!isReady} onClick={() => openWith(waiting)}>
          Open all {waiting.length + 1}
        </Button>
      )}
      <Button variant="primary" aria-disabled={!isReady} onClick={() => openWith([])}>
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
      <div className="transfer transfer-import">
        {swatches.length > 0 && (
          <SwatchList
            swatches={swatches}
            kit={kitOf((read ?? opened).dungeon)}
            folder={folder}
            onAssign={(id, meaning) => setMapping(new Map(mapping).set(id, meaning))}
            onPoint={point}
          />
        )}
        <div className="transfer-main">
          <PreviewFrame isBusy={isBusy} refusal={isRefusal(outcome) ? outcome.refusal : undefined}>
            {read && (
              <ImportPreview
                dungeon={read.dungeon}
                places={swatches.find(({ id }) => id === pointedId)?.places}
              />
            )}
          </PreviewFrame>
          <Remarks
            title="Left out or changed"
            kind="note"
            remarks={[...sentences(true), ...notesBeside(account, read?.notes ?? [])]}
            problemsTitle="Problems in the level, left as they are"
            problems={read?.problems ?? []}
          >
            <RemarkList
              title="What was found"
              kind="fine"
              remarks={sentences(false)}
              most={Infinity}
            />
          </Remarks>
        </div>
      </div>
    </Dialog>
  );
}
