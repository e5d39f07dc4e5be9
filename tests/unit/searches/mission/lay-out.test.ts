import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { areaAt, areaGraphOf, explore } from '../../../../src/analysis/dungeon/area-graph.ts';
import { terrainOf } from '../../../../src/analysis/dungeon/areas.ts';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { Random } from '../../../../src/evolve/random.ts';
import { BUILT_IN_KIT } from '../../../../src/model/kit.ts';
import { neighbourLists, stepsFrom } from '../../../../src/model/graph.ts';
import { crowds } from '../../../../src/model/placement.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import { missionToDungeon, realise } from '../../../../src/searches/mission/dungeon.ts';
import { explainLayout } from '../../../../src/searches/mission/findings.ts';
import { emptyShare, layOut } from '../../../../src/searches/mission/lay-out.ts';
import { settleLocks } from '../../../../src/searches/mission/locks.ts';
import { PATTERNS } from '../../../../src/searches/mission/patterns.ts';
import { isPlanar } from '../../../../src/searches/mission/planarity.ts';
import { unfold } from '../../../../src/searches/mission/room-designs.ts';
import { survey } from '../../../../src/searches/mission/survey.ts';
import { anyMission, completeEdges, missionOf, skirmishes } from '../../../support/missions.ts';

const K5 = missionOf(skirmishes(3), completeEdges(5));
const K33 = missionOf(skirmishes(4), '0-3 0-4 0-5 1-3 1-4 1-5 2-3 2-4 2-5');
const pairName = (pair) => pair.toSorted((a, b) => a - b).join();

/** The pairs of nodes that doors and passages join, read from the finished rooms. */
function joinedNodes({ rooms, links }) {
  const nodeOf = new Map(rooms.map(({ id, name }) => [id, parseInt(name, 10)]));
  const beside = (id) =>
    links.flatMap(({ from, to }) =>
      from.room === id ? [to.room] : to.room === id ? [from.room] : [],
    );
  const pairs = new Set();
  for (const [id, node] of nodeOf) {
    const reached = new Set(Number.isNaN(node) ? [] : beside(id));
    for (const other of reached) {
      if (Number.isNaN(nodeOf.get(other))) for (const next of beside(other)) reached.add(next);
      else if (nodeOf.get(other) !== node) pairs.add(pairName([node, nodeOf.get(other)]));
    }
  }
  return pairs;
}

test('any mission becomes a playable dungeon with just its links, and no lock is bypassed', () => {
  fc.assert(
    fc.property(anyMission, fc.nat(), (mission, seed) => {
      const { dungeon, layout } = realise(mission, { seed });
      validateDungeon(dungeon);
      expect(checkDungeon(dungeon)).toMatchObject({ problems: [], warnings: [] });
      expect(dungeon.rooms.some((a) => dungeon.rooms.some((b) => a !== b && crowds(a, b)))).toBe(
        false,
      );
      expect(joinedNodes(dungeon)).toEqual(new Set(mission.edges.map(pairName)));

      const graph = areaGraphOf(dungeon);
      layout.locks.forEach(({ node }, lock) => {
        const reached = explore(graph, [areaAt(graph, dungeon.start)], (key) =>
          key === lock ? 'shut' : 'fetch',
        );
        const locked = dungeon.rooms.filter(({ name }) => parseInt(name, 10) === node);
        expect(new Set(locked.map(({ id }) => reached[graph.rooms.get(id).firstArea]))).toEqual(
          new Set([0]),
        );
      });
    }),
    { seed: 1, numRuns: 120 },
  );
});

describe('locks', () => {
  const locksOf = (types, edges) => settleLocks(survey(missionOf(types, edges)));

  test.each([
    ['main gate', '0-3 3-2 2-1 0-4 4-5'],
    ['gate', '0-3 3-1 3-2 2-4 0-5'],
    ['shortcut', '0-3 3-4 4-5 5-1 0-2 2-1'],
    ['vault', '0-3 3-4 4-5 5-1 3-2'],
  ])('a %s is known as one', (role, edges) => {
    expect(locksOf(['locked-door', ...skirmishes(3)], edges)).toMatchObject([{ node: 2, role }]);
  });

  test('each key lies in the part that the last lock opened, as far from its own as may be', () => {
    const types = ['locked-door', 'lever-gate', ...skirmishes(4)];
    const locks = locksOf(types, '0-2 2-3 3-1 0-4 4-5 2-6 6-7');
    expect(locks.map(({ node, keyNode }) => [node, keyNode])).toEqual([
      [2, 5],
      [3, 7],
    ]);
  });

  test('a key goes where the designer wants it, and to the boss last', () => {
    const mission = missionOf(['locked-door', 'riddle', 'potion', 'boss'], '0-2 2-1 0-3 3-4 4-5');
    expect(settleLocks(survey(mission))[0].keyNode).toBe(4);
    mission.nodes[3].holdsKey = true;
    expect(settleLocks(survey(mission))[0].keyNode).toBe(3);
  });

  test('with nowhere to put a key, a key room is added; only the way in is locked', () => {
    const { rooms, keys, links } = missionToDungeon(missionOf(['locked-door'], '0-2 2-1'), {
      seed: 1,
    });
    expect(rooms.find(({ id }) => id === keys[0].room).name).toBe('Key room');
    expect(links.filter(({ key }) => key)).toHaveLength(1);
  });
});

