import { create } from 'zustand';
import type { ReadMap } from '../../formats/services/importing.ts';

/** Two maps may have one name. */
export interface PendingMap extends ReadMap {
  readonly serial: number;
}

interface TransferDialogs {
  readonly isExportOpen: boolean;
  /** Imported maps that wait for the designer's word, the first on show. */
  readonly pending: readonly PendingMap[];
}

export const useTransferDialogs = create<TransferDialogs>(() => ({
  isExportOpen: false,
  pending: [],
}));

export const showExport = (): void => useTransferDialogs.setState({ isExportOpen: true });

export const closeExport = (): void => useTransferDialogs.setState({ isExportOpen: false });

export const dropPending = (count: number): void =>
  useTransferDialogs.setState(({ pending }) => ({ pending: pending.slice(count) }));
