import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FOLLOWS } from '../../../../src/searches/follow.ts';
import { PersonaSearch } from '../../../../src/searches/persona/persona-search.ts';
import { PERSONA_AXES } from '../../../../src/searches/persona/target.ts';
import { mergeSuggestion } from '../../../../src/searches/room/merge.ts';
import { RoomSearch } from '../../../../src/searches/room/room-search.ts';
import { conform } from '../../../../src/searches/room/target.ts';
import { anyTarget } from '../../../support/room-arbitraries.ts';
import { countOf, mean, wallDistance } from '../../../support/room-quality.mjs';
import { axesOf, roomOf } from '../../../support/rooms.mjs';
import { likeness, styleOf, STYLES } from '../../../support/styles.mjs';

const DOORS = [
  ['D', 0, 4],
  ['D', 14, 4],
];
const PILLARS = [2, 5, 9, 12].flatMap((x) => [2, 6].map((y) => ['#', x, y]));
const BLOCKS = [2, 10].flatMap((x) => [1, 5].map((y) => ['#', x, y, 3, 3]));
const hall = { rows: roomOf(15, 9, ...DOORS, ...PILLARS) };
const manned = { rows: roomOf(15, 9, ...DOORS, ...PILLARS, ['e', 7, 3], ['o', 7, 5]) };
const blocks = { rows: roomOf(15, 9, ...DOORS, ...BLOCKS, ['$', 7, 0]) };
const locked = { ...manned, locked: roomOf(15, 9, ['x', 0, 0, 8, 9]) };

const SEQUENCES = [
  ['walls, then contents', [hall, manned]],
  ['one style, then another', [manned, blocks]],
  ['a resize', [blocks, { rows: STYLES.barracks }]],
  ['an edit and its undo', [manned, blocks, manned]],
  ['a lock', [manned, locked]],
  ['a lock and its undoing', [manned, locked, manned]],
  [
    'another way of following',
    [{ ...blocks, follow: 'close' }, { ...blocks, follow: 'free' }, blocks],
  ],
];

function afterEdits(makeSearch, [first, ...edits], evaluations) {
  const search = makeSearch(first);
  for (const target of edits) {
    search.advance(evaluations);
    search.setTarget(target);
  }
  search.advance(evaluations);
  return search.takeChanges();
}

describe.each(['close', 'style', 'free'])(
  'following %s, the grid is as good as a new one',
  (follow) => {
    const searchFor = (target) =>
      new RoomSearch({ target, axes: axesOf(), profile: 'designer', seed: 1 });

    it.each(SEQUENCES)('after %s', (_, targets) => {
      const followed = targets.map((target) => ({ follow, ...target }));
      const last = followed.at(-1);
      const [warm, cold] = [followed, [last]].map((each) => afterEdits(searchFor, each, 3000));
      const meanOf = (elites, read) => mean(elites.map(read));
      const contents = (elites) => meanOf(elites, ({ value }) => countOf(value, 'eo$'));
      const style = (elites) => meanOf(elites, ({ value }) => likeness(value, last.rows));
      expect(warm.length).toBeGreaterThanOrEqual(cold.length - 2);
      expect(contents(warm)).toBe(contents(cold));
      expect(Math.abs(style(warm) - style(cold))).toBeLessThan(0.1);
      expect(meanOf(warm, ({ score }) => score)).toBeGreaterThan(
        meanOf(cold, ({ score }) => score) - 0.04,
      );
      for (const { value } of warm) expect(conform(value, last)).toEqual(value);
    });
  },
);

it('takes any edit of any room, with or without a selection', () => {
  const corner = fc.nat(8);
  const side = fc.integer({ min: 1, max: 12 });
  const region = fc.option(fc.record({ x: corner, y: corner, width: side, height: side }), {
    nil: undefined,
  });
  const choice = fc.record({ region, follow: fc.constantFrom(...FOLLOWS) });
  const property = fc.property(
    anyTarget,
    fc.array(choice, { minLength: 3, maxLength: 3 }),
    (room, choices) => {
      const targets = choices.map((each) => ({ ...room, ...each }));
      const search = new RoomSearch({ target: room, axes: axesOf(), profile: 'designer', seed: 1 });
      for (const target of targets) {
        search.advance(150);
        search.setTarget(target);
      }
      search.advance(450);
      for (const { value } of search.takeChanges())
        expect(mergeSuggestion(room, value, 'all', targets.at(-1).region ?? null)).toEqual(value);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('the persona search', () => {
  const ends = { start: { x: 0, y: 4 }, exit: { x: 14, y: 4 } };
  const searchFor = (target) =>
    new PersonaSearch({
      target: { ...target, ends },
      axes: PERSONA_AXES,
      profile: 'designer',
      seed: 1,
    });
  const roomsAfter = (...targets) =>
    afterEdits(searchFor, targets, 600).map(({ value }) => value.rows);

  it('keeps the style of the room, also after a change of mind', () => {
    const cold = roomsAfter(blocks);
    const warm = roomsAfter(manned, blocks);
    expect(warm.length).toBeGreaterThan(0.9 * cold.length);
    for (const rooms of [cold, warm])
      expect(styleOf(rooms, blocks.rows, [hall.rows, STYLES.warren]).recognised).toBeGreaterThan(
        0.85,
      );
  });

  it('stays as near as it is asked to', () => {
    const [close, style, free] = ['close', 'style', 'free'].map((follow) =>
      mean(roomsAfter({ ...blocks, follow }).map((rows) => wallDistance(rows, blocks.rows))),
    );
    expect(close).toBeLessThan(0.03);
    expect(style).toBeGreaterThan(close);
    expect(free).toBeGreaterThan(style);
  });

  it('changes only the selection', () => {
    const rooms = roomsAfter({ ...manned, region: { x: 6, y: 0, width: 9, height: 9 } });
    const left = (rows) => rows.map((row) => row.slice(0, 6));
    expect(rooms.length).toBeGreaterThan(10);
    for (const rows of rooms) expect(left(rows)).toEqual(left(manned.rows));
  });
});
