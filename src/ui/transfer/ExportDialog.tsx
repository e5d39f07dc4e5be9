import { Copy, Download } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { isRefusal } from '../../formats/refusals.ts';
import type { ExportOrder } from '../../formats/services/exporting.ts';
import { EXPORTERS } from '../../formats/write.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { roomLabel } from '../../model/labels.ts';
import { useDocument } from '../../state/document.ts';
import { settledDungeon } from '../../state/library/session.ts';
import { closeExport } from '../../state/transfer/dialogs.ts';
import { copyText, downloadExport } from '../../state/transfer/export.ts';
import { useExportChoices, useOutlook } from '../../state/transfer/export.ts';
import { useView } from '../../state/view.ts';
import { Button, Dialog, Select } from '../kit/index.ts';
import { ExportOptions } from './ExportOptions.tsx';
import { ExportPreview } from './ExportPreview.tsx';
import { PreviewFrame } from './PreviewFrame.tsx';
import { Remarks } from './Remarks.tsx';
import './transfer.css';

const WHOLE = 'whole';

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

/** Closing the dialog calls the export off. */
function DownloadButton({
  order,
  isRefused,
}: {
  readonly order: ExportOrder;
  readonly isRefused: boolean;
}) {
  const [isBusy, setBusy] = useState(false);
  const cancelling = useRef<AbortController>(null);
  useEffect(() => () => cancelling.current?.abort(), []);
  async function save(): Promise<void> {
    if (isRefused || isBusy) return;
    setBusy(true);
    cancelling.current = new AbortController();
    if (await downloadExport(order, cancelling.current.signal)) closeExport();
    setBusy(false);
  }
  return (
    <Button
      variant="primary"
      icon={Download}
      aria-disabled={isRefused || isBusy}
      onClick={() => void save()}
    >
      {isBusy ? 'Exporting…' : 'Download'}
    </Button>
  );
}

export function ExportDialog() {
  const whole = useDocument(settledDungeon);
  const openId = useView((view) => view.roomId);
  const { exporter, settings } = useExportChoices();
  const [part, setPart] = useState(WHOLE);
  const roomId = whole.rooms[Number(part)]?.id ?? null;
  const order = useMemo(
    () => ({ whole, roomId, format: exporter.id, settings }),
    [whole, roomId, exporter, settings],
  );
  const { answer, isBusy } = useOutlook(order);
  const refusal = answer && isRefusal(answer) ? answer.refusal : undefined;
  const outlook = answer && !isRefusal(answer) ? answer : undefined;
  const text = typeof outlook?.preview === 'string' ? outlook.preview : null;
  const isLink = exporter.settings.includes('site');

  const footer = (
    <>
      <Button onClick={closeExport}>Cancel</Button>
      {(isLink || text !== null) && (
        <Button
          variant={isLink ? 'primary' : 'plain'}
          icon={Copy}
          aria-disabled={isBusy || text === null}
          onClick={() => !isBusy && text !== null && void copyText(text)}
        >
          {isLink ? 'Copy the link' : 'Copy'}
        </Button>
      )}
      {!isLink && <DownloadButton order={order} isRefused={!isBusy && !outlook} />}
    </>
  );
  const notes = outlook?.notes ?? [];
  const isWhole = outlook?.notes.length === 0;
  return (
    <Dialog title="Export" width={1040} onClose={closeExport} footer={footer}>
      <div className="transfer">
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
          <PreviewFrame isBusy={isBusy} refusal={refusal}>
            {outlook && <ExportPreview preview={outlook.preview} />}
          </PreviewFrame>
          <Remarks
            title="What the export carries"
            kind={isWhole ? 'fine' : 'note'}
            remarks={isWhole ? ['Everything. It opens here again as the same dungeon.'] : notes}
            problemsTitle="Problems in the dungeon"
            problems={outlook?.problems ?? []}
          />
        </div>
      </div>
    </Dialog>
  );
}
