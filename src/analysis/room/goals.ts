import { sumOf } from '../../model/numbers.ts';
import type { RoomAnalyser } from './analyser.ts';
import { CHAMBER, CORRIDOR } from './patterns/spatial.ts';

export interface Range {
  readonly low: number;
  readonly high: number;
}

/** What EDD's fitness asks of a room. Shares are of the open tiles. */
export interface Goals {
  /** The rest is asked of corridors. */
  readonly chamberShare: number;
  readonly chamberArea: number;
  /** How much of a chamber's quality is its squareness; the rest is its size. */
  readonly squarenessWeight: number;
  readonly corridorLength: number;
  readonly enemyShare: Range;
  readonly treasureShare: Range;
  readonly guardRoomEnemies: number;
  readonly treasureRoomTreasures: number;
  readonly guardedTreasureEnemies: number;
  readonly ambushEnemies: number;
  readonly deadEndBadness: number;
  readonly deadEndFill: number;
}

export const exactly = (value: number): Range => ({ low: value, high: value });

const DEFAULT_CHAMBER_AREA = 60;
const LEAST_CORRIDOR_LENGTH = 3;

function measurePatterns(room: RoomAnalyser, wanted: number): { tiles: number; meanArea: number } {
  const { count, kind, area } = room.patterns();
  const areas = [...area.subarray(0, count)].filter((_, pattern) => kind[pattern] === wanted);
  const tiles = sumOf(areas);
  return { tiles, meanArea: Math.ceil(tiles / Math.max(1, areas.length)) };
}

/** The goals that ask for more rooms like this one. */
export function deriveGoals(target: RoomAnalyser): Goals {
  const open = Math.max(1, target.openCount);
  const chambers = measurePatterns(target, CHAMBER);
  return {
    chamberShare: chambers.tiles / open,
    chamberArea: chambers.meanArea || DEFAULT_CHAMBER_AREA,
    squarenessWeight: 0.3,
    corridorLength: Math.max(LEAST_CORRIDOR_LENGTH, measurePatterns(target, CORRIDOR).meanArea),
    enemyShare: exactly(target.enemyCount / open),
    treasureShare: exactly(target.treasureCount / open),
    guardRoomEnemies: 2,
    treasureRoomTreasures: 2,
    guardedTreasureEnemies: 2,
    ambushEnemies: 1,
    deadEndBadness: 0,
    deadEndFill: 1,
  };
}
