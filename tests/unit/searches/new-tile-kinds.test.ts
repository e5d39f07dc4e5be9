import { expect, it } from 'vitest';
import { Random } from '../../../src/evolve/random.ts';
import { reviewLevel } from '../../../src/game/review.ts';
import { TILE_KINDS } from '../../../src/model/tiles.ts';
import { garrison } from '../../../src/searches/encounters/garrison.ts';
import { randomPool } from '../../../src/searches/encounters/problem.ts';
import { Brief } from '../../../src/searches/persona/brief.ts';
import { Trials } from '../../../src/searches/persona/trial.ts';
import { mergeSuggestion } from '../../../src/searches/room/merge.ts';

// A row of the table is all that a new kind needs: here a pit, a zombie and a gem.
Object.assign(TILE_KINDS, { P: TILE_KINDS['#'], z: TILE_KINDS.e, g: TILE_KINDS.$ });

const ENDS = { start: { x: 0, y: 0 }, exit: { x: 4, y: 0 } };

it('keeps a new solid kind when a part of a suggestion is taken', () => {
  const target = { rows: ['D.P..', '..P..', '.....'] };
  const suggestion = ['D.P.e', '.....', '..##.'];
  expect(mergeSuggestion(target, suggestion, 'contents', null)).toEqual([
    'D.P.e',
    '..P..',
    '.....',
  ]);
  expect(mergeSuggestion(target, suggestion, 'walls', null)).toEqual(['D.P..', '.....', '..##.']);
});

it('walks the personas round a new solid kind', () => {
  const brief = new Brief({ rows: ['.....', '.....', '.....'], ends: ENDS });
  const trials = new Trials(brief);
  const walkIn = (rows) => trials.hold(brief.draftOf({ rows, ...ENDS })).walk;
  expect(walkIn(['.....', '.....', '.....'])).toBe(4);
  expect(walkIn(['..P..', '..P..', '.....'])).toBe(8);
});

it('plays a new enemy as a goblin, and a new treasure as a chest', () => {
  const { accounts } = reviewLevel({ rows: ['.....', '.....', 'g...z'], ...ENDS });
  expect(accounts).toEqual(reviewLevel({ rows: ['.....', '.....', '$...e'], ...ENDS }).accounts);
  expect([accounts.TC.treasures, accounts.MK.monstersDead]).toEqual([1, 1]);
});

it('takes a new enemy for no mightier than a goblin', () => {
  const room = { id: 'a', name: '', x: 0, y: 0, rows: ['z..', '..o', '...'] };
  const dungeon = { name: '', start: null, exit: null, rooms: [room], links: [], keys: [] };
  const { rooms } = garrison(dungeon, randomPool(1, new Random(1)), [0]);
  expect(rooms[0].rows).toEqual(['...', '..o', '...']);
});
