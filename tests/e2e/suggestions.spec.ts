import { expect, test } from '@playwright/test';
import { countOf } from '../support/room-quality.mjs';
import { MIXED, roomOf } from '../support/rooms.mjs';
import {
  button,
  choose,
  dragOver,
  expectRows,
  paint,
  pressKeys,
  shownRows,
  showTab,
} from './support/editor.ts';
import { openRows, waitUntilSaved } from './support/files.ts';
import {
  answered,
  cells,
  evaluations,
  filledCells,
  heldCell,
  pause,
  pictureOf,
  progress,
  waitForCells,
} from './support/suggestions.ts';

async function openAndWait(page, rows = MIXED) {
  await openRows(page, rows);
  await waitForCells(page, 20);
}

const apply = (cell) => cell.locator('canvas').click();

/** What the nth suggestion does to the room, which is then put back. */
async function tryOut(page, nth) {
  await apply(filledCells(page).nth(nth));
  const rows = await shownRows(page);
  await button(page, 'Undo').click();
  return rows;
}

test('a newcomer paints, locks, applies, undoes, changes axes and reloads', async ({ page }) => {
  await page.goto('/');
  await waitForCells(page, 20);
  await expect(cells(page).last()).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('Yours', { exact: true })).toHaveCount(2);

  await button(page, 'Paint locked').click();
  await answered(page, () => paint(page, 'Wall', [5, 1], [7, 1]));
  const painted = await shownRows(page);
  await apply(filledCells(page).nth(12));
  const applied = await shownRows(page);
  expect(applied).not.toEqual(painted);
  expect(applied[1].slice(5, 8)).toBe('###');

  await button(page, 'Undo').click();
  await expectRows(page, painted);
  await button(page, 'Redo').click();
  await choose(page, 'Horizontal axis', 'Leniency');
  await choose(page, 'Rows', '3');
  await expect(cells(page)).toHaveCount(15);
  await expect(cells(page).first().getByRole('button').first()).toHaveAccessibleName(
    /^Leniency 1 of 5, Symmetry 3 of 3: score \d+/,
  );

  await page.getByRole('combobox', { name: 'Rows' }).press('Control+z');
  await expectRows(page, painted);
  await page.keyboard.press('Control+y');

  await waitUntilSaved(page);
  await page.reload();
  await expectRows(page, applied);
  await waitForCells(page, 10);
  await expect(cells(page)).toHaveCount(15);
  await expect(page.getByRole('combobox', { name: 'Horizontal axis' })).toHaveValue('leniency');
});

test('the cell under the pointer is previewed and holds still', async ({ page }) => {
  await openAndWait(page);
  await filledCells(page).nth(7).locator('canvas').hover();
  await expect(page.getByText(/Preview: \d+ tiles? would change/)).toBeVisible();
  await expectRows(page, MIXED);
  const seen = await pictureOf(heldCell(page));
  await answered(page, () => page.keyboard.press('Shift+P'));
  await waitForCells(page, 20);
  expect(await pictureOf(heldCell(page))).toBe(seen);
});

test('a locked suggestion survives restarts and new axes, and yields to new locks', async ({
  page,
}) => {
  await openAndWait(page);
  await filledCells(page).nth(3).hover();
  await answered(page, () => button(page, 'Lock suggestion').click());
  const locked = cells(page).and(page.locator('[data-locked]'));
  await apply(locked);
  const kept = await shownRows(page);
  await button(page, 'Undo').click();

  await answered(page, () => button(page, 'Restart suggestions').click());
  await answered(page, () => choose(page, 'Vertical axis', 'Encounters'));
  await apply(locked);
  await expectRows(page, kept);

  await button(page, 'Paint locked').click();
  // The new lock may move it to another cell.
  await answered(page, () => paint(page, 'Treasure', [6, 0]));
  await apply(locked);
  await expectRows(page, kept.with(0, `${kept[0].slice(0, 6)}$${kept[0].slice(7)}`));
  await button(page, 'Unlock suggestion').click();
  await expect(locked).toHaveCount(0);
});

test('the grid works by keyboard', async ({ page }) => {
  await openAndWait(page);
  await waitForCells(page, 25);
  await page.getByRole('combobox', { name: 'Rows' }).focus();
  await pressKeys(page, 'Tab', 'ArrowDown', 'ArrowRight');
  await expect(cells(page).nth(6).getByRole('button').first()).toBeFocused();
  await expect(page.getByText(/^Preview:/)).toBeVisible();
  await pressKeys(page, 'l', 'Enter');
  await expect(cells(page).nth(6)).toHaveAttribute('data-locked');
  expect(await shownRows(page)).not.toEqual(MIXED);
  await page.keyboard.press('m');
  await button(page, 'Show all kinds again').click();
  await expect(page.getByText('More like', { exact: true })).toBeHidden();
});

