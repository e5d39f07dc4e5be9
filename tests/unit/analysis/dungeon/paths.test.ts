import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pacingAlong } from '../../../../src/analysis/dungeon/pacing.ts';
import { findPath, whyNoPath } from '../../../../src/analysis/dungeon/paths/path.ts';
import { sameSpot, spotId } from '../../../../src/model/dungeon.ts';
import { addLink } from '../../../../src/model/edit-links.ts';
import { lockLink, moveKey } from '../../../../src/model/edit-markers.ts';
import {
  anyDungeon,
  cistern,
  dungeonOf,
  openSpots,
  room,
  spot,
  threeRooms,
} from '../../../support/dungeons.ts';
import { largeDungeon } from '../../../support/large-dungeon.mjs';
import { anyDungeonWithDoors, anyPlan } from '../../../support/plans.ts';
import { bruteForce, moves, pickUp, tileOf } from './brute-force.ts';

const RUNS = { seed: 4, numRuns: 600 };

const startToExit = (dungeon, mode, options?) =>
  findPath(dungeon, dungeon.start, dungeon.exit, mode, options);

function expectWalkable(dungeon, { tiles }) {
  expect([tiles[0], tiles.at(-1)]).toEqual([dungeon.start, dungeon.exit]);
  let held = [];
  const illegal = tiles.slice(1).filter((next, index) => {
    const legal = moves(dungeon, tiles[index], pickUp(dungeon, tiles[index], held));
    const move = legal.find(({ spot: place }) => sameSpot(place, next));
    held = move?.held ?? held;
    return !move;
  });
  expect(illegal).toEqual([]);
}

/** A hall with a key in each of `count` side rooms, then a row of doors that needs them all. */
function keyHunt(count) {
  const open = (width, height) => Array(height).fill('.'.repeat(width));
  let dungeon = dungeonOf({ rooms: [room('hall', 0, 0, open(2 * count + 1, 3))] });
  for (let i = 0; i < count; i++) {
    const rooms = [
      room(`side${i}`, i * 4, -30, open(3, 3 + ((i * 7) % 20))),
      room(`gate${i}`, i * 4, 5, open(3, 3)),
    ];
    dungeon = { ...dungeon, rooms: [...dungeon.rooms, ...rooms] };
    dungeon = addLink(dungeon, spot('hall', 2 * i, 0), spot(`side${i}`, 1, 2 + ((i * 7) % 20)));
    dungeon = addLink(
      dungeon,
      i ? spot(`gate${i - 1}`, 2, 1) : spot('hall', 0, 2),
      spot(`gate${i}`, 0, 1),
    );
    dungeon = lockLink(dungeon, dungeon.links.at(-1).id, spot(`side${i}`, 1, 0));
  }
  return { ...dungeon, start: spot('hall', count, 1), exit: spot(`gate${count - 1}`, 1, 1) };
}

describe.each([
  ['fastest', (tile) => 1000 + (tile === 'e'), (path) => 1000 * (path.steps + 1) + path.encounters],
  [
    'safest',
    (tile) => 1 + 1000 * (tile === 'e'),
    (path) => path.steps + 1 + 1000 * path.encounters,
  ],
])('the %s path', (mode, costOfEntering, costOf) => {
  it('can be walked, and costs just what brute force finds', () => {
    let detours = 0;
    fc.assert(
      fc.property(anyDungeon, (dungeon) => {
        const least = bruteForce(dungeon, dungeon.start, costOfEntering).get(spotId(dungeon.exit));
        const path = startToExit(dungeon, mode);
        expect(path ? costOf(path) : undefined).toBe(least);
        if (!path) return;
        expectWalkable(dungeon, path);
        expect(path.approximate).toBe(false);
        if (new Set(path.tiles.map(spotId)).size < path.tiles.length) detours++;
      }),
      RUNS,
    );
    expect(detours).toBeGreaterThan(20);
  });

  it('obeys small keys, one-way doors and shutters, at the cost that brute force finds', () => {
    fc.assert(
      fc.property(anyDungeonWithDoors, (dungeon) => {
        const least = bruteForce(dungeon, dungeon.start, costOfEntering).get(spotId(dungeon.exit));
        const path = startToExit(dungeon, mode);
        expect(path ? costOf(path) : undefined).toBe(least);
        if (path) expectWalkable(dungeon, path);
      }),
      { ...RUNS, numRuns: 400 },
    );
  });

  it('fetches many keys in the best order', () => {
    const dungeon = keyHunt(6);
    const least = bruteForce(dungeon, dungeon.start, costOfEntering).get(spotId(dungeon.exit));
    expect(costOf(startToExit(dungeon, mode))).toBe(least);
  });

  it('is still a legal walk, marked approximate, once the budget is spent', () => {
    fc.assert(
      fc.property(anyDungeon, (dungeon) => {
        fc.pre(!whyNoPath(dungeon, dungeon.start, dungeon.exit));
        const path = startToExit(dungeon, mode, { budget: 0 });
        expectWalkable(dungeon, path);
        expect(path.approximate).toBe(true);
      }),
      { ...RUNS, numRuns: 200 },
    );
  });
});

