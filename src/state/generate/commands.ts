import { Armchair, LayoutGrid } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { currentDungeon } from '../document.ts';
import { useDungeonEditor } from '../dungeon/editor.ts';
import { startFurnishing, useFurnishing } from './furnishing.ts';

export const furnishCommand: Command = {
  id: 'furnish',
  label: 'Furnish',
  group: 'Rooms',
  icon: Armchair,
  shortcuts: ['F'],
  scale: 'dungeon',
  watches: [useFurnishing],
  isAvailable: () => currentDungeon().rooms.length > 0 && useFurnishing.getState().job === null,
  run: startFurnishing,
};

const suggestDungeonsCommand: Command = {
  id: 'suggestions.dungeons',
  label: 'Suggest whole dungeons',
  group: 'Suggestions',
  icon: LayoutGrid,
  scale: 'dungeon',
  run: () => useDungeonEditor.setState({ tab: 'suggestions' }),
};

export const generateCommands: readonly Command[] = [furnishCommand, suggestDungeonsCommand];
