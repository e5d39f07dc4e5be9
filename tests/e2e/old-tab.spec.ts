import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { cistern } from '../support/dungeons.ts';
import { releasedSite } from '../support/release.mjs';
import { dungeonCanvas } from './support/dungeon.ts';
import { button, expectRows, paint, roomCanvas } from './support/editor.ts';
import { inStore, openDungeon, openRows, savedDungeon, waitUntilSaved } from './support/files.ts';
import { alert, BLANK, expectCards, openTab, TOP_ROW, WALLED } from './support/storage.ts';

let site;
test.beforeAll(() => void (site = releasedSite()));
test.beforeEach(() => test.skip(!site, 'this clone lacks the commit of the release'));

/** A tab of the released editor, on the same origin and so on the same storage. */
async function openOldTab(context) {
  await context.route('**/released/**', (route) => {
    const name = new URL(route.request().url()).pathname.replace('/released/', '');
    return route.fulfill({ path: join(site, name || 'index.html') });
  });
  const page = await context.newPage();
  await page.goto('/released/');
  await waitUntilSaved(page);
  return page;
}

const storedFiles = async (page) =>
  (await inStore(page, 'dungeons', 'getAll')).map(({ file }) => JSON.parse(file));

test('what the release stored opens whole, and stays as it was', async ({ context }) => {
  const old = await openOldTab(context);
  await paint(old, 'Wall', [1, 1]);
  const [dungeon, files] = [await savedDungeon(old), await storedFiles(old)];
  await old.close();

  const page = await openTab(context);
  expect(await savedDungeon(page)).toEqual(dungeon);
  expect(await storedFiles(page)).toEqual(files);
  await button(page, 'Snapshots').click();
  await expect(page.getByRole('dialog').getByRole('button', { name: /^Restore/ })).not.toHaveCount(
    0,
  );
});

test('an old and a new tab take turns on a dungeon that needs nothing new', async ({
  page,
  context,
}) => {
  await openRows(page, BLANK);
  const old = await openOldTab(context);
  await paint(page, 'Wall', ...TOP_ROW);
  await expectRows(old, WALLED);
  await paint(old, 'Enemy', [2, 1]);
  await expectRows(page, ['#####', '..e..', '.....']);
});

test('an old tab does not write over a dungeon that has gained version 2', async ({
  page,
  context,
}) => {
  await openRows(page, BLANK);
  const old = await openOldTab(context);
  await page.keyboard.press('Escape');
  await dungeonCanvas(page).press('Escape');
  await page.getByLabel('Dungeon notes').fill('Flooded since spring.');
  await page.keyboard.press('Tab');
  await expect.poll(() => storedFiles(page)).toMatchObject([{ version: 2 }]);

  await paint(old, 'Wall', ...TOP_ROW);
  await alert(old, 'changed in two tabs at once').waitFor();
  await waitUntilSaved(old);
  expect((await storedFiles(page)).toSorted((a, b) => a.version - b.version)).toMatchObject([
    { version: 1, rooms: [{ rows: WALLED }] },
    { version: 2, notes: 'Flooded since spring.' },
  ]);
  await button(page, 'Library').click();
  await expectCards(page, ['Test (conflicting copy)', 'Test']);
});

test('an old tab leaves a version 2 dungeon untouched, and says why', async ({ page, context }) => {
  await openDungeon(page, cistern());
  const old = await openOldTab(context);
  await expect(roomCanvas(old)).toBeVisible();
  await expect(old.getByText(/newer version/).first()).toBeVisible();
  await page.reload();
  expect(await savedDungeon(page)).toEqual(cistern());
});
