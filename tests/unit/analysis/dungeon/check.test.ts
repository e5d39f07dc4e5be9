import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { unreachableTiles } from '../../../../src/analysis/dungeon/quick-checks.ts';
import { spotId } from '../../../../src/model/dungeon.ts';
import { removeLinks, updateRoom } from '../../../../src/model/edit-room.ts';
import { lockLink, moveKey } from '../../../../src/model/edit-markers.ts';
import {
  anyDungeon,
  dungeonOf,
  openSpots,
  room,
  spot,
  threeRooms,
} from '../../../support/dungeons.ts';
import { largeDungeon } from '../../../support/large-dungeon.mjs';
import { bruteForce } from './brute-force.ts';

const messages = (dungeon) => checkDungeon(dungeon).problems.map(({ message }) => message);
const kinds = (dungeon) => checkDungeon(dungeon).problems.map(({ kind }) => kind);
const loneRoom = (rows) => dungeonOf({ rooms: [room('a', 0, 0, rows)] });

describe('checkDungeon', () => {
  it('marks just the tiles that brute force cannot reach, and fails if there are any', () => {
    fc.assert(
      fc.property(anyDungeon, (dungeon) => {
        const reached = bruteForce(dungeon, dungeon.start, () => 1);
        const missed = openSpots(dungeon).filter((at) => !reached.has(spotId(at)));
        const checks = checkDungeon(dungeon);
        const marked = dungeon.rooms.flatMap(({ id }) =>
          unreachableTiles(checks, id).map(({ x, y }) => spot(id, x, y)),
        );
        expect(marked).toEqual(missed);
        expect(checks.playable).toBe(missed.length === 0);
        for (const { at } of checks.problems) expect(missed).toContainEqual(at);
      }),
      { seed: 7, numRuns: 400 },
    );
  });

  it('passes sound dungeons, small and large', () => {
    expect(checkDungeon(threeRooms())).toMatchObject({
      playable: true,
      problems: [],
      warnings: [],
    });
    expect(checkDungeon(largeDungeon(500))).toMatchObject({ playable: true, problems: [] });
  });

  it('names a key behind its own door before what follows from it', () => {
    expect(messages(moveKey(threeRooms(), 'k1', spot('c', 2, 2)))).toEqual([
      'The Circle key in C lies behind its own door.',
      'The exit cannot be reached.',
      'C cannot be reached: a door on the way never opens.',
    ]);
  });

  it('names keys that lock each other in', () => {
    const swapped = moveKey(lockLink(threeRooms(), 'l1', spot('c', 1, 1)), 'k1', spot('a', 0, 0));
    const dungeon = { ...moveKey(swapped, 'k1', spot('a', 1, 1)), start: spot('b', 1, 1) };
    expect(messages(dungeon).slice(0, 2)).toEqual([
      'The Circle key in A lies behind another door that never opens, so the door between B and C stays locked.',
      'The Triangle key in C lies behind another door that never opens, so the door between A and B stays locked.',
    ]);
  });

  it('names a sealed pocket, and a key in it', () => {
    const dungeon = updateRoom(threeRooms(), 'a', { rows: ['.#..#', '..##D', '.....'] });
    expect(messages(dungeon).slice(0, 2)).toEqual([
      'The Circle key in A is cut off, so the door between B and C never opens.',
      '2 tiles in A cannot be reached: a sealed pocket.',
    ]);
  });

  it('tells a room without links from one in a separate part', () => {
    expect(messages(removeLinks(threeRooms(), ['l2']))).toContain(
      'C cannot be reached: it has no link.',
    );
    expect(messages(removeLinks(threeRooms(), ['l1']))).toContain(
      'B cannot be reached: nothing joins it to the start.',
    );
  });

  it('reports a missing start without calling every room unreachable', () => {
    expect(kinds({ ...threeRooms(), start: null })).toEqual(['no-start']);
    expect(kinds(dungeonOf({}))).toEqual(['no-start']);
  });

  it('enters a lone room by its doors', () => {
    expect(checkDungeon(loneRoom(['...', 'D.D', '...']))).toMatchObject({
      playable: true,
      warnings: [],
    });
    expect(kinds(loneRoom(['.#.', 'D.#', '...']))).toEqual(['sealed-pocket']);
    expect(kinds(loneRoom(['...', '...', '...']))).toEqual(['no-start']);
  });

  it('reports a door off the outline, but not one beside a void', () => {
    expect(checkDungeon(loneRoom(['...', '.D.', '...'])).problems).toMatchObject([
      { kind: 'door-off-outline', at: spot('a', 1, 1) },
    ]);
    expect(kinds(loneRoom(['._.', '.D.', '...']))).toEqual([]);
  });

  it('finds overlaps by real tiles, wherever the rooms lie', () => {
    const overlaps = (origin, offset) => {
      const corner = room('a', origin, origin, ['....', '.___', '.___', '.___']);
      const inner = room('b', origin + offset, origin + offset, ['...', '...', '...']);
      return kinds(dungeonOf({ rooms: [corner, inner] })).includes('rooms-overlap');
    };
    for (const origin of [0, -2, 31, -33])
      expect([overlaps(origin, 1), overlaps(origin, -2)]).toEqual([false, true]);
  });

  it('warns of loose ends without failing', () => {
    const dungeon = { ...threeRooms(), exit: null };
    const loose = updateRoom(dungeon, 'c', { rows: ['..D..', 'D....', '.....'] });
    const checks = checkDungeon({
      ...loose,
      keys: [...loose.keys, { id: 'k2', ...spot('a', 0, 0) }],
    });
    expect(checks.playable).toBe(true);
    expect(checks.warnings.map(({ kind }) => kind)).toEqual([
      'no-exit',
      'key-unused',
      'door-unlinked',
    ]);
  });
});
