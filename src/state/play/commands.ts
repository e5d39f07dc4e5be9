import { Gamepad2 } from 'lucide-react';
import { create } from 'zustand';
import type { Command } from '../commands/command.ts';
import { currentDungeon } from '../document.ts';
import { onOpening } from '../library/session.ts';
import { isGestureActive } from '../tools/active-gesture.ts';
import { currentRoom } from '../view.ts';

export type PlayScope = 'room' | 'dungeon';

/** Null while editing. The game itself is fetched when it is first wanted. */
export const usePlayScope = create<{ readonly scope: PlayScope | null }>(() => ({ scope: null }));

export const leavePlay = (): void => usePlayScope.setState({ scope: null });

onOpening(leavePlay);

function startPlay(scope: PlayScope): void {
  if (!isGestureActive()) usePlayScope.setState({ scope });
}

const shared = {
  group: 'Play',
  icon: Gamepad2,
  isAvailable: () => currentDungeon().rooms.length > 0,
};

export const playCommand: Command = {
  ...shared,
  id: 'play',
  label: 'Play',
  shortcuts: ['Q'],
  run: () => startPlay(currentRoom() ? 'room' : 'dungeon'),
};

const playDungeonCommand: Command = {
  ...shared,
  id: 'play-dungeon',
  label: 'Play the whole dungeon',
  shortcuts: ['Shift+Q'],
  run: () => startPlay('dungeon'),
};

export const playCommands: readonly Command[] = [playCommand, playDungeonCommand];
