import { expect } from '@playwright/test';
import { button } from './editor.ts';
import { downloadOf } from './files.ts';

/** Opens the export dialog on a format. */
export async function chooseFormat(page, name) {
  await page.keyboard.press('ControlOrMeta+e');
  await page.getByRole('radio', { name }).check();
}

/** The file that the export dialog hands over. */
export async function downloadBytes(page) {
  const file = await downloadOf(page, () => button(page, 'Download').click());
  await expect(page.getByRole('dialog')).toBeHidden();
  return file;
}
