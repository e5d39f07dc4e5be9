import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { button, expectRows, paint } from './support/editor.ts';
import { downloadOf, openRows, pickFile, savedDungeon, savedRows } from './support/files.ts';
import {
  BLANK,
  TOP_ROW,
  WALLED,
  alert,
  expectCards,
  nameField,
  rowsInFile,
} from './support/storage.ts';

const FILE = readFileSync('tests/fixtures/released/file-1.dungeon.json', 'utf8');

test.beforeEach(async ({ page }) => {
  await openRows(page, BLANK);
  await paint(page, 'Wall', ...TOP_ROW);
});

test('Ctrl+S saves a file, with the name that is still being typed', async ({ page }) => {
  await nameField(page).fill('<b>Up/Down</b>');
  const file = await downloadOf(page, () => page.keyboard.press('ControlOrMeta+s'));
  expect(file.name).toBe('b Up Down b.dungeon.json');
  expect(JSON.parse(file.text).name).toBe('<b>Up/Down</b>');
  expect(rowsInFile(file)).toEqual(WALLED);
});

test('a picked file opens beside the work, once, and saves to the same bytes', async ({ page }) => {
  await pickFile(page, 'crypt.json', FILE);
  await expect(nameField(page)).toHaveValue('Crypt of "Ærø"');
  expect((await downloadOf(page, () => button(page, 'Save to a file').click())).text).toBe(FILE);

  await button(page, 'Library').click();
  await button(page, 'Open Test').click();
  await expectRows(page, WALLED);
  await pickFile(page, 'again.json', Buffer.from(`\ufeff${FILE}`, 'utf16le'));
  await expect(nameField(page)).toHaveValue('Crypt of "Ærø"');
  await button(page, 'Library').click();
  await expectCards(page, ['Crypt of "Ærø"', 'Test']);
});

test('dropped files open, and a bad one does not stop the rest', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['<svg/>'], 'bad.xml'));
    transfer.items.add(new File(['D..\r\n.e.\r\n..$\r\n'], 'Cell.txt'));
    return transfer;
  });
  await page.getByRole('main').dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeHidden();
  await expect(alert(page, 'bad.xml: not a dungeon')).toBeVisible();
  await expectRows(page, ['D..', '.e.', '..$']);
  expect((await savedDungeon(page)).name).toBe('Cell');
});

test('a bad or newer file is refused by its cause, and the work is left alone', async ({
  page,
}) => {
  for (const [content, cause] of [
    [FILE.slice(0, 300), 'the file is incomplete'],
    [FILE.replace('wbom', 'wb?m'), 'room "b", row 2, column 3: "?" is not a tile'],
    [FILE.replace('"version": 1', '"version": 99'), 'saved by a newer version of Undercroft'],
  ]) {
    await pickFile(page, 'crypt.json', content);
    await expect(alert(page, cause)).toContainText('crypt.json');
  }
  expect(await savedRows(page)).toEqual(WALLED);
  await button(page, 'Undo').click();
  await expectRows(page, BLANK);
});
