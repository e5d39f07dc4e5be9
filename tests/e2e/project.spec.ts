import { expect, test } from '@playwright/test';
import { button, clickTile, expectChosen, paint } from './support/editor.ts';
import { downloadOf, openRows, pickFiles, savedDungeon } from './support/files.ts';
import { answerFolderPicker, CELLAR, onDisk, openGameFolder } from './support/projects.ts';
import { alert, BLANK, nameField } from './support/storage.ts';
import { filledCells, pause, waitForCells } from './support/suggestions.ts';

const MAP = CELLAR['cellar.tmx'].toString();
const BARREL = 'Tile 21';

const map = (page) => page.getByRole('application', { name: 'Your map' });

async function openFirstRoom(page) {
  await button(page, 'Open').click();
  await expect(button(page, 'Save into the project')).toBeVisible();
  await clickTile(page, [3, 5]);
  await page.keyboard.press('Enter');
  await expect(button(page, 'Dungeon')).toBeVisible();
}

async function save(page) {
  await button(page, 'Save into the project').click();
  await button(page, 'Save').click();
}

async function savedText(page) {
  await expect(page.getByRole('dialog')).toBeHidden();
  return onDisk(page, 'cellar.tmx');
}

async function addFiles(page, ...names) {
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Add files…').click();
  await (
    await choosing
  ).setFiles(names.map((name) => ({ name, mimeType: '', buffer: CELLAR[name] })));
}

test.beforeEach(({ page }) => openRows(page, BLANK));

test('a map is completed and corrected, takes a suggestion, and is downloaded', async ({
  page,
}) => {
  await pickFiles(page, { 'cellar.tmx': MAP, 'main.lua': 'print("#.#")' });
  const missing = page.getByRole('region', { name: 'Missing files' });
  await expect(missing).toContainText('cellar.tsj');
  await addFiles(page, 'cellar.tsj');
  await expect(missing).toContainText('cellar.png');
  await addFiles(page, 'cellar.png');
  await expect(missing).toBeHidden();

  await map(page).click({ position: { x: 10, y: 10 } });
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter', 'Tab', 'Space'])
    await page.keyboard.press(key);
  await expectChosen(page, BARREL, `${BARREL} (solid)`);
  await openFirstRoom(page);
  expect((await savedDungeon(page)).project.corrections).toEqual({ 21: `solid:${BARREL}` });

  await waitForCells(page, 10);
  await pause(page);
  await filledCells(page).last().locator('canvas').click();
  await button(page, 'Save into the project').click();
  await expect(page.getByRole('dialog')).toContainText(/cells? of terrain, in Room 1/);
  const { name, text } = await downloadOf(page, () => button(page, 'Download').click());
  expect(name).toBe('cellar.tmx');
  expect(text).not.toBe(MAP);
  const withoutCells = (tmx) => tmx.replace(/^[\d,]+$| [xy]="\d+"/gm, '');
  expect(withoutCells(text)).toBe(withoutCells(MAP));

  await button(page, 'Library').click();
  await button(page, 'Try the example project').click();
  await expectChosen(page, BARREL, `${BARREL} (solid)`);
});

test('saving in place outlasts a reload, follows undo, and spares a file that has changed', async ({
  page,
}) => {
  await openGameFolder(page, { ...CELLAR, 'node_modules/other/map.tmx': MAP, 'game.json': '{}' });
  await openFirstRoom(page);
  await pause(page);
  await paint(page, 'Wall', [8, 2]);
  await save(page);
  await expect(page.getByText('Saved into “cellar.tmx”.')).toBeVisible();
  const first = await onDisk(page, 'cellar.tmx');
  expect(first).not.toBe(MAP);

  await savedDungeon(page);
  await page.reload();
  await pause(page);
  await paint(page, 'Wall', [8, 6]);
  await save(page);
  expect(await savedText(page)).not.toBe(first);
  await button(page, 'Undo').click();
  await save(page);
  expect(await savedText(page)).toBe(first);

  const theirs = await onDisk(page, 'cellar.tmx', first.replace('"Things"', '"Actors"'));
  await button(page, 'Redo').click();
  await save(page);
  await expect(alert(page, '“game/cellar.tmx” has changed on the disk')).toBeVisible();
  expect(await onDisk(page, 'cellar.tmx')).toBe(theirs);
});

test('a dungeon from another browser asks for its map', async ({ page }) => {
  await openGameFolder(page, CELLAR);
  await openFirstRoom(page);
  await pause(page);
  await paint(page, 'Wall', [8, 2]);
  const { text } = await downloadOf(page, () => button(page, 'Save to a file').click());
  await page.evaluate(() => void indexedDB.deleteDatabase('undercroft-projects'));
  await pickFiles(page, { 'sent.dungeon.json': text.replace('"cellar"', '"Sent"') });
  await expect(nameField(page)).toHaveValue('Sent');
  await button(page, 'Save into the project').click();
  await expect(page.getByRole('region', { name: 'Missing files' })).toContainText('cellar.tmx');
  await addFiles(page, 'cellar.tmx', 'cellar.tsj', 'cellar.png');
  await answerFolderPicker(page);
  await page.getByRole('button', { name: 'Choose the game’s folder' }).click();
  await button(page, 'Save').click();
  expect(await savedText(page)).not.toBe(MAP);
});
