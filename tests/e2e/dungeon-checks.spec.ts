import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { isMarked, problems, selection, verdict, openAtChecks } from './support/dungeon.ts';
import {
  button,
  cameraOf,
  clickTile,
  colourAt,
  dragOver,
  pressKeys,
  showTab,
  tileCentre,
} from './support/editor.ts';

const figuresOf = (page, name) => page.getByRole('row', { name }).getByRole('cell');

async function isRed(page, tile) {
  const [red, green] = await colourAt(page, tile, [0.5, 0.2]);
  return red - green > 30;
}

test('a key dragged behind its own door is named, and what it cuts off turns red', async ({
  page,
}) => {
  await openAtChecks(page, threeRooms());
  await expect(verdict(page)).toContainText('Playable');
  await dragOver(page, [
    [2, 0],
    [14, 2],
  ]);
  await expect(problems(page)).toContainText([
    'The Circle key in C lies behind its own door.',
    'The exit cannot be reached.',
    'C cannot be reached',
  ]);
  await expect(verdict(page)).toContainText('3 problems');
  const redness = () =>
    Promise.all(
      [
        [7, 2],
        [11, 1],
        [13, 2],
      ].map((tile) => isRed(page, tile)),
    );
  await expect.poll(redness).toEqual([false, true, true]);

  await page.keyboard.press('Control+z');
  await expect(verdict(page)).toContainText('Playable');
  await expect.poll(redness).toEqual([false, false, false]);
});

test('a problem in a large dungeon jumps to its place', async ({ page }) => {
  const dungeon = largeDungeon(200);
  const sealed = dungeon.rooms[150];
  sealed.rows = sealed.rows.map((row, y) => (['.#', '##'][y] ?? '') + row.slice(y < 2 ? 2 : 0));
  await openAtChecks(page, dungeon);
  await expect(problems(page)).toContainText([
    '1 tile in Room 151 cannot be reached: a sealed pocket.',
  ]);
  await problems(page).click();
  await expect(page.getByLabel('Room name')).toHaveValue('Room 151');
  const { x, y } = await tileCentre(page, [sealed.x, sealed.y]);
  const box = await page.getByRole('application').boundingBox();
  expect([x - box.x, y - box.y]).toEqual([
    expect.closeTo(box.width / 2, -1),
    expect.closeTo(box.height / 2, -1),
  ]);
  expect((await cameraOf(page)).zoom).toBeGreaterThan(10);
});

test('a crowded map keeps its colours in place as it pans, and follows edits', async ({ page }) => {
  const dungeon = largeDungeon(100);
  const { x, y } = dungeon.rooms[55];
  await openAtChecks(page, dungeon);
  const floor = [x + 6, y + 4];
  const isDrawn = async (tile) => (await colourAt(page, tile)).some((channel) => channel > 0);
  for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowLeft']) {
    await page.getByRole('application').press(`Control+${key}`);
    await expect
      .poll(() => Promise.all([isDrawn(floor), isDrawn([x + 1, y + 8])]))
      .toEqual([true, false]);
  }
  await clickTile(page, floor);
  await pressKeys(page, 'Delete', 'Control+ArrowRight');
  await expect.poll(() => isDrawn(floor)).toBe(false);
});

test('a flawed import opens, and its flaws can be mended', async ({ page }) => {
  const dungeon = { ...threeRooms(), start: null };
  dungeon.rooms[2].x = 10;
  await openAtChecks(page, dungeon);
  await expect(problems(page)).toContainText(['The dungeon has no start.', 'C overlaps B.']);
  await problems(page).first().click();
  await clickTile(page, [1, 1]);
  await problems(page).filter({ hasText: 'overlaps' }).click();
  await page.getByRole('application').press('ArrowRight');
  await expect(verdict(page)).toContainText('Playable');
});

test('four paths are measured and drawn, and follow edits', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await showTab(page, 'Paths');
  await expect(figuresOf(page, 'Fastest')).toHaveText(['16', '1', '0']);
  await expect(figuresOf(page, 'Most rewarding')).toHaveText(['18', '0', '1']);
  await expect(figuresOf(page, 'Least danger')).toContainText(['18', '0']);
  await expect(figuresOf(page, 'Most danger')).toHaveText(['16', '1', '0']);
  const passes = () => Promise.all([isMarked(page, [8, 1]), isMarked(page, [8, 0])]);
  await expect.poll(passes).toEqual([true, false]);
  await page.getByRole('radio', { name: 'Most rewarding' }).check();
  await expect.poll(passes).toEqual([false, true]);

  await button(page, 'Pick two tiles').click();
  await clickTile(page, [9, 1]);
  await clickTile(page, [13, 1]);
  await expect(figuresOf(page, 'Fastest').first()).toHaveText('17');
  await dragOver(page, [
    [13, 1],
    [9, 1],
  ]);
  await expect(page.getByText('The way needs the Circle key')).toBeVisible();

  await page.keyboard.press('v');
  await clickTile(page, [2, 0]);
  await page.keyboard.press('Delete');
  await expect(figuresOf(page, 'Fastest').first()).toHaveText('3');
});

test('paths recover after their worker fails to load', async ({ page }) => {
  await page.route('**/journeys-worker-*.js', (route) => route.abort());
  await openAtChecks(page, threeRooms());
  await expect(page.getByText('This could not be worked out')).toBeVisible();
  await page.unroute('**/journeys-worker-*.js');
  await pressKeys(page, 'n', 'ArrowUp');
  await expect(page.getByText('16 steps from start to exit')).toBeVisible();
});

test('the pacing chart steps along the way to the exit', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  const chart = page.getByRole('slider', { name: 'Rooms from start to exit' });
  await expect(chart).toHaveAttribute('aria-valuetext', 'A: 0 enemies, 0 treasures, Circle key');
  await chart.press('ArrowRight');
  await expect(chart).toHaveAttribute('aria-valuetext', 'B: 1 enemy, 1 treasure');
  await expect(page.getByLabel('Room name')).toHaveValue('B');

  await clickTile(page, [16, 1]);
  await page.keyboard.press('Delete');
  await expect(page.getByText('Set a start and an exit')).toBeVisible();
});

test('the list finds rooms by name, and selects several', async ({ page }) => {
  await openAtChecks(page, largeDungeon(60));
  await showTab(page, 'Rooms');
  await page.getByLabel('Find a room').fill('m 5');
  await expect(page.getByRole('list', { name: 'Rooms' }).getByRole('listitem')).toHaveCount(11);
  for (const name of ['Room 5', 'Room 59'])
    await page.getByLabel(`Select ${name}`, { exact: true }).press('Space');
  await expect(selection(page)).toContainText('Room 5, Room 59');
});

test('a worker that crashed while idle does not cost the next answer', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await expect(page.getByText(/\d+ steps from start to exit/)).toBeVisible();
  const worker = page.workers().find((each) => each.url().includes('journeys'));
  await Promise.all([
    worker.waitForEvent('close'),
    worker.evaluate(() => void setTimeout(() => reportError(new Error('crash')))),
  ]);
  await showTab(page, 'Paths');
  await expect(figuresOf(page, 'Fastest').first()).toBeVisible();
});
