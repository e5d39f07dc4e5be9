import { create } from 'zustand';
import type { FoundMap, MapChoice } from '../../formats/services/importing.ts';
import type { DiskPlace } from './picking.ts';

interface Waiting {
  /** Two maps may have one name. */
  readonly serial: number;
  readonly place: DiskPlace;
}

export type PendingMap = FoundMap & Waiting;
export type PendingChoice = MapChoice & Waiting;

interface TransferDialogs {
  readonly isExportOpen: boolean;
  readonly isSaveOpen: boolean;
  /** Imported maps that wait for the designer's word, the first on show. */
  readonly pending: readonly PendingMap[];
  /** Folders and archives with several maps, which come after those. */
  readonly choices: readonly PendingChoice[];
}

export const useTransferDialogs = create<TransferDialogs>(() => ({
  isExportOpen: false,
  isSaveOpen: false,
  pending: [],
  choices: [],
}));

export const showExport = (): void => useTransferDialogs.setState({ isExportOpen: true });

export const closeExport = (): void => useTransferDialogs.setState({ isExportOpen: false });

export const closeSave = (): void => useTransferDialogs.setState({ isSaveOpen: false });

export const dropPending = (count: number): void =>
  useTransferDialogs.setState(({ pending }) => ({ pending: pending.slice(count) }));

export const dropChoice = (): void =>
  useTransferDialogs.setState(({ choices }) => ({ choices: choices.slice(1) }));
