import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaAt, areaGraphOf } from '../../../../src/analysis/dungeon/area-graph.ts';
import { checkDungeon, checkPastExit } from '../../../../src/analysis/dungeon/check.ts';
import { isReached, verdictOf } from '../../../../src/analysis/dungeon/quick-checks.ts';
import { findLosingWalk } from '../../../../src/analysis/dungeon/progress/losing-walk.ts';
import { mendsFor } from '../../../../src/analysis/dungeon/progress/mends.ts';
import { Rules, startingAt } from '../../../../src/analysis/dungeon/progress/rules.ts';
import {
  cheapCheck,
  findSoftLocks,
  generalCheck,
  isHarmless,
} from '../../../../src/analysis/dungeon/progress/soft-locks.ts';
import { spotId } from '../../../../src/model/dungeon.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import { cistern, openSpots, spot } from '../../../support/dungeons.ts';
import { withSmallKeys, largeDungeon } from '../../../support/large-dungeon.mjs';
import { anyDungeonWithDoors, anyPlan, plan } from '../../../support/plans.ts';
import { bruteForce } from './brute-force.ts';

const SMALL = { smallKey: true };
const ONE_WAY = { oneWay: true };

const kindsOf = (findings) => findings.map(({ kind }) => kind);
const problemsOf = (dungeon) => kindsOf(checkDungeon(dungeon).problems);
const rulesOf = (dungeon) => {
  const graph = areaGraphOf(dungeon);
  return [new Rules(graph, areaAt(graph, dungeon.exit)), areaAt(graph, dungeon.start)] as const;
};

/** Every state of a plan, one room, key and door at a time. Gives the fewest doors to a lost one. */
function bruteForceLoss({ links, keys }, goesOn = false) {
  const idOf = ({ room, held }) => `${room} ${held.toSorted((a, b) => a.localeCompare(b)).join()}`;
  function movesOf({ room, held }) {
    if (room === 'exit' && !goesOn) return [];
    const count = (things) => things.filter(({ id }) => held.includes(id)).length;
    const spare = count(keys.filter((key) => key.small)) - count(links);
    const takes = keys.filter((key) => key.room === room && !held.includes(key.id));
    const doors = links.flatMap((link) => {
      const isBack = link.to.room === room && !link.oneWay;
      const far = link.from.room === room ? link.to : isBack ? link.from : null;
      if (!far || (link.key && !held.includes(link.key))) return [];
      if (!link.smallKey || held.includes(link.id)) return { room: far.room, held, doors: 1 };
      return spare > 0 ? { room, held: [...held, link.id], doors: 0 } : [];
    });
    return [...takes.map(({ id }) => ({ room, held: [...held, id], doors: 0 })), ...doors];
  }
  const states = new Map();
  const pending = [{ room: 'start', held: [], cost: 0 }];
  for (const state of pending) {
    if (states.get(idOf(state))?.cost <= state.cost) continue;
    const next = movesOf(state);
    states.set(idOf(state), { ...state, next: next.map(idOf), wins: state.room === 'exit' });
    pending.push(...next.map((move) => ({ ...move, cost: state.cost + move.doors })));
  }
  const all = [...states.values()];
  const learns = (state) => !state.wins && state.next.some((id) => states.get(id).wins);
  while (all.some(learns)) for (const state of all.filter(learns)) state.wins = true;
  if (!all[0].wins) return null;
  return Math.min(...all.filter(({ wins }) => !wins).map(({ cost }) => cost));
}

