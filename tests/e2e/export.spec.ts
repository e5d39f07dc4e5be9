import { expect, test } from '@playwright/test';
import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { threeRooms } from '../support/dungeons.ts';
import { expectAccessible } from './support/axe.ts';
import { button, choose } from './support/editor.ts';
import { openDungeon, pickFile, savedDungeon } from './support/files.ts';
import { expectCards, nameField, renameDungeon } from './support/storage.ts';
import { chooseFormat, downloadBytes } from './support/transfer.ts';

const DUNGEON = { ...threeRooms(), name: '<i>Up/Down</i> 地下' };

test('a Tiled map goes with its tileset, and the archive opens as the same dungeon', async ({
  page,
}) => {
  await openDungeon(page, DUNGEON);
  await chooseFormat(page, 'Tiled XML');
  await expect(page.getByRole('dialog')).toContainText('opens here again as the same dungeon');
  const { name, bytes } = await downloadBytes(page);
  expect(name).toBe('i Up Down i 地下.zip');
  const files = unzipSync(bytes);
  expect(Object.keys(files)).toEqual(['i Up Down i 地下.tmx', 'undercroft-tiles.png']);
  expect(decode(files['undercroft-tiles.png']).width).toBe(256);

  await renameDungeon(page, 'Changed since');
  await pickFile(page, name, bytes);
  await expect(nameField(page)).toHaveValue(DUNGEON.name);
  expect(await savedDungeon(page)).toEqual(DUNGEON);
});

test('a picture for players hides the enemy, and the dialog says what is left out', async ({
  page,
}) => {
  await openDungeon(page, DUNGEON);
  const colourAtEnemy = async () => {
    const { width, height, data, channels } = decode((await downloadBytes(page)).bytes);
    expect([width, height]).toEqual([19 * 70, 5 * 70]);
    const at = channels * ((2 * 70 + 23) * width + 9 * 70 + 35);
    return Buffer.from(data.slice(at, at + 3)).toString('hex');
  };
  await chooseFormat(page, 'PNG picture');
  await expect(page.getByRole('dialog')).toContainText('Left out: the names of rooms.');
  await expect(page.getByRole('img', { name: 'Preview' })).toHaveJSProperty(
    'naturalWidth',
    19 * 70,
  );
  await expectAccessible(page, 'Export of a picture');
  expect(await colourAtEnemy()).toBe('d6403a');
  await chooseFormat(page, 'PNG picture');
  await page.getByLabel('For players').check();
  expect(await colourAtEnemy()).toBe('ede4d0');
});

test('the open room can be exported alone', async ({ page }) => {
  await openDungeon(page, DUNGEON, 'b');
  await chooseFormat(page, 'MiniDungeons');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('a single room');
  await page.getByRole('radio', { name: 'Plain text' }).check();
  await choose(page, 'Export', 'This room: B');
  expect(await downloadBytes(page)).toMatchObject({ name: 'B.txt', text: '..$..\nD.e.D\n.....\n' });
});

test('a share link opens beside the work, and a broken one changes nothing', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openDungeon(page, DUNGEON);
  await chooseFormat(page, 'Share link');
  await button(page, 'Copy the link').click();
  await expect(page.getByText('Copied.', { exact: true })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await button(page, 'Cancel').click();
  await renameDungeon(page, 'Mine');

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole('alert').filter({ hasText: 'not copied whole' })).toBeVisible();
  expect((await savedDungeon(page)).name).toBe('Mine');

  await page.goto('about:blank');
  await page.goto(link);
  await expect(nameField(page)).toHaveValue(DUNGEON.name);
  expect(await savedDungeon(page)).toEqual(DUNGEON);
  expect(page.url()).not.toContain('#');
  await button(page, 'Library').click();
  await expectCards(page, [DUNGEON.name, 'Mine']);
});
