import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { registerConvert } from '../../../src/cli/convert.ts';
import { EXPORTERS } from '../../../src/formats/write.ts';
import { printedBy } from '../../support/cli.ts';
import { fileOf, scratchFolder } from '../../support/formats.ts';

const KEEP = 'examples/keep.dungeon.json';

const convert = (...words) => printedBy(registerConvert, 'convert', ...words);

test('the extension chooses the format, in any case', async () => {
  const folder = scratchFolder([fileOf('in.txt', 'D..\n.e.\n..D\n')]);
  for (const { id, extensions } of EXPORTERS) {
    const out = join(folder, 'new', `out${extensions[0].toUpperCase()}`);
    const report = JSON.parse(await convert(join(folder, 'in.txt'), out, '--json'));
    expect([report.format, report.files[0], existsSync(out)]).toEqual([id, out, true]);
  }
});

test.each(['tmx', 'ldtk', 'link'])('through a .%s and back gives the same file', async (end) => {
  const folder = scratchFolder();
  await convert(KEEP, join(folder, `a.${end}`));
  await convert(join(folder, `a.${end}`), join(folder, 'b.json'));
  expect(readFileSync(join(folder, 'b.json'), 'utf8')).toBe(readFileSync(KEEP, 'utf8'));
});

test('it says what it guessed and what is flawed, and takes a mapping', async () => {
  const folder = scratchFolder([
    fileOf('a.csv', '7,7,7,7,7\n7,8,9,8,7\n7,8,9,8,7\n7,7,7,7,7\n'),
    fileOf('m.json', { 8: 'floor', 9: 'trap', 99: 'wall' }),
  ]);
  const [input, out] = [join(folder, 'a.csv'), join(folder, 'b.txt')];
  expect(await convert(input, out)).toMatch(
    /Guessed.*\n {2}wall: 7 9\n {2}floor: 8\n[^]*a sealed pocket/,
  );
  expect(
    await convert(input, out, '--mapping', join(folder, 'm.json'), '--tile', '7,9=$'),
  ).not.toContain('Guessed');
  expect(readFileSync(out, 'utf8').split('\n')[1]).toBe('$.$.$');
});

test('it accounts for what it found, in words and as JSON', async () => {
  const files = ['tests/fixtures/maps/guesses/hidden-chests.tmx', join(scratchFolder(), 'b.txt')];
  expect(await convert(...files)).toContain(
    'Found:\n  22 walls, by the name of the layer "Walls".\n  Left out the hidden layer "Chests".\n',
  );
  expect(JSON.parse(await convert(...files, '--json')).account).toMatchObject([
    { as: 'wall', count: 22, evidence: 'layer-name', ids: ['2'] },
    { as: 'left-out', count: 1, evidence: 'hidden', ids: ['object:chestPoint'] },
  ]);
});

test('one room can be written alone, and a repainted tileset is kept', async () => {
  const folder = scratchFolder();
  const { rooms } = JSON.parse(readFileSync(KEEP, 'utf8'));
  await convert(KEEP, join(folder, 'a.txt'), '--room', rooms[1].id);
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe(`${rooms[1].rows.join('\n')}\n`);
  writeFileSync(join(folder, 'undercroft-tiles.png'), 'mine');
  expect(await convert(KEEP, join(folder, 'a.tmj'))).toContain('is kept');
  expect(readFileSync(join(folder, 'undercroft-tiles.png'), 'utf8')).toBe('mine');
});

test('a room is found by its name, and a flag without effect is named', async () => {
  const out = join(scratchFolder(), 'a.txt');
  const printed = await convert(KEEP, out, '--room', 'throne room', '--grid');
  expect(printed).toContain('--grid makes no difference');
  const { rows } = JSON.parse(readFileSync(KEEP, 'utf8')).rooms.find(({ id }) => id === 'throne');
  expect(readFileSync(out, 'utf8')).toBe(`${rows.join('\n')}\n`);
  expect(await convert(KEEP, out, '--format', 'svg', '--grid')).not.toContain('no difference');
});

test.each([
  [['a.txt/b.txt'], 'a file is where a folder should be'],
  [['b.gif'], 'end the name in one of .tmj'],
  [['b.tmj', '--players'], '--players is for pictures'],
  [['b.txt', '--tile', '.=lava'], '"lava" is no meaning'],
  [['b.txt', '--tile', 'Q=wall'], 'has no tile "Q"; it has .'],
  [['a.txt'], 'is the input'],
])('%j is refused, and nothing is written', async ([out, ...flags], cause) => {
  const folder = scratchFolder([fileOf('a.txt', '...\n...\n...\n')]);
  await expect(convert(join(folder, 'a.txt'), join(folder, out), ...flags)).rejects.toThrow(cause);
  expect(readdirSync(folder)).toEqual(['a.txt']);
});
