import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { button, expectRows, hoverTile, notices, paint, roomCanvas } from './support/editor.ts';
import {
  gotoBlankPage,
  inStore,
  openDungeon,
  openRows,
  saveState,
  savedDungeon,
  savedRows,
  waitUntilSaved,
} from './support/files.ts';
import {
  BLANK,
  TOP_ROW,
  WALLED,
  alert,
  cards,
  chooseAction,
  expectCards,
  nameField,
  openTab,
  stallStorage,
} from './support/storage.ts';

const journalsOf = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('unsaved')));

test('a reload restores the work and the room being edited', async ({ page }) => {
  const rooms = ['a', 'b'].map((id, index) => ({ id, name: id, x: 7 * index, y: 0, rows: BLANK }));
  await openDungeon(page, { rooms }, 'b');
  await paint(page, 'Wall', ...TOP_ROW);
  await waitUntilSaved(page);
  await page.reload();
  await expectRows(page, WALLED);
  expect((await savedDungeon(page)).rooms.map((room) => room.rows)).toEqual([BLANK, WALLED]);
});

test('nothing is saved until a stroke ends', async ({ page, context }) => {
  await openRows(page, BLANK);
  await button(page, 'Wall').click();
  await hoverTile(page, [0, 0]);
  await page.mouse.down();
  await hoverTile(page, [4, 0]);
  await expectRows(page, WALLED);
  await expectRows(await openTab(context), BLANK);
});

test('edits made while a save is waiting are stored in order', async ({ page, context }) => {
  await openRows(page, BLANK);
  const resume = await stallStorage(context);
  for (const x of [0, 1, 2, 3, 4]) await paint(page, 'Wall', [x, 0]);
  await button(page, 'Undo').click();
  await expect(saveState(page)).toHaveText('Saving');
  await resume();
  expect(await savedRows(page)).toEqual(['####.', '.....', '.....']);
});

for (const isDiskSlow of [false, true]) {
  const disk = isDiskSlow ? 'slow' : 'quick';
  test(`closing the tab just after a stroke keeps it, on a ${disk} disk`, async ({
    page,
    context,
  }) => {
    await openRows(page, BLANK);
    const resume = isDiskSlow ? await stallStorage(context) : undefined;
    await paint(page, 'Wall', ...TOP_ROW);
    await page.close();
    await resume?.();

    const next = await openTab(context);
    await expectRows(next, WALLED);
    expect(await journalsOf(next)).toEqual([]);
    expect(await inStore(next, 'dungeons', 'count')).toBe(1);
  });
}

test.describe('two tabs on one dungeon', () => {
  const GUARDED = ['.....', '..e..', '.....'];

  test('take turns, each told of the other’s changes', async ({ page, context }) => {
    await openRows(page, BLANK);
    const other = await openTab(context);
    await paint(page, 'Wall', ...TOP_ROW);
    await expectRows(other, WALLED);
    await expect(notices(other)).toContainText('changes from another tab');
    await paint(other, 'Enemy', [2, 1]);
    await expectRows(page, ['#####', '..e..', '.....']);
    expect(await inStore(page, 'dungeons', 'count')).toBe(1);
  });

  test('keep both versions when they edit at once', async ({ page, context }) => {
    await openRows(page, BLANK);
    const other = await openTab(context);
    const resume = await stallStorage(context);
    await paint(page, 'Wall', ...TOP_ROW);
    await paint(other, 'Enemy', [2, 1]);
    await resume();

    expect([await savedRows(page), await savedRows(other)]).toEqual([WALLED, GUARDED]);
    const isSecond = (await nameField(page).inputValue()) !== 'Test';
    const second = isSecond ? page : other;
    await expect(alert(second, 'changed in two tabs at once')).toBeVisible();
    await button(second, 'Undo').click();
    await expectRows(second, BLANK);
    await button(second, 'Show the library').click();
    await expectCards(second, ['Test (conflicting copy)', 'Test']);
  });

  test('keep both versions when one closes before it could save', async ({ page, context }) => {
    await openRows(page, BLANK);
    const other = await openTab(context);
    const resume = await stallStorage(context);
    await paint(other, 'Enemy', [2, 1]);
    await other.close();
    await resume();
    await paint(page, 'Wall', ...TOP_ROW);
    await waitUntilSaved(page);

    await page.reload();
    await expectRows(page, WALLED);
    await alert(page, 'changed in two tabs at once').getByText('Show the library').click();
    await button(page, 'Open Test (conflicting copy)').click();
    await expectRows(page, GUARDED);
  });

  test('keep the dungeon if one deletes it and the other edits on', async ({ page, context }) => {
    await openRows(page, BLANK);
    const other = await openTab(context);
    await button(other, 'Library').click();
    await chooseAction(other, 'Test', 'Delete');
    await expect(notices(page)).toContainText('deleted in another tab');
    await paint(page, 'Wall', ...TOP_ROW);
    await expectCards(other, ['Test', 'Untitled dungeon']);
  });
});

test('storage as version 1 left it still opens', async ({ page }) => {
  const released = JSON.parse(readFileSync('tests/fixtures/released/storage-1.json', 'utf8'));
  await gotoBlankPage(page);
  await page.evaluate(async ({ database, localStorage: items }) => {
    for (const [key, value] of Object.entries(items))
      localStorage.setItem(key, JSON.stringify(value));
    const opening = indexedDB.open(database.name, database.version);
    opening.onupgradeneeded = () => {
      for (const [name, records] of Object.entries(database.stores)) {
        const store = opening.result.createObjectStore(name);
        for (const [key, value] of records) store.put(value, key);
      }
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
  }, released);

  await page.goto('/');
  await expect(roomCanvas(page)).toBeVisible();
  expect(await savedRows(page)).toEqual(['###', '...', '...']);
  await button(page, 'Library').click();
  await expectCards(page, ['Kept']);
  await expect(page.getByText('Recently deleted (1)')).toBeVisible();
  await chooseAction(page, 'Kept', 'Snapshots');
  await expect(cards(page, 'Snapshots')).toHaveCount(2);
  await button(page, 'Restore').last().click();
  await expectRows(page, ['#..', '...', '...']);
});
