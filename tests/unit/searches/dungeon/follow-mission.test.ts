import { expect, it } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { missionOf } from '../../../../src/analysis/dungeon/structure/mission-of.ts';
import { changesBetween } from '../../../../src/model/changes.ts';
import { followMission } from '../../../../src/searches/dungeon/follow-mission.ts';
import { threeRooms } from '../../../support/dungeons.ts';
import { largeDungeon } from '../../../support/large-dungeon.mjs';

it('any dungeon with two ends reads as a mission', () => {
  expect(missionOf(threeRooms()).mission).toEqual({
    nodes: [
      { type: 'start', name: 'A', holdsKey: true },
      { type: 'end', name: 'C' },
      { type: 'skirmish', name: 'B' },
    ],
    edges: [
      [0, 2],
      [1, 2],
    ],
  });
  expect(missionOf({ ...threeRooms(), exit: null })).toBeNull();
});

it('a mission that was not edited changes nothing', () => {
  const dungeon = largeDungeon(12);
  expect(followMission(dungeon, missionOf(dungeon).mission).dungeon).toEqual(dungeon);
});

it('a new node becomes a room beside its neighbour, and the others stay', () => {
  const dungeon = threeRooms();
  const { nodes, edges } = missionOf(dungeon).mission;
  const mission = { nodes: [...nodes, { type: 'boss', name: 'Lair' }], edges: [...edges, [2, 3]] };
  const after = followMission(dungeon, mission).dungeon;
  expect(checkDungeon(after).problems).toEqual([]);
  expect(changesBetween(dungeon, after)).toMatchObject({
    added: [{ name: 'Lair', purpose: 'boss' }],
    altered: [{ id: 'b' }],
    moved: [],
    removed: [],
  });
  expect(after.rooms.at(-1).rows.join('')).toContain('e');
});

it('a renamed node renames its room, and a deleted one removes it', () => {
  const dungeon = largeDungeon(8);
  const { nodes, edges } = missionOf(dungeon).mission;
  const last = nodes.length - 1;
  const mission = {
    nodes: nodes.with(2, { ...nodes[2], name: 'Kitchen' }).slice(0, last),
    edges: edges.filter((edge) => !edge.includes(last)),
  };
  const after = followMission(dungeon, mission).dungeon;
  const changes = changesBetween(dungeon, after);
  expect([changes.added, changes.removed.map(({ name }) => name)]).toEqual([
    [],
    [nodes[last].name],
  ]);
  expect(after.rooms.find(({ name }) => name === 'Kitchen').id).toBe(
    dungeon.rooms.find(({ name }) => name === nodes[2].name).id,
  );
});
