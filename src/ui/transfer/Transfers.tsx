import { lazy, Suspense, useEffect } from 'react';
import { useTransferDialogs } from '../../state/transfer/dialogs.ts';
import { listenForMaps } from '../../state/transfer/files.ts';

const ExportDialog = lazy(() => import('./ExportDialog.tsx'));
const ImportDialog = lazy(() => import('./ImportDialog.tsx'));

/** The dialogs of import and export. They and all formats load when first wanted. */
export function Transfers() {
  const { isExportOpen, pending } = useTransferDialogs();
  useEffect(listenForMaps, []);
  const [next, ...waiting] = pending;
  return (
    <Suspense>
      {isExportOpen && <ExportDialog />}
      {next && <ImportDialog key={next.file.name} opened={next} waiting={waiting} />}
    </Suspense>
  );
}
