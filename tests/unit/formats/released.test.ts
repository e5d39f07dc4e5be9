import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open } from '../../support/formats.ts';

/** Written by a released build, all from export-1.json. Add files; never write these again. */
const released = (extension) => readFileSync(`tests/fixtures/released/export-1.${extension}`);

test.each(['tmj', 'tmx', 'ldtk', 'link'])('a released .%s opens whole', (extension) => {
  const { dungeon, notes } = open(released(extension));
  const { format: _format, version: _version, ...original } = JSON.parse(released('json'));
  expect(dungeon).toEqual(original);
  expect(notes).toEqual([]);
});
