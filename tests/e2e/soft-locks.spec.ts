import { expect, test } from '@playwright/test';
import { withCloset } from '../support/dungeons.ts';
import { plan } from '../support/plans.ts';
import { expectAccessible } from './support/axe.ts';
import { isMarked, openAtChecks, verdict } from './support/dungeon.ts';
import { openDungeon } from './support/files.ts';

const softLock = (page) => page.getByRole('region', { name: 'Soft-lock' });

test('a soft-lock is told in steps, drawn on the map, and mended with a click', async ({
  page,
}) => {
  await openAtChecks(page, withCloset());
  await expect(verdict(page)).toContainText('1 problem');
  await expect(softLock(page).getByRole('listitem')).toContainText([/key/, /Closet/]);
  await expect.poll(() => isMarked(page, [2, 1])).toBe(true);
  const mend = softLock(page).locator('.soft-lock-mends').getByRole('button').first();
  await expect(mend).toBeVisible();
  await expectAccessible(page);

  await mend.click();
  await expect(verdict(page)).toContainText('Playable');
  await expect.poll(() => isMarked(page, [2, 1])).toBe(false);
  await page.keyboard.press('Control+z');
  await expect(softLock(page)).toBeVisible();
});

test('the room editor tells of a soft-lock too', async ({ page }) => {
  await openDungeon(page, withCloset(), 'a');
  await expect(verdict(page)).toContainText('Closet');
});

test('a dungeon past the bound is undecided, never playable', async ({ page }) => {
  const closets = Array.from({ length: 24 }, (_, at) => `closet ${at}`);
  const doors = [...closets, 'exit'].map((room) => ['start', room, { smallKey: true }]);
  const keys = ['start', ...closets].map((room, at) => [room, `s${at}`]);
  await openAtChecks(page, plan(doors, keys));
  await expect(verdict(page)).toContainText('Undecided');
});

test('a verdict that cannot be worked out is not given as playable', async ({ page }) => {
  await page.route('**/journeys-worker-*.js', (route) => route.abort());
  await openAtChecks(page, withCloset());
  await expect(verdict(page)).toContainText('could not be checked');
});
