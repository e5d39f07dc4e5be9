import { create } from 'zustand';
import type { DungeonPlaytest } from '../../game/dungeon-playtest.ts';
import type { PersonaId } from '../../game/personas.ts';

interface PlaytestState {
  /** Or why there is none. Null while the Playtest tab is shut, and until the first answer. */
  readonly playtest: DungeonPlaytest | string | null;
  /** The persona whose way is on the map and in the pacing chart. */
  readonly shown: PersonaId;
}

export const usePlaytest = create<PlaytestState>(() => ({ playtest: null, shown: 'R' }));

export const shownJourney = ({ playtest, shown }: PlaytestState) =>
  playtest && typeof playtest !== 'string' ? playtest.personas[shown] : null;
