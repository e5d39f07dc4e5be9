import { expect, test } from '@playwright/test';
import { differences, findTiles, neighbours, tileAt } from '../../src/model/grid.ts';
import { room } from '../support/dungeons.ts';
import { countOf } from '../support/room-quality.mjs';
import { roomOf } from '../support/rooms.mjs';
import { expectAccessible } from './support/axe.ts';
import {
  button,
  choose,
  dragOver,
  expectHeard,
  expectRows,
  paint,
  pressKeys,
  roomCanvas,
  shownRows,
  showTab,
} from './support/editor.ts';
import { openDungeon, openRows } from './support/files.ts';
import {
  answered,
  choices,
  expectOffers,
  grid,
  offeredRooms,
  progress,
  recordOffers,
  waitForCells,
} from './support/suggestions.ts';

const DOORS = [
  ['D', 12, 3],
  ['D', 6, 6],
];
const BLANK = roomOf(13, 7, ...DOORS);
const PILLAR_TILES = [1, 5].flatMap((y) => [2, 4, 8, 10].map((x) => [x, y]));
const PILLARS = roomOf(13, 7, ...DOORS, ...PILLAR_TILES.map((tile) => ['#', ...tile]));
const HALLS = [
  '$..#..D..#..$',
  '.e.#.....#.e.',
  '#.###...###.#',
  'D...........D',
  '####..e..####',
  '...#.....#...',
  '......$......',
];

const mode = (page, name) => page.getByRole('radio', { name, exact: true });

/** The share of a room's walls that touch no other. */
function pillarShare(rows) {
  const walls = findTiles(rows, (tile) => tile === '#');
  const isPillar = (wall) => neighbours(wall).every((next) => tileAt(rows, next) !== '#');
  return walls.filter(isPillar).length / Math.max(1, walls.length);
}

async function meanPillarShare(page) {
  const rooms = await offeredRooms(page);
  return rooms.reduce((sum, rows) => sum + pillarShare(rows), 0) / rooms.length;
}

const expectPillars = (page) => expect.poll(() => meanPillarShare(page)).toBeGreaterThan(0.7);
const expectFewPillars = (page) => expect.poll(() => meanPillarShare(page)).toBeLessThan(0.4);

/** How many pixels of a thumbnail have the light theme's accent colour. */
const accentPixels = (choice) =>
  choice.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff736f0b).length;
  });

test.beforeEach(({ page }) => recordOffers(page));

test('enemies painted after the grid has settled reach the suggestions, and an undo takes them away', async ({
  page,
}) => {
  await openRows(page, BLANK);
  await button(page, 'Hide the starters').click();
  for (const tile of PILLAR_TILES) await paint(page, 'Wall', tile);
  await expect(progress(page)).toContainText('Settled', { timeout: 90_000 });
  await expectPillars(page);

  await paint(page, 'Enemy', [0, 0]);
  await paint(page, 'Enemy', [6, 1]);
  await expectOffers(page, (rows) => Math.abs(countOf(rows, 'e') - 2) <= 1, 20);
  await choices(page).nth(7).click();
  expect(countOf(await shownRows(page), 'e')).toBeGreaterThan(0);

  await roomCanvas(page).hover();
  await pressKeys(page, 'Control+z', 'Control+z', 'Control+z');
  await expectRows(page, PILLARS);
  await expectOffers(page, (rows) => countOf(rows, 'e') === 0, 20);
});

test('In my style keeps to pillars, and Surprise me leaves them', async ({ page }) => {
  await openRows(page, PILLARS);
  await expect(mode(page, 'In my style')).toBeChecked();
  await expect(page.getByText('Style from this room')).toBeVisible();
  await waitForCells(page, 20);
  await expectPillars(page);
  await answered(page, () => mode(page, 'Surprise me').check());
  await waitForCells(page, 20);
  await expectFewPillars(page);
  await answered(page, () => mode(page, 'In my style').check());
  await expectPillars(page);
});

test('Touch up offers small changes, marks them, and puts the axes away', async ({ page }) => {
  await openRows(page, HALLS);
  await waitForCells(page, 20);
  expect(await accentPixels(choices(page).first())).toBe(0);
  await answered(page, () => mode(page, 'Touch up').check());
  const isSmallChange = (rows) => {
    const { length } = differences(HALLS, rows);
    return length > 0 && length <= 0.15 * 91;
  };
  await expectOffers(page, isSmallChange);
  await expect.poll(() => accentPixels(choices(page).first())).toBeGreaterThan(0);
  await expect(page.getByRole('combobox', { name: 'Horizontal axis' })).toBeHidden();
  await expect(page.getByText('Yours', { exact: true })).toHaveCount(0);
  await expect(grid(page).locator('[aria-current]')).toHaveCount(0);
  await expectAccessible(page, 'Touch up');

  await choices(page).first().click();
  expect(isSmallChange(await shownRows(page))).toBe(true);
  await button(page, 'Undo').click();
  await expectRows(page, HALLS);
});

