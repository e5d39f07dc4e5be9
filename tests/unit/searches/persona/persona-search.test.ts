import { describe, expect, test } from 'vitest';
import { PROFILE_NAMES, runSearch } from '../../../../src/evolve/search.ts';
import { miniDungeonsRows, parseMiniDungeons } from '../../../../src/formats/minidungeons.ts';
import { Board } from '../../../../src/game/board.ts';
import { tracePersonas } from '../../../../src/game/trace.ts';
import { bucketsOf, verdictOf } from '../../../../src/game/verdict.ts';
import { shortestWalk, walkFrom } from '../../../../src/game/walks.ts';
import { Brief } from '../../../../src/searches/persona/brief.ts';
import { simplicity } from '../../../../src/searches/persona/measures.ts';
import { PersonaSearch } from '../../../../src/searches/persona/persona-search.ts';
import { clustersOf, measuresOf } from '../../../../src/searches/persona/range.ts';
import { PERSONA_AXES } from '../../../../src/searches/persona/target.ts';
import { Trials } from '../../../../src/searches/persona/trial.ts';

const BLANK = { rows: Array(8).fill('........'), ends: null };
const ROOM = {
  rows: ['__..D....', '...#...$.', 'D..#.O..D', '...#.e...', '.O.......'],
  locked: ['.........', '...x...x.', '...x.x...', '.........', 'x........'],
  markers: [{ x: 6, y: 4 }],
  ends: { start: { x: 0, y: 2 }, exit: { x: 8, y: 2 } },
};

const searchFor = (target, profile = 'designer', seed = 1, axes = PERSONA_AXES) =>
  new PersonaSearch({ target, axes, profile, seed });

/** Everything about an elite is worked out afresh from its text. */
function expectTrueToItsCell({ value, cell, fitness }) {
  const text = miniDungeonsRows(value).join('\n');
  const level = parseMiniDungeons(text);
  const personas = tracePersonas(level);
  const buckets = bucketsOf(personas);
  expect(cell).toEqual([buckets.R, buckets.TC, buckets.MK]);

  const board = new Board(level);
  const reached = walkFrom(board.terrain, board.start).filter((moves) => moves >= 0);
  expect(reached).toHaveLength(text.replaceAll(/[X\n]/g, '').length);

  const characters = text.replaceAll('\n', '').split('');
  const shares = [...new Set(characters)].map(
    (kind) => characters.filter((each) => each === kind).length / characters.length,
  );
  expect(fitness).toBeCloseTo(
    shares.reduce((sum, p) => sum + p * Math.log10(p), 1),
    10,
  );
  return { text, personas, board, verdict: verdictOf(buckets) };
}

test('the designer profile fills the archive with levels that meet its three constraints', () => {
  const elites = runSearch(searchFor(BLANK), 1500);
  expect(elites.length).toBeGreaterThanOrEqual(110);
  for (const elite of elites) {
    const { text, personas, board, verdict } = expectTrueToItsCell(elite);
    expect(shortestWalk(board)).toBeGreaterThanOrEqual(8);
    expect(Object.values(personas).map(({ outcome }) => outcome)).not.toContain('timeout');
    const isEarned = {
      rewards: { TC: personas.TC.treasures > 0, MK: personas.MK.monstersDead > 0 },
      punishes: { TC: text.includes('T'), MK: /[MRbo]/.test(text) },
    };
    for (const effect of ['rewards', 'punishes'])
      expect(isEarned[effect][verdict[effect]]).not.toBe(false);
  }
});

test('the reference profile leaves the constraints off', () => {
  const elites = runSearch(searchFor(BLANK, 'reference'), 300);
  const walks = elites.map((elite) => shortestWalk(expectTrueToItsCell(elite).board));
  expect(Math.min(...walks)).toBeLessThan(4);
  expect(elites.map(({ score }) => score)).toEqual(elites.map(({ fitness }) => fitness));
});

test('an empty level has the published fitness', () => {
  const brief = new Brief(BLANK);
  const trial = new Trials(brief).hold({ ...brief.own, start: 0, exit: 63 });
  expect(simplicity(trial)).toBeCloseTo(0.6716, 4);
});

