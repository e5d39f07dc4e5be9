import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { Random } from '../../../../src/evolve/random.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { enemiesOf, enemyValue } from '../../../../src/model/enemies.ts';
import { BUILT_IN_KIT } from '../../../../src/model/kit.ts';
import { sumOf } from '../../../../src/model/numbers.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import {
  demandsOf,
  demandsOfChain,
  problemOf,
} from '../../../../src/searches/encounters/demands.ts';
import {
  encounterBudget,
  EncounterSearch,
} from '../../../../src/searches/encounters/encounter-search.ts';
import { garrison } from '../../../../src/searches/encounters/garrison.ts';
import { Sharing } from '../../../../src/searches/encounters/local-search.ts';
import {
  errorOf,
  fitnessOf,
  randomPool,
  totalsOf,
} from '../../../../src/searches/encounters/problem.ts';
import { anyDungeon, dungeonOf, room, threeRooms } from '../../../support/dungeons.ts';

const FLAT = { target: 400, curve: 'flat' };
const searchFor = (target, profile = 'designer') =>
  new EncounterSearch({ target, axes: [], profile, seed: 1 });
const problemFor = (rooms, size, seed) =>
  problemOf(randomPool(size, new Random(seed)), demandsOfChain(rooms, size, FLAT));
const worth = (value) => ({ health: value, damage: 0, speed: 0, cooldown: 0 });

test('fitness is the share of the targets that is not missed, and has no floor', () => {
  expect(fitnessOf([400, 350, 480], [400, 400, 400])).toBeCloseTo(0.891667, 6);
  expect(fitnessOf([1200], [400])).toBe(-1);
});

describe('the local search', () => {
  test('descends until no move or swap helps, also after a kick', () => {
    for (let seed = 0; seed < 60; seed++) {
      const problem = problemFor(4, 8 + (seed % 8), seed);
      const error = (assignment) => errorOf(totalsOf(problem, assignment), problem.targets);
      const { assignment } = new Sharing(problem).fill().descend().kick(new Random(seed)).descend();
      const near = [...assignment.keys()].flatMap((a) => [
        ...[-1, 0, 1, 2, 3].map((to) => assignment.with(a, to)),
        ...[...assignment.keys()].map((b) =>
          assignment.with(a, assignment[b]).with(b, assignment[a]),
        ),
      ]);
      expect(Math.min(...near.map(error))).toBe(error(assignment));
    }
  });

  test('finds the optimum of small pools', () => {
    for (let seed = 0; seed < 10; seed++) {
      const problem = problemFor(3, 7, seed);
      const all = Array.from({ length: 4 ** 7 }, (_, code) =>
        problem.values.map((_, at) => ((code >> (2 * at)) & 3) - 1),
      );
      const best = all.reduce(
        (most, each) => Math.max(most, fitnessOf(totalsOf(problem, each), problem.targets)),
        0,
      );
      expect(runSearch(searchFor(problem), 201)[0].fitness).toBeCloseTo(best, 9);
    }
  });

  test('stops at the supply bound', () => {
    const search = searchFor({ values: [100, 150], targets: [400, 400], capacities: [2, 2] });
    expect(runSearch(search, 1000)[0].fitness).toBe(250 / 800);
    expect(search.status().evaluations).toBe(1);
  });
});

test.each([
  ['designer', encounterBudget('designer', 5), 0.99],
  ['reference', 25_000, 0.96],
])('%s balances five rooms from twenty enemies', (profile, evaluations, least) => {
  const results = [1, 2, 3].map(
    (seed) => runSearch(searchFor(problemFor(5, 20, seed), profile), evaluations)[0],
  );
  expect(sumOf(results.map(({ fitness }) => fitness)) / 3).toBeGreaterThan(least);
});

test('an empty pool, or a dungeon without space, says so', () => {
  expect(searchFor(problemFor(2, 0, 1)).status().obstacle).toMatch(/pool is empty/);
  const passage = dungeonOf({ rooms: [room('a', 0, 0, ['___', 'D.D', '___'])] });
  expect(searchFor(problemOf([worth(1)], demandsOf(passage, FLAT))).status().obstacle).toMatch(
    /too small/,
  );
});

describe('in a dungeon', () => {
  const targetsOf = (dungeon, pacing) =>
    demandsOf(dungeon, { ...FLAT, ...pacing }).map(({ target }) => target);

  test('targets rise from the start to the exit, round the same mean', () => {
    const dungeon = threeRooms();
    const { start, exit } = dungeon;
    expect(targetsOf(dungeon, { curve: 'rising' })).toEqual([200, 400, 600]);
    expect(targetsOf({ ...dungeon, start: exit, exit: start }, { curve: 'rising' })).toEqual([
      600, 400, 200,
    ]);
    expect(targetsOf({ ...dungeon, start: null, exit: null }, { curve: 'rising' })).toEqual([
      200, 400, 600,
    ]);
  });

  test('peaceful rooms can be spared', () => {
    const rooms = [room('a', 0, 0, ['...', '...', '...']), room('b', 5, 0, ['...', '.w.', '...'])];
    expect(targetsOf(dungeonOf({ rooms }), { keepPeace: true })).toEqual([0, 400]);
  });

  test('the strongest takes the mightiest place, and a locked enemy stays and counts', () => {
    const locked = { x: 3, y: 2, ...worth(90) };
    const lair = {
      ...room('a', 0, 0, ['e..e', '.m..', '...w']),
      locked: ['....', '....', '...x'],
      enemies: [locked],
    };
    const dungeon = dungeonOf({ rooms: [lair] });
    expect(problemOf([], demandsOf(dungeon, FLAT)).targets).toEqual([310]);
    expect(
      garrison(dungeon, [worth(10), worth(70), worth(99)], [0, 0, null]).rooms[0],
    ).toMatchObject({
      rows: ['e...', '.m..', '...w'],
      enemies: [{ x: 0, y: 0, health: 10 }, { x: 1, y: 1, health: 70 }, locked],
    });
  });

  test('any dungeon ends up holding just what the chart showed, and is as playable as it was', () => {
    fc.assert(
      fc.property(
        anyDungeon,
        fc.nat(),
        fc.constantFrom('designer', 'reference'),
        (dungeon, seed, profile) => {
          const pool = randomPool(30, new Random(seed));
          const problem = problemOf(pool, demandsOf(dungeon, { target: 1500, curve: 'rising' }));
          const [best] = runSearch(searchFor(problem, profile), 20);
          fc.pre(best !== undefined);
          const balanced = garrison(dungeon, pool, best.value.assignment);
          validateDungeon(balanced);
          expect(
            balanced.rooms.map((each) => sumOf(enemiesOf(each, BUILT_IN_KIT).map(enemyValue))),
          ).toEqual(best.value.totals);
          expect(checkDungeon(balanced).problems).toEqual(checkDungeon(dungeon).problems);
        },
      ),
      { seed: 1 },
    );
  });
});
