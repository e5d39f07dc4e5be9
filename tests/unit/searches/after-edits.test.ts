import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/evolve/random.ts';
import { addNode, replaceNode } from '../../../src/model/edit-mission.ts';
import { sumBy } from '../../../src/model/numbers.ts';
import { demandsOfChain, problemOf } from '../../../src/searches/encounters/demands.ts';
import { EncounterSearch } from '../../../src/searches/encounters/encounter-search.ts';
import { randomPool } from '../../../src/searches/encounters/problem.ts';
import { LAYOUT_AXES } from '../../../src/searches/layout/dimensions.ts';
import { LayoutSearch } from '../../../src/searches/layout/layout-search.ts';
import { LOCKED_DOOR_AXES } from '../../../src/searches/locked-door/dimension-words.ts';
import { LockedDoorSearch } from '../../../src/searches/locked-door/locked-door-search.ts';
import { DEFAULT_REQUEST } from '../../../src/searches/locked-door/request.ts';
import { MISSION_AXES } from '../../../src/searches/mission/dimensions.ts';
import { MissionSearch } from '../../../src/searches/mission/mission-search.ts';
import { EQUAL_WEIGHTS } from '../../../src/searches/mission/objectives.ts';
import { missionOf } from '../../support/missions.ts';

const to = (target) => (search) => search.setTarget(target);
const onAxes = (axes) => (search) => search.setAxes(axes);
const lock = (search, grid) =>
  search.setFavourites({ locked: grid.map(({ value }) => value), focus: grid[0].value });
const unlock = (search) => search.setFavourites({ locked: [], focus: null });

/** Prepares to run a search, and to run it as long again after each edit. Gives the last grid. */
const runner =
  (Search, defaults) =>
  (target, edits = [], options = {}) => {
    const { evaluations, ...rest } = { profile: 'designer', seed: 1, ...defaults, ...options };
    const search = new Search({ ...rest, target });
    for (const edit of edits) {
      search.advance(evaluations);
      edit(search, search.takeChanges());
    }
    search.advance(evaluations);
    return search.takeChanges();
  };

/** The summed score of warm grids over that of cold ones, so an empty cell counts too. */
function warmOverCold(warm, cold, seeds = [1, 2]) {
  const total = (run) => sumBy(seeds, (seed) => sumBy(run(seed), ({ score }) => score));
  return total(warm) / total(cold);
}

describe('keys and locks', () => {
  const run = runner(LockedDoorSearch, { axes: LOCKED_DOOR_AXES, evaluations: 8000 });
  const other = { rooms: 26, keys: 7, locks: 6, enemies: 44, linearity: 1.8 };
  const countsOf = ({ value: { level } }) => ({
    rooms: level.length,
    keys: level.filter(({ key }) => key > 0).length,
    locks: level.filter((room) => room.lock > 0).length,
    enemies: sumBy(level, ({ enemies }) => enemies),
  });

  test.each([
    ['a new request', [to(other)], other],
    ['undo', [to(other), to(DEFAULT_REQUEST)], DEFAULT_REQUEST],
    ['an edit between lock and unlock', [lock, to(other), unlock], other],
    ['a refused request', [to({ ...other, rooms: 6 }), to(other)], other],
  ])('meet the last request as well as a cold start does, after %s', (_, edits, last) => {
    const warm = run(DEFAULT_REQUEST, edits);
    for (const elite of warm) expect(last).toMatchObject(countsOf(elite));
    expect(
      warmOverCold(
        () => warm,
        () => run(last),
        [1],
      ),
    ).toBeGreaterThan(0.95);
  });

  test('reach the far cells of new axes', () => {
    const axes = ['depth', 'density'].map((dimension) => ({ dimension, bins: 5 }));
    const seeds = [1, 2, 3, 4, 5, 6];
    const warm = (seed) => run(DEFAULT_REQUEST, [onAxes(axes)], { seed });
    const cold = (seed) => run(DEFAULT_REQUEST, [], { seed, axes });
    expect(warmOverCold(warm, cold, seeds)).toBeGreaterThan(1);
  });

  test('the published search is not held to the old linearity', () => {
    const [forked, straight] = [2.5, 1].map((linearity) => ({ ...DEFAULT_REQUEST, linearity }));
    const options = (seed) => ({ seed, profile: 'reference' });
    const warm = (seed) => run(forked, [to(straight)], options(seed));
    expect(
      warmOverCold(warm, (seed) => run(straight, [], options(seed)), [1, 2, 3, 4]),
    ).toBeGreaterThan(0.96);
  });
});

describe('floor plans', () => {
  const run = runner(LayoutSearch, { axes: LAYOUT_AXES, evaluations: 3000 });
  const [small, large] = [12, 40].map((side) => ({ rooms: 10, width: side, height: side }));
  const plain = { rooms: 8, width: 20, height: 20 };

  test.each([
    ['designer', 'a resize and undo', plain, [to(small), to(plain)], plain],
    ['designer', 'an edit between lock and unlock', large, [lock, to(plain), unlock], plain],
    ['reference', 'a resize', small, [to(large)], large],
    ['reference', 'an edit between lock and unlock', small, [lock, to(large), unlock], large],
  ])('of the %s search match a cold start after %s', (profile, _, first, edits, last) => {
    const warm = (seed) => {
      const grid = run(first, edits, { seed, profile });
      for (const { genes } of grid.map(({ value }) => value)) {
        expect(genes).toHaveLength(last.rooms);
        expect(Math.max(...genes.map(({ x, width }) => x + width))).toBeLessThanOrEqual(last.width);
      }
      return grid;
    };
    expect(warmOverCold(warm, (seed) => run(last, [], { seed, profile }))).toBeGreaterThan(0.85);
  });
});

