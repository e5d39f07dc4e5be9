import { expect, test } from '@playwright/test';
import { button, expectRows, paint } from './support/editor.ts';
import { inStore, openRows, savedDungeon, savedRows, waitUntilSaved } from './support/files.ts';
import {
  BLANK,
  TOP_ROW,
  WALLED,
  cards,
  chooseAction,
  expectCards,
  nameField,
} from './support/storage.ts';

/** Streaming suggestions would only compete with the library for a small machine. */
async function openAtRest(page, rows) {
  await openRows(page, rows);
  await page.keyboard.press('p');
}

const coloursIn = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

test('the first visit opens an example inside a room, and offers two more', async ({ page }) => {
  await page.goto('/');
  const { name, rooms } = await savedDungeon(page);
  expect([name, rooms[0].rows[0].length, rooms[0].rows.length]).toEqual(['The Ossuary', 13, 7]);
  await expectRows(page, rooms[0].rows);

  await button(page, 'Library').click();
  await expect(cards(page, 'Examples')).toHaveCount(3);
  await expect.poll(() => coloursIn(cards(page).locator('canvas'))).toBeGreaterThan(5);
  await button(page, 'Start from Ironhold Keep').click();
  await expect(nameField(page)).toHaveValue('Ironhold Keep');
  await button(page, 'Library').click();
  await expectCards(page, ['Ironhold Keep', 'The Ossuary']);
});

test('dungeons are made, renamed and duplicated', async ({ page }) => {
  await openAtRest(page, WALLED);
  await button(page, 'Library').click();
  await button(page, 'New dungeon').click();
  await expectRows(page, Array(7).fill('.'.repeat(13)));

  await button(page, 'Library').click();
  for (const [name, key] of [
    ['Mistake', 'Escape'],
    ['Cellar', 'Enter'],
  ]) {
    await chooseAction(page, 'Test', 'Rename');
    await expect(cards(page).getByLabel('Dungeon name')).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press(key);
  }
  await chooseAction(page, 'Cellar', 'Duplicate');
  await expectCards(page, ['Cellar copy', 'Cellar', 'Untitled dungeon']);

  await button(page, 'Open Cellar copy').click();
  await expectRows(page, WALLED);
  await paint(page, 'Floor', ...TOP_ROW);
  await expectRows(page, BLANK);
  await button(page, 'Library').click();
  await button(page, 'Open Cellar').click();
  await expectRows(page, WALLED);
});

test('deleting the open dungeon can be undone', async ({ page }) => {
  await openAtRest(page, WALLED);
  await button(page, 'Library').click();
  await chooseAction(page, 'Test', 'Delete');
  await expectCards(page, ['Untitled dungeon']);
  await button(page, 'Undo delete').click();
  await expectCards(page, ['Untitled dungeon', 'Test']);
  await page.keyboard.press('Escape');
  await expectRows(page, WALLED);
});

test('a deleted dungeon waits, even over a reload, until deleted for good', async ({ page }) => {
  await openAtRest(page, WALLED);
  await button(page, 'Library').click();
  await chooseAction(page, 'Test', 'Delete');
  await expect(button(page, 'Undo delete')).toBeVisible();
  await page.reload();
  await button(page, 'Library').click();
  await page.getByText('Recently deleted').click();
  await button(page, 'Restore').click();
  await expectCards(page, ['Untitled dungeon', 'Test']);

  await chooseAction(page, 'Test', 'Delete');
  await page.getByText('Recently deleted').click();
  await button(page, 'Delete for good').click();
  await page.getByRole('dialog', { name: 'for good?' }).getByText('Delete for good').click();
  await expect(page.getByText('Recently deleted')).toBeHidden();
  expect(await inStore(page, 'dungeons', 'count')).toBe(1);
  expect(await inStore(page, 'snapshots', 'count')).toBe(1);
});

test('snapshots are taken as time passes, and going back loses nothing', async ({ page }) => {
  const latest = ['#####', '.....', '$....'];
  await openAtRest(page, BLANK);
  await page.clock.setSystemTime(Date.now() + 6 * 60_000);
  await paint(page, 'Wall', ...TOP_ROW);
  await waitUntilSaved(page);
  await paint(page, 'Treasure', [0, 2]);

  const restore = async (index, count) => {
    await button(page, 'Snapshots').click();
    await expect(cards(page, 'Snapshots')).toHaveCount(count);
    await button(page, 'Restore').nth(index).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await restore(0, 2);
  expect(await savedRows(page)).toEqual(WALLED);
  await button(page, 'Undo').click();
  await expectRows(page, latest);
  await button(page, 'Redo').click();
  await waitUntilSaved(page);

  await page.reload();
  await restore(0, 3);
  await expectRows(page, latest);
});
