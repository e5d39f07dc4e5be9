import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { PATTERNS } from '../../../../src/analysis/dungeon/structure/patterns.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { writeDungeon } from '../../../../src/formats/native/write.ts';
import { findRoom } from '../../../../src/model/dungeon.ts';
import { kitOf } from '../../../../src/model/kit.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import { DUNGEON_AXES } from '../../../../src/searches/dungeon/dimensions.ts';
import { DungeonSearch } from '../../../../src/searches/dungeon/dungeon-search.ts';
import { countEnemies, countsOf, screenOf } from '../../../../src/searches/dungeon/request.ts';
import { furnish } from '../../../../src/searches/furnish/furnish.ts';
import { gridFigures, shapeOf } from '../../../support/dungeon-shape.mjs';
import {
  anyDungeon,
  cistern,
  dungeonOf,
  room,
  threeRooms,
  withCloset,
} from '../../../support/dungeons.ts';
import { KIND_ROOMS, KINDS } from '../../../support/kinds.mjs';
import { largeDungeon, withSmallKeys } from '../../../support/large-dungeon.mjs';

const FOLLOWS = ['close', 'style', 'free'];

const searchFor = (target, seed = 1, axes = DUNGEON_AXES) =>
  new DungeonSearch({ target, axes, profile: 'designer', seed });
const gridFor = (target, evaluations = 500, seed = 1) =>
  runSearch(searchFor(target, seed), evaluations);
const dungeonsOf = (elites) => elites.map(({ value }) => value.dungeon);
const finished = ({ value }) =>
  furnish({ dungeon: value.dungeon, ...value.furnishing, evaluations: 100 });

const planOf = ({ rooms, links, keys }) =>
  JSON.stringify([
    rooms.map(({ x, y }) => [x, y]),
    links.map(({ id: _id, ...link }) => link),
    keys.map((key) => key.room),
  ]);
const countPlans = (elites) => new Set(dungeonsOf(elites).map(planOf)).size;

/** Walls and things, with doors left out of account. */
const drawnIn = ({ rows }) => rows.map((row) => row.replaceAll('D', '.'));

const doorsUsedIn = ({ links }, id) =>
  links
    .flatMap(({ from, to }) => [from, to])
    .filter((end) => end.room === id)
    .map(({ x, y }) => `${x},${y}`);

function expectPlayable(dungeon) {
  validateDungeon(dungeon);
  expect(checkDungeon(dungeon).problems).toEqual([]);
}

describe.skipIf(!shapeOf)('from nothing, a grid is shaped as people shape dungeons', () => {
  it.each([{ rooms: 16 }, { rooms: 22, screen: { width: 13, height: 7 } }, { rooms: 30 }])(
    '%j',
    (target) => {
      const elites = gridFor(target, 1500);
      const figures = gridFigures(dungeonsOf(elites).map((each) => JSON.parse(writeDungeon(each))));
      const within = (low, high) => expect.toSatisfy((value) => value >= low && value <= high);
      expect(figures).toEqual({
        cells: within(20, 25),
        loopsPer10Rooms: within(0.6, 1.5),
        gatedShare: within(0.7, 1),
        staysPerRoom: within(1, 1.35),
        neededShare: within(0.55, 0.85),
        goalDistance: within(0.35, 0.6),
        climaxShare: within(0.9, 1),
        bareDeadEnds: 0,
      });
      const captions = elites.flatMap(({ caption }) => caption);
      expect(PATTERNS.filter((pattern) => !captions.includes(pattern))).toEqual([]);
    },
  );
});

it('any request gives playable dungeons with the rooms, locks and enemies asked for', () => {
  const anyRequest = fc.integer({ min: 4, max: 24 }).chain((rooms) =>
    fc.record({
      rooms: fc.constant(rooms),
      locks: fc.nat(rooms >> 2),
      enemies: fc.nat(2 * rooms),
      screen: fc.constantFrom(undefined, { width: 13, height: 7 }, { width: 7, height: 9 }),
    }),
  );
  fc.assert(
    fc.property(anyRequest, fc.nat(), ({ screen, ...counts }, seed) => {
      const elites = gridFor({ ...counts, screen }, 60, seed);
      expect(elites.length).toBeGreaterThan(0);
      for (const dungeon of [...dungeonsOf(elites), finished(elites[0])]) {
        expectPlayable(dungeon);
        expect(countsOf({ dungeon })).toEqual(counts);
        if (screen) expect(screenOf(dungeon)).toEqual(screen);
      }
    }),
    { seed: 1, numRuns: 15 },
  );
});

it('a finished dungeon has named rooms with purposes and walls', () => {
  const { rooms } = finished(gridFor({ rooms: 12 }, 100)[0]);
  expect(new Set(rooms.map(({ name }) => name)).size).toBe(12);
  expect(rooms.map(({ purpose }) => purpose)).toEqual(expect.arrayContaining(['start', 'boss']));
  expect(rooms.filter(({ rows }) => rows.join('').includes('#')).length).toBeGreaterThan(9);
});

