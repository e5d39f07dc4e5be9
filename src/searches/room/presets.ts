import type { Goals, Range } from '../../analysis/room/goals.ts';

/** A kind of room to start from. The figures are those of EDD's six presets. */
export interface Preset {
  readonly name: string;
  readonly goals: Omit<Goals, 'deadEndBadness' | 'deadEndFill'>;
  /** Where there are two, a coin decides. */
  readonly deadEnds: readonly (readonly [badness: number, fill: number])[];
}

const percent = (low: number, high: number): Range => ({ low: low / 100, high: high / 100 });

const COMMON = {
  chamberArea: 9,
  corridorLength: 4,
  enemyShare: percent(2, 3),
  treasureShare: percent(2, 3),
  guardRoomEnemies: 3,
  treasureRoomTreasures: 3,
  guardedTreasureEnemies: 3,
  ambushEnemies: 3,
};

export const PRESETS: readonly Preset[] = [
  {
    name: 'Bendy corridors',
    goals: { ...COMMON, chamberShare: 0, squarenessWeight: 0.4, corridorLength: 3 },
    deadEnds: [
      [0, 1],
      [7, 0],
    ],
  },
  {
    name: 'Straight corridors',
    goals: { ...COMMON, chamberShare: 0, squarenessWeight: 0.4, corridorLength: 8 },
    deadEnds: [
      [0, 0],
      [7, 0],
    ],
  },
  {
    name: 'Small chambers',
    goals: {
      ...COMMON,
      chamberShare: 1,
      squarenessWeight: 0,
      enemyShare: percent(4, 5),
      treasureShare: percent(4, 5),
    },
    deadEnds: [
      [0, 0.3],
      [7, 0.3],
    ],
  },
  {
    name: 'Medium chambers',
    goals: {
      ...COMMON,
      chamberShare: 1,
      chamberArea: 36,
      squarenessWeight: 0.6,
      enemyShare: percent(4, 5),
      treasureShare: percent(3, 4),
      ambushEnemies: 1,
    },
    deadEnds: [[3, 0]],
  },
  {
    name: 'Big chambers',
    goals: {
      ...COMMON,
      chamberShare: 1,
      chamberArea: 78,
      squarenessWeight: 0.3,
      guardRoomEnemies: 5,
      treasureRoomTreasures: 5,
      guardedTreasureEnemies: 5,
    },
    deadEnds: [[0, 0.5]],
  },
  {
    name: 'Mixed',
    goals: {
      ...COMMON,
      chamberShare: 0.4,
      squarenessWeight: 0.3,
      corridorLength: 5,
      treasureShare: percent(3, 5),
      guardRoomEnemies: 4,
      treasureRoomTreasures: 4,
    },
    deadEnds: [[7, 0.5]],
  },
];
