import {
  Brush,
  Columns2,
  Eraser,
  Grid3x3,
  Lock,
  LockKeyhole,
  NotebookPen,
  PaintBucket,
  Pipette,
  Plus,
  Rows2,
  Shapes,
  Slash,
  Square,
  SquareDashed,
  SquareSquare,
  Swords,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import { chooseTool, useTools, type Switches, type ToolName } from '../tools/settings.ts';
import type { Command } from './command.ts';

const SHARED = { scale: 'room', watches: [useTools] } as const;

const tool = (name: ToolName, label: string, icon: LucideIcon, shortcut: string): Command => ({
  ...SHARED,
  id: `tool-${name}`,
  label,
  group: 'Tools',
  icon,
  shortcuts: [shortcut],
  isActive: () => useTools.getState().tool === name,
  run: () => chooseTool(name),
});

const toggleIn =
  (group: string) =>
  (name: keyof Switches, label: string, icon: LucideIcon, shortcut: string): Command => ({
    ...SHARED,
    id: `toggle-${name}`,
    label,
    group,
    icon,
    shortcuts: [shortcut],
    isActive: () => useTools.getState()[name],
    run: () => useTools.setState((settings) => ({ [name]: !settings[name] })),
  });

export const toolCommands = [
  tool('brush', 'Brush', Brush, 'B'),
  tool('eraser', 'Eraser', Eraser, 'E'),
  tool('fill', 'Fill', PaintBucket, 'F'),
  tool('picker', 'Picker', Pipette, 'I'),
  tool('line', 'Line', Slash, 'N'),
  tool('rectangle', 'Rectangle', Square, 'U'),
  tool('select', 'Select', SquareDashed, 'R'),
  tool('lock', 'Lock brush', Lock, 'L'),
];

export const inspectCommand = tool('inspect', 'Inspect', NotebookPen, 'T');

const option = toggleIn('Painting');

export const optionCommands = [
  option('wideBrush', 'Five-tile brush', Plus, 'W'),
  option('hollow', 'Hollow shape', SquareSquare, 'Shift+U'),
  option('leftRight', 'Mirror across', Columns2, 'H'),
  option('topBottom', 'Mirror down', Rows2, 'V'),
  option('paintsLocked', 'Paint locked', LockKeyhole, 'Shift+L'),
];

const overlay = toggleIn('View');

export const overlayCommands = [
  overlay('showsGrid', 'Grid', Grid3x3, 'G'),
  overlay('showsSpatial', 'Spatial patterns', Shapes, 'O'),
  overlay('showsMeso', 'Meso-patterns', Swords, 'Shift+O'),
  overlay('showsGraph', 'Pattern graph', Waypoints, 'Shift+G'),
];
