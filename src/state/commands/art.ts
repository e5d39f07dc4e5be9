import { Image, Palette } from 'lucide-react';
import { create } from 'zustand';
import { visibleArtOf } from '../../model/artwork.ts';
import { currentDungeon } from '../document.ts';
import type { Command } from './command.ts';

export const useArtView = create(() => ({ showsArt: true, isDialogOpen: false }));

export const closeArtDialog = (): void => useArtView.setState({ isDialogOpen: false });

export const editArtCommand: Command = {
  id: 'edit-art',
  label: 'Art',
  group: 'View',
  icon: Palette,
  run: () => useArtView.setState({ isDialogOpen: true }),
};

export const showArtCommand: Command = {
  id: 'show-art',
  label: 'Show your art',
  group: 'View',
  icon: Image,
  shortcuts: ['Shift+A'],
  watches: [useArtView],
  isAvailable: () => visibleArtOf(currentDungeon()) !== undefined,
  isActive: () => useArtView.getState().showsArt,
  run: () => useArtView.setState(({ showsArt }) => ({ showsArt: !showsArt })),
};
