import { expect } from '@playwright/test';
import { button } from './editor.ts';

export const grid = (page) => page.getByRole('grid', { name: 'Suggestions' });

export const cells = (page) => grid(page).getByRole('gridcell');

export const filledCells = (page) => cells(page).filter({ has: page.locator('canvas') });

export const choices = (page) => grid(page).getByRole('button', { name: /score/ });

/** The cell under the pointer. Unlike the nth filled one, it is the same as the grid fills. */
export const heldCell = (page) => grid(page).locator('[role=gridcell]:hover');

export const progress = (page) => page.locator('.search-progress');

export const evaluations = async (page) =>
  Number(await progress(page).getAttribute('data-evaluations'));

export const waitForCells = (page, count) =>
  expect.poll(() => filledCells(page).count()).toBeGreaterThanOrEqual(count);

export const pictureOf = (cell) => cell.locator('canvas').evaluate((canvas) => canvas.toDataURL());

/** Runs an action, and waits until the grid has answered it. */
export async function answered(page, action) {
  const before = await grid(page).getAttribute('data-revision');
  await action();
  await expect(
    page.locator(`[role=grid][data-revision]:not([data-revision="${before}"])`),
  ).toBeVisible();
}

export async function pause(page) {
  await button(page, 'Pause suggestions').click();
  await expect(progress(page)).toContainText('Paused');
}

/** Listens in on the page's search workers, so that `offeredRooms` can read a whole grid at once. */
export const recordOffers = (page) =>
  page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...parameters) {
        super(...parameters);
        this.addEventListener('message', ({ data: { news } }) => {
          if (!news?.elites) return;
          if (news.locked) window.offers = new Map();
          for (const { cell, value } of news.elites) window.offers.set(cell.join(), value);
        });
      }
    };
  });

export const offeredRooms = (page) => page.evaluate(() => [...(window.offers?.values() ?? [])]);

/** Waits until there are enough suggestions, and none of them fails the test. */
export const expectOffers = (page, passes, least = 15) =>
  expect(async () => {
    const rooms = await offeredRooms(page);
    expect(rooms.length).toBeGreaterThanOrEqual(least);
    expect(rooms.filter((rows) => !passes(rows))).toEqual([]);
  }).toPass({ timeout: 30_000 });
