// What the package offers to other programs. All that is named here keeps working in later releases.

export type { Dungeon, Key, Link, Spot } from '../model/dungeon.ts';
export type { Point, Rect, Rows } from '../model/grid.ts';
export type { Room } from '../model/room.ts';
export type { ThingDetails } from '../model/things.ts';
export type { Kind, Property, Role } from '../model/tiles.ts';
export { InputError } from '../model/input-error.ts';

export { analyzeRoom, checkDungeon, type CheckResult } from './check.ts';
export type { RoomReport } from '../analysis/room/report.ts';

export type { Axis, Cell } from '../evolve/axes.ts';
export type { Elite, ProfileName } from '../evolve/search.ts';
export type { DungeonTarget } from '../searches/dungeon/request.ts';
export type { Follow } from '../searches/follow.ts';
export type { RoomTarget } from '../searches/room/target.ts';
export {
  furnishDungeon,
  generateDungeons,
  generateFloorPlans,
  generateMissions,
  suggestDungeons,
  suggestRooms,
  type SearchSettings,
} from './searches.ts';

export { playtestDungeon, type DungeonPlaytest } from '../game/dungeon-playtest.ts';

export { readDungeon } from '../formats/read.ts';
export { writeDungeon } from '../formats/native/write.ts';
export { exportDungeon, toTileMap, type FlatMap } from './files.ts';