test('the mode is chosen by keys or by name, shared with the persona search, and remembered', async ({
  page,
}) => {
  await openRows(page, HALLS);
  // The shortcut belongs to a running search.
  await expect(page.locator('.choice').first()).toBeVisible();
  await pressKeys(page, 'Shift+T');
  await expectHeard(page, 'Touch up on');
  await mode(page, 'Touch up').press('ArrowRight');
  await expect(mode(page, 'In my style')).toBeChecked();
  await pressKeys(page, 'Control+k');
  await page.getByRole('combobox', { name: 'Command' }).fill('surprise');
  await pressKeys(page, 'Enter');
  await expect(mode(page, 'Surprise me')).toBeChecked();

  await page.reload();
  await expect(mode(page, 'Surprise me')).toBeChecked();
  await showTab(page, 'Persona search');
  await expect(button(page, 'Expressive range')).toBeVisible();
  await expect(mode(page, 'Surprise me')).toBeChecked();
});

test('the published method has no modes, and says so', async ({ page }) => {
  await openRows(page, HALLS);
  await button(page, 'Goals').click();
  await choose(page, 'Method', 'Reference');
  await expect(mode(page, 'Touch up')).toBeDisabled();
  await expect(page.getByRole('radiogroup')).toHaveAccessibleDescription(/Reference method/);
  await roomCanvas(page).press('Shift+T');
  await button(page, 'Goals').click();
  await choose(page, 'Method', 'Designer');
  await expect(mode(page, 'In my style')).toBeChecked();
});

test('a selection gets suggestions of its own, which leave the rest alone', async ({ page }) => {
  const isSameOutside = (rows) => differences(HALLS, rows).every(({ x }) => x <= 5);
  await openRows(page, HALLS);
  await waitForCells(page, 20);
  await pressKeys(page, 'r');
  await dragOver(page, [
    [0, 0],
    [5, 6],
  ]);
  await expect(page.getByText('Suggestions for the 6 × 7 selection')).toBeVisible();
  await expectOffers(page, isSameOutside, 10);
  // Cropped, the picture is about square, and leaves the sides of its canvas clear.
  const opacityAtSide = () =>
    choices(page)
      .first()
      .locator('canvas')
      .evaluate((canvas) => canvas.getContext('2d').getImageData(9, 20, 1, 1).data[3]);
  await expect.poll(opacityAtSide).toBe(0);

  await choices(page).nth(3).click();
  const applied = await shownRows(page);
  expect(applied).not.toEqual(HALLS);
  expect(isSameOutside(applied)).toBe(true);

  await roomCanvas(page).press('Escape');
  await expect(page.getByText(/^Suggestions for/)).toBeHidden();
  await expect.poll(opacityAtSide).toBe(255);
  await expect.poll(async () => (await offeredRooms(page)).every(isSameOutside)).toBe(false);
});

test('a room takes the style of the rooms that the designer points at', async ({ page }) => {
  const rooms = [room('a', 0, 0, HALLS), { ...room('b', 14, 0, PILLARS), name: '<b>Nave</b>' }];
  await openDungeon(page, { rooms }, 'a');
  await waitForCells(page, 20);
  await expectFewPillars(page);
  await button(page, 'Imitate…').click();
  await answered(page, () => page.getByRole('checkbox', { name: '<b>Nave</b>' }).check());
  await expect(page.getByText('Style from <b>Nave</b>')).toBeVisible();
  await expectPillars(page);
  await expectAccessible(page, 'Rooms to imitate');

  await answered(page, () => button(page, 'Imitate none').click());
  await expect(page.getByText('Style from this room')).toBeVisible();
  await expectFewPillars(page);
});

test('among many rooms, one to imitate is found by name', async ({ page }) => {
  const rooms = Array.from({ length: 30 }, (_, i) => room(`r${i}`, 14 * i, 0, PILLARS));
  await openDungeon(page, { rooms }, 'r0');
  await button(page, 'Imitate…').click();
  const boxes = page.getByRole('dialog').getByRole('checkbox');
  await expect(boxes).toHaveCount(24);
  for (let index = 1; index <= 5; index++) await boxes.nth(index).check();
  await page.getByRole('searchbox').fill('r29');
  await page.getByRole('checkbox', { name: 'R29' }).check();
  await expect(page.getByText('Style from R1 and 5 more')).toBeVisible();
  await page.getByRole('searchbox').fill('');
  await expect(page.getByRole('checkbox', { name: 'R29' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'R6' })).toBeDisabled();
});

test('a blank room learns from its neighbours, or else says that it has nothing to go by', async ({
  page,
}) => {
  await openDungeon(page, { rooms: [room('a', 0, 0, BLANK), room('b', 14, 0, PILLARS)] }, 'a');
  await expect(page.getByText('Style from nearby rooms')).toBeVisible();
  await button(page, 'Hide the starters').click();
  await answered(page, () => button(page, 'Restart suggestions').click());
  await expectPillars(page);

  await openRows(page, BLANK);
  await expect(page.getByText('Paint walls to set a style')).toBeVisible();
  await button(page, 'Imitate…').click();
  await expect(page.getByRole('dialog')).toContainText('No other room');
});

test('locked tiles stay in every suggestion, until they are unlocked', async ({ page }) => {
  const keepsCorner = (rows) => differences(HALLS, rows).every(({ x, y }) => x > 4 || y > 2);
  async function toggleCornerLock() {
    await pressKeys(page, 'r');
    await dragOver(page, [
      [0, 0],
      [4, 2],
    ]);
    await pressKeys(page, 'k', 'Escape');
  }
  await openRows(page, HALLS);
  await waitForCells(page, 20);
  await toggleCornerLock();
  await expectOffers(page, keepsCorner, 10);
  await toggleCornerLock();
  await expect
    .poll(async () => (await offeredRooms(page)).filter((rows) => !keepsCorner(rows)).length)
    .toBeGreaterThan(10);
});
