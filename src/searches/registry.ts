import type { Search, SearchOptions } from '../evolve/search.ts';
import { followOf } from './follow.ts';
import { BaseRoomSearch } from './room/base-search.ts';
import type { RoomTarget } from './room/target.ts';

/** Every search that a worker can run. All but the first screen's are fetched when first asked for. */
const SEARCHES = {
  room: async (target: unknown) =>
    followOf(target as RoomTarget) === 'close'
      ? (await import('./room/room-search.ts')).RoomSearch
      : BaseRoomSearch,
  persona: async () => (await import('./persona/persona-search.ts')).PersonaSearch,
  starters: async () => (await import('./room/starters.ts')).StarterSearch,
  dungeon: async () => (await import('./dungeon/dungeon-search.ts')).DungeonSearch,
  'locked-door': async () => (await import('./locked-door/locked-door-search.ts')).LockedDoorSearch,
  mission: async () => (await import('./mission/mission-search.ts')).MissionSearch,
  'own-mission': async () => (await import('./mission/as-it-is.ts')).MissionAsItIs,
  layout: async () => (await import('./layout/layout-search.ts')).LayoutSearch,
  encounters: async () => (await import('./encounters/encounter-search.ts')).EncounterSearch,
};

export type SearchKind = keyof typeof SEARCHES;

export type SearchClass = new (options: SearchOptions<unknown>) => Search<unknown, unknown>;

/** Targets and values cross between threads as plain data, so their types are the caller's to know. */
export const loadSearch = async (kind: SearchKind, target: unknown): Promise<SearchClass> =>
  (await SEARCHES[kind](target)) as SearchClass;
