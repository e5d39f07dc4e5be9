import { describe, expect, test } from 'vitest';
import { fromFileData } from '../../../src/formats/native/read.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { duplicateRooms } from '../../../src/model/arrange-rooms.ts';
import { setTiles, updateRoom } from '../../../src/model/edit-room.ts';
import { resizeRoom } from '../../../src/model/resize-room.ts';
import { dungeonOf, room, spot } from '../../support/dungeons.ts';
import { missionOf } from '../../support/missions.ts';

const enemy = (x, y, health) => ({ x, y, health, damage: 2, speed: 3, cooldown: 4 });

const lair = () =>
  dungeonOf({
    rooms: [
      { ...room('a', 0, 0, ['e...', '..e.', '...w']), enemies: [enemy(0, 0, 10), enemy(2, 1, 20)] },
    ],
    mission: missionOf(['boss'], '0-2 2-1'),
  });

describe("enemies' attributes", () => {
  const after = (rows, moveTile) => updateRoom(lair(), 'a', { rows }, moveTile).rooms[0].enemies;

  test('follow a flip and a resize, and go with a copy', () => {
    expect(after(['...e', '.e..', 'w...'], ({ x, y }) => ({ x: 3 - x, y }))).toEqual([
      enemy(3, 0, 10),
      enemy(1, 1, 20),
    ]);
    expect(resizeRoom(lair(), 'a', { x: 1, y: -1, width: 3, height: 4 }).rooms[0].enemies).toEqual([
      enemy(1, 2, 20),
    ]);
    expect(duplicateRooms(lair(), ['a']).rooms[1].enemies).toEqual(lair().rooms[0].enemies);
  });

  test('go when their enemy is painted over, and never pass to one that was there already', () => {
    expect(after(['#...', '..e.', '...w'])).toEqual([enemy(2, 1, 20)]);
    expect(setTiles(lair(), [spot('a', 0, 0), spot('a', 2, 1)], 'D').rooms[0]).not.toHaveProperty(
      'enemies',
    );
  });

  test('pass to the new places when a suggestion moves the enemies', () => {
    expect(after(['.e..', '..e.', '...w'])).toEqual([enemy(1, 0, 10), enemy(2, 1, 20)]);
  });

  test('leave an edit that changes nothing without an undo step', () => {
    const dungeon = lair();
    expect(updateRoom(dungeon, 'a', { rows: [...dungeon.rooms[0].rows] })).toBe(dungeon);
  });
});

describe('in the file', () => {
  function readAfter(change) {
    const data = JSON.parse(writeDungeon(lair()));
    change(data);
    return fromFileData(data, '');
  }

  test('attributes and the mission survive a save, with the fields of other tools', () => {
    const dungeon = lair();
    Object.assign(dungeon.mission.nodes[2], {
      name: 'The "Warden"',
      holdsKey: true,
      music: 'drums',
    });
    dungeon.rooms[0].enemies[0].loot = 'ring';
    expect(fromFileData(JSON.parse(writeDungeon(dungeon)), '')).toEqual(dungeon);
  });

  test('attributes without an enemy under them are dropped', () => {
    expect(readAfter((data) => (data.rooms[0].rows[0] = '....')).rooms[0].enemies).toEqual([
      enemy(2, 1, 20),
    ]);
  });

  test.each([
    [
      'enemy at (0, 0): speed must be a whole number from 0 to 100',
      (d) => (d.rooms[0].enemies[0].speed = 101),
    ],
    ['rooms[0].enemies[1].damage is missing', (d) => delete d.rooms[0].enemies[1].damage],
    ['two enemies stand at (0, 0)', (d) => d.rooms[0].enemies.push(d.rooms[0].enemies[0])],
    [
      'mission.nodes[2].type must be one of start, end, skirmish',
      (d) => (d.mission.nodes[2].type = 'dragon'),
    ],
    ['mission.edges[0] must be a pair of numbers', (d) => d.mission.edges[0].push(1)],
    ['edge [0, 7] must join two of the nodes 0 to 2', (d) => d.mission.edges.push([0, 7])],
    ['edge [2, 0] is there twice', (d) => d.mission.edges.push([2, 0])],
    ['joins a node to itself', (d) => d.mission.edges.push([2, 2])],
    ['no edges lead from the start to node 1', (d) => d.mission.edges.pop()],
    ['its first node must be the "start"', (d) => d.mission.nodes.reverse()],
    ['more than one "end"', (d) => (d.mission.nodes[2].type = 'end')],
  ])('%s', (cause, change) => {
    expect(() => readAfter(change)).toThrow(cause);
  });
});