describe('missions', () => {
  const axes = MISSION_AXES.map((axis) => ({ ...axis, bins: 3 }));
  const run = runner(MissionSearch, { axes, evaluations: 2500 });
  const near = (mission) => ({ weights: EQUAL_WEIGHTS, mission, staysClose: mission !== null });
  // A suggestion that the designer took is good enough for its children to hold cells.
  const plain = run(near(null), [], { seed: 9 })[4].value.mission;
  const boss = plain.nodes.findIndex(({ type }) => type === 'boss');
  const withBoss = (name) => replaceNode(plain, boss, { type: 'boss', name });
  const nodesIn = (grid) => grid.flatMap(({ value }) => value.mission.nodes);
  const namesIn = (grid) => new Set(nodesIn(grid).flatMap(({ name }) => name ?? []));

  test.each([
    ['renaming', [to(near(withBoss('Lich')))], ['Lich']],
    ['an edit between lock and unlock', [lock, to(near(withBoss('Lich'))), unlock], ['Lich']],
    ['undo', [to(near(plain))], []],
    ['a dungeon without a mission', [to(near(null))], []],
  ])('keep no old name after %s', (_, edits, names) => {
    const grid = run(near(withBoss('Warden')), edits);
    expect(namesIn(grid)).toEqual(new Set(names));
    const rooms = grid.flatMap(({ value }) => value.dungeon.rooms);
    expect(rooms.filter(({ name }) => name.includes('Warden'))).toEqual([]);
  });

  test('take a new name at once, and keep their places', () => {
    const search = new MissionSearch({ target: near(plain), axes, profile: 'designer', seed: 1 });
    search.advance(2500);
    const before = search.takeChanges();
    search.setTarget(near(withBoss('Lich')));
    const after = search.takeChanges();
    const bosses = nodesIn(after).filter(({ type }) => type === 'boss');
    expect(new Set(bosses.map(({ name }) => name))).toEqual(new Set(['Lich']));
    expect(after.map(({ cell }) => cell)).toEqual(before.map(({ cell }) => cell));
  });

  test.each([
    [
      'mark for a key',
      replaceNode(plain, boss, { type: 'boss', holdsKey: true }),
      ({ nodes }) => nodes.some((node) => node.holdsKey),
    ],
    [
      'empty room',
      addNode(addNode(plain, 'empty', 2), 'empty', 8),
      ({ nodes }) => nodes.some(({ type }) => type === 'empty'),
    ],
    [
      'second boss',
      addNode(plain, 'boss', 6),
      ({ nodes }) => nodes.filter(({ type }) => type === 'boss').length > 1,
    ],
  ])('keep no %s that the designer has removed', (_, mission, hasIt) => {
    const search = new MissionSearch({ target: near(mission), axes, profile: 'designer', seed: 1 });
    const countHaving = () =>
      search.takeChanges().filter(({ value }) => hasIt(value.mission)).length;
    search.advance(2500);
    expect(countHaving()).toBeGreaterThan(0);
    search.setTarget(near(plain));
    expect(countHaving()).toBe(0);
  });

  test('the published search grows from a new mission, not from the old winners', () => {
    const search = new MissionSearch({ target: near(plain), axes, profile: 'reference', seed: 1 });
    search.advance(2500);
    search.setTarget(near(missionOf(['riddle', 'potion'], '0-2 2-1 2-3')));
    const sizesOfNew = () => search.takeChanges().map(({ value }) => value.mission.nodes.length);
    expect(Math.max(...sizesOfNew())).toBeGreaterThan(15);
    // Three generations, each of which adds two nodes at most.
    search.advance(350);
    const sizes = sizesOfNew();
    expect(sizes).not.toEqual([]);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(10);
  });
});

describe('encounters', () => {
  const run = runner(EncounterSearch, { axes: [], evaluations: 300 });
  const problemFor = (rooms, size, target = 400, curve = 'flat') =>
    problemOf(randomPool(size, new Random(size)), demandsOfChain(rooms, size, { target, curve }));
  const first = problemFor(10, 30);

  test.each([
    ['more rooms', problemFor(16, 30)],
    ['fewer rooms', problemFor(4, 30)],
    ['another pool', problemFor(10, 24)],
    ['another pacing', problemFor(10, 30, 250, 'rising')],
  ])('match a cold start after a change to %s', (_, last) => {
    const [warm] = run(first, [to(last)]);
    expect(warm.value.problem).toBe(last);
    expect(warm.fitness).toBeGreaterThan(run(last)[0].fitness - 0.01);
  });

  test('answer for a worthless pool that follows an empty one', () => {
    const worthless = { ...first, values: [0] };
    expect(run(first, [to({ ...first, values: [] }), to(worthless)])).toEqual(run(worthless));
  });
});
