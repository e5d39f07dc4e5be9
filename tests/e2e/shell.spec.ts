import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { button, expectRows, paint, pressKeys, roomCanvas } from './support/editor.ts';
import { openDungeon, openRows } from './support/files.ts';
import { cells, choices, heldCell, waitForCells } from './support/suggestions.ts';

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

test('a command is found by name and run', async ({ page }) => {
  await openRows(page, ROWS);
  await pressKeys(page, 'Control+k');
  await page.getByRole('combobox', { name: 'Command' }).fill('flip');
  await expect(page.getByRole('option')).toHaveCount(2);
  await pressKeys(page, 'ArrowDown', 'Enter');
  await expectRows(page, ROWS.toReversed());
  await expect(roomCanvas(page)).toBeFocused();
});

test('the divider and the switches are as they were left, at the next visit', async ({ page }) => {
  await openRows(page, ROWS);
  const divider = page.getByRole('separator', { name: 'Resize the panes' });
  await pressKeys(page, 'g', 'h');
  await divider.press('End');
  await page.reload();
  await expect(divider).toHaveAttribute('aria-valuenow', '78');
  for (const name of ['Grid', 'Mirror across'])
    await expect(button(page, name)).toHaveAttribute('aria-pressed', 'true');
  await expect(button(page, 'Mirror down')).toHaveAttribute('aria-pressed', 'false');
});

test('the guide remembers the steps taken, and that it was dismissed', async ({ page }) => {
  const guide = page.getByRole('region', { name: 'First steps' });
  await openRows(page, ROWS);
  await paint(page, 'Wall', [3, 0]);
  await choices(page).first().click();
  await button(page, 'Library').click();
  await button(page, 'New dungeon').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(guide.getByRole('img', { name: 'Done' })).toHaveCount(2);
  await button(page, 'Dungeon').click();
  await page.reload();
  await expect(guide.getByRole('img', { name: 'Done' })).toHaveCount(3);
  await button(page, 'Dismiss the first steps').click();
  await page.reload();
  await expect(page.getByRole('application')).toBeVisible();
  await expect(guide).toBeHidden();
});

test('a dialog that closes over the grid starts no preview until the pointer moves', async ({
  page,
}) => {
  await openDungeon(page, threeRooms());
  await waitForCells(page, 25);
  const { x, y } = await cells(page).nth(12).boundingBox();
  await button(page, 'Keyboard shortcuts').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.mouse.move(x + 20, y + 20);
  await pressKeys(page, 'Escape');
  await expect(heldCell(page)).toHaveCount(1);
  await expect(page.getByText(/^Preview/)).toBeHidden();
  await page.mouse.move(x + 22, y + 20);
  await expect(page.getByText(/^Preview/)).toBeVisible();
});

test('a tooltip follows the pointer and the keyboard, and Escape or a click ends it', async ({
  page,
}) => {
  await page.goto('/');
  const tooltip = page.getByRole('tooltip');
  await button(page, 'Pause suggestions').hover();
  await expect(tooltip).toContainText('Pause suggestions');
  await expect(button(page, 'Pause suggestions')).toHaveAccessibleDescription(/Pause/);
  await button(page, 'Pause suggestions').click();
  await expect(tooltip).toBeHidden();
  await page.keyboard.press('Tab');
  await expect(tooltip).toContainText('Restart suggestions');
  await page.keyboard.press('Escape');
  await expect(tooltip).toBeHidden();
});

test('a popover closes by its button, by Escape and by a click elsewhere', async ({ page }) => {
  await page.goto('/');
  const [goals, panel] = [button(page, 'Goals'), page.getByRole('dialog', { name: 'Goals' })];
  for (const close of [() => goals.click(), () => page.keyboard.press('Escape')]) {
    await goals.click();
    await expect(panel.getByRole('slider').first()).toBeVisible();
    await close();
    await expect(panel).toBeHidden();
    await expect(goals).toBeFocused();
  }
  await goals.click();
  await expect(panel).toBeVisible();
  await button(page, 'Treasure').click();
  await expect(panel).toBeHidden();
  await expect(goals).not.toBeFocused();
});

test('the arrow keys go round the tabs', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('tab', { name: 'Variations' }).focus();
  for (const [key, name] of [
    ['ArrowLeft', 'Persona search'],
    ['ArrowRight', 'Variations'],
    ['ArrowRight', 'Personas'],
    ['End', 'Persona search'],
    ['Home', 'Variations'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole('tab', { name, selected: true })).toBeFocused();
    await expect(page.getByRole('tabpanel', { name })).toBeVisible();
  }
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tabpanel')).toBeFocused();
});
