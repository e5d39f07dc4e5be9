import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { verdict } from './support/dungeon.ts';
import { button, colourAt, paint, pressKeys } from './support/editor.ts';
import { openDungeon, openRows } from './support/files.ts';

const TWO_CHAMBERS = ['...###...', 'D........', '.e.###$.$'];

async function redness(page, tile) {
  const [red, green] = await colourAt(page, tile, [0.25, 0.5]);
  return red - green;
}

test('sealed tiles turn red, with the reason, until the wall is undone', async ({ page }) => {
  await openRows(page, TWO_CHAMBERS);
  await expect(verdict(page)).toHaveText('Every tile can be reached.');
  await paint(page, 'Wall', [5, 1]);
  await expect(verdict(page)).toHaveText(
    '9 tiles cannot be reached: walls seal them off from every door.',
  );
  await expect.poll(() => redness(page, [7, 1])).toBeGreaterThan(30);
  expect(await redness(page, [1, 1])).toBeLessThan(15);
  await pressKeys(page, 'Control+z');
  await expect.poll(() => redness(page, [7, 1])).toBeLessThan(15);
});

test('tiles that have a door but no way from the start turn red too', async ({ page }) => {
  await openDungeon(page, threeRooms(), 'b');
  await paint(page, 'Wall', [2, 0], [2, 2]);
  await expect(verdict(page)).toContainText('Walls cut the doors apart.');
  await expect.poll(() => redness(page, [3, 1])).toBeGreaterThan(30);
  expect(await redness(page, [1, 1])).toBeLessThan(15);
  await expect(page.getByRole('button', { name: 'problems in other rooms' })).toBeVisible();
});

test('the overlays colour the room, and the legend and measures follow edits', async ({ page }) => {
  await openRows(page, TWO_CHAMBERS);
  await expect.poll(() => colourAt(page, [4, 1])).not.toEqual([0, 0, 0]);
  const plain = await colourAt(page, [4, 1]);
  await button(page, 'Spatial patterns').click();
  await expect.poll(() => colourAt(page, [4, 1])).not.toEqual(plain);
  await pressKeys(page, 'Shift+O', 'Shift+G');
  const legend = page.getByRole('list', { name: 'Legend' });
  for (const entry of ['Chamber 2', 'Corridor 1', 'Ambush 1', 'Treasure room 1', 'Opening 2'])
    await expect(legend).toContainText(entry);

  await expect(page.getByRole('region', { name: 'Room measures' }).getByRole('meter')).toHaveCount(
    7,
  );
  const leniency = page.getByRole('meter', { name: 'Leniency' });
  await expect(leniency).not.toHaveAttribute('aria-valuenow', '100');
  await paint(page, 'Floor', [1, 2]);
  await expect(legend).toContainText('Ambush 0');
  await expect(leniency).toHaveAttribute('aria-valuenow', '100');
});
