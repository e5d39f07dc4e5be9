import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { dungeonCanvas } from './support/dungeon.ts';
import {
  button,
  expectRows,
  pressKeys,
  roomCanvas,
  shownRows,
  tileCentre,
  touchScreen,
} from './support/editor.ts';
import { openDungeon, openRows } from './support/files.ts';
import { cells, filledCells, grid, pause, waitForCells } from './support/suggestions.ts';

const ROWS = ['#........', '.........', 'D...e...$', '.........', '.........'];

const expectHeard = (page, text) =>
  expect(page.getByRole('region', { name: 'Announcements' })).toHaveText(text);

async function tabTo(page, control, key = 'Tab') {
  const isFocused = () => control.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 30 && !(await isFocused()); presses++) await pressKeys(page, key);
  await expect(control).toBeFocused();
  await expect(control).toHaveCSS('outline-style', 'solid');
}

test('the main job is done by keyboard alone, and announced', async ({ page }) => {
  test.slow();
  await openRows(page, ROWS);
  await waitForCells(page, 15);
  await pressKeys(page, 'p', '3', 'ArrowUp', 'Enter');
  await expectHeard(page, 'Done: Paint treasure');
  const painted = await shownRows(page);

  await pressKeys(page, 'F6');
  await expect(grid(page).locator(':focus-visible')).toHaveCount(1);
  await pressKeys(page, 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'l');
  await expectHeard(page, 'Suggestion locked');
  await pressKeys(page, 'Enter');
  await expectHeard(page, 'Done: Apply suggestion');
  await pressKeys(page, 'Control+z');
  await expectHeard(page, 'Undone: Apply suggestion');
  await expectRows(page, painted);

  const axis = page.getByRole('combobox', { name: 'Horizontal axis' });
  await tabTo(page, axis, 'Shift+Tab');
  await page.keyboard.type('Len');
  await expect(axis).toHaveValue('leniency');
  await pressKeys(page, 'F6');
  await expect(roomCanvas(page)).toBeFocused();

  await pressKeys(page, 'Escape');
  await expect(dungeonCanvas(page)).toBeFocused();
  await pressKeys(page, 'p', 'n');
  await expectHeard(page, 'Room selected');
  await pressKeys(page, 'a', 'j');
  await expectHeard(page, 'Done: Link rooms');

  await pressKeys(page, 'Control+e');
  await expect(button(page, 'Download')).toBeEnabled();
  await tabTo(page, button(page, 'Download'));
  const downloading = page.waitForEvent('download');
  await pressKeys(page, 'Enter');
  expect((await downloading).suggestedFilename()).toMatch(/^test\b/i);
  await expect(dungeonCanvas(page)).toBeFocused();
});

test('an empty cell passes the focus to the suggestion that fills it', async ({ page }) => {
  await openRows(page, ROWS);
  await waitForCells(page, 15);
  await pressKeys(page, 'Control+a', 'k');
  await expect(filledCells(page)).toHaveCount(0);
  await pressKeys(page, 'F6', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  await expect(cells(page).nth(12)).toBeFocused();
  await pressKeys(page, 'Control+z');
  await expect(cells(page).nth(12).getByRole('button', { name: /score/ })).toBeFocused();
});

test('shortcuts work on an AZERTY keyboard', async ({ page }) => {
  await openRows(page, ROWS);
  const session = await page.context().newCDPSession(page);
  const [CONTROL, SHIFT] = [2, 8];
  const press = (code, key, modifiers = 0) =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code, key, modifiers });
  await pressKeys(page, 'p');
  await press('Digit4', '4', SHIFT);
  await expect(button(page, 'Enemy')).toHaveAttribute('aria-pressed', 'true');
  await press('Digit2', 'é');
  await expect(button(page, 'Wall')).toHaveAttribute('aria-pressed', 'true');
  await pressKeys(page, 'ArrowUp', 'Enter');
  await expectHeard(page, 'Done: Paint wall');
  await press('KeyW', 'z', CONTROL);
  await expectRows(page, ROWS);
  await press('KeyM', '?', SHIFT);
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});

test.describe('in a German locale', () => {
  test.use({ locale: 'de-DE' });

  test('a number field shows and takes a decimal comma', async ({ page }) => {
    await openDungeon(page, threeRooms());
    const field = page.getByRole('spinbutton', { name: 'Linearity' });
    await expect(field).toHaveValue('1,5');
    await field.fill('1,7');
    await field.press('ArrowUp');
    await expect(field).toHaveAttribute('aria-valuenow', '1.8');
    await expect(field).toHaveValue('1,8');
  });
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

  test('a finger paints, moves the divider, takes a suggestion and ends the guide', async ({
    page,
  }) => {
    await openRows(page, ROWS);
    await waitForCells(page, 15);
    await pause(page);
    await filledCells(page).nth(7).locator('canvas').tap();
    await expectHeard(page, 'Done: Apply suggestion');
    await button(page, 'Undo').tap();
    await button(page, 'Export').tap();
    await button(page, 'Cancel').tap();
    await expect(page.getByRole('dialog')).toBeHidden();

    // Swipes come last: the browser takes a tap just after one as the end of a fling.
    const touch = await touchScreen(page);
    async function swipe(from, to) {
      await touch(from);
      await touch(to);
      await touch();
    }
    await swipe(await tileCentre(page, [2, 4]), await tileCentre(page, [5, 4]));
    await expectRows(page, ROWS.with(4, '..####...'));

    const divider = page.getByRole('separator', { name: 'Resize the panes' });
    const { y } = await divider.boundingBox();
    await swipe({ x: 400, y }, { x: 400, y: y - 100 });
    await expect.poll(async () => (await divider.boundingBox()).y).toBeCloseTo(y - 100, -1);

    const guide = page.getByRole('region', { name: 'First steps' });
    await page.reload();
    await expect(guide.getByRole('img', { name: 'Done' })).toHaveCount(3);
    await button(page, 'Dismiss the first steps').tap();
    await page.reload();
    await expect(roomCanvas(page)).toBeVisible();
    await expect(guide).toBeHidden();
  });
});

test('the goals, the starters, snapshots and export pass axe in both themes', async ({ page }) => {
  test.slow();
  async function expectAccessible() {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map((n) => `${id}: ${n.html}`))).toEqual(
        [],
      );
    }
  }
  await openRows(page, ROWS);
  await waitForCells(page, 15);
  await pause(page);
  await button(page, 'Start with our suggestions').click();
  for (const name of ['Goals', 'Snapshots', 'Export']) {
    await button(page, name).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible();
    await pressKeys(page, 'Escape');
  }
});
