import { Redo2, Undo2 } from 'lucide-react';
import { redo, undo, useDocument } from '../document.ts';
import type { Command } from './command.ts';

export const undoCommand: Command = {
  id: 'undo',
  label: 'Undo',
  group: 'General',
  icon: Undo2,
  shortcuts: ['Mod+Z'],
  repeats: true,
  isAvailable: () => useDocument.getState().past.length > 0,
  run: undo,
};

export const redoCommand: Command = {
  id: 'redo',
  label: 'Redo',
  group: 'General',
  icon: Redo2,
  shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
  repeats: true,
  isAvailable: () => useDocument.getState().future.length > 0,
  run: redo,
};