test('a paused grid keeps its population when the axes change', async ({ page }) => {
  await openAndWait(page);
  await waitForCells(page, 25);
  await pause(page);
  await answered(page, () => choose(page, 'Columns', '2'));
  await expect(filledCells(page)).toHaveCount(10);
  const tried = await evaluations(page);
  await button(page, 'Pause suggestions').click();
  await expect.poll(() => evaluations(page)).toBeGreaterThan(tried);
});

test('goals, parts and the selection steer what is applied', async ({ page }) => {
  await openAndWait(page);
  await button(page, 'Goals').click();
  await answered(page, () => page.getByRole('slider', { name: 'Enemies' }).press('Home'));
  await page.keyboard.press('Escape');
  expect(countOf(await tryOut(page, 10), 'e')).toBe(0);

  await choose(page, 'A click applies', 'only the contents');
  const walls = (rows) => rows.map((row) => row.replaceAll(/[e$]/g, '.'));
  const furnished = await tryOut(page, 10);
  expect(walls(furnished)).toEqual(walls(MIXED));
  expect(countOf(furnished, 'e')).toBe(0);

  await choose(page, 'A click applies', 'everything');
  await page.keyboard.press('r');
  await dragOver(page, [
    [0, 0],
    [5, 6],
  ]);
  await expect(page.getByText('Suggestions for the 6 × 7 selection')).toBeVisible();
  const partly = await tryOut(page, 10);
  expect(partly).not.toEqual(MIXED);
  expect(partly.map((row) => row.slice(6))).toEqual(MIXED.map((row) => row.slice(6)));
});

test('an empty room offers six starters', async ({ page }) => {
  await openRows(page, roomOf(11, 9, ['D', 0, 4], ['D', 10, 2]));
  const starters = page.getByRole('region', { name: 'Start with our suggestions' });
  await expect(starters.locator('canvas')).toHaveCount(6);
  await button(page, 'Small chambers').click();
  const rows = await shownRows(page);
  expect(countOf(rows, '#')).toBeGreaterThan(5);
  expect([rows[4][0], rows[2][10]]).toEqual(['D', 'D']);
});

test('a room that is wholly locked gets a reason', async ({ page }) => {
  await openRows(
    page,
    MIXED,
    MIXED.map(() => 'x'.repeat(13)),
  );
  await expect(page.getByText('Every tile is locked')).toBeVisible();
  await answered(page, () => paint(page, 'Floor', [3, 0], [3, 2]));
  await waitForCells(page, 1);
});

test('the search rests when it stops improving, and while the tab is hidden', async ({ page }) => {
  await openRows(page, roomOf(4, 3, ['D', 0, 1], ['e', 2, 1]));
  await expect(progress(page)).toContainText('Settled', { timeout: 40_000 });
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);

  const settled = await evaluations(page);
  await setHidden(true);
  await answered(page, () => paint(page, 'Wall', [3, 0]));
  await answered(page, () => paint(page, 'Wall', [3, 2]));
  // Only the population was judged again, twice.
  expect(await evaluations(page)).toBeLessThanOrEqual(settled + 2 * 25 * 8);
  await setHidden(false);
  await expect.poll(() => evaluations(page)).toBeGreaterThan(settled + 5000);
});

test('further workers join the persona search, but never the room search', async ({ page }) => {
  const searchers = () => page.workers().filter((worker) => worker.url().includes('search')).length;
  await page.goto('/?workers=2');
  await expect.poll(() => evaluations(page)).toBeGreaterThan(20_000);
  expect(searchers()).toBe(1);
  await showTab(page, 'Persona search');
  await waitForCells(page, 3);
  await expect.poll(searchers).toBe(2);
  await answered(page, () => paint(page, 'Wall', [5, 1]));
});

test('the search stands still behind a dialog', async ({ page }) => {
  await openAndWait(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toBeVisible();
  // The dialog keeps the pointer and the keys from the button.
  await page.locator('[aria-label="Restart suggestions"]').dispatchEvent('click');
  await expect(progress(page)).toHaveAttribute('data-evaluations', '0');
  await page.keyboard.press('Escape');
  await waitForCells(page, 20);
});

test('a preview ends when the selection changes under it', async ({ page }) => {
  await openAndWait(page);
  await filledCells(page).nth(7).hover();
  await expect(page.getByText(/^Preview:/)).toBeVisible();
  await page.keyboard.press('Control+a');
  await expect(page.getByText(/^Preview:/)).toBeHidden();
});