describe('placement', () => {
  test.each([
    ['a square', missionOf(skirmishes(2), '0-2 2-1 1-3 3-0'), { filler: 0, stairs: 0 }],
    ['a triangle', missionOf(skirmishes(1), completeEdges(3)), { filler: 1, stairs: 0 }],
    ['four joined nodes', missionOf(skirmishes(2), completeEdges(4)), { filler: 5, stairs: 0 }],
    ['five joined nodes', K5, { stairs: 1 }],
    ['three joined to three', K33, { stairs: 1 }],
  ])('%s takes the least that it can', (_, mission, least) => {
    expect(layOut(mission, 1)).toMatchObject(least);
  });

  test('a node of six links becomes a hall of two cells, and that is explained', () => {
    const layout = layOut(missionOf(skirmishes(5), '0-1 0-2 0-3 0-4 0-5 0-6'), 1);
    expect(emptyShare(layout)).toBe(1 / 8);
    expect(explainLayout(layout)).toEqual([expect.stringMatching(/hall.*: Start\./)]);
  });

  test('without stairs, a mission that cannot lie flat is refused by its links', () => {
    expect(() => missionToDungeon(K5, { seed: 1, allowsStairs: false })).toThrow(
      /Stairs are needed for .+ to .+ no flat layout exists/,
    );
  });
});

describe('planarity', () => {
  /** Tries every order of the edges round each node, for one that gives the faces of a flat drawing. */
  function hasFlatDrawing(count, edges) {
    const orders = (items) =>
      items.length < 2
        ? [items]
        : items.flatMap((item, at) =>
            orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
          );
    const choices = neighbourLists(count, edges).map(([first, ...rest]) =>
      orders(rest).map((order) => [first, ...order]),
    );
    function faces(rounds) {
      const walked = new Set();
      return edges
        .flatMap(([a, b]) => [
          [a, b],
          [b, a],
        ])
        .filter(([from, to]) => {
          const isNew = !walked.has(from * count + to);
          while (!walked.has(from * count + to)) {
            walked.add(from * count + to);
            [from, to] = [to, rounds[to][(rounds[to].indexOf(from) + 1) % rounds[to].length]];
          }
          return isNew;
        }).length;
    }
    const tryFrom = (rounds) =>
      rounds.length === count
        ? count - edges.length + faces(rounds) === 2
        : choices[rounds.length].some((round) => tryFrom([...rounds, round]));
    return tryFrom([]);
  }

  test('agrees with trying every drawing', () => {
    const random = new Random(1);
    const verdicts = [];
    while (verdicts.length < 150) {
      const count = random.between(6, 10);
      const edges = [];
      const degree = (node) => edges.filter((edge) => edge.includes(node)).length;
      for (let tries = 0; tries < 50; tries++) {
        const edge = [random.below(count), random.below(count)];
        const isNew =
          edge[0] !== edge[1] && !edges.some((other) => pairName(other) === pairName(edge));
        if (isNew && edge.every((node) => degree(node) < (node < 2 ? 4 : 3))) edges.push(edge);
      }
      if (stepsFrom(neighbourLists(count, edges), 0).includes(Infinity)) continue;
      verdicts.push(hasFlatDrawing(count, edges));
      expect(isPlanar(count, edges), edges.join(' ')).toBe(verdicts.at(-1));
    }
    expect(new Set(verdicts).size).toBe(2);
  });
});

describe('rooms', () => {
  const drawings = Object.entries(PATTERNS).flatMap(([purpose, patterns]) =>
    patterns.map((pattern, at) => [purpose, at, unfold(pattern.replaceAll(/\d/g, 'e'))]),
  );
  const HOLDS = {
    skirmish: /e/,
    ambush: /e.*e.*e/,
    champion: /o/,
    boss: /m/,
    'trap-room': /\^/,
    treasure: /\$/,
    equipment: /\$/,
    potion: /!/,
    altar: /!/,
    vault: /\$/,
  };

  test.each(drawings)(
    '%s %i takes a door on any side, and holds what it is for',
    (purpose, _, rows) => {
      const [width, height] = [rows[0].length, rows.length];
      const [x, y] = [width >> 1, height >> 1];
      expect(rows.map(({ length }) => length)).toEqual(rows.map(() => width));
      expect([width % 2, height % 2]).toEqual([1, 1]);
      expect(rows[0][x] + rows[height - 1][x] + rows[y][0] + rows[y][width - 1]).toBe('....');
      expect(terrainOf(rows, BUILT_IN_KIT).areas).toHaveLength(1);
      expect(rows.join('')).toMatch(HOLDS[purpose] ?? /^[._#^]+$/);

      const { areaOf, stride } = terrainOf(
        rows.map((row) => row.replaceAll('^', '#')),
        BUILT_IN_KIT,
      );
      const doors = [
        [x, 0],
        [x, height - 1],
        [0, y],
        [width - 1, y],
      ];
      expect(
        new Set(doors.map(([across, down]) => areaOf[(down + 1) * stride + across + 1])).size,
      ).toBe(1);
    },
  );

  test('a lock that guards nothing is a vault, and a fight in a dead end has a chest', () => {
    const mission = missionOf(
      ['locked-door', 'riddle', 'skirmish', 'champion'],
      '0-1 0-2 0-3 3-4 0-5',
    );
    const { rooms, keys } = missionToDungeon(mission, { seed: 1 });
    const roomOf = (name) => rooms.find((room) => room.name === name);
    expect(keys[0].room).toBe(roomOf('Skirmish').id);
    expect(
      ['Vault', 'Champion', 'Skirmish', 'Riddle'].map((name) =>
        roomOf(name).rows.join('').includes('$'),
      ),
    ).toEqual([true, true, false, false]);
  });
});
