import { useMemo, useRef, useState } from 'react';
import { baseNameOf } from '../../formats/file-name.ts';
import { folderOf } from '../../formats/folder.ts';
import { notesBeside } from '../../formats/grid/account.ts';
import type { Mapping } from '../../formats/grid/meanings.ts';
import { isRefusal } from '../../formats/refusals.ts';
import type { PlacedSwatch, ReadMap } from '../../formats/services/importing.ts';
import type { Point } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { counted } from '../../model/wording.ts';
import { recallCorrections } from '../../state/transfer/corrections.ts';
import { dropPending, type PendingMap } from '../../state/transfer/dialogs.ts';
import { addFiles, openPending, useRemapped } from '../../state/transfer/import.ts';
import { Button, Checkbox, Dialog } from '../kit/index.ts';
import { GuessMap } from './GuessMap.tsx';
import { ImportPreview } from './ImportPreview.tsx';
import { MEANING_MARKS } from './map-marks.ts';
import { MapLegend } from './MapView.tsx';
import { MissingFiles } from './MissingFiles.tsx';
import { PreviewFrame } from './PreviewFrame.tsx';
import { RemarkList, Remarks } from './Remarks.tsx';
import { SwatchList } from './SwatchList.tsx';
import './transfer.css';

const NONE: Mapping = new Map();
const PICTURE = /\.(png|jpe?g|gif|webp|bmp|aseprite|ase)$/i;

function liesAt({ places }: PlacedSwatch, { x, y }: Point): boolean {
  for (let at = 0; at < places.length; at += 2)
    if (places[at] === x && places[at + 1] === y) return true;
  return false;
}

/** The designer's meanings: those remembered from other maps of the game, under those chosen now. */
function useCorrections({ swatches }: ReadMap) {
  const [chosen, choose] = useState(NONE);
  const [usesRecalled, setUsesRecalled] = useState(true);
  const recalled = useMemo(
    () => (usesRecalled ? recallCorrections(swatches) : NONE),
    [swatches, usesRecalled],
  );
  const mapping: Mapping = useMemo(() => new Map([...recalled, ...chosen]), [recalled, chosen]);
  function reset(): void {
    choose(NONE);
    setUsesRecalled(false);
  }
  return { mapping, choose, recalledCount: recalled.size, reset };
}

function ImportRemarks({ read }: { readonly read: ReadMap | null }) {
  const account = read?.account ?? [];
  const sentences = (isLeftOut: boolean): string[] =>
    account.filter(({ as }) => (as === 'left-out') === isLeftOut).map(({ text }) => text);
  return (
    <Remarks
      title="Left out or changed"
      kind="note"
      remarks={[...sentences(true), ...notesBeside(account, read?.notes ?? [])]}
      problemsTitle="Problems in the level, left as they are"
      problems={read?.problems ?? []}
    >
      <RemarkList title="What was found" kind="fine" remarks={sentences(false)} most={Infinity} />
    </Remarks>
  );
}

interface ImportDialogProps {
  readonly map: PendingMap;
  /** The maps that come after this one. */
  readonly waiting: readonly PendingMap[];
}

