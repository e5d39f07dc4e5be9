import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Board } from '../../../src/game/board.ts';
import { describeVerdict } from '../../../src/game/persona-words.ts';
import { PERSONA_IDS } from '../../../src/game/personas.ts';
import { Playtester } from '../../../src/game/playtester.ts';
import { reviewLevel } from '../../../src/game/review.ts';
import { tracePersonas } from '../../../src/game/trace.ts';
import { bucketsOf, verdictOf } from '../../../src/game/verdict.ts';
import { anyLevel, walledLevel } from '../../support/game.ts';
import { playPlainly } from './plain-planner.ts';

const TURNS_COMPARED = 16;

test('the shortcuts of the planner change no decision', () => {
  const playtester = new Playtester();
  fc.assert(
    fc.property(anyLevel, (level) => {
      const playtest = playtester.play(new Board(level));
      for (const id of PERSONA_IDS)
        expect(playtest[id].actions.slice(0, TURNS_COMPARED)).toEqual(
          playPlainly(new Board(level), id, TURNS_COMPARED),
        );
    }),
    { seed: 6, numRuns: 30 },
  );
});

test('a persona that cannot move waits until the turns run out', () => {
  const { R } = tracePersonas(walledLevel('HXe'));
  expect(R).toMatchObject({ outcome: 'timeout', hp: 10, turns: 200 });
  expect(R.actions).toBe(Array(200).fill('-').join(' '));
});

test('targets that are walled off do not keep a persona from the exit', () => {
  const { TC, MK } = tracePersonas(walledLevel('H  eXTM'));
  expect([TC.actions, MK.actions]).toEqual(['E E E', 'E E E']);
});

test('a review tells where each persona was hurt, and by what', () => {
  const { accounts, verdict } = reviewLevel(walledLevel('TttH te'));
  const woundsOf = (id) => accounts[id].wounds.map(({ actor, at, turn }) => [actor, at.x, turn]);
  expect(woundsOf('R')).toEqual([['^', 6, 2]]);
  expect(woundsOf('TC').map(([, x]) => x)).toEqual([3, 2, 2, 3, 6]);
  expect(accounts.R.path.map(({ x }) => x)).toEqual([4, 5, 6, 7]);
  expect(describeVerdict(verdict)).toBe('Punishes greed');
});

test('a review says why a level cannot be played, and knows that portals are a way', () => {
  expect(reviewLevel(walledLevel('H X e'))).toMatch(/Walls cut/);
  expect(reviewLevel(walledLevel('HpXpe')).accounts.R.outcome).toBe('won');
  const ends = { start: { x: 0, y: 0 }, exit: { x: 2, y: 0 } };
  expect(reviewLevel({ rows: ['...O'], ...ends })).toMatch(/no partner/);
  expect(reviewLevel({ rows: ['...OOO'], ...ends })).toMatch(/3 portals/);
});

test('hit points fall into the published buckets', () => {
  const bucketFor = (hp) => bucketsOf({ R: { hp }, TC: { hp }, MK: { hp } }).R;
  expect([-2, 0, 1, 2, 3, 4, 6, 7, 8, 14].map(bucketFor)).toEqual([0, 0, 0, 1, 1, 2, 2, 3, 4, 4]);
});

test('of the 125 cells 5 are balanced, and 30 reward or punish each persona', () => {
  const verdicts = Array.from({ length: 125 }, (_, cell) =>
    verdictOf({ R: cell % 5, TC: Math.floor(cell / 5) % 5, MK: Math.floor(cell / 25) }),
  );
  expect(verdicts.filter((each) => describeVerdict(each) === 'Balanced')).toHaveLength(5);
  for (const id of PERSONA_IDS)
    for (const effect of ['rewards', 'punishes'])
      expect(verdicts.filter((each) => each[effect] === id)).toHaveLength(30);
  expect(verdictOf({ R: 4, TC: 2, MK: 1 })).toEqual({ rewards: 'R', punishes: 'MK' });
});
