import { Copy, Download } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { checkDungeon } from '../../analysis/dungeon/check.ts';
import type { Export, Picture } from '../../formats/exporter.ts';
import { caught } from '../../formats/fields.ts';
import { EXPORTERS, notesOnRoomAlone, roomAlone } from '../../formats/write.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { roomLabel } from '../../model/losses.ts';
import { useDocument } from '../../state/document.ts';
import { settledDungeon } from '../../state/library/session.ts';
import { closeExport } from '../../state/transfer/dialogs.ts';
import { addressOf, copyText, downloadExport } from '../../state/transfer/export.ts';
import { useExportChoices } from '../../state/transfer/export.ts';
import { useView } from '../../state/view.ts';
import { Button, Dialog, Select } from '../kit/index.ts';
import { ExportOptions } from './ExportOptions.tsx';
import { Remarks } from './Remarks.tsx';
import './transfer.css';

const WHOLE = 'whole';
const LONGEST_PREVIEW = 200_000;

function PicturePreview({ picture }: { readonly picture: Picture }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const address = (image.src = addressOf(picture));
      return () => URL.revokeObjectURL(address);
    },
    [picture],
  );
  return <img ref={show} alt="Preview of the export" />;
}

function Preview({ prepared }: { readonly prepared: Export | InputError }) {
  if (prepared instanceof InputError) return <p role="alert">{prepared.message}</p>;
  const { preview } = prepared;
  if (typeof preview !== 'string') return <PicturePreview picture={preview} />;
  const value = preview.slice(0, LONGEST_PREVIEW);
  const wrap = preview.includes('\n') ? 'off' : 'soft';
  return <textarea aria-label="Preview of the export" readOnly wrap={wrap} value={value} />;
}

function FormatList() {
  const chosen = useExportChoices((choices) => choices.exporter);
  return (
    <div className="export-formats" role="radiogroup" aria-label="Format">
      {EXPORTERS.map((exporter) => (
        <label key={exporter.id}>
          <input
            type="radio"
            name="export-format"
            checked={exporter === chosen}
            onChange={() => useExportChoices.setState({ exporter })}
          />
          <span>
            {exporter.label}
            <small className="muted">{exporter.purpose}</small>
          </span>
        </label>
      ))}
    </div>
  );
}

/** The room being edited comes first. */
function partsOf({ rooms }: Dungeon, openId: string | null) {
  const options = rooms.map((room, index) => ({
    value: String(index),
    label: room.id === openId ? `This room: ${roomLabel(room)}` : roomLabel(room),
    isOpen: room.id === openId,
  }));
  options.sort((a, b) => Number(b.isOpen) - Number(a.isOpen));
  return [{ value: WHOLE, label: 'The whole dungeon' }, ...options];
}

export function ExportDialog() {
  const whole = useDocument(settledDungeon);
  const openId = useView((view) => view.roomId);
  const choices = useExportChoices();
  const [part, setPart] = useState(WHOLE);
  const [isBusy, setBusy] = useState(false);
  const room = whole.rooms[Number(part)];
  const dungeon = useMemo(() => (room ? roomAlone(whole, room) : whole), [whole, room]);
  const { exporter } = choices;
  const prepared = useMemo(
    () => caught(() => choices.exporter.prepare(dungeon, choices)),
    [dungeon, choices],
  );
  const ready = prepared instanceof InputError ? null : prepared;
  const text = typeof ready?.preview === 'string' ? ready.preview : null;
  const isLink = exporter.settings.includes('site');

  async function save(): Promise<void> {
    if (!ready || isBusy) return;
    setBusy(true);
    if (await downloadExport(ready, dungeon.name)) closeExport();
    setBusy(false);
  }

  const footer = (
    <>
      <Button onClick={closeExport}>Cancel</Button>
      {text !== null && (
        <Button
          variant={isLink ? 'primary' : 'plain'}
          icon={Copy}
          onClick={() => void copyText(text)}
        >
          {isLink ? 'Copy the link' : 'Copy'}
        </Button>
      )}
      {!isLink && (
        <Button
          variant="primary"
          icon={Download}
          aria-disabled={!ready || isBusy}
          onClick={() => void save()}
        >
          {isBusy ? 'Exporting…' : 'Download'}
        </Button>
      )}
    </>
  );
  const notes = ready ? [...(room ? notesOnRoomAlone(whole) : []), ...ready.notes] : [];
  const isWhole = ready !== null && notes.length === 0;
  return (
    <Dialog title="Export" width={1040} onClose={closeExport} footer={footer}>
      <div className="transfer export">
        <FormatList />
        <div className="transfer-main">
          <div className="export-options">
            <Select
              label="Export"
              value={part}
              options={partsOf(whole, openId)}
              onChange={setPart}
            />
            <ExportOptions />
          </div>
          <div className="transfer-preview">
            <Preview prepared={prepared} />
          </div>
          <div
            className="transfer-remarks"
            role="group"
            aria-label="Remarks"
            aria-live="polite"
            tabIndex={0}
          >
            <Remarks
              title="What the export carries"
              kind={isWhole ? 'fine' : 'note'}
              remarks={isWhole ? ['Everything. It opens here again as the same dungeon.'] : notes}
            />
            <Remarks
              title="Problems in the dungeon"
              kind="problem"
              remarks={room ? [] : checkDungeon(whole).problems.map(({ message }) => message)}
            />
          </div>
        </div>
      </div>
    </Dialog>
  );
}