export function ImportDialog({ map, waiting }: ImportDialogProps) {
  const canBeProject = map.read.picture !== undefined;
  const [takesCells, setTakesCells] = useState(false);
  const [showsMarks, setShowsMarks] = useState(true);
  const [pointedId, point] = useState<string | null>(null);
  const [chosenCell, setCell] = useState<Point>();
  const body = useRef<HTMLDivElement>(null);
  const { mapping, choose, recalledCount, reset } = useCorrections(map.read);
  const { outcome, isBusy } = useRemapped(map, mapping, canBeProject && !takesCells);
  const read = isRefusal(outcome) ? null : outcome;
  const shown = read ?? map.read;
  const { dungeon, picture } = shown;
  const cell = picture && chosenCell;
  const folder = useMemo(() => folderOf(map.read.parts, map.read.file.name), [map]);
  const isReady = read !== null && !isBusy;
  // A choice shows at once, before the map has been read with it.
  const swatches = shown.swatches.map((swatch) => {
    const meaning = mapping.get(swatch.id);
    return meaning ? { ...swatch, meaning, isGuess: false } : swatch;
  });
  const places = swatches.find(({ id }) => id === pointedId)?.places;
  // The rarest is most likely the one on top.
  const listed = cell ? swatches.filter((swatch) => liesAt(swatch, cell)).toReversed() : swatches;

  const skip = (): void => dropPending(1);
  const openWith = (others: readonly PendingMap[]): void =>
    void (isReady && openPending(map, { read, mapping }, others));
  const footer = (
    <>
      <div className="transfer-footnote">
        {canBeProject && (
          <Checkbox
            label="Take the cells alone, without the art and without saving back"
            checked={takesCells}
            onChange={setTakesCells}
          />
        )}
        {canBeProject && mapping.size > 0 && (
          <p className="swatch-hint muted">
            {counted(mapping.size, 'correction')}
            {recalledCount > 0
              ? `, ${recalledCount} from earlier.`
              : ', kept for this game’s next map.'}
            <Button onClick={reset}>Reset</Button>
          </p>
        )}
      </div>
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
  const hint = picture && (
    <p className="swatch-hint muted" aria-live="polite">
      {cell
        ? `On cell ${cell.x}, ${cell.y}. It holds for every such tile.`
        : 'Click a cell of the map that is marked wrongly.'}
      {cell && <Button onClick={() => setCell(undefined)}>All tiles</Button>}
    </p>
  );
  const fate = picture
    ? 'It opens as your project. Your files stay as they are until you save into them.'
    : 'It opens as a new dungeon, and your present work stays in the library.';
  return (
    <Dialog
      title={`Import ${baseNameOf(map.read.file.name)}`}
      description={`${counted(dungeon.rooms.length, 'room')}, ${counted(dungeon.links.length, 'link')}. ${fate}`}
      width={canBeProject ? 1300 : 1040}
      onClose={skip}
      footer={footer}
    >
      <div ref={body} className={`transfer ${picture ? 'transfer-project' : 'transfer-import'}`}>
        {swatches.length > 0 && (
          <SwatchList
            swatches={listed}
            kit={kitOf(dungeon)}
            folder={folder}
            hint={hint}
            hasButtons={cell !== undefined}
            onAssign={(id, meaning) => choose(new Map(mapping).set(id, meaning))}
            onPoint={point}
          />
        )}
        <div className="transfer-main">
          <MissingFiles
            text={
              picture && shown.missing.some((path) => !PICTURE.test(path))
                ? 'To be shown in your art and saved back, the map needs'
                : 'To be shown in your art, the map needs'
            }
            paths={shown.missing}
            onAdd={(chosen) => addFiles(map, chosen)}
          />
          <PreviewFrame isBusy={isBusy} refusal={isRefusal(outcome) ? outcome.refusal : undefined}>
            {picture ? (
              <GuessMap
                {...{ dungeon, picture, swatches, showsMarks, places, cell }}
                onCell={(chosen) => {
                  setCell(chosen);
                  point(null);
                }}
                onEnter={() =>
                  body.current?.querySelector<HTMLElement>('.swatch-buttons button')?.focus()
                }
              />
            ) : (
              <ImportPreview dungeon={dungeon} places={places} />
            )}
          </PreviewFrame>
          {picture ? (
            <MapLegend marks={MEANING_MARKS}>
              <Checkbox label="Marks" checked={showsMarks} onChange={setShowsMarks} />
            </MapLegend>
          ) : (
            <ImportRemarks read={read} />
          )}
        </div>
        {picture && <ImportRemarks read={read} />}
      </div>
    </Dialog>
  );
}
