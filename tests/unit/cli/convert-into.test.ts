import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { registerConvert } from '../../../src/cli/convert.ts';
import { readDungeonFile } from '../../../src/cli/maps.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { printedBy } from '../../support/cli.ts';
import { fileOf, scratchFolder } from '../../support/formats.ts';
import { gameFiles, painted } from '../../support/projects.ts';

const convert = (...words) => printedBy(registerConvert, 'convert', ...words);

/** The game's folder, with its map opened as a project into d.json, and a wall painted there. */
async function editedGame(files = gameFiles()) {
  const folder = scratchFolder(files);
  const path = (name) => join(folder, name);
  await convert(path(files[0].name), path('d.json'), '--project');
  writeFileSync(
    path('d.json'),
    writeDungeon(painted(readDungeonFile(path('d.json')), [3, 4, '#'])),
  );
  const into = (out, ...flags) =>
    convert(path('d.json'), path(out), '--into', path(files[0].name), ...flags);
  return { path, into, read: (name) => readFileSync(path(name), 'utf8') };
}

test('--into writes a copy, and says what changed', async () => {
  const { path, into, read } = await editedGame();
  expect(JSON.parse(await into('out.tmx', '--json'))).toEqual({
    files: [path('out.tmx')],
    changes: [expect.stringContaining('1 cell of terrain')],
    exportNotes: [],
  });
  const [old, now] = [read('map.tmx'), read('out.tmx')];
  expect([old, [...now].filter((letter, at) => letter !== old[at])]).toEqual([
    gameFiles()[0].bytes.toString(),
    ['3'],
  ]);
});

test('the author’s map is written over only with --replace', async () => {
  const { path, into, read } = await editedGame();
  const original = read('map.tmx');
  await expect(into('map.tmx')).rejects.toThrow('--replace');
  await expect(convert(path('d.json'), path('map.tmx'))).rejects.toThrow('--replace');
  expect(read('map.tmx')).toBe(original);
  await into('map.tmx', '--replace');
  expect(read('map.tmx')).not.toBe(original);
  await expect(into('again.tmx')).rejects.toThrow('has changed since');
  expect(existsSync(path('again.tmx'))).toBe(false);
});

test('a copy keeps the form of the map, so its name must too', async () => {
  await expect((await editedGame()).into('out.tmj')).rejects.toThrow('end its name in .tmx');
});

const worldOf = (name, fileName) =>
  fileOf(name, { type: 'world', maps: [{ fileName, x: 0, y: 0 }] });

test('a path in the project never leads a write out of the chosen folder', async () => {
  const { path, into } = await editedGame([
    worldOf('worlds/a.world', '../map.tmx'),
    ...gameFiles(),
  ]);
  await expect(into('copy/a.world', '--replace')).rejects.toThrow('outside the folder');
  expect(existsSync(path('copy'))).toBe(false);
});

test('nor does a link in that folder', async () => {
  const inFolder = gameFiles().map((file) => ({ ...file, name: `maps/${file.name}` }));
  const { path, into } = await editedGame([
    worldOf('a.world', 'maps/map.tmx'),
    ...inFolder,
    fileOf('copy/x', ''),
  ]);
  symlinkSync(path('maps'), path('copy/maps'));
  await expect(into('copy/a.world', '--replace')).rejects.toThrow('outside the folder');
});
