import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { fromFileData } from '../../../src/formats/native/read.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { button } from './editor.ts';

const parse = (text) => fromFileData(JSON.parse(text), '');

export const saveState = (page) => page.locator('.save-state');

export const waitUntilSaved = (page) => expect(saveState(page)).toHaveText('Saved');

/** Goes to an empty page of the editor's origin, to reach its storage while it is not running. */
export async function gotoBlankPage(page) {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto('/blank');
  await page.unroute('**/blank');
}

/** Loads the editor with this dungeon open: inside a room if one is named, else at dungeon scale. */
export async function openDungeon(page, dungeon, roomId = null) {
  const id = randomUUID();
  const file = writeDungeon({ name: 'Test', links: [], keys: [], ...dungeon });
  parse(file);
  const draft = { version: 1, id, base: null, writer: id, sequence: 1, savedAt: Date.now(), file };
  await gotoBlankPage(page);
  await page.evaluate(
    ([unsaved, place]) => {
      localStorage.setItem(`undercroft.unsaved.${unsaved.writer}`, JSON.stringify(unsaved));
      sessionStorage.setItem('undercroft.place', JSON.stringify(place));
    },
    [draft, { version: 1, id, roomId }],
  );
  await page.goto('/');
  await waitUntilSaved(page);
}

/** Loads the editor inside a room of these rows. */
export const openRows = (page, rows, locked) =>
  openDungeon(page, { rooms: [{ id: 'r1', name: 'Room', x: 0, y: 0, rows, locked }] }, 'r1');

export const openPlace = (page) =>
  page.evaluate(() => JSON.parse(sessionStorage.getItem('undercroft.place')));

/** Calls one method of an object store, such as `get` or `put`, and returns its result. */
export const inStore = (page, store, method, ...values) =>
  page.evaluate(
    ([name, call, parameters]) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open('undercroft');
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(name, 'readwrite');
          const request = transaction.objectStore(name)[call](...parameters);
          transaction.oncomplete = () => resolve(request.result);
          transaction.onabort = () => reject(transaction.error);
          opening.result.close();
        };
      }),
    [store, method, values],
  );

/** The open document as storage holds it, once the autosave has caught up. */
export async function savedDungeon(page) {
  await waitUntilSaved(page);
  const { id } = await openPlace(page);
  return parse((await inStore(page, 'dungeons', 'get', id)).file);
}

/** The room being edited, or the first room at dungeon scale. */
export async function savedRoom(page) {
  const { rooms } = await savedDungeon(page);
  const { roomId } = await openPlace(page);
  return rooms.find((room) => room.id === roomId) ?? rooms[0];
}

export const savedRows = async (page) => (await savedRoom(page)).rows;

/** Opens files through the picker, given as their texts or Buffers by name. */
export async function pickFiles(page, files) {
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Open a file').click();
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(content),
  }));
  await (await choosing).setFiles(chosen);
}

export const pickFile = (page, name, content) => pickFiles(page, { [name]: content });

/** The name, bytes and text of the file that an action downloads. */
export async function downloadOf(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}
