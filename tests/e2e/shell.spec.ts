import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { button, expectRows, paint, pressKeys, roomCanvas } from './support/editor.ts';
import { openDungeon, openRows } from './support/files.ts';

const ROWS = ['#....', 'D....', '.e..$'];

test('shortcuts leave text fields and dialogs alone', async ({ page }) => {
  await openRows(page, ROWS);
  await page.getByRole('textbox', { name: 'Dungeon name' }).pressSequentially('e?');
  await pressKeys(page, 'Enter', '?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(
    'Lock brush',
  );
  await pressKeys(page, 'e', 'Escape');
  await expect(button(page, 'Brush')).toHaveAttribute('aria-pressed', 'true');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the room editor and its dialogs pass axe in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    const violations = async () =>
      (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations.flatMap(
        ({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`),
      );
    await page.emulateMedia({ colorScheme });
    await openDungeon(page, threeRooms(), 'b');
    await paint(page, 'Wall', [4, 0], [4, 2], [3, 2], [3, 0]);
    await pressKeys(page, 'p', 'o', 'Shift+O', 'Control+a');
    expect(await violations()).toEqual([]);
    await page.getByRole('button', { name: 'Resize room' }).click();
    expect(await violations()).toEqual([]);
    await pressKeys(page, 'Escape');
    await expect(page.getByRole('button', { name: 'Resize room' })).toBeFocused();
    for (const dialog of ['Keyboard shortcuts', 'Find a command']) {
      await button(page, dialog).click();
      expect(await violations()).toEqual([]);
      await pressKeys(page, 'Escape');
    }
  });
}

test('a command is found by name and run', async ({ page }) => {
  await openRows(page, ROWS);
  await pressKeys(page, 'Control+k');
  await page.getByRole('combobox', { name: 'Command' }).fill('flip');
  await expect(page.getByRole('option')).toHaveCount(2);
  await pressKeys(page, 'ArrowDown', 'Enter');
  await expectRows(page, ROWS.toReversed());
  await expect(roomCanvas(page)).toBeFocused();
});
