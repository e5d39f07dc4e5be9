import { LayoutTemplate, Pause, RotateCcw } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { areStartersShown, ROOM_STORES, showStarters } from './room.ts';
import { useShownSession } from './shown.ts';

const group = 'Suggestions';

const shownSession = () => useShownSession.getState().session;

const needsSession = {
  group,
  watches: [useShownSession],
  isAvailable: () => shownSession() !== null,
};

export const pauseCommand: Command = {
  ...needsSession,
  id: 'suggestions.pause',
  label: 'Pause suggestions',
  icon: Pause,
  shortcuts: ['P'],
  isActive: () => useShownSession.getState().isPaused,
  run: () => shownSession()?.setPaused(!useShownSession.getState().isPaused),
};

export const restartCommand: Command = {
  ...needsSession,
  id: 'suggestions.restart',
  label: 'Restart suggestions',
  icon: RotateCcw,
  shortcuts: ['Shift+P'],
  run: () => shownSession()?.restart(),
};

export const startersCommand: Command = {
  id: 'suggestions.starters',
  label: 'Start with our suggestions',
  group,
  icon: LayoutTemplate,
  scale: 'room',
  watches: ROOM_STORES,
  isActive: areStartersShown,
  run: () => showStarters(!areStartersShown()),
};

export const suggestionCommands: readonly Command[] = [
  pauseCommand,
  restartCommand,
  startersCommand,
];