describe('against brute force', () => {
  it('both checks find the soft-locks, and the walk shown is a shortest one', () => {
    const seen = { cheap: [0, 0], general: [0, 0] };
    fc.assert(
      fc.property(anyPlan, (dungeon) => {
        const doors = bruteForceLoss(dungeon);
        expect(problemsOf(dungeon).includes('exit-unreachable')).toBe(doors === null);
        const isUnsafe = doors !== null && doors < Infinity;
        expect(problemsOf(dungeon).includes('soft-lock')).toBe(isUnsafe);
        if (doors === null) return;
        const [rules, start] = rulesOf(dungeon);
        const verdictBy = (check) => findSoftLocks(check, startingAt(start), Infinity).verdict;
        expect(verdictBy(generalCheck(rules))).toBe(isUnsafe ? 'unsafe' : 'safe');
        if (isHarmless(rules))
          expect(verdictBy(cheapCheck(rules, start))).toBe(isUnsafe ? 'unsafe' : 'safe');
        seen[isHarmless(rules) ? 'cheap' : 'general'][Number(isUnsafe)]++;
        if (isUnsafe) {
          const { moves } = findLosingWalk(rules, start);
          expect(moves.filter(({ kind }) => kind === 'pass')).toHaveLength(doors);
        }
      }),
      { seed: 13, numRuns: 1500 },
    );
    expect(Math.min(...seen.cheap, ...seen.general)).toBeGreaterThan(30);
  });

  it('a tight bound gives "undecided" or the truth, never the opposite', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(anyPlan, fc.integer({ min: 1, max: 8 }), (dungeon, bound) => {
        const doors = bruteForceLoss(dungeon);
        fc.pre(doors !== null);
        const [rules, start] = rulesOf(dungeon);
        const { verdict } = findSoftLocks(generalCheck(rules), startingAt(start), bound);
        expect([doors < Infinity ? 'unsafe' : 'safe', 'undecided']).toContain(verdict);
        verdicts.add(verdict);
      }),
      { seed: 14, numRuns: 300 },
    );
    expect(verdicts.size).toBe(3);
  });

  it('the tiles reached are those that some order of play gets to', () => {
    fc.assert(
      fc.property(anyDungeonWithDoors, (dungeon) => {
        const checks = checkDungeon(dungeon);
        const reached = bruteForce(dungeon, dungeon.start, () => 1);
        const found = openSpots(dungeon).filter((at) => isReached(checks, at));
        expect(new Set(found.map(spotId))).toEqual(new Set(reached.keys()));
        if (found.length < openSpots(dungeon).length) expect(checks.playable).toBe(false);
      }),
      { seed: 15, numRuns: 400 },
    );
  });

  it('a mend that claims to be complete leaves no soft-lock', () => {
    let [unsafe, mended] = [0, 0];
    fc.assert(
      fc.property(anyPlan, (dungeon) => {
        if (!checkDungeon(dungeon).softLock) return;
        const mends = mendsFor(dungeon);
        unsafe++;
        mended += Number(mends.length > 0);
        for (const { links = dungeon.links, keys = dungeon.keys, isComplete } of mends) {
          validateDungeon({ ...dungeon, links, keys });
          expect(bruteForceLoss({ links, keys }) === Infinity).toBe(isComplete);
        }
      }),
      { seed: 16, numRuns: 600 },
    );
    expect(mended).toBe(unsafe);
  });
});

