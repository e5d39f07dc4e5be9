import { randomBytes } from 'node:crypto';
import { expect } from '@playwright/test';
import { button, roomCanvas } from './editor.ts';
import { gotoBlankPage, inStore, waitUntilSaved } from './files.ts';

export const BLANK = ['.....', '.....', '.....'];
export const WALLED = ['#####', '.....', '.....'];
export const TOP_ROW = [
  [0, 0],
  [4, 0],
];

export const rowsInFile = ({ text }) => JSON.parse(text).rooms[0].rows;

export const alert = (page, text) => page.getByRole('alert').filter({ hasText: text });

export const nameField = (page) => page.getByRole('banner').getByLabel('Dungeon name');

export async function renameDungeon(page, name) {
  await nameField(page).fill(name);
  await page.keyboard.press('Enter');
}

export const cards = (page, list = 'Your dungeons') =>
  page.getByRole('list', { name: list }).getByRole('listitem');

export const expectCards = (page, names) => expect(cards(page).locator('strong')).toHaveText(names);

export async function chooseAction(page, dungeonName, action) {
  await button(page, `Actions for ${dungeonName}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

/** The library writes dates, and so meets this fault as it draws. */
export async function causeRenderError(page) {
  await page.evaluate(() => {
    Date.prototype.toDateString = () => {
      throw new Error('a fault while rendering');
    };
  });
  await button(page, 'Library').click();
  await expect(alert(page, 'The editor ran into a fault')).toContainText('a fault while rendering');
}

/** Another tab, inside the room last edited. */
export async function openTab(context) {
  const page = await context.newPage();
  await page.goto('/');
  await waitUntilSaved(page);
  await expect(roomCanvas(page)).toBeVisible();
  return page;
}

/** Runs in a worker: a transaction cannot end while its thread waits for a reply. */
function holdTransaction(url) {
  indexedDB.open('undercroft').onsuccess = ({ target }) => {
    const store = target.result.transaction('dungeons', 'readwrite').objectStore('dungeons');
    store.count().onsuccess = () => {
      const request = new XMLHttpRequest();
      request.open('GET', url, false);
      request.send();
    };
  };
}

/** Keeps every save waiting, as a slow disk would, until the returned function is called. */
export async function stallStorage(context) {
  const page = await context.newPage();
  await gotoBlankPage(page);
  let onHeld;
  const held = new Promise((resolve) => (onHeld = resolve));
  await page.route('**/hold', (route) => onHeld(route));
  await page.evaluate((source) => {
    const script = new Blob([`(${source})('${location.origin}/hold')`]);
    window.holder = new Worker(URL.createObjectURL(script));
  }, String(holdTransaction));
  const route = await held;
  return () => route.fulfill({ body: '' });
}

const SMALL_QUOTA = 500_000;

/** Controls the browser's real quota. Call it before the editor first stores anything. */
export async function quotaControl(page) {
  await gotoBlankPage(page);
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  const set = (quotaSize) => session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
  await set(SMALL_QUOTA);
  return {
    async fill() {
      await set(1);
      // Chromium remembers how much space was left until a write asks for more than that.
      const ballast = randomBytes(SMALL_QUOTA * 2).toString('base64');
      await expect(inStore(page, 'deleted', 'put', ballast, 'ballast')).rejects.toThrow();
    },
    free: () => set(undefined),
  };
}
