import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { Random } from '../../../../src/evolve/random.ts';
import { runSearch } from '../../../../src/evolve/search.ts';
import { BARE_MISSION, NODE_TYPES, validateMission } from '../../../../src/model/mission.ts';
import { lacking, traitsOf } from '../../../../src/searches/mission/craft.ts';
import { MISSION_AXES } from '../../../../src/searches/mission/dimensions.ts';
import { MissionSearch } from '../../../../src/searches/mission/mission-search.ts';
import {
  DESIGNER_MUTATIONS,
  mutate,
  NODE_LIMIT,
  PUBLISHED_MUTATIONS,
} from '../../../../src/searches/mission/mutations.ts';
import {
  EQUAL_WEIGHTS,
  scoreObjectives,
  weigh,
} from '../../../../src/searches/mission/objectives.ts';
import { survey } from '../../../../src/searches/mission/survey.ts';
import { anyMission, missionOf } from '../../../support/missions.ts';

const scoresOf = (mission) => scoreObjectives(survey(mission));

const searchFor = (target = {}, profile = 'designer', axes = MISSION_AXES) =>
  new MissionSearch({
    target: { weights: EQUAL_WEIGHTS, mission: null, staysClose: false, ...target },
    axes,
    profile,
    seed: 1,
  });

describe('objectives', () => {
  const chain = missionOf(
    ['skirmish', 'trap-room', 'ambush', 'lever-gate', 'treasure', 'potion'],
    '0-2 2-3 3-4 4-5 5-1 2-6 5-7',
  );

  test('a chain with two rewards scores as worked out by hand', () => {
    expect(scoresOf(chain)).toEqual({
      path: 1,
      exploration: expect.closeTo(1 / 6),
      variation: 1,
      dispersal: expect.closeTo(2 / 3),
      balance: 1,
    });
  });

  test('the bare mission scores only for its path', () => {
    expect(scoresOf(BARE_MISSION)).toEqual({
      path: Math.exp(-9 / 8),
      exploration: 0,
      variation: 0,
      dispersal: 0,
      balance: 0,
    });
  });

  test('rewards do not count as served by each other', () => {
    expect(scoresOf(missionOf(['potion', 'potion', 'potion'], '0-1 0-2 0-3 0-4'))).toMatchObject({
      dispersal: 0,
      balance: 0,
    });
  });

  test('fitness is the weighted mean', () => {
    const weights = { path: 1, exploration: 3, variation: 0, dispersal: 0, balance: 0 };
    expect(weigh(scoresOf(chain), weights)).toBeCloseTo((1 + 3 / 6) / 4);
  });
});

describe('mutations', () => {
  test('each leaves a valid mission, whatever it is given', () => {
    fc.assert(
      fc.property(anyMission, fc.nat(), (mission, seed) => {
        for (const [mutation] of DESIGNER_MUTATIONS)
          validateMission(mutation(mission, new Random(seed)));
      }),
      { seed: 1 },
    );
  });

  test('the published six make all 14 types, keep to the limit, and never a second boss or altar', () => {
    const random = new Random(1);
    const seen = new Set();
    let [mission, most] = [BARE_MISSION, 0];
    for (let step = 0; step < 600; step++) {
      mission = mutate(mission, PUBLISHED_MUTATIONS, random);
      most = Math.max(most, mission.nodes.length);
      for (const { type } of mission.nodes) seen.add(type);
      for (const unique of ['boss', 'altar'])
        expect(mission.nodes.filter(({ type }) => type === unique).length).toBeLessThan(2);
    }
    expect(most).toBe(NODE_LIMIT);
    expect(seen).toEqual(new Set(NODE_TYPES.filter((type) => type !== 'empty')));
  });
});

describe('the search', () => {
  test('fills the grid with playable missions that end behind a boss', () => {
    const elites = runSearch(searchFor(), 3000);
    expect(elites.length).toBeGreaterThanOrEqual(23);
    for (const { value } of elites) expect(checkDungeon(value.dungeon).problems).toEqual([]);
    const best = elites.toSorted((a, b) => b.score - a.score)[0];
    const { nodes } = best.value.mission;
    expect(best.fitness).toBeGreaterThan(0.88);
    expect(best.value.emptyShare).toBeLessThanOrEqual(0.1);
    expect(survey(best.value.mission).neighbours[1].map((node) => nodes[node].type)).toEqual([
      'boss',
    ]);
  });

  test.each(['designer', 'reference'])(
    '%s gives the same results however it is stepped',
    (profile) => {
      const [whole, sliced] = [searchFor({}, profile), searchFor({}, profile)];
      sliced.advance(137);
      expect(runSearch(sliced, 250)).toEqual(runSearch(whole, 250));
    },
  );

  test('the published search reaches 1 on an objective that is weighted alone', () => {
    const weights = { path: 0, exploration: 1, variation: 0, dispersal: 0, balance: 0 };
    const elites = runSearch(searchFor({ weights }, 'reference'), 2000);
    expect(Math.max(...elites.map(({ value }) => value.objectives.exploration))).toBe(1);
  });

  test('suggestions stay close to an edited mission when asked to', () => {
    const mission = missionOf(
      ['riddle', 'riddle', 'riddle', 'potion', 'potion'],
      '0-2 2-3 3-4 4-1 2-5 4-6',
    );
    const axes = MISSION_AXES.map((axis) => ({ ...axis, bins: 2 }));
    const leastLacking = (staysClose) => {
      const elites = runSearch(searchFor({ mission, staysClose }, 'designer', axes), 4000);
      const others = elites.filter(({ value }) => value.mission !== mission);
      return Math.min(
        ...others.map(({ value }) => lacking(traitsOf(mission), traitsOf(value.mission))),
      );
    };
    expect(leastLacking(true)).toBeLessThan(0.15);
    expect(leastLacking(false)).toBeGreaterThan(0.3);
  });

  test('weights of nothing say so, and the search goes on once they are raised', () => {
    const weights = { path: 0, exploration: 0, variation: 0, dispersal: 0, balance: 0 };
    const search = searchFor({ weights });
    expect(runSearch(search, 10)).toEqual([]);
    expect(search.status().obstacle).toMatch(/Every weight is 0/);
    search.setTarget({ weights: EQUAL_WEIGHTS, mission: null, staysClose: false });
    expect(runSearch(search, 10)).not.toEqual([]);
  });
});
