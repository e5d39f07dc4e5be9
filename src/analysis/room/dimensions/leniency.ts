import { clampToUnit } from '../../../model/numbers.ts';
import type { RoomAnalyser } from '../analyser.ts';
import { has } from '../bits/plane.ts';
import { Walk } from '../bits/walk.ts';
import { Distribution, ENEMIES, TREASURES } from '../distribution.ts';
import type { Dimension, Measure } from './dimension.ts';

/** The share of the open tiles that a walk meets up to its first enemy. */
function safety({ order, length }: Walk, { layout, openCount }: RoomAnalyser): number {
  let met = 1;
  while (met < length && !has(layout.enemy, order[met - 1]!)) met++;
  return met / openCount;
}

const publishedLeniency: Measure = (room) => {
  const distribution = new Distribution(room, true);
  const walk = new Walk(room.board);
  return () => {
    if (room.enemyCount === 0) return 1;
    const { doors } = room.board;
    const { values } = distribution.measureContents();
    let doorSafety = 0;
    for (const door of doors)
      doorSafety += safety(walk.over(room.layout.open).from(door), room) / doors.length;
    const threat = Math.log10(room.enemyCount) * (values[ENEMIES]! + values[ENEMIES + 1]!);
    const reward =
      Math.log10(Math.max(1, room.treasureCount)) * (values[TREASURES]! + values[TREASURES + 1]!);
    return 1 - 0.3 * threat - 0.4 * (1 - doorSafety) + 0.25 * reward;
  };
};

/** The same ingredients, weighted so that one more enemy always makes a room harsher. */
const visibleLeniency: Measure = (room, target) => {
  const crowd = Math.max(3, Math.sqrt(room.board.area), 1.25 * target.enemyCount);
  const walk = new Walk(room.board);
  let version = -1;
  return () => {
    if (room.enemyCount === 0) return 1;
    if (version !== room.wallsVersion) walk.over(room.layout.open).fromAll(room.entries());
    version = room.wallsVersion;
    const threat = (room.enemyCount / crowd) * (1.15 - 0.3 * safety(walk, room));
    return clampToUnit(1 - threat * (1 - 0.2 * Math.min(1, room.treasureCount / crowd)));
  };
};

export const leniency: Dimension = {
  label: 'Leniency',
  technicalName: 'leniency',
  description: 'How easy the room is: few enemies, safe doors and plenty of treasure.',
  ends: ['Harsh', 'Gentle'],
  measures: { reference: publishedLeniency, designer: visibleLeniency },
};
