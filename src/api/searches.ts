import { MAX_BINS, MIN_BINS, type Axis } from '../evolve/axes.ts';
import {
  PROFILE_NAMES,
  runSearch,
  type Elite,
  type ProfileName,
  type Search,
  type SearchOptions,
} from '../evolve/search.ts';
import { hashOf } from '../formats/hash.ts';
import type { Dungeon } from '../model/dungeon.ts';
import type { Rows } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { kitOf, type Kit } from '../model/kit.ts';
import { validateKinds } from '../model/validate-kinds.ts';
import { validateDungeon, validateRegion, validateRows } from '../model/validate.ts';
import { FOLLOWS, type Follow } from '../searches/follow.ts';
import { DUNGEON_AXES } from '../searches/dungeon/dimensions.ts';
import { DungeonSearch } from '../searches/dungeon/dungeon-search.ts';
import { DUNGEON_EVALUATIONS, type DungeonTarget } from '../searches/dungeon/request.ts';
import { FINISHING_EVALUATIONS } from '../searches/furnish/furnishings.ts';
import { furnish } from '../searches/furnish/furnish.ts';
import { LAYOUT_AXES } from '../searches/layout/dimensions.ts';
import { DEFAULT_LAYOUT, type LayoutTarget } from '../searches/layout/genes.ts';
import { LayoutSearch } from '../searches/layout/layout-search.ts';
import { LOCKED_DOOR_AXES } from '../searches/locked-door/dimension-words.ts';
import { LockedDoorSearch } from '../searches/locked-door/locked-door-search.ts';
import { DEFAULT_REQUEST, type Request } from '../searches/locked-door/request.ts';
import { MISSION_AXES } from '../searches/mission/dimensions.ts';
import { MissionSearch } from '../searches/mission/mission-search.ts';
import { EQUAL_WEIGHTS, type ByObjective } from '../searches/mission/objectives.ts';
import { RoomSearch } from '../searches/room/room-search.ts';
import { ROOM_AXES, type RoomTarget } from '../searches/room/target.ts';

/** The same settings always give the same results. */
export interface SearchSettings {
  /** Any number or text. */
  readonly seed?: number | string;
  readonly evaluations?: number;
  readonly profile?: ProfileName;
  readonly axes?: readonly Axis[];
  /** How near `suggestRooms` and `suggestDungeons` stay to what they are given. It takes the place of the target's own `follow`. */
  readonly follow?: Follow;
}

const EVALUATIONS = 30_000;
const FURNISHING_EVALUATIONS = 1000;

/** A search takes a whole number. Any other seed is hashed, so that each gives results of its own. */
function wholeSeed(seed: number | string): number {
  if (Number.isSafeInteger(seed)) return seed as number;
  if (typeof seed !== 'string' && !Number.isFinite(seed))
    throw new InputError('The seed must be a finite number or a text.');
  const [high, low] = [1, 2].map((salt) => parseInt(hashOf(String(seed), salt), 16));
  return (high! >>> 12) * 2 ** 32 + low!;
}

function bestFirst<Target, Value>(
  SearchClass: new (options: SearchOptions<Target>) => Search<Target, Value>,
  target: Target,
  usualAxes: readonly Axis[],
  { seed = 1, evaluations = EVALUATIONS, profile = 'designer', axes = usualAxes }: SearchSettings,
): Elite<Value>[] {
  if (!PROFILE_NAMES.includes(profile))
    throw new InputError(`The profile must be ${PROFILE_NAMES.join(' or ')}.`);
  if (!Number.isSafeInteger(evaluations) || evaluations < 1)
    throw new InputError('The evaluations must be a whole number above 0.');
  if (
    axes.length !== 2 ||
    !axes.every(({ bins }) => Number.isInteger(bins) && bins >= MIN_BINS && bins <= MAX_BINS)
  ) {
    throw new InputError(`Give two axes, of ${MIN_BINS} to ${MAX_BINS} bins each.`);
  }
  const search = new SearchClass({ target, axes, profile, seed: wholeSeed(seed) });
  const elites = search.status().obstacle === null ? runSearch(search, evaluations) : [];
  // A search may also give up on the way.
  const { obstacle } = search.status();
  if (obstacle !== null && elites.length === 0) throw new InputError(obstacle);
  return elites.sort((a, b) => b.score - a.score);
}

