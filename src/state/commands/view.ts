import { Keyboard, Scan, Search, ZoomIn, ZoomOut } from 'lucide-react';
import { create } from 'zustand';
import { dungeonCamera, roomCamera, type Camera } from '../camera.ts';
import { currentScale, type Command } from './command.ts';

const ZOOM_STEP = 1.25;

const currentCamera = (): Camera => (currentScale() === 'room' ? roomCamera : dungeonCamera);

export const useShellDialog = create<{ readonly open: 'shortcuts' | 'commands' | null }>(() => ({
  open: null,
}));

export const closeShellDialog = (): void => useShellDialog.setState({ open: null });

export const zoomInCommand: Command = {
  id: 'zoom-in',
  label: 'Zoom in',
  group: 'View',
  icon: ZoomIn,
  shortcuts: ['+', '='],
  run: () => currentCamera().zoomBy(ZOOM_STEP),
};

export const zoomOutCommand: Command = {
  id: 'zoom-out',
  label: 'Zoom out',
  group: 'View',
  icon: ZoomOut,
  shortcuts: ['-'],
  run: () => currentCamera().zoomBy(1 / ZOOM_STEP),
};

export const fitCommand: Command = {
  id: 'zoom-to-fit',
  label: 'Zoom to fit',
  group: 'View',
  icon: Scan,
  shortcuts: ['0'],
  run: () => currentCamera().fit(),
};

export const shortcutSheetCommand: Command = {
  id: 'shortcuts',
  label: 'Keyboard shortcuts',
  group: 'General',
  icon: Keyboard,
  shortcuts: ['?'],
  run: () => useShellDialog.setState({ open: 'shortcuts' }),
};

export const findCommand: Command = {
  id: 'find-command',
  label: 'Find a command',
  group: 'General',
  icon: Search,
  shortcuts: ['Mod+K'],
  run: () => useShellDialog.setState({ open: 'commands' }),
};

export const viewCommands = [
  findCommand,
  shortcutSheetCommand,
  zoomInCommand,
  zoomOutCommand,
  fitCommand,
];