describe.each([
  ['rewarding', '$', 'treasure'],
  ['dangerous', 'e', 'enemies'],
])('the %s path', (mode, prize, count) => {
  it('takes in every prize that can be reached, or with no side trips those of the fastest rooms', () => {
    fc.assert(
      fc.property(anyDungeon, fc.boolean(), (dungeon, sideTrips) => {
        const fastest = startToExit(dungeon, 'fastest');
        fc.pre(fastest !== null);
        const reached = bruteForce(dungeon, dungeon.start, () => 1);
        const prizes = openSpots(dungeon)
          .filter((at) => tileOf(dungeon, at) === prize && reached.has(spotId(at)))
          .filter((at) => sideTrips || fastest.tiles.some((tile) => tile.room === at.room));
        const path = startToExit(dungeon, mode, { sideTrips });
        expectWalkable(dungeon, path);
        expect(path.tiles).toEqual(expect.arrayContaining(prizes));
        if (sideTrips) expect(path[count]).toBe(prizes.length);
      }),
      { ...RUNS, numRuns: 300 },
    );
  });
});

describe('paths', () => {
  it('never strand themselves by spending a key or passing a one-way door', () => {
    fc.assert(
      fc.property(fc.oneof(anyDungeonWithDoors, anyPlan), (dungeon) => {
        fc.pre(!whyNoPath(dungeon, dungeon.start, dungeon.exit));
        expectWalkable(dungeon, startToExit(dungeon, 'fastest', { budget: 0 }));
        expectWalkable(dungeon, startToExit(dungeon, 'rewarding'));
        expectWalkable(dungeon, startToExit(dungeon, 'dangerous'));
      }),
      RUNS,
    );
  });

  it('cross a wide door by its nearest tile, and go round water', () => {
    const dungeon = cistern();
    const steps = (from, to) => findPath(dungeon, from, to, 'fastest').steps;
    expect(steps(spot('a', 3, 2), spot('b', 0, 3))).toBe(1);
    expect(steps(spot('b', 1, 2), spot('b', 5, 2))).toBe(6);
  });

  it('weigh enemies by their danger', () => {
    const kinds = [{ char: 'K', name: 'Knight', role: 'enemy', danger: 3 }];
    const rooms = [room('a', 0, 0, ['..K..', '.###.', '.ee..'])];
    const dungeon = dungeonOf({ kinds, rooms, start: spot('a', 0, 1), exit: spot('a', 4, 1) });
    expect(startToExit(dungeon, 'safest').enemies).toBe(2);
    expect(pacingAlong(dungeon, startToExit(dungeon, 'safest'))).toMatchObject([{ danger: 5 }]);
  });

  it('count steps, enemies and treasure', () => {
    const figures = (mode) => {
      const { steps, enemies, treasure } = startToExit(threeRooms(), mode);
      return [steps, enemies, treasure];
    };
    expect(figures('fastest')).toEqual([16, 1, 0]);
    expect(figures('safest').slice(0, 2)).toEqual([18, 0]);
    expect(figures('rewarding')).toEqual([18, 0, 1]);
  });

  it('stay exact for ten keys in any order, and own up at thirty', () => {
    expect(startToExit(keyHunt(10), 'fastest').approximate).toBe(false);
    const dungeon = keyHunt(30);
    const path = startToExit(dungeon, 'fastest');
    expect(path.approximate).toBe(true);
    expectWalkable(dungeon, path);
  });

  it('stay exact among 500 rooms and 50 keys', () => {
    const dungeon = largeDungeon(500);
    expect(startToExit(dungeon, 'fastest').approximate).toBe(false);
    expect(startToExit(dungeon, 'safest').approximate).toBe(false);
  });

  it('say why there is none', () => {
    const dungeon = threeRooms();
    const why = (changed, to = dungeon.exit) => whyNoPath(changed, dungeon.start, to);
    expect(why(dungeon)).toBeNull();
    expect(why(moveKey(dungeon, 'k1', spot('c', 1, 1)))).toMatch(/needs the Circle key/);
    expect(why({ ...dungeon, links: [] })).toMatch(/No doors/);
    expect(why(dungeon, spot('gone', 0, 0))).toMatch(/open tiles/);
  });
});

describe('pacing', () => {
  it('lists each stay in a room, and counts its contents the first time only', () => {
    const dungeon = { ...threeRooms(), start: spot('b', 1, 1) };
    const beats = pacingAlong(dungeon, startToExit(dungeon, 'fastest'));
    expect(beats).toMatchObject([
      { room: 'b', firstStep: 0, enemies: 1, treasure: 1, isReturn: false, keys: [] },
      { room: 'a', firstStep: 2, enemies: 0, treasure: 0, keys: [{ name: 'Circle key' }] },
      { room: 'b', firstStep: 9, enemies: 0, treasure: 0, isReturn: true },
      { room: 'c', firstStep: 14 },
    ]);
  });
});