describe('a soft-lock', () => {
  const closet = (keys) =>
    plan(
      [
        ['start', 'hall'],
        ['hall', 'closet', SMALL],
        ['hall', 'exit', SMALL],
      ],
      keys,
    );

  it('is told as a walk, with a mend', () => {
    const dungeon = closet([['start', 's1']]);
    const { softLock, playable } = checkDungeon(dungeon);
    expect(playable).toBe(false);
    expect(softLock.steps.map(({ text }) => text)).toEqual([
      'Take the small key in start.',
      'Go to hall.',
      'Spend a small key on the door from hall to closet, and the exit stays locked.',
    ]);
    expect([softLock.tiles[0], softLock.tiles.at(-1)]).toEqual([
      dungeon.start,
      dungeon.links[1].from,
    ]);
    expect(mendsFor(dungeon)[0]).toMatchObject({
      label: 'Add a small key in closet',
      isComplete: true,
    });
  });

  it('is not ruled out by as many keys as locks', () => {
    const withSecondKeyIn = (room) =>
      closet([
        ['start', 's1'],
        [room, 's2'],
      ]);
    expect(problemsOf(withSecondKeyIn('exit'))).toEqual(['soft-lock']);
    expect(problemsOf(withSecondKeyIn('closet'))).toEqual([]);
  });

  it('names the key that is left behind a one-way door', () => {
    const doors = [
      ['start', 'pit', ONE_WAY],
      ['pit', 'exit', { key: 'k1' }],
    ];
    const dungeon = plan(doors, [['start', 'k1']]);
    expect(checkDungeon(dungeon).problems[0].message).toContain(
      'one-way door from start to pit without the Circle key from start',
    );
    expect(mendsFor(dungeon).map(({ label }) => label)).toEqual([
      'Move the Circle key to pit',
      'Let the door from start to pit open both ways',
    ]);
  });

  it('can be a shutter whose enemy stands out of reach from inside', () => {
    const dungeon = plan([
      ['cell', 'start', { shutter: true }],
      ['start', 'exit'],
      ['exit', 'cell'],
    ]);
    const split = (room) => ({ ...room, rows: ['D#D', '.#e', '.#.'] });
    const rooms = dungeon.rooms.map((room) => (room.id === 'cell' ? split(room) : room));
    const links = dungeon.links.with(2, { ...dungeon.links[2], to: spot('cell', 2, 0) });
    expect(checkDungeon({ ...dungeon, rooms, links }).softLock.problem.message).toContain(
      'shutter door from start to cell',
    );
  });

  it('is still shown when the shortest walk is past the bound', () => {
    const rooms = Array.from({ length: 16 }, (_, at) => `side ${at}`);
    const chain = rooms.map((_, at) => [at ? `gate ${at - 1}` : 'start', `gate ${at}`, SMALL]);
    const doors = [
      ...rooms.map((room) => ['start', room]),
      ...chain,
      ['gate 15', 'closet', SMALL],
      ['gate 15', 'exit', SMALL],
    ];
    const keys = [...rooms, 'start'].map((room, at) => [room, `s${at}`]);
    const { softLock } = checkDungeon(plan(doors, keys));
    expect(softLock.isShortest).toBe(false);
    expect(softLock.steps.at(-1).text).toContain('gate 15 to closet');
  });
});

describe('the verdict', () => {
  it('is "undecided" past the bound, and never playable', () => {
    const closets = Array.from({ length: 24 }, (_, at) => `closet ${at}`);
    const doors = [...closets, 'exit'].map((room) => ['start', room, SMALL]);
    const keys = ['start', ...closets].map((room, at) => [room, `s${at}`]);
    const checks = checkDungeon(plan(doors, keys));
    expect([verdictOf(checks), checks.playable]).toEqual(['undecided', false]);
  });

  it('is decided for 50 rooms with 8 small keys, one-way doors or not', () => {
    for (let seed = 1; seed <= 10; seed++)
      for (const oneWays of [0, 5])
        expect(problemsOf(withSmallKeys(largeDungeon(50, seed), 8, oneWays))).not.toContain(
          'undecided',
        );
  });

  it('is playable for a dungeon with every sort of door', () => {
    expect(checkDungeon(cistern())).toMatchObject({ problems: [], warnings: [] });
  });

  it('says which door lacks a small key, and which room only has a way out', () => {
    const chain = [
      ['start', 'hall', SMALL],
      ['hall', 'exit', SMALL],
      ['loft', 'start', ONE_WAY],
    ];
    expect(checkDungeon(plan(chain, [['start', 's1']])).problems.map((p) => p.message)).toEqual([
      'No small key can be brought to the door between hall and exit.',
      'The exit cannot be reached.',
      'exit cannot be reached: a door on the way never opens.',
      'loft cannot be reached: a one-way door leads out of it, but none leads in.',
    ]);
  });

  it('takes water for an obstacle', () => {
    const dungeon = cistern();
    const rooms = dungeon.rooms.with(5, { ...dungeon.rooms[5], rows: ['.D...', '~...D', '!~...'] });
    expect(problemsOf({ ...dungeon, rooms })).toEqual(['sealed-pocket']);
  });
});

