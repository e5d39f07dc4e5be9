import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { expectAccessible } from './support/axe.ts';
import { dungeonCanvas, openAtChecks, selection } from './support/dungeon.ts';
import {
  button,
  colourAt,
  expectHeard,
  expectRows,
  list,
  pressKeys,
  roomCanvas,
  shownRows,
  showTab,
} from './support/editor.ts';
import { downloadOf, openDungeon, openRows } from './support/files.ts';
import { cells, filledCells, grid, waitForCells } from './support/suggestions.ts';
import { TOURS } from './support/tours.ts';

const ROWS = ['#........', '.........', 'D...e...$', '.........', '.........'];

async function tabTo(page, control, key = 'Tab') {
  const isFocused = () => control.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 30 && !(await isFocused()); presses++) await pressKeys(page, key);
  await expect(control).toBeFocused();
  await expect(control).toHaveCSS('outline-style', 'solid');
}

test('the main job is done by keyboard alone, and announced', async ({ page }) => {
  test.slow();
  await openRows(page, ROWS);
  await expect(cells(page).nth(12).locator('canvas')).toBeVisible();
  await pressKeys(page, 'p', '3');
  await expectHeard(page, 'Treasure on');
  await pressKeys(page, 'ArrowUp', 'Enter');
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
  const { name } = await downloadOf(page, () => pressKeys(page, 'Enter'));
  expect(name).toMatch(/^test\b/i);
  await expect(dungeonCanvas(page)).toBeFocused();
});

test('the canvas takes the focus that a field or a vanished button lets go', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await pressKeys(page, 'n');
  await page.getByLabel('Room name').press('Enter');
  await expect(dungeonCanvas(page)).toBeFocused();
  await selection(page).getByRole('button', { name: 'Delete' }).press('Space');
  await expectHeard(page, 'Done: Delete');
  await expect(dungeonCanvas(page)).toBeFocused();
  await button(page, 'Dismiss the first steps').press('Enter');
  await expect(dungeonCanvas(page)).toBeFocused();
});

test('the list of generators keeps the focus while its pane is replaced', async ({ page }) => {
  await openDungeon(page, threeRooms());
  await list(page, 'Kind of dungeon').focus();
  for (const name of ['Keys and locks', 'Missions']) {
    await pressKeys(page, 'ArrowDown');
    await expect(page.getByRole('group', { name })).toBeVisible();
    await expect(list(page, 'Kind of dungeon')).toBeFocused();
  }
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
    await list(page, 'Kind of dungeon').selectOption({ label: 'Keys and locks' });
    const field = page.getByRole('spinbutton', { name: 'Linearity' });
    await expect(field).toHaveValue('1,5');
    await field.fill('1,7');
    await field.press('ArrowUp');
    await expect(field).toHaveAttribute('aria-valuenow', '1.8');
    await expect(field).toHaveValue('1,8');
  });
});

for (const [name, tour] of Object.entries(TOURS))
  test(`every screen of ${name} passes axe in both themes`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await tour(page, (screen) => expectAccessible(page, screen));
  });

test('from afar, a door and a treasure differ in shape and not only in colour', async ({
  page,
}) => {
  const rows = ['.'.repeat(50), `D.$${'.'.repeat(47)}`, '.'.repeat(50)];
  await openAtChecks(page, { rooms: [{ id: 'a', name: 'A', x: 0, y: 0, rows }] });
  const isInked = async (tile, place) => {
    const [red, green, blue] = await colourAt(page, tile, place);
    return 0.3 * red + 0.59 * green + 0.11 * blue < 200;
  };
  const shapeOf = (tile) =>
    Promise.all(
      [
        [0.5, 0.55],
        [0.2, 0.85],
      ].map((place) => isInked(tile, place)),
    );
  await expect.poll(() => shapeOf([0, 1])).toEqual([false, true]);
  expect(await shapeOf([2, 1])).toEqual([true, false]);
});

for (const [reducedMotion, isStill] of [
  ['reduce', true],
  ['no-preference', false],
] as const)
  test.describe(`with a wish for ${isStill ? 'less' : 'ordinary'} motion`, () => {
    test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion }));

    /** How many different pictures a canvas shows in the second after an action, on a stopped clock. */
    async function picturesAfter(page, canvas, action) {
      await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
      const picture = () => canvas.evaluate((element) => element.toDataURL());
      const seen = new Set([await picture()]);
      await action();
      await expect
        .poll(async () => {
          await page.clock.runFor(20);
          return seen.add(await picture()).size;
        })
        .toBeGreaterThan(1);
      for (let step = 0; step < 10; step++) {
        await page.clock.runFor(100);
        seen.add(await picture());
      }
      await page.clock.resume();
      return seen.size - 1;
    }

    test(`figures ${isStill ? 'jump' : 'slide'} in a replay and in play`, async ({ page }) => {
      await page.clock.install();
      await openRows(page, ['.......', 'D.....D', '.......']);
      await showTab(page, 'Personas');
      const turn = page.getByRole('slider', { name: 'Turn' });
      await turn.press('ArrowRight');
      const replay = page.getByRole('img', { name: /^Turn/ }).locator('canvas');
      expect((await picturesAfter(page, replay, () => pressKeys(page, 'ArrowRight'))) === 1).toBe(
        isStill,
      );

      await button(page, 'Play').click();
      const board = page.getByRole('application', { name: 'Game board' });
      await expect(board.locator('canvas')).toHaveAttribute('data-zoom');
      expect(
        (await picturesAfter(page, board.locator('canvas'), () =>
          pressKeys(page, 'ArrowRight'),
        )) === 1,
      ).toBe(isStill);
    });

    test(`a style ${isStill ? 'changes at once' : 'may fade'}`, async ({ page }) => {
      await openRows(page, ROWS);
      const animations = await button(page, 'Export').evaluate((element) => {
        element.style.transition = 'opacity 60s';
        getComputedStyle(element).getPropertyValue('opacity');
        element.style.opacity = '0';
        return document.getAnimations().length;
      });
      expect(animations).toBe(isStill ? 0 : 1);
    });
  });

test('the camera jumps, and never glides', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  const zooms = await dungeonCanvas(page).evaluate(async (canvas) => {
    const seen = [canvas.dataset.zoom];
    canvas.dispatchEvent(new KeyboardEvent('keydown', { key: '-', bubbles: true }));
    for (let frame = 0; frame < 10; frame++) {
      seen.push(canvas.dataset.zoom);
      await new Promise(requestAnimationFrame);
    }
    return seen;
  });
  expect(new Set(zooms).size).toBe(2);
});
