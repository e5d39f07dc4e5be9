import { create } from 'zustand';

interface LibraryDialogs {
  readonly isLibraryOpen: boolean;
  /** The dungeon whose snapshots are on show. */
  readonly snapshotsOf: string | null;
}

const CLOSED: LibraryDialogs = { isLibraryOpen: false, snapshotsOf: null };

export const useLibraryDialogs = create<LibraryDialogs>(() => CLOSED);

export const showLibrary = (): void => useLibraryDialogs.setState({ isLibraryOpen: true });

export const showSnapshots = (id: string | null): void =>
  useLibraryDialogs.setState({ snapshotsOf: id });

export const closeLibrary = (): void => useLibraryDialogs.setState(CLOSED);
