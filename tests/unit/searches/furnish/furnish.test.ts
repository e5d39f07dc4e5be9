import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { buildRows, findTiles, sizeOf, tileAt } from '../../../../src/model/grid.ts';
import { BUILT_IN_KIT } from '../../../../src/model/kit.ts';
import { isLocked } from '../../../../src/model/room.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import { furnish, furnishings } from '../../../../src/searches/furnish/furnish.ts';
import { wallDifference } from '../../../../src/searches/furnish/likeness.ts';
import { buildLattice, PASSAGE } from '../../../../src/searches/lattice.ts';
import { LOCKED_DOOR_AXES } from '../../../../src/searches/locked-door/dimension-words.ts';
import { LockedDoorSearch } from '../../../../src/searches/locked-door/locked-door-search.ts';
import { DEFAULT_REQUEST } from '../../../../src/searches/locked-door/request.ts';
import { anyDungeon } from '../../../support/dungeons.ts';
import { example } from '../../../support/formats.ts';
import { roomOf } from '../../../support/rooms.mjs';

const furnished = (dungeon, order = {}) =>
  furnish({ dungeon, seed: 1, evaluations: 400, ...order });

const tally = (rows, kinds) =>
  [...kinds].map((kind) => findTiles(rows, (tile) => tile === kind).length);

function expectKept(before, after) {
  validateDungeon(after);
  expect({ ...after, rooms: [] }).toEqual({ ...before, rooms: [] });
  before.rooms.forEach((room, index) => {
    const { rows, ...rest } = after.rooms[index];
    const fixed = findTiles(room.rows, (tile, at) => 'D_^O'.includes(tile) || isLocked(room, at));
    expect(fixed.map((at) => tileAt(rows, at))).toEqual(fixed.map((at) => tileAt(room.rows, at)));
    expect(tally(rows, 'Dewbom')).toEqual(tally(room.rows, 'Dewbom'));
    expect(room).toMatchObject(rest);
  });
}

const leastDifference = ({ rooms }) =>
  Math.min(
    ...rooms.flatMap((a, index) =>
      rooms.slice(0, index).map((b) => wallDifference(a.rows, b.rows, BUILT_IN_KIT)),
    ),
  );

const corridorOf = (rooms) =>
  buildLattice({
    name: '',
    rooms: rooms.map((room, x) => ({
      x,
      y: 0,
      name: '',
      rows: roomOf(9, 7),
      ...room,
    })),
    links: rooms.slice(1).map((_, from) => ({ from, to: from + 1 })),
    keys: [],
    start: 0,
    exit: null,
  });

describe('furnishing', () => {
  it.each([1, 2, 3])(
    'gives a generated dungeon walls in every room, no two alike (seed %i)',
    (seed) => {
      const search = new LockedDoorSearch({
        target: DEFAULT_REQUEST,
        axes: LOCKED_DOOR_AXES,
        profile: 'designer',
        seed,
      });
      const { dungeon } = runSearch(search, 500)[0].value;
      const after = furnished(dungeon, { seed });
      expectKept(dungeon, after);
      expect(checkDungeon(after)).toMatchObject({ problems: [], warnings: [] });
      expect(after.rooms.filter(({ rows }) => !rows.join('').includes('#'))).toEqual([]);
      expect(leastDifference(after)).toBeGreaterThan(0.05);
    },
  );

  it('tells twenty rooms apart that began the same', () => {
    expect(leastDifference(furnished(corridorOf(Array(20).fill({}))))).toBeGreaterThan(0.05);
  });

  it.each(['ossuary', 'keep', 'grotto'])('keeps a finished dungeon playable: %s', (name) => {
    const dungeon = example(name);
    const after = furnished(dungeon);
    expectKept(dungeon, after);
    expect(checkDungeon(after).problems).toEqual([]);
  });

  it('breaks no dungeon, however cramped', () => {
    fc.assert(
      fc.property(anyDungeon, (dungeon) => {
        const after = furnished(dungeon, { evaluations: 100 });
        expectKept(dungeon, after);
        if (checkDungeon(dungeon).playable) expect(checkDungeon(after).problems).toEqual([]);
      }),
      { numRuns: 40, seed: 3 },
    );
  });

  it('keeps what a room is for, and rewards an empty dead end', () => {
    const size = sizeOf(roomOf(9, 7));
    const arena = buildRows(size, ({ x, y }) =>
      Math.abs(x - 4) < 3 && Math.abs(y - 3) < 2 ? 'x' : '.',
    );
    const dungeon = corridorOf([
      {},
      { locked: arena, contents: [...'ow'] },
      { contents: [...'$$!'] },
      {},
      {},
    ]);
    const after = furnished(dungeon);
    expectKept(dungeon, after);
    expect(after.rooms.map(({ rows }) => tally(rows, '$!'))).toEqual([
      [0, 0],
      [0, 0],
      [2, 1],
      [0, 0],
      [1, 0],
    ]);
  });

  it('changes only the chosen rooms, and passes over those with no free floor', () => {
    const dungeon = corridorOf([{}, { rows: PASSAGE }, { locked: Array(7).fill('xxxxxxxxx') }, {}]);
    const steps = [
      ...furnishings({ dungeon, roomIds: ['r2', 'r3', 'r4'], seed: 1, evaluations: 200 }),
    ];
    expect(steps).toEqual([
      { roomId: 'r2', rows: null },
      { roomId: 'r3', rows: null },
      { roomId: 'r4', rows: expect.any(Array) },
    ]);
  });

  it('repeats for a seed, and gives a furnished room new walls', () => {
    const once = furnished(corridorOf([{}, {}]));
    expect(furnished(corridorOf([{}, {}]))).toEqual(once);
    expect(
      wallDifference(furnished(once).rooms[0].rows, once.rooms[0].rows, BUILT_IN_KIT),
    ).toBeGreaterThan(0.05);
  });
});

it('counts a turned or mirrored room as the same, whatever it holds', () => {
  expect(wallDifference(['##..', '....', '....'], ['.e.', '$..', '..#', '..#'], BUILT_IN_KIT)).toBe(
    0,
  );
  expect(wallDifference(['##..', '....', '....'], ['#...', '....', '....'], BUILT_IN_KIT)).toBe(
    1 / 12,
  );
  expect(wallDifference(['...', '...', '...'], ['....', '....', '....'], BUILT_IN_KIT)).toBe(1);
});
