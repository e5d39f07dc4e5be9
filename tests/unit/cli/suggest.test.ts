import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readDungeon, suggestRooms, writeDungeon } from '../../../src/api/index.ts';
import { expectRefusal, runBuilt, sharedFolder } from '../../support/cli.ts';
import { dungeonOf, room, spot } from '../../support/dungeons.ts';
import { roomOf } from '../../support/rooms.mjs';

const folder = sharedFolder();

const HALL = roomOf(13, 7, ['D', 12, 3], ['#', 3, 1, 1, 5], ['#', 8, 2, 2, 2], ['e', 6, 3]);
const PILLARS = ['.......', '.#.#.#.', '.......', 'D#.#.#.', '.......'];
const LOCKED = roomOf(13, 7, ['x', 3, 1, 1, 2]);

const dungeon = dungeonOf({
  start: spot('hall', 0, 3),
  exit: spot('crypt', 6, 4),
  rooms: [{ ...room('hall', 0, 0, HALL), locked: LOCKED }, room('crypt', 14, 0, PILLARS)],
  links: [{ id: 'l1', from: spot('hall', 12, 3), to: spot('crypt', 0, 3), key: 'k1' }],
  keys: [{ id: 'k1', ...spot('hall', 5, 0) }],
});
writeFileSync(join(folder, 'in.json'), writeDungeon(dungeon));

const suggest = (flags) => runBuilt(folder, `suggest in.json --evaluations 3000 ${flags}`);
const suggested = (flags) => JSON.parse(suggest(`${flags} --json`).stdout);
const written = (name) => readDungeon(readFileSync(join(folder, name)), name, TextDecoder);
const withHall = (rows) => ({
  ...dungeon,
  rooms: dungeon.rooms.with(0, { ...dungeon.rooms[0], rows }),
});

it.each([
  ['--follow close', {}, 'close'],
  ['--follow free', {}, 'free'],
  ['--imitate crypt', { imitate: [PILLARS] }, undefined],
  ['--region 2,1,8x5', { region: { x: 2, y: 1, width: 8, height: 5 } }, 'style'],
])('suggests with %s what the package does', (flags, more, follow) => {
  const markers = [
    { x: 0, y: 3 },
    { x: 5, y: 0 },
  ];
  const target = { rows: HALL, locked: LOCKED, markers, otherRooms: [PILLARS], ...more };
  const elites = suggestRooms(target, { evaluations: 3000, follow });
  expect(elites.length).toBeGreaterThan(0);
  expect(new Set(suggested(flags).elites.map(({ rows }) => rows))).toEqual(
    new Set(elites.map(({ value }) => value)),
  );
});

it('lists each cell with its score and caption for a person', () => {
  const [{ cell, score, caption, note }] = suggested('--seed 2').elites;
  const lines = suggest('--seed 2').stdout.replaceAll(/ +/g, ' ').split('\n');
  expect(lines).toContain(
    `${cell.join('-')} ${Math.round(100 * score)} ${caption?.join(', ') ?? note}`,
  );
});

it('says which flags the search passes over', () => {
  expect(suggest('--profile reference --follow free').stderr).toContain('--follow makes no');
  expect(suggest('--follow free --imitate crypt').stderr).toContain('is for --follow style');
});

describe('--apply', () => {
  it('writes the whole dungeon with the best suggestion in it', () => {
    const { elites, applied } = suggested('--apply best.json');
    const [best] = elites.sort((a, b) => b.score - a.score);
    expect(applied).toEqual({
      room: 'hall',
      cell: best.cell,
      format: 'undercroft',
      files: ['best.json'],
      exportNotes: [],
    });
    expect(written('best.json')).toEqual(withHall(best.rows));
  });

  it('takes the cell that is asked for', () => {
    const { cell, rows } = suggested('--seed 1').elites.at(-1);
    const { stdout } = suggest(`--apply cell.json --cell ${cell.join('-')}`);
    expect(stdout).toContain(`Applied cell ${cell.join('-')}, and wrote cell.json.`);
    expect(written('cell.json')).toEqual(withHall(rows));
  });

  it.each(['designer', 'reference'])('changes only the region in the %s profile', (profile) => {
    suggest(`--profile ${profile} --region 0,0,7x7 --apply ${profile}.json`);
    const { rows } = written(`${profile}.json`).rooms[0];
    expect(rows).not.toEqual(HALL);
    expect(rows.map((row) => row.slice(7))).toEqual(HALL.map((row) => row.slice(7)));
  });

  it('says what the format could not carry, as convert does', () => {
    const { exportNotes } = JSON.parse(runBuilt(folder, 'convert in.json a.txt --json').stdout);
    expect(exportNotes).not.toEqual([]);
    expect(suggested('--apply b.txt').applied.exportNotes).toEqual(exportNotes);
    expect(suggest('--apply c.txt').stdout).toContain(exportNotes[0]);
  });

  it('refuses an empty cell, names the filled ones and writes nothing', () => {
    const filled = suggested('--bins 10').elites.map(({ cell }) => cell.join('-'));
    const empty = Array.from({ length: 100 }, (_, i) => `${Math.floor(i / 10)}-${i % 10}`).find(
      (name) => !filled.includes(name),
    );
    expectRefusal(
      suggest(`--bins 10 --apply none.json --cell ${empty}`),
      `cell ${empty} is empty; the filled cells are ${filled.sort().join(', ')}`,
    );
    expect(existsSync(join(folder, 'none.json'))).toBe(false);
  });
});

it.each([
  ['--cell 1-1', '--cell needs --apply OUT; the filled cells are'],
  ['--apply a.json --cell 5-0', 'the 5x5 grid has no cell 5-0; the filled cells are'],
  ['--apply a.json --cell best', 'no cell best'],
  ['--apply a.doc', 'end the name in'],
  ['--apply in.json', 'is the input'],
  ['--follow near', 'close, style, free'],
  ['--region 1,2', 'such as 4,0,9x7'],
  ['--region 9,0,5x3', 'do not fit the room, which is 13x7'],
  ['--imitate crypt,attic', 'no room "attic"'],
])('refuses "%s" in one line', (flags, cause) => {
  expectRefusal(suggest(flags), cause);
});
