import { FolderInput, FolderOpen } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { currentDungeon } from '../document.ts';
import { useTransferDialogs } from './dialogs.ts';
import { pickFolder } from './files.ts';

export const openFolderCommand: Command = {
  id: 'open-folder',
  label: 'Open a game’s folder',
  group: 'File',
  icon: FolderOpen,
  run: pickFolder,
};

export const saveIntoProjectCommand: Command = {
  id: 'save-into-project',
  label: 'Save into the project',
  group: 'File',
  icon: FolderInput,
  shortcuts: ['Mod+Shift+S'],
  isAvailable: () => currentDungeon().project !== undefined,
  run: () => useTransferDialogs.setState({ isSaveOpen: true }),
};