const asDungeons = (elites: Elite<{ readonly dungeon: Dungeon }>[]): Elite<Dungeon>[] =>
  elites.map((elite) => ({ ...elite, value: elite.value.dungeon }));

const isRows = (rows: unknown): rows is Rows =>
  Array.isArray(rows) && rows.every((row) => typeof row === 'string');

function validateRoomList(rooms: unknown, name: string, kit: Kit): void {
  if (!Array.isArray(rooms) || !rooms.every(isRows))
    throw new InputError(`${name} must be a list of rooms, each given as its rows.`);
  rooms.forEach((rows, index) => {
    const place = `room ${index + 1} of ${name}`;
    validateRows(rows, place, (y) => `${place}, row ${y + 1}`, kit);
  });
}

function validateFollow(follow: Follow | undefined): void {
  if (follow !== undefined && !FOLLOWS.includes(follow))
    throw new InputError(`follow must be one of ${FOLLOWS.join(', ')}.`);
}

function validateTarget({ rows, kinds, follow, region, imitate, otherRooms }: RoomTarget): void {
  validateKinds(kinds ?? []);
  const kit = kitOf({ kinds });
  validateRows(rows, 'the room', (y) => `row ${y + 1}`, kit);
  validateFollow(follow);
  if (region) validateRegion(region, rows, 'the region');
  validateRoomList(imitate ?? [], 'imitate', kit);
  validateRoomList(otherRooms ?? [], 'otherRooms', kit);
}

/** Varied versions of a room, the best first. Like all below, it throws an InputError if there can be none. */
export function suggestRooms(room: RoomTarget, settings: SearchSettings = {}): Elite<Rows>[] {
  const target = { ...room, follow: settings.follow ?? room.follow };
  validateTarget(target);
  return bestFirst(RoomSearch, target, ROOM_AXES, settings);
}

/** Finished dungeons that start from `request.dungeon`, or from nothing. */
export function suggestDungeons(
  request: DungeonTarget = {},
  { evaluations = DUNGEON_EVALUATIONS, follow = request.follow, ...settings }: SearchSettings = {},
): Elite<Dungeon>[] {
  if (request.dungeon) validateDungeon(request.dungeon);
  validateFollow(follow);
  if (settings.profile === 'reference')
    throw new InputError('No paper has this method, so it has no reference profile.');
  const elites = bestFirst(DungeonSearch, { ...request, follow }, DUNGEON_AXES, {
    ...settings,
    evaluations,
  });
  return elites.map(({ value: { dungeon, furnishing }, ...elite }) => ({
    ...elite,
    value: furnish({ dungeon, ...furnishing, evaluations: FINISHING_EVALUATIONS }),
  }));
}

/** Dungeons with keys and locked doors. Counts that are not whole are rounded up. */
export function generateDungeons(
  request: Partial<Request> = {},
  settings: SearchSettings = {},
): Elite<Dungeon>[] {
  const target = { ...DEFAULT_REQUEST, ...request };
  for (const count of ['rooms', 'keys', 'locks', 'enemies'] as const)
    target[count] = Math.ceil(target[count]);
  return asDungeons(bestFirst(LockedDoorSearch, target, LOCKED_DOOR_AXES, settings));
}

/** Dungeons laid out from missions. */
export function generateMissions(
  weights: Partial<ByObjective> = {},
  settings: SearchSettings = {},
): Elite<Dungeon>[] {
  const target = { weights: { ...EQUAL_WEIGHTS, ...weights }, mission: null, staysClose: false };
  return asDungeons(bestFirst(MissionSearch, target, MISSION_AXES, settings));
}

/** Dungeons of interlocking, irregular rooms. */
export const generateFloorPlans = (
  request: Partial<LayoutTarget> = {},
  settings: SearchSettings = {},
): Elite<Dungeon>[] =>
  asDungeons(bestFirst(LayoutSearch, { ...DEFAULT_LAYOUT, ...request }, LAYOUT_AXES, settings));

/** Gives every room that is not kept walls and treasure, keeping its doors, keys and enemy count. `evaluations` is for each room. */
export function furnishDungeon(
  dungeon: Dungeon,
  {
    seed = 1,
    evaluations = FURNISHING_EVALUATIONS,
  }: Pick<SearchSettings, 'seed' | 'evaluations'> = {},
): Dungeon {
  validateDungeon(dungeon);
  return furnish({ dungeon, seed: wholeSeed(seed), evaluations });
}