describe('the warning of an optional key', () => {
  const LOCK = { key: 'k1' };
  const row = (...ids) => ids.slice(1).map((id, at) => [ids[at], id]);

  it.each([
    ['an open door beside it', [...row('start', 'exit'), ['start', 'exit', LOCK]], 'start', true],
    ['an equal way round', [...row('b', 'start', 'a', 'exit'), ['b', 'exit', LOCK]], 'start', true],
    [
      'its key on the way round',
      [...row('start', 'a', 'exit'), ['start', 'exit', LOCK]],
      'a',
      true,
    ],
    ['a quicker exit', [...row('start', 'a', 'exit'), ['start', 'exit', LOCK]], 'start', false],
    [
      'a long way round',
      [...row('start', 'a', 'b', 'c', 'd', 'exit'), ['d', 'start', LOCK]],
      'd',
      false,
    ],
    ['no way round', [['start', 'exit', LOCK]], 'start', false],
    [
      'only a secret way round',
      [
        ['start', 'exit', { secret: true }],
        ['start', 'exit', LOCK],
      ],
      'start',
      false,
    ],
  ])('for a lock with %s', (_, doors, keyRoom, isWarned) => {
    const { warnings, playable } = checkDungeon(plan(doors, [[keyRoom, 'k1']]));
    expect([kindsOf(warnings), playable]).toEqual([isWarned ? ['key-optional'] : [], true]);
  });
});

describe('past the exit’s room', () => {
  const stuckIn = (dungeon) =>
    checkPastExit(dungeon).warnings.find(({ kind }) => kind === 'stuck-past-exit');

  it('a one-way door into a dead end is a warning that names the room, with its walk', () => {
    const dungeon = plan([
      ['start', 'exit'],
      ['exit', 'vault', ONE_WAY],
    ]);
    const { playable, softLock, pastExit } = checkPastExit(dungeon);
    expect([playable, softLock]).toEqual([true, undefined]);
    expect(stuckIn(dungeon)).toMatchObject({ at: { room: 'vault' } });
    expect(stuckIn(dungeon).message).toContain('can get stuck in vault.');
    expect(pastExit.steps.map(({ text }) => text)).toEqual([
      'Go to exit.',
      'Go through the one-way door from exit to vault, and there is no way to the exit.',
    ]);
  });

  it('a wasted small key is one only if it strands the player', () => {
    const doors = [
      ['start', 'exit'],
      ['exit', 'vault', SMALL],
      ['exit', 'closet', SMALL],
    ];
    expect(stuckIn(plan(doors, [['start', 's1']]))).toBeUndefined();
    const drop = [
      ['start', 'exit'],
      ['exit', 'pit', ONE_WAY],
      ['pit', 'start', SMALL],
      ['pit', 'closet', SMALL],
    ];
    expect(stuckIn(plan(drop, [['pit', 's1']])).message).toContain(
      'Spend a small key on the door from pit to closet',
    );
    expect(
      stuckIn(
        plan(drop, [
          ['pit', 's1'],
          ['pit', 's2'],
        ]),
      ),
    ).toBeUndefined();
  });

  it('agrees with brute force, and never changes the verdict', () => {
    const seen = [0, 0];
    const withExitAnywhere = fc.tuple(anyPlan, fc.nat()).map(([{ rooms, links, keys }, at]) => {
      const { id } = rooms[1 + (at % (rooms.length - 1))];
      const renamed = ({ room }) => (room === id ? 'exit' : room === 'exit' ? id : room);
      return plan(
        links.map(({ id: _id, from, to, ...sorts }) => [renamed(from), renamed(to), sorts]),
        keys.map((key) => [renamed(key), key.id]),
      );
    });
    fc.assert(
      fc.property(withExitAnywhere, (dungeon) => {
        expect(checkPastExit(dungeon).problems).toEqual(checkDungeon(dungeon).problems);
        const isSafe = bruteForceLoss(dungeon) === Infinity;
        const strands = isSafe && bruteForceLoss(dungeon, true) < Infinity;
        expect(stuckIn(dungeon) !== undefined).toBe(strands);
        if (isSafe) seen[Number(strands)]++;
      }),
      { seed: 16, numRuns: 700 },
    );
    expect(Math.min(...seen)).toBeGreaterThan(30);
  });
});

it('a hurried check finds the same soft-locks', () => {
  for (const oneWayCount of [0, 2]) {
    const whole = withSmallKeys(largeDungeon(40), 8, oneWayCount);
    const dungeon = { ...whole, keys: whole.keys.slice(1) };
    const kindsOf = (options) => checkDungeon(dungeon, options).problems.map(({ kind }) => kind);
    expect([kindsOf({ isHurried: true }), kindsOf()]).toEqual([
      kindsOf(),
      expect.arrayContaining(['soft-lock']),
    ]);
  }
});
