import { Scale, Waypoints } from 'lucide-react';
import { create } from 'zustand';
import type { Command } from '../commands/command.ts';
import { currentDungeon } from '../document.ts';

export const usePlanningDialog = create<{ readonly open: 'mission' | 'encounters' | null }>(() => ({
  open: null,
}));

export const closePlanningDialog = (): void => usePlanningDialog.setState({ open: null });

export const editMissionCommand: Command = {
  id: 'mission.edit',
  label: 'Edit the mission',
  group: 'Planning',
  icon: Waypoints,
  shortcuts: ['M'],
  scale: 'dungeon',
  run: () => usePlanningDialog.setState({ open: 'mission' }),
};

export const balanceCommand: Command = {
  id: 'encounters.balance',
  label: 'Balance encounters',
  group: 'Planning',
  icon: Scale,
  shortcuts: ['B'],
  scale: 'dungeon',
  isAvailable: () => currentDungeon().rooms.length > 0,
  run: () => usePlanningDialog.setState({ open: 'encounters' }),
};

export const planningCommands: readonly Command[] = [editMissionCommand, balanceCommand];
