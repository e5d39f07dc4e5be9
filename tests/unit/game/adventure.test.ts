import { describe, expect, test } from 'vitest';
import { EAST, NORTH, SOUTH, WEST } from '../../../src/game/actions.ts';
import { Adventure } from '../../../src/game/adventure.ts';
import { courseOf, levelAlong } from '../../../src/game/course.ts';
import { movesTo } from '../../../src/game/guide.ts';
import { wayFromRoom, wayThroughDungeon } from '../../../src/game/quest.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';

const MOVES = { N: NORTH, E: EAST, S: SOUTH, W: WEST };

function begin(dungeon, hitPoints = 10) {
  const adventure = new Adventure({ dungeon, ...wayThroughDungeon(dungeon), hitPoints });
  const walk = (moves, from = adventure.begin()) =>
    moves.split('').reduce((moment, move) => adventure.move(moment, MOVES[move]), from);
  return { adventure, walk };
}

const oneRoom = (...rows) => dungeonOf({ start: spot('a', 0, 0), rooms: [room('a', 0, 0, rows)] });

describe('a dungeon in play', () => {
  test('carries keys and hit points through doors to the exit', () => {
    const end = begin(threeRooms(), 7).walk('NEESEE' + 'E' + 'EEEE' + 'E' + 'EEEE');
    expect(end).toMatchObject({ room: 'c', keys: ['k1'], turn: 16 });
    expect(end.scene).toMatchObject({ status: 'won', hitPoints: 6 });
  });

  test('refuses a locked door, a wall and a door to nowhere, and says why', () => {
    const { walk } = begin(threeRooms());
    expect(walk('EEEE' + 'E' + 'EEEE' + 'E')).toBe('The door is locked. It needs the Circle key.');
    expect(walk('W')).toBe('A wall is in the way.');
    expect(begin(oneRoom('D..', '...', '...')).walk('W')).toBe('This door leads nowhere yet.');
  });

  test('keeps a room as it was left, with the javelin where it fell', () => {
    const { adventure, walk } = begin(threeRooms());
    const thrown = adventure.throwAt(walk('EEEEE'), { x: 2, y: 1 });
    expect(thrown.story).toEqual(['The javelin killed the goblin.']);
    const outside = walk('W', thrown);
    expect(outside.scene).toMatchObject({ hasJavelin: false, javelin: null });
    const back = walk('E', outside);
    expect(back.scene).toMatchObject({ javelin: { x: 2, y: 1 }, monsters: [{ isAlive: false }] });
    const rearmed = walk('EE', back);
    expect(rearmed.story).toEqual(['You picked up the javelin.']);
    expect(walk('WWW', rearmed)).toMatchObject({ room: 'a', scene: { hasJavelin: true } });
  });

  test('goes on from any earlier moment as if the later ones had not been', () => {
    const { walk } = begin(threeRooms());
    const atDoor = walk('EEEE');
    const first = walk('EEEN', atDoor);
    expect(first.scene).toMatchObject({ treasures: 1, hitPoints: 9 });
    expect(walk('EEEN', atDoor)).toEqual(first);
    expect(first.before.before.before.before).toBe(atDoor);
  });

  test('offers as targets only living monsters in sight, the nearest first', () => {
    const { adventure } = begin(oneRoom('...o', '.#..', 'w.e.'));
    const opening = adventure.begin();
    expect(adventure.targets(opening)).toEqual([
      { x: 0, y: 2 },
      { x: 3, y: 0 },
    ]);
    expect(adventure.throwAt(opening, { x: 2, y: 2 })).toMatch(/no monster in sight/);
    expect(adventure.throwAt(opening, { x: -1, y: 1 })).toMatch(/no monster in sight/);
  });

  test('tells of a fight and of a death', () => {
    const end = begin(oneRoom('.o.', '...', '...'), 3).walk('E');
    expect(end.story).toEqual([
      'You hit the ogre for 1.',
      'The ogre hit you for 2.',
      'The ogre killed you.',
      'You killed the ogre.',
    ]);
    expect(end.scene.status).toBe('lost');
  });

  test('a portal without a partner is floor', () => {
    expect(begin(oneRoom('.O.', '...', '...')).walk('E').scene.hero).toEqual({ x: 1, y: 0 });
  });

  test('a walk to a tile goes round traps where it can, and never through a portal', () => {
    const movesIn = (...rows) => {
      const { adventure } = begin(oneRoom(...rows));
      return movesTo(adventure.stageFor(adventure.begin()).game, { x: 2, y: 0 });
    };
    expect(movesIn('.^.', '...', '...')).toEqual([SOUTH, EAST, EAST, NORTH]);
    expect(movesIn('.^.', '.#.', '.#.')).toEqual([EAST, EAST]);
    expect(movesIn('.O.', '.#.', 'O#.')).toBeNull();
  });
});

describe('the way through a room', () => {
  const dungeon = threeRooms();
  const labelsOf = ({ from, to }) => [from?.label, to?.label];

  test('runs from the side of the start to the side of the exit', () => {
    expect(dungeon.rooms.map((each) => labelsOf(courseOf(dungeon, each)))).toEqual([
      ['Start', 'East door (B)'],
      ['West door (A)', 'East door (C)'],
      ['West door (B)', 'Exit'],
    ]);
    const reversed = { ...dungeon, start: dungeon.exit, exit: dungeon.start };
    expect(labelsOf(courseOf(reversed, dungeon.rooms[1]))).toEqual([
      'East door (C)',
      'West door (A)',
    ]);
  });

  test('follows a choice, and drops one that the room no longer has', () => {
    expect(courseOf(dungeon, dungeon.rooms[1], { from: '4,1' }).to.id).toBe('0,1');
    expect(courseOf(dungeon, dungeon.rooms[1], { from: '9,9', to: '0,1' }).to.id).toBe('4,1');
  });

  test('names what a room lacks', () => {
    const lackOf = (...rows) =>
      levelAlong({}, { rows }, courseOf(dungeonOf({}), room('a', 0, 0, rows)));
    expect(lackOf('...', '...', '...')).toMatch(/no way in/);
    expect(lackOf('D..', '...', '...')).toMatch(/no way out/);
  });

  test('ends play at a door that leads nowhere, and else at the exit of the dungeon', () => {
    const lone = room('a', 0, 0, ['...', 'D.D', '...']);
    expect(wayFromRoom(dungeonOf({ rooms: [lone] }), lone).goal).toEqual(spot('a', 2, 1));
    expect(wayFromRoom(dungeon, dungeon.rooms[1])).toEqual({
      start: spot('b', 0, 1),
      goal: dungeon.exit,
    });
  });
});
