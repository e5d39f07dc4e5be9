import { create } from 'zustand';
import type { Dungeon } from '../../model/dungeon.ts';

interface Preview {
  readonly dungeon: Dungeon | null;
  /** False while its new rooms are still being drawn. */
  readonly isFinished: boolean;
}

/** The suggestion that the dungeon canvas shows in place of the document. */
export const usePreview = create<Preview>(() => ({ dungeon: null, isFinished: true }));
