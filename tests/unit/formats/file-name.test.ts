import { expect, test } from 'vitest';
import { fileNameFor } from '../../../src/formats/file-name.ts';

test.each([
  ['The Ossuary', 'The Ossuary.txt'],
  ['../../etc/<b>"x"', 'etc b x.txt'],
  ['地下墓地', '地下墓地.txt'],
  ['CON', '_CON.txt'],
  [' . ', 'Untitled.txt'],
  ['a\u202egnp\n.exe', 'a gnp .exe.txt'],
  ['🗝'.repeat(100), `${'🗝'.repeat(60)}.txt`],
])('names the file of %j', (title, name) => expect(fileNameFor(title, '.txt')).toBe(name));
