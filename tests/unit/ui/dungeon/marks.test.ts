import { expect, test } from 'vitest';
import { structureOf } from '../../../../src/analysis/dungeon/structure/structure.ts';
import { stacked } from '../../../../src/ui/dungeon/canvas/tags.ts';
import { MARKS, marksOfDoor, marksOfRoom } from '../../../../src/ui/generate/draw-plan.ts';
import { plan } from '../../../support/plans.ts';

test('in a thumbnail, every sort of door and key has a shape of its own, and none hides another', () => {
  expect(new Set(Object.values(MARKS)).size).toBe(Object.keys(MARKS).length);
  expect(marksOfDoor({ smallKey: true })).toEqual(['smallLock']);
  expect(marksOfDoor({ shutter: true, key: 'k1', oneWay: true })).toEqual([
    'shutter',
    'lock',
    'oneWay',
  ]);
  const keys = ['s1', 's2', 'k1'].map((id) => ['start', id]);
  expect(marksOfRoom(structureOf(plan([['start', 'exit']], keys)), 0)).toEqual([
    'start',
    'smallKey',
    'key',
  ]);
});

test('labels that would cover each other are stacked', () => {
  const tags = [0, 10, 20, 100].map((x) => ({ text: '−2 HP', at: { x, y: 20 } }));
  expect(stacked(tags, 1, () => 40).map(({ at }) => at.y)).toEqual([20, 35, 50, 20]);
});