describe.each(PROFILE_NAMES)('%s', (profile) => {
  test('keeps the outline, doors, markers and locked tiles of a room', () => {
    const elites = runSearch(searchFor(ROOM, profile), 300);
    expect(elites.length).toBeGreaterThan(10);
    for (const elite of elites) {
      const { rows, start, exit } = elite.value;
      expectTrueToItsCell(elite);
      expect({ start, exit }).toEqual(ROOM.ends);
      expect(rows.map((row) => row.replaceAll(/[^D_]/g, '.'))).toEqual(
        ROOM.rows.map((row) => row.replaceAll(/[^D_]/g, '.')),
      );
      const kept = [rows[1][3], rows[1][7], rows[2][3], rows[2][5], rows[4][0], rows[4][6]];
      expect(kept.join('')).toBe('#$#O..');
    }
  });

  test('gives the same results however the evaluations are divided', () => {
    const stepped = searchFor(BLANK, profile, 5);
    for (const count of [1, 70, 199]) stepped.advance(count);
    expect(stepped.takeChanges()).toEqual(runSearch(searchFor(BLANK, profile, 5), 270));
  });
});

test('results survive new axes, and are played again under new locks', () => {
  const search = searchFor(ROOM);
  const cellsOf = (elites) => elites.map(({ cell }) => cell.join('')).sort();
  const before = runSearch(search, 200);
  search.setAxes(PERSONA_AXES.toReversed());
  const turned = search.takeChanges().map(({ cell }) => ({ cell: cell.toReversed() }));
  expect(cellsOf(turned)).toEqual(cellsOf(before));

  search.setAxes(PERSONA_AXES);
  const rows = ROOM.rows.with(2, 'D^.#.O..D');
  search.setTarget({ ...ROOM, rows, locked: ROOM.locked.with(2, '.x.x.x...') });
  const after = search.takeChanges();
  expect(after.length).toBeGreaterThan(5);
  for (const elite of after) {
    expect(elite.value.rows[2][1]).toBe('^');
    expectTrueToItsCell(elite);
  }
});

test("a designer's room that breaks a constraint has a place, but is not suggested", () => {
  const ends = { start: { x: 0, y: 0 }, exit: { x: 3, y: 0 } };
  const search = searchFor({ rows: BLANK.rows.with(0, 'D..D....'), ends });
  expect(search.status().targetCell).toEqual([4, 4, 4]);
  expect(search.takeChanges()).toEqual([]);
  const walks = runSearch(search, 600).map(({ value }) => value.walk);
  expect(walks.length).toBeGreaterThan(10);
  expect(Math.min(...walks)).toBeGreaterThanOrEqual(8);
});

test('doors side by side do not ask for a walk that no room can have', () => {
  const ends = { start: { x: 0, y: 0 }, exit: { x: 1, y: 0 } };
  const search = searchFor({ rows: BLANK.rows.with(0, 'DD......'), ends });
  expect(runSearch(search, 40).length).toBeGreaterThan(3);
});

test.each([
  [{ rows: ['D#.', '.#.', '.#D'], locked: ['.x.', '.x.', '.x.'] }, /cut the way in off/],
  [{ rows: ['D..', '...', '..D'], locked: ['xxx', 'xxx', 'xx.'] }, /nothing to vary/],
  [{ rows: ['D..', 'OOO', '..D'], locked: ['...', 'xxx', '...'] }, /portals are locked/],
  [{ rows: ['D..#D', '....#', '..D..'], locked: ['...x.', '....x', '.....'] }, /cut off a door/],
  [{ rows: Array(30).fill('.'.repeat(30)) }, /up to 600 tiles/],
])('says why it cannot search (%#)', (room, reason) => {
  const search = searchFor({ ...room, ends: { start: { x: 0, y: 0 }, exit: { x: 2, y: 2 } } });
  expect(search.status().obstacle).toMatch(reason);
  expect(runSearch(search, 10)).toEqual([]);
});

test('the expressive range counts the levels at each pair of values', () => {
  const levels = [['e$m!'], ['w$o.'], ['$$..']].map((rows, walk) => measuresOf({ rows, walk }));
  expect(clustersOf(levels, 'monsters', 'treasures')).toEqual([
    { x: 2, y: 1, count: 2 },
    { x: 0, y: 2, count: 1 },
  ]);
});
