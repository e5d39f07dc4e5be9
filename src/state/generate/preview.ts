import { create } from 'zustand';
import type { Dungeon } from '../../model/dungeon.ts';

/** The suggestion that the dungeon canvas shows in place of the document. */
export const usePreview = create<{ readonly dungeon: Dungeon | null }>(() => ({ dungeon: null }));