it('whatever the dungeon, a result keeps its kept rooms and has no problem but the designer’s own pockets', () => {
  let results = 0;
  fc.assert(
    fc.property(anyDungeon, fc.constantFrom(...FOLLOWS), fc.nat(7), (drawn, follow, place) => {
      const rooms = drawn.rooms.map((each, at) => (at === place ? { ...each, kept: true } : each));
      for (const dungeon of dungeonsOf(
        gridFor({ dungeon: { ...drawn, rooms }, follow, rooms: 7 }, 330),
      )) {
        results++;
        validateDungeon(dungeon);
        expect(
          checkDungeon(dungeon).problems.filter(({ kind }) => kind !== 'sealed-pocket'),
        ).toEqual([]);
        if (rooms[place]) expect(findRoom(dungeon, rooms[place].id)).toEqual(rooms[place]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(results).toBeGreaterThan(100);
});

it.each(FOLLOWS)(
  'with three kept rooms, %s still gives 15 plans that leave them and their doors alone',
  (follow) => {
    const dungeon = withSmallKeys(largeDungeon(16), 2);
    const keep = ['r2', 'r7', 'r14'];
    const elites = gridFor({ dungeon, follow, keep });
    expect(countPlans(elites)).toBeGreaterThanOrEqual(15);
    for (const each of [...dungeonsOf(elites), finished(elites.at(-1))]) {
      expectPlayable(each);
      for (const id of keep) {
        expect(findRoom(each, id)).toEqual(findRoom(dungeon, id));
        expect(doorsUsedIn(each, id).sort()).toEqual(doorsUsedIn(dungeon, id).sort());
      }
    }
  },
);

describe('Touch up', () => {
  it('leaves every room in place as it was drawn, and names one idea for each', () => {
    const dungeon = largeDungeon(16);
    const elites = gridFor({ dungeon, follow: 'close' });
    expect(countPlans(elites)).toBeGreaterThanOrEqual(10);
    expect(new Set(elites.map(({ caption }) => caption[0])).size).toBeGreaterThanOrEqual(5);
    for (const each of dungeonsOf(elites)) {
      expectPlayable(each);
      expect(each).not.toEqual(dungeon);
      expect(each.links).toEqual(expect.arrayContaining(dungeon.links.filter(({ key }) => key)));
      for (const own of dungeon.rooms) {
        const after = findRoom(each, own.id);
        expect(after).toMatchObject({ x: own.x, y: own.y, name: own.name });
        const changed = [...drawnIn(after).join('')].filter(
          (tile, at) => tile !== drawnIn(own).join('')[at],
        );
        expect(changed).toEqual(changed.length > 0 ? ['$'] : []);
      }
    }
  });

  it.each([1, 2, 3])('finds the ideas for one selected room of sixty, with seed %i', (seed) => {
    const dungeon = largeDungeon(60);
    const keep = dungeon.rooms.slice(1).map(({ id }) => id);
    const ideas = gridFor({ dungeon, follow: 'close', keep }, 500, seed).map(
      ({ caption }) => caption[0],
    );
    expect(ideas).toEqual(expect.arrayContaining(['secret wing', 'side room']));
  });

  it('mends a soft-lock in every suggestion, and says so', () => {
    const elites = gridFor({ dungeon: withCloset(), follow: 'close' });
    expect(elites.length).toBeGreaterThan(1);
    for (const { value, note } of elites) {
      expectPlayable(value.dungeon);
      expect(note).toContain('mends the soft-lock');
    }
  });

  it('stops counting once it has nothing left to try', () => {
    const search = searchFor({ dungeon: threeRooms(), follow: 'close' });
    search.advance(100_000);
    expect(search.status()).toMatchObject({ isFinished: true, obstacle: null });
    expect(search.status().evaluations).toBeLessThan(1000);
  });
});

describe('In my style', () => {
  it('starts as the dungeon’s own size, and holds all its rooms in other plans', () => {
    const dungeon = largeDungeon(12);
    const elites = gridFor({ dungeon });
    expect(countPlans(elites)).toBeGreaterThanOrEqual(20);
    for (const each of dungeonsOf(elites)) {
      expect(countsOf({ dungeon: each })).toEqual(countsOf({ dungeon }));
      for (const own of dungeon.rooms)
        expect(drawnIn(findRoom(each, own.id)).join().replaceAll('$', '.')).toBe(
          drawnIn(own).join().replaceAll('$', '.'),
        );
    }
  });

  it('rearranges even three rooms in a row', () => {
    expect(countPlans(gridFor({ dungeon: threeRooms() }))).toBeGreaterThanOrEqual(10);
  });

  it('grows one drawn room into a dungeon of the designer’s kinds', () => {
    const dungeon = dungeonOf({ kinds: KINDS, rooms: [room('a', 0, 0, KIND_ROOMS.pools)] });
    const grown = finished(gridFor({ dungeon, rooms: 8 }, 100)[0]);
    expectPlayable(grown);
    const added = grown.rooms
      .filter(({ id }) => id !== 'a')
      .flatMap(({ rows }) => [...rows.join('')]);
    const { isThing } = kitOf(grown);
    expect(new Set(added.filter(isThing))).toEqual(new Set('vKg'));
    expect(added).toContain('L');
  });

  it('keeps notes, kinds and the details of things', () => {
    const dungeon = cistern();
    for (const each of dungeonsOf(gridFor({ dungeon, rooms: 9 }, 200))) {
      expect(each).toMatchObject({
        name: dungeon.name,
        notes: dungeon.notes,
        kinds: dungeon.kinds,
      });
      for (const { id, notes, things, purpose } of dungeon.rooms) {
        const after = findRoom(each, id);
        expect([after.notes, after.things, after.purpose]).toEqual([notes, things, purpose]);
      }
    }
  });

  it('keeps the designer’s sorts of door', () => {
    const small = withSmallKeys(largeDungeon(12), 2);
    const dungeon = { ...small, links: small.links.with(2, { ...small.links[2], shutter: true }) };
    const found = dungeonsOf(gridFor({ dungeon, follow: 'style' }));
    const having = (isWanted) => found.filter(({ links }) => links.some(isWanted)).length;
    const shut = dungeon.links[2].from.room;
    expect(having(({ smallKey }) => smallKey)).toBeGreaterThan(0.8 * found.length);
    expect(having(({ shutter, from }) => shutter && from.room === shut)).toBeGreaterThan(
      0.4 * found.length,
    );
  });

  it('says so when a smaller plan drops rooms', () => {
    const elites = gridFor({ dungeon: largeDungeon(12), rooms: 9 }, 100);
    expect(new Set(elites.map(({ caption }) => caption[0]))).toEqual(new Set(['drops 3 rooms']));
  });
});

it('the axes of size and danger spread either side of the request', () => {
  const axes = ['size', 'danger'].map((dimension) => ({ dimension, bins: 3 }));
  const dungeons = dungeonsOf(runSearch(searchFor({ rooms: 14, enemies: 20 }, 1, axes), 500));
  for (const [values, asked] of [
    [dungeons.map(({ rooms }) => rooms.length), 14],
    [dungeons.map((each) => countEnemies(each)), 20],
  ]) {
    expect(Math.min(...values)).toBeLessThan(asked);
    expect(Math.max(...values)).toBeGreaterThan(asked);
  }
});

it('after an edit, a lock and an unlock, the grid is as good as a cold start and holds the edited room', () => {
  const before = largeDungeon(10);
  const edited = { ...before.rooms[3], rows: before.rooms[3].rows.with(2, '.e.e.e.e.e.e.') };
  const target = { dungeon: { ...before, rooms: before.rooms.with(3, edited) } };
  const [search, cold] = [searchFor({ dungeon: before }), searchFor(target)];
  search.setFavourites({ locked: [runSearch(search, 300)[0].value], focus: null });
  search.setTarget(target);
  search.setFavourites({ locked: [], focus: null });
  for (const each of [search, cold]) each.advance(800);
  expect(search.status().quality).toBeGreaterThan(0.85 * cold.status().quality);
  for (const dungeon of dungeonsOf(search.takeChanges()))
    expect(findRoom(dungeon, edited.id).rows[2].slice(1, -1)).toBe('e.e.e.e.e.e');
});

it('gives the same results however the evaluations are divided', () => {
  const search = searchFor({ rooms: 10 });
  for (const step of [1, 99, 200]) search.advance(step);
  const inOrder = (elites) =>
    dungeonsOf(elites.toSorted((a, b) => a.cell.join().localeCompare(b.cell.join())));
  expect(inOrder(search.takeChanges())).toEqual(inOrder(gridFor({ rooms: 10 }, 300)));
});

const closet = (id, x) => ({ ...room(id, x, 0, ['...', '...', '...']), kept: true });
const thickWalled = room('t', 0, 0, [
  '#########',
  '#########',
  '#########',
  '#########',
  '####.####',
  '#########',
  '#########',
  '#########',
  '#########',
]);

it.each([
  [{ rooms: 5, locks: 9 }, '9 locks need at least 10 rooms'],
  [{ rooms: 3, enemies: 900 }, 'space for 20 enemies at most'],
  [{ rooms: 2.5 }, 'whole number of rooms'],
  [
    { dungeon: dungeonOf({ rooms: [closet('a', 0), closet('b', 9)] }) },
    'A must stay as it is, and has no door to spare',
  ],
  [{ dungeon: threeRooms(), keep: ['a', 'b', 'c'] }, 'Every room must stay'],
  [{ dungeon: threeRooms(), keep: ['a', 'b', 'c'], rooms: 2 }, '3 rooms must stay as they are'],
  [{ dungeon: threeRooms(), keep: ['z'] }, 'no room with the id "z"'],
  [{ dungeon: threeRooms(), screen: { width: 13, height: 7 } }, 'A is not 13x7 tiles'],
  [{ dungeon: dungeonOf({ rooms: [thickWalled] }) }, 'T has no place for a door'],
])('a request that cannot be met says why before any work (%#)', (target, cause) => {
  expect(searchFor(target).status().obstacle).toContain(cause);
});
