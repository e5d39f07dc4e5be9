import { LayoutTemplate, Pause, RotateCcw } from 'lucide-react';
import { FOLLOW_LABELS, FOLLOWS, type Follow } from '../../searches/follow.ts';
import type { Command } from '../commands/command.ts';
import { chooseFollow, useFollow } from './follow-setting.ts';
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

const FOLLOW_SHORTCUTS = { close: 'Shift+T', style: 'Shift+I', free: 'Shift+S' };

export const followCommand = (follow: Follow): Command => ({
  id: `suggestions.follow.${follow}`,
  label: FOLLOW_LABELS[follow],
  group,
  shortcuts: [FOLLOW_SHORTCUTS[follow]],
  watches: [useShownSession, useFollow],
  isAvailable: () => useShownSession.getState().heedsFollow,
  isActive: () => useFollow.getState().follow === follow,
  run: () => chooseFollow(follow),
});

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
  ...FOLLOWS.map(followCommand),
  pauseCommand,
  restartCommand,
  startersCommand,
];
