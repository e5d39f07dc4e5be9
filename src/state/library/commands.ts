import { Download, FilePlus2, FolderOpen, History, Import, LibraryBig, Share } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { showExport } from '../transfer/dialogs.ts';
import { pickFiles } from '../transfer/files.ts';
import { closeLibrary, showLibrary, showSnapshots } from './dialogs.ts';
import { downloadOpenWork } from './download.ts';
import { newDungeon } from './library.ts';
import { useSession } from './session.ts';

const group = 'File';

/** A field commits its text when it loses the focus, and that text belongs in the file. */
function commitTyping(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

export const libraryCommand: Command = {
  id: 'library',
  label: 'Library',
  group,
  icon: LibraryBig,
  shortcuts: ['Mod+Shift+L'],
  run: showLibrary,
};

export const newDungeonCommand: Command = {
  id: 'new-dungeon',
  label: 'New dungeon',
  group,
  icon: FilePlus2,
  run: () => void newDungeon().then(closeLibrary),
};

export const openFileCommand: Command = {
  id: 'open-file',
  label: 'Open a file',
  group,
  icon: FolderOpen,
  shortcuts: ['Mod+O'],
  worksWhileTyping: true,
  run: pickFiles,
};

export const saveFileCommand: Command = {
  id: 'save-file',
  label: 'Save to a file',
  group,
  icon: Download,
  shortcuts: ['Mod+S'],
  worksWhileTyping: true,
  run() {
    commitTyping();
    downloadOpenWork();
  },
};

/** The same as opening a file, under the word that people look for. */
export const importCommand: Command = {
  id: 'import',
  label: 'Import',
  group,
  icon: Import,
  run: pickFiles,
};

export const exportCommand: Command = {
  id: 'export',
  label: 'Export',
  group,
  icon: Share,
  shortcuts: ['Mod+E'],
  worksWhileTyping: true,
  run() {
    commitTyping();
    showExport();
  },
};

export const snapshotsCommand: Command = {
  id: 'snapshots',
  label: 'Snapshots',
  group,
  icon: History,
  run: () => showSnapshots(useSession.getState().id),
};

export const fileCommands: readonly Command[] = [
  libraryCommand,
  newDungeonCommand,
  openFileCommand,
  saveFileCommand,
  importCommand,
  exportCommand,
  snapshotsCommand,
];
