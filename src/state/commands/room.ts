import {
  CaretsToAxisDashedHorizontal,
  CaretsToAxisDashedVertical,
  Copy,
  Lock,
  Map,
  RotateCw,
  Scissors,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { pasteCommand } from '../clipboard/clipboard.ts';
import type { Turn } from '../../model/region.ts';
import { cancelTool, isGestureActive } from '../tools/active-gesture.ts';
import { inspect, useInspected } from '../tools/inspector.ts';
import { leaveRoom } from '../tools/room-actions.ts';
import {
  clearSelection,
  copySelection,
  currentSelection,
  isSelectionLocked,
  select,
  selectAll,
  toggleSelectionLock,
  turn,
} from '../tools/selection.ts';
import type { Command } from './command.ts';
import { editKindsCommand } from './palette.ts';
import { inspectCommand, optionCommands, overlayCommands, toolCommands } from './tools.ts';

/** An edit takes over from a gesture that is still under way. */
const edit = (command: Omit<Command, 'group' | 'scale'>): Command => ({
  ...command,
  group: 'Selection',
  scale: 'room',
  run() {
    cancelTool();
    command.run();
  },
});

const hasSelection = () => currentSelection() !== null;

const turning = (how: Turn, label: string, icon: LucideIcon, shortcut: string): Command =>
  edit({ id: how, label, icon, shortcuts: [shortcut], run: () => turn(label, how) });

export const turnCommands = [
  turning('flip-x', 'Flip left to right', CaretsToAxisDashedVertical, 'X'),
  turning('flip-y', 'Flip top to bottom', CaretsToAxisDashedHorizontal, 'Y'),
  turning('rotate', 'Rotate clockwise', RotateCw, 'Z'),
];

export const selectionCommands = [
  edit({
    id: 'cut-tiles',
    label: 'Cut',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    isAvailable: hasSelection,
    run() {
      copySelection();
      clearSelection('Cut');
    },
  }),
  edit({
    id: 'copy-tiles',
    label: 'Copy',
    icon: Copy,
    shortcuts: ['Mod+C'],
    isAvailable: hasSelection,
    run: copySelection,
  }),
  edit({ id: 'paste-tiles', ...pasteCommand }),
  edit({
    id: 'lock-tiles',
    label: 'Lock tiles',
    icon: Lock,
    shortcuts: ['K'],
    isAvailable: hasSelection,
    isActive: isSelectionLocked,
    run: toggleSelectionLock,
  }),
  edit({
    id: 'clear-tiles',
    label: 'Clear',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    isAvailable: hasSelection,
    run: () => clearSelection('Clear tiles'),
  }),
];

export const leaveRoomCommand: Command = {
  id: 'leave-room',
  label: 'Back to the dungeon',
  group: 'General',
  icon: Map,
  scale: 'room',
  run: leaveRoom,
};

const backOutCommand: Command = {
  id: 'back-out',
  label: 'Cancel, deselect or leave the room',
  group: 'General',
  scale: 'room',
  shortcuts: ['Escape'],
  run() {
    if (isGestureActive()) cancelTool();
    else if (useInspected.getState().tile) inspect(null);
    else if (hasSelection()) select(null);
    else leaveRoom();
  },
};

export const roomCommands: readonly Command[] = [
  backOutCommand,
  leaveRoomCommand,
  ...toolCommands,
  inspectCommand,
  editKindsCommand,
  ...optionCommands,
  edit({ id: 'select-all-tiles', label: 'Select all', shortcuts: ['Mod+A'], run: selectAll }),
  ...selectionCommands,
  ...turnCommands,
  ...overlayCommands,
];
