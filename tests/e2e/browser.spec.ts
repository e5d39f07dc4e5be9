import { expect, test } from '@playwright/test';
import { dungeonOf, room, threeRooms } from '../support/dungeons.ts';
import { dungeonCanvas } from './support/dungeon.ts';
import { button, expectRows, notices, roomCanvas } from './support/editor.ts';
import { openDungeon, savedDungeon } from './support/files.ts';

const withKind = (name, rows) =>
  dungeonOf({ name, kinds: [{ char: 'v', name, role: 'enemy' }], rooms: [room('a', 0, 0, rows)] });

async function press(canvas, ...keys) {
  for (const key of keys) await canvas.press(`ControlOrMeta+${key}`);
}

test('tiles and rooms are pasted in another tab, and a map copied since still opens', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const copiedText = () => page.evaluate(() => navigator.clipboard.readText());
  await openDungeon(page, withKind('Bat', ['v#.', '...', '..$']), 'a');
  const other = await context.newPage();
  await openDungeon(other, withKind('Viper', ['....', '....', '...v']), 'a');
  await press(roomCanvas(page), 'a', 'c');
  await expect.poll(copiedText).toBe('v#.\n...\n..$');
  await press(roomCanvas(other), 'v');
  await expect(notices(other)).toContainText('kinds: Bat');
  await expectRows(other, ['B#..', '....', '..$v']);

  await openDungeon(page, threeRooms());
  await press(dungeonCanvas(page), 'a', 'c');
  await expect.poll(copiedText).toContain('\n\n');
  await press(dungeonCanvas(page), 'v');
  await expect.poll(async () => (await savedDungeon(page)).links.length).toBe(4);

  await page.evaluate(() => navigator.clipboard.writeText('D..\n.e.\n..#\n'));
  await press(dungeonCanvas(page), 'v');
  await expectRows(page, ['D..', '.e.', '..#']);
});

test('the canvas follows the screen’s pixel ratio, up to the area that iOS allows', async ({
  page,
  context,
}) => {
  await openDungeon(page, threeRooms(), 'a');
  const screen = await context.newCDPSession(page);
  const canvas = roomCanvas(page).locator('canvas').first();
  const zoomTo = (deviceScaleFactor, width) =>
    screen.send('Emulation.setDeviceMetricsOverride', {
      width,
      height: 768,
      deviceScaleFactor,
      mobile: false,
    });
  const ratio = () => canvas.evaluate(({ width, clientWidth }) => width / clientWidth);
  await zoomTo(2, 1300);
  await expect.poll(ratio).toBe(2);
  await zoomTo(8, 1366);
  await expect.poll(ratio).toBeGreaterThan(4);
  expect(await canvas.evaluate(({ width, height }) => width * height)).toBeLessThanOrEqual(
    4096 ** 2,
  );
});

test('the library warns that it may be cleared, and opens a dungeon by its name', async ({
  page,
}) => {
  await openDungeon(page, threeRooms());
  await button(page, 'Library').click();
  await expect(page.getByRole('note')).toContainText('seven days');
  const name = page.getByRole('list', { name: 'Examples' }).locator('strong').first();
  const text = await name.textContent();
  await name.click();
  await expect.poll(async () => (await savedDungeon(page)).name).toBe(text);
});
