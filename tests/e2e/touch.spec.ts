import { expect, test } from '@playwright/test';
import { dungeonCanvas, expectDungeon } from './support/dungeon.ts';
import { button, expectHeard, expectRows, tileCentre, touchScreen } from './support/editor.ts';
import { downloadOf, openRows, savedDungeon } from './support/files.ts';
import { filledCells, pause, waitForCells } from './support/suggestions.ts';
import { TOURS } from './support/tours.ts';

const ROWS = ['#........', '.........', 'D...e...$', '.........', '.........'];
const FINGER = 40;

test.use({ hasTouch: true, isMobile: true });

/** The controls that are too small for a finger, or that reach out of the window. */
const awkwardControls = (page) =>
  page.evaluate((least) => {
    const controls = document.querySelectorAll(
      '.button, .input, .checkbox, .slider, .menu-item, [role=tab]',
    );
    return [...controls]
      .filter((control) => !control.closest('.suggestion-actions'))
      .filter((control) => {
        const { width, height, right } = control.getBoundingClientRect();
        const isOutside = right > innerWidth && !control.closest('.properties-row');
        return width > 0 && (Math.round(Math.min(width, height)) < least || isOutside);
      })
      .map((control) => control.ariaLabel ?? control.textContent);
  }, FINGER);

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 768, height: 1024 },
])
  test.describe(`on a tablet of ${viewport.width} by ${viewport.height}`, () => {
    test.use({ viewport });

    test('the main job is done by taps alone', async ({ page }) => {
      const tapTile = async (tile) => {
        const { x, y } = await tileCentre(page, tile);
        await page.touchscreen.tap(x, y);
      };
      await openRows(page, ROWS);
      await button(page, 'Treasure').tap();
      await tapTile([4, 0]);
      await expectHeard(page, 'Done: Paint treasure');
      await waitForCells(page, 15);
      await pause(page);
      await filledCells(page).nth(7).locator('canvas').tap();
      await expectHeard(page, 'Done: Apply suggestion');
      await expect(page.getByText(/^Preview/)).toBeHidden();

      await button(page, 'Dungeon').tap();
      await expect(dungeonCanvas(page)).toBeVisible();
      await page.getByRole('tab', { name: 'Checks' }).tap();
      await button(page, 'Add room').tap();
      await button(page, 'Link to').tap();
      await page.getByRole('menuitem', { name: 'Room' }).tap();
      await expectHeard(page, 'Done: Link rooms');
      await button(page, 'Zoom to fit').tap();
      await button(page, 'Start').tap();
      const [, room] = (await savedDungeon(page)).rooms;
      await tapTile([room.x + 6, room.y + 3]);
      await expectDungeon(page, { start: { room: room.id, x: 6, y: 3 } });

      await button(page, 'Export').tap();
      const { name } = await downloadOf(page, () => button(page, 'Download').tap());
      expect(name).toMatch(/^test\b/i);
    });

    test('on every screen the controls are in reach, and large enough', async ({ page }) => {
      test.slow();
      for (const tour of Object.values(TOURS))
        await tour(page, async (screen) =>
          expect.soft(await awkwardControls(page), screen).toEqual([]),
        );
    });
  });

test.describe('held upright', () => {
  test.use({ viewport: { width: 768, height: 1024 } });

  test('a long press previews a suggestion and offers its lock, and applies nothing', async ({
    page,
  }) => {
    await openRows(page, ROWS);
    await waitForCells(page, 15);
    await pause(page);
    const cell = filledCells(page).nth(7);
    const { x, y } = await cell.boundingBox();
    const touch = await touchScreen(page);
    await touch({ x: x + 30, y: y + 20 });
    await expect(button(page, 'Lock suggestion')).toBeVisible();
    await touch();
    await expect(page.getByText(/^Preview/)).toBeVisible();
    expect((await button(page, 'Lock suggestion').boundingBox()).height).toBeGreaterThanOrEqual(
      FINGER,
    );
    await button(page, 'Lock suggestion').tap();
    await expectHeard(page, 'Suggestion locked');
    await expect(page.getByText(/^Preview/)).toBeHidden();
    await expect(button(page, 'Undo')).toBeDisabled();
  });

  test('a long press previews a starter too', async ({ page }) => {
    await openRows(page, ['.........', 'D.......D', '.........', '.........', '.........']);
    const { x, y } = await button(page, 'Mixed').boundingBox();
    const touch = await touchScreen(page);
    await touch({ x: x + 30, y: y + 20 });
    await expect(page.locator('[data-pinned]')).toBeVisible();
    await touch();
    await expect(page.getByText(/^Preview/)).toBeVisible();
    await expect(button(page, 'Undo')).toBeDisabled();
  });

  test('a finger paints a stroke and moves the divider', async ({ page }) => {
    await openRows(page, ROWS);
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
  });
});
