import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { button } from './editor.ts';

/** Opens the export dialog on a format. */
export async function chooseFormat(page, name) {
  await page.keyboard.press('ControlOrMeta+e');
  await page.getByRole('radio', { name }).check();
}

/** The file that the export dialog hands over. */
export async function downloadBytes(page) {
  const downloading = page.waitForEvent('download');
  await button(page, 'Download').click();
  const download = await downloading;
  await expect(page.getByRole('dialog')).toBeHidden();
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Opens several files through the picker, given as their contents by name. */
export async function pickFiles(page, files) {
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Open a file').click();
  const chosen = Object.entries(files).map(([name, content]) => {
    return { name, mimeType: '', buffer: Buffer.from(content) };
  });
  await (await choosing).setFiles(chosen);
}
