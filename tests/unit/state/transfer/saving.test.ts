import 'fake-indexeddb/auto';
import { strFromU8, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { blankDungeon } from '../../../../src/state/library/beginnings.ts';
import { draftOf } from '../../../../src/state/library/session.ts';
import { erase, markDeleted, saveDraft } from '../../../../src/state/library/storage/dungeons.ts';
import { writeInPlace } from '../../../../src/state/transfer/disk.ts';
import {
  eraseUnusedOriginals,
  loadOriginals,
  storeOriginals,
} from '../../../../src/state/transfer/originals.ts';

/** Like a browser's, it changes only when its stream closes. */
function diskFile(name, { text = 'old', failsAt = '', permission = 'granted' } = {}) {
  const step = (at) =>
    at === failsAt ? Promise.reject(new Error('disk full')) : Promise.resolve();
  const handle = {
    name,
    text,
    requestPermission: async () => permission,
    getFile: async () => new Blob([handle.text]),
    async createWritable() {
      let draft;
      return {
        write: (bytes) => step('write').then(() => (draft = strFromU8(bytes))),
        close: () => step('close').then(() => (handle.text = draft)),
        abort: async () => undefined,
      };
    },
  };
  return { name: `game/${name}`, handle };
}

const FILES = ['', 'level.ldtkl'].map((path) => ({
  path,
  original: strToU8('old'),
  bytes: strToU8('new'),
}));

async function saveBoth(level, written?) {
  const handles = [diskFile('game.ldtk'), diskFile('level.ldtkl', level)];
  const outcome = await writeInPlace(FILES, { place: { handles, folders: [] }, written }).catch(
    String,
  );
  return { outcome, texts: handles.map(({ handle }) => handle.text) };
}

test('the original and our own last write are replaced', async () => {
  expect(await saveBoth({ text: 'ours' }, { 'level.ldtkl': strToU8('ours') })).toEqual({
    outcome: ['game.ldtk', 'level.ldtkl'],
    texts: ['new', 'new'],
  });
});

test.each([
  [{ text: 'theirs' }, 'has changed on the disk'],
  [{ permission: 'denied' }, 'not allowed'],
  [{ failsAt: 'write' }, 'disk full'],
  [{ failsAt: 'close' }, 'disk full'],
])('no file changes if the second has %o', async (level, cause) => {
  const { outcome, texts } = await saveBoth(level);
  expect(outcome).toContain(cause);
  expect(texts).toEqual(['old', level.text ?? 'old']);
});

test('originals are kept for as long as a dungeon could come back', async () => {
  const project = { file: 'a.tmx', contentHash: 'c0ffee', readingHash: 'decade', corrections: {} };
  await saveDraft(draftOf({ ...blankDungeon('A'), project }, { id: 'a', writer: 'w', base: null }));
  await storeOriginals(project, { files: [], place: { handles: [], folders: [] } });
  await markDeleted('a');
  await eraseUnusedOriginals();
  expect(await loadOriginals(project)).toBeDefined();
  await erase('a');
  await eraseUnusedOriginals();
  expect(await loadOriginals(project)).toBeUndefined();
});
