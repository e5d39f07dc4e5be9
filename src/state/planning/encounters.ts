import { create } from 'zustand';
import { Random } from '../../evolve/random.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import type { Attribute, Attributes } from '../../model/enemies.ts';
import { kitOf } from '../../model/kit.ts';
import { sameData } from '../../model/same-data.ts';
import { counted } from '../../model/wording.ts';
import {
  demandsOf,
  isPeaceful,
  problemOf,
  type Pacing,
} from '../../searches/encounters/demands.ts';
import type { Encounters } from '../../searches/encounters/encounter-search.ts';
import { garrison, poolOf } from '../../searches/encounters/garrison.ts';
import {
  DEFAULT_TARGET,
  MAX_POOL,
  poolSizeFor,
  randomPool,
} from '../../searches/encounters/problem.ts';
import type { EncounterProblem } from '../../searches/encounters/problem.ts';
import { currentDungeon } from '../document.ts';
import { useSession } from '../library/session.ts';
import { notify } from '../notices.ts';
import { freshSeed } from '../seeds.ts';
import { followTarget } from '../suggestions/follow.ts';
import { SearchSession } from '../suggestions/session.ts';
import { commitAndExplain } from '../tools/explain.ts';

interface EncounterSettings extends Required<Pacing> {
  readonly pool: readonly Attributes[];
  /** The opening of a dungeon that the pool belongs to, once the designer has worked on it. */
  readonly keptFor: number | null;
}

export const useEncounterSettings = create<EncounterSettings>(() => ({
  pool: [],
  keptFor: null,
  target: DEFAULT_TARGET,
  curve: 'flat',
  keepPeace: false,
}));

export const encounterSession = new SearchSession<EncounterProblem, Encounters>({
  kind: 'encounters',
  axes: [],
  usesOneWorker: true,
});

const random = new Random(freshSeed());

const currentPool = (): readonly Attributes[] => useEncounterSettings.getState().pool;

export const setPool = (pool: readonly Attributes[]): void =>
  useEncounterSettings.setState({
    pool: pool.slice(0, MAX_POOL),
    keptFor: useSession.getState().openings,
  });

const filledTo = (size: number, pool: readonly Attributes[]): Attributes[] => [
  ...pool.slice(0, size),
  ...randomPool(Math.max(0, size - pool.length), random),
];

export const resizePool = (size: number): void => setPool(filledTo(size, currentPool()));

export const rerollPool = (): void =>
  setPool(filledTo(currentPool().length || poolSizeFor(currentDungeon().rooms.length), []));

export const removeEnemy = (index: number): void => setPool(currentPool().toSpliced(index, 1));

export const setAttribute = (index: number, attribute: Attribute, value: number): void =>
  setPool(currentPool().with(index, { ...currentPool()[index]!, [attribute]: value }));

function currentProblem(): EncounterProblem {
  const settings = useEncounterSettings.getState();
  return problemOf(settings.pool, demandsOf(currentDungeon(), settings));
}

const hasEnemies = (dungeon: Dungeon): boolean =>
  dungeon.rooms.some((room) => !isPeaceful(room, kitOf(dungeon)));

let lastMission: Dungeon['mission'];

/**
 * A pool starts as the dungeon's own enemies, or as random ones if none has attributes. A mission
 * has chosen its fights, so its other rooms start out spared.
 */
export function followEncounters(): () => void {
  const dungeon = currentDungeon();
  if (useEncounterSettings.getState().keptFor !== useSession.getState().openings) {
    const own = poolOf(dungeon).slice(0, MAX_POOL);
    useEncounterSettings.setState({
      pool: own.length > 0 ? own : filledTo(poolSizeFor(dungeon.rooms.length), []),
    });
  }
  if (lastMission !== dungeon.mission)
    useEncounterSettings.setState({
      keepPeace: dungeon.mission !== undefined && hasEnemies(dungeon),
    });
  lastMission = dungeon.mission;
  return followTarget(encounterSession, [useEncounterSettings], currentProblem);
}

/** One undo step. Returns false, and does nothing, for an answer to an earlier pool or target. */
export function applyEncounters({ problem, assignment }: Encounters): boolean {
  if (!sameData(problem, currentProblem())) return false;
  const pool = currentPool();
  commitAndExplain('Balance encounters', (dungeon) => garrison(dungeon, pool, assignment));
  setPool(pool);
  const rooms = assignment.filter((room) => room !== null);
  notify(
    `Placed ${counted(rooms.length, 'enemy', 'enemies')} in ${counted(new Set(rooms).size, 'room')}.`,
    { tone: 'success' },
  );
  return true;
}
