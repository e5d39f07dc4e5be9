import { useEffect } from 'react';
import { useLibraryDialogs } from '../../state/library/dialogs.ts';
import {
  closeExport,
  closeSave,
  dropChoice,
  dropPending,
  useTransferDialogs,
} from '../../state/transfer/dialogs.ts';
import { listenForMaps, tidyOriginals } from '../../state/transfer/files.ts';
import { onDemand } from '../kit/on-demand.tsx';

const ExportDialog = onDemand(
  async () => (await import('./ExportDialog.tsx')).ExportDialog,
  closeExport,
);
const ImportDialog = onDemand(
  async () => (await import('./ImportDialog.tsx')).ImportDialog,
  () => dropPending(Infinity),
);
const ChoiceDialog = onDemand(
  async () => (await import('./ChoiceDialog.tsx')).ChoiceDialog,
  dropChoice,
);
const SaveDialog = onDemand(async () => (await import('./SaveDialog.tsx')).SaveDialog, closeSave);

/** The dialogs of import and export. They and all formats load when first wanted. */
export function Transfers() {
  const { isExportOpen, isSaveOpen, pending, choices } = useTransferDialogs();
  const isLibraryOpen = useLibraryDialogs((dialogs) => dialogs.isLibraryOpen);
  useEffect(listenForMaps, []);
  // Dungeons are erased at start-up and in the library.
  useEffect(() => {
    if (!isLibraryOpen) tidyOriginals();
  }, [isLibraryOpen]);
  const [[next, ...waiting], [choice]] = [pending, choices];
  return (
    <>
      {isExportOpen && <ExportDialog />}
      {isSaveOpen && <SaveDialog />}
      {next && <ImportDialog key={next.serial} map={next} waiting={waiting} />}
      {!next && choice && <ChoiceDialog key={choice.serial} choice={choice} />}
    </>
  );
}
