import {
  ChevronLeft,
  ChevronRight,
  Combine,
  Copy,
  DoorOpen,
  Flag,
  Key,
  KeyRound,
  LayoutDashboard,
  Link2,
  LogOut,
  MousePointer2,
  Pencil,
  Plus,
  Route,
  Scissors,
  Square,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { copy, pasteCommand } from '../clipboard/clipboard.ts';
import type { Command } from '../commands/command.ts';
import { currentDungeon } from '../document.ts';
import { openRoom } from '../view.ts';
import { addRoomNearby, deleteSelection, duplicateSelection, linkSelection } from './actions.ts';
import {
  chooseDungeonTool,
  NOTHING,
  selectRooms,
  useDungeonEditor,
  type DungeonTool,
} from './editor.ts';
import { presentSelection, selectedRoomIds, selectNextRoom } from './selection.ts';
import { backOut } from './tools/active-tool.ts';

const command = (details: Omit<Command, 'group'>, group = 'Rooms'): Command => ({
  scale: 'dungeon',
  watches: [useDungeonEditor],
  group,
  ...details,
});

const tool = (name: DungeonTool, label: string, icon: LucideIcon, shortcut: string): Command =>
  command(
    {
      id: `dungeon-tool-${name}`,
      label,
      icon,
      shortcuts: [shortcut],
      isActive: () => useDungeonEditor.getState().tool === name,
      run: () => chooseDungeonTool(name),
    },
    'Dungeon tools',
  );

const selectedCount = (): number => selectedRoomIds().length;
const hasRooms = (): boolean => currentDungeon().rooms.length > 0;

export const dungeonToolCommands = [
  tool('select', 'Select', MousePointer2, 'V'),
  tool('room', 'Draw room', Square, 'U'),
  tool('split', 'Split room', Scissors, 'C'),
  tool('link', 'Link doors', DoorOpen, 'L'),
  tool('key', 'Place key', KeyRound, 'K'),
  tool('small-key', 'Small key', Key, 'Y'),
  tool('start', 'Start', Flag, 'S'),
  tool('exit', 'Exit', LogOut, 'X'),
  tool('path', 'Trace path', Route, 'T'),
];

export const addRoomCommand = command({
  id: 'add-room',
  label: 'Add room',
  icon: Plus,
  shortcuts: ['A'],
  run: addRoomNearby,
});

export const editRoomCommand = command({
  id: 'edit-room',
  label: 'Edit room',
  icon: Pencil,
  shortcuts: ['Enter'],
  isAvailable: () => selectedCount() === 1,
  run: () => openRoom(selectedRoomIds()[0] ?? null),
});

export const linkRoomsCommand = command({
  id: 'link-rooms',
  label: 'Link rooms',
  icon: Link2,
  shortcuts: ['J'],
  isAvailable: () => currentDungeon().rooms.length > 1 && [1, 2].includes(selectedCount()),
  run: linkSelection,
});

/** Finding rooms takes more script than the first screen can spare. */
const splitting = () => import('./split-and-merge.ts');

export const splitIntoRoomsCommand = command({
  id: 'split-into-rooms',
  label: 'Split into rooms',
  icon: LayoutDashboard,
  shortcuts: ['Shift+C'],
  isAvailable: () => selectedCount() > 0,
  run: () => void splitting().then(({ splitSelection }) => splitSelection()),
});

export const mergeRoomsCommand = command({
  id: 'merge-rooms',
  label: 'Merge rooms',
  icon: Combine,
  shortcuts: ['Shift+J'],
  isAvailable: () => selectedCount() > 1,
  run: () => void splitting().then(({ mergeSelection }) => mergeSelection()),
});

export const duplicateCommand = command({
  id: 'duplicate-rooms',
  label: 'Duplicate',
  icon: Copy,
  shortcuts: ['Mod+D'],
  isAvailable: () => selectedCount() > 0,
  run: duplicateSelection,
});

export const deleteCommand = command({
  id: 'delete-from-dungeon',
  label: 'Delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  isAvailable: () => presentSelection() !== NOTHING,
  run: deleteSelection,
});

export const dungeonCommands: readonly Command[] = [
  ...dungeonToolCommands,
  addRoomCommand,
  editRoomCommand,
  linkRoomsCommand,
  splitIntoRoomsCommand,
  mergeRoomsCommand,
  duplicateCommand,
  deleteCommand,
  command({
    id: 'copy-rooms',
    label: 'Copy rooms',
    icon: Copy,
    shortcuts: ['Mod+C'],
    isAvailable: () => selectedCount() > 0,
    run: () => copy(selectedRoomIds()),
  }),
  command({
    id: 'cut-rooms',
    label: 'Cut rooms',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    isAvailable: () => selectedCount() > 0,
    run() {
      copy(selectedRoomIds());
      deleteSelection();
    },
  }),
  command({ id: 'paste-rooms', ...pasteCommand }),
  command({
    id: 'next-room',
    label: 'Select the next room',
    icon: ChevronRight,
    shortcuts: ['N'],
    repeats: true,
    isAvailable: hasRooms,
    run: () => selectNextRoom(1),
  }),
  command({
    id: 'previous-room',
    label: 'Select the previous room',
    icon: ChevronLeft,
    shortcuts: ['Shift+N'],
    repeats: true,
    isAvailable: hasRooms,
    run: () => selectNextRoom(-1),
  }),
  command({
    id: 'select-all-rooms',
    label: 'Select all rooms',
    shortcuts: ['Mod+A'],
    isAvailable: hasRooms,
    run: () => selectRooms(currentDungeon().rooms.map(({ id }) => id)),
  }),
  command({
    id: 'dungeon-back-out',
    label: 'Cancel or deselect',
    shortcuts: ['Escape'],
    run: backOut,
  }),
];
