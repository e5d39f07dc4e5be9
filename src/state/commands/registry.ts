import { dungeonCommands } from '../dungeon/commands.ts';
import { generateCommands } from '../generate/commands.ts';
import { guideCommand } from '../guide.ts';
import { fileCommands } from '../library/commands.ts';
import { planningCommands } from '../planning/commands.ts';
import { playCommands } from '../play/commands.ts';
import { suggestionCommands } from '../suggestions/commands.ts';
import { openFolderCommand, saveIntoProjectCommand } from '../transfer/commands.ts';
import { editArtCommand, showArtCommand } from './art.ts';
import type { Command } from './command.ts';
import { switchPaneCommand } from './focus.ts';
import { redoCommand, undoCommand } from './history.ts';
import { paletteEntries } from './palette.ts';
import { roomCommands } from './room.ts';
import { viewCommands } from './view.ts';

/** Every command, in the order of the shortcut sheet. */
export const allCommands = (): readonly Command[] => [
  undoCommand,
  redoCommand,
  ...fileCommands,
  openFolderCommand,
  saveIntoProjectCommand,
  ...roomCommands,
  ...paletteEntries().map(({ command }) => command),
  ...dungeonCommands,
  ...generateCommands,
  ...planningCommands,
  ...suggestionCommands,
  ...playCommands,
  ...viewCommands,
  showArtCommand,
  editArtCommand,
  switchPaneCommand,
  guideCommand,
];
