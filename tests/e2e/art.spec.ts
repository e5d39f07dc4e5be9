import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { decode } from 'fast-png';
import { numberedSheet } from '../support/art.ts';
import { expectAccessible } from './support/axe.ts';
import { button, colourAt, errorsOf, paint } from './support/editor.ts';
import { openRows, waitUntilSaved } from './support/files.ts';

const SHEET = Buffer.from(numberedSheet(12, 4, 16).url.split(',')[1], 'base64');

/** The sheet's tile n has the colour (n, 100, 200). */
async function tileShown(page, cell) {
  const [tile, green, blue] = await colourAt(page, cell);
  return green === 100 && blue === 200 ? tile : 'plain';
}

test('a sheet draws the room as it is painted, can be switched off, and is kept', async ({
  page,
}) => {
  const errors = errorsOf(page);
  const expectTile = (cell, tile) => expect.poll(() => tileShown(page, cell)).toBe(tile);
  const chooseSheet = (buffer) =>
    page
      .locator('[aria-label=Walls] input[type=file]')
      .setInputFiles({ name: 'walls.png', mimeType: 'image/png', buffer });
  await openRows(page, ['......', 'D.#...', '......']);
  await button(page, 'Art').click();
  await chooseSheet(SHEET.subarray(0, 60));
  await expect(page.getByRole('dialog')).toContainText('The picture "walls.png" is damaged');
  await chooseSheet(SHEET);
  await expect(button(page, 'Use this art')).toBeEnabled();
  await expectAccessible(page);
  await button(page, 'Use this art').click();

  await expectTile([2, 1], 36);
  await paint(page, 'Wall', [3, 1]);
  await expectTile([2, 1], 37);
  await page.keyboard.press('Shift+A');
  await expectTile([2, 1], 'plain');
  await waitUntilSaved(page);
  await page.reload();
  await expectTile([3, 1], 39);

  await page.keyboard.press('Control+e');
  await page.getByText('PNG picture').click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: /^Download/ }).click();
  const { data, width, channels } = decode(await readFile(await (await downloading).path()));
  const redAt = (x) => data[channels * (175 * width + x)];
  expect([redAt(279), redAt(280)], 'two tiles meet without blur').toEqual([37, 39]);
  await page.reload();

  await button(page, 'Art').click();
  await button(page, 'Remove art').click();
  await expectTile([3, 1], 'plain');
  await button(page, 'Undo').click();
  await expectTile([3, 1], 39);
  expect(errors).toEqual([]);
});
