import { useEffect } from 'react';
import { closeExport, dropPending, useTransferDialogs } from '../../state/transfer/dialogs.ts';
import { listenForMaps } from '../../state/transfer/files.ts';
import { onDemand } from '../kit/on-demand.tsx';

const ExportDialog = onDemand(
  async () => (await import('./ExportDialog.tsx')).ExportDialog,
  closeExport,
);
const ImportDialog = onDemand(
  async () => (await import('./ImportDialog.tsx')).ImportDialog,
  () => dropPending(Infinity),
);

/** The dialogs of import and export. They and all formats load when first wanted. */
export function Transfers() {
  const { isExportOpen, pending } = useTransferDialogs();
  useEffect(listenForMaps, []);
  const [next, ...waiting] = pending;
  return (
    <>
      {isExportOpen && <ExportDialog />}
      {next && <ImportDialog key={next.serial} opened={next} waiting={waiting} />}
    </>
  );
}
