import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readDungeonFile } from '../../../src/cli/maps.ts';
import { MAX_FILE_BYTES } from '../../../src/formats/limits.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { sharedFolder } from '../../support/cli.ts';

const folder = sharedFolder();

function fileOf(name, text, size = text.length) {
  const path = join(folder, name);
  writeFileSync(path, text);
  truncateSync(path, size);
  return path;
}

test('reads a file of several chunks', () => {
  const path = fileOf('cell.txt', `${'\n'.repeat(200_000)}...\n.e.\n...`);
  expect(readDungeonFile(path).rooms[0]).toMatchObject({
    name: 'cell',
    rows: ['...', '.e.', '...'],
  });
});

test.each([
  ['no such file', () => join(folder, 'absent.json')],
  ['a folder, not a file', () => folder],
  ['larger than the limit of 32 MB', () => fileOf('huge.json', '{', MAX_FILE_BYTES + 1)],
  ['the file is empty', () => fileOf('empty.json', '')],
])('refuses: %s', (cause, makePath) => {
  const path = makePath();
  expect(() => readDungeonFile(path)).toThrow(new InputError(`${path}: ${cause}`));
});
