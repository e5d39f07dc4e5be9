import { expect, test } from '@playwright/test';
import { button, expectRows, paint, roomCanvas } from './support/editor.ts';
import {
  downloadOf,
  gotoBlankPage,
  inStore,
  openDungeon,
  openPlace,
  openRows,
  pickFile,
  saveState,
  savedRows,
  waitUntilSaved,
} from './support/files.ts';
import {
  BLANK,
  TOP_ROW,
  WALLED,
  alert,
  cards,
  causeRenderError,
  chooseAction,
  expectCards,
  nameField,
  quotaControl,
  renameDungeon,
  rowsInFile,
  stallStorage,
} from './support/storage.ts';

const downloadBy = (page, name) => downloadOf(page, () => button(page, name).click());

/** Reloads, and tells whether the browser first asked about unsaved work. */
async function reloadAsks(page) {
  let asked = false;
  page.once('dialog', (dialog) => {
    asked = true;
    void dialog.accept();
  });
  await page.reload();
  return asked;
}

/** Changes the open dungeon's record behind the editor's back, then reloads. */
async function tamper(page, change) {
  await waitUntilSaved(page);
  const { id } = await openPlace(page);
  const record = change(await inStore(page, 'dungeons', 'get', id));
  await inStore(page, 'dungeons', 'put', record, id);
  await page.reload();
  return { id, record };
}

test.describe('a full store', () => {
  let quota;

  test.beforeEach(async ({ page }) => {
    quota = await quotaControl(page);
    await openDungeon(page, { name: 'Spare', rooms: [] });
    await openRows(page, BLANK);
    await quota.fill();
    await paint(page, 'Wall', ...TOP_ROW);
    await expect(alert(page, 'storage is full')).toContainText('Your work is not being saved');
  });

  test('is announced with a download, and saving resumes once there is room', async ({ page }) => {
    await expect(saveState(page)).toHaveText('Not saved');
    expect(rowsInFile(await downloadBy(page, 'Download my work'))).toEqual(WALLED);
    await quota.free();
    await button(page, 'Try again').click();
    expect(await savedRows(page)).toEqual(WALLED);
    await expect(alert(page, 'storage is full')).toBeHidden();
  });

  test('warns before a reload, and keeps the work through it', async ({ page }) => {
    expect(await reloadAsks(page)).toBe(true);
    await expectRows(page, WALLED);
    await expect(alert(page, 'storage is full')).toBeVisible();
  });

  test('still lets a dungeon be deleted, for good', async ({ page }) => {
    await button(page, 'Library').click();
    await chooseAction(page, 'Spare', 'Delete');
    await alert(page, 'too full to keep “Spare”').getByText('Delete for good').click();
    await expect.poll(() => inStore(page, 'dungeons', 'count')).toBe(1);
  });

  test('lets no other dungeon replace the work until it is downloaded', async ({ page }) => {
    await pickFile(page, 'cell.txt', '...\n.e.\n...');
    await expect(alert(page, '“Test” is not saved')).toBeVisible();
    await expectRows(page, WALLED);
    expect(rowsInFile(await downloadBy(page, 'Download it and go on'))).toEqual(WALLED);
    await expectRows(page, ['...', '.e.', '...']);
  });
});

test('with all storage blocked, the editor works and says so', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  });
  await page.goto('/');
  await expect(alert(page, 'storage is unavailable (Access is denied)')).toBeVisible();
  await expect(roomCanvas(page)).toBeVisible();
  await renameDungeon(page, 'Mine');
  expect(JSON.parse((await downloadBy(page, 'Download my work')).text).name).toBe('Mine');
  await renameDungeon(page, 'Mine again');
  expect(await reloadAsks(page)).toBe(true);
});

test('the browser asks before leaving if a waiting save cannot be journalled', async ({
  page,
  context,
}) => {
  await openRows(page, BLANK);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  const resume = await stallStorage(context);
  await paint(page, 'Wall', ...TOP_ROW);
  const asking = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asking).dismiss();
  await resume();
  expect(await savedRows(page)).toEqual(WALLED);
});

test('a store that never answers does not block start-up', async ({ page }) => {
  await page.addInitScript(() => {
    const { open } = Object.getOwnPropertyDescriptors(IDBFactory.prototype);
    IDBFactory.prototype.open = () =>
      Object.assign(open.value.call(indexedDB, 'elsewhere'), { addEventListener() {} });
  });
  await page.goto('/');
  await expect(roomCanvas(page)).toBeVisible();
  await expect(alert(page, 'it does not answer')).toBeVisible();
});

test('a store that a newer version upgraded is named as the cause', async ({ page, context }) => {
  await openRows(page, BLANK);
  const newer = await context.newPage();
  await gotoBlankPage(newer);
  await newer.evaluate(
    () => new Promise((resolve) => (indexedDB.open('undercroft', 99).onsuccess = () => resolve(0))),
  );
  await paint(page, 'Wall', ...TOP_ROW);
  await expect(alert(page, 'belongs to a newer version of Undercroft')).toBeVisible();
});

test('a damaged record offers its raw data and the last good snapshot', async ({ page }) => {
  await openRows(page, BLANK);
  await paint(page, 'Wall', ...TOP_ROW);
  await waitUntilSaved(page);
  await page.reload();
  await paint(page, 'Enemy', [2, 1]);
  await waitUntilSaved(page);
  await inStore(page, 'snapshots', 'put', 'scrap', [(await openPlace(page)).id, Date.now()]);
  const { record } = await tamper(page, (sound) => ({ ...sound, file: sound.file.slice(0, 200) }));

  await expect(alert(page, '“Test” is damaged')).toContainText('the file is incomplete');
  await expect(nameField(page)).toHaveValue('The Ossuary');
  expect((await downloadBy(page, 'Download raw data')).text).toBe(record.file);
  await button(page, 'Restore last good snapshot').click();
  await expectRows(page, WALLED);
  await expect(alert(page, 'is damaged')).toBeHidden();
  await button(page, 'Library').click();
  await expectCards(page, ['Test', 'The Ossuary']);
});

test('scrap in every store does not block start-up, and stays within reach', async ({ page }) => {
  await openRows(page, WALLED);
  await page.evaluate(() => localStorage.setItem('undercroft.unsaved.x', '{"version":'));
  await inStore(page, 'deleted', 'put', 'scrap', 'nothing');
  await tamper(page, () => [42]);
  await alert(page, '“Test” is damaged').getByRole('button', { name: 'Dismiss' }).click();
  await button(page, 'Library').click();
  await expect(cards(page).last()).toContainText('Damaged');
  await chooseAction(page, 'Unknown dungeon', 'Restore last good snapshot');
  await expectCards(page, ['Test', 'The Ossuary']);
});

test('a record from a newer version is refused and left as it is', async ({ page }) => {
  await openRows(page, BLANK);
  const { id, record } = await tamper(page, (sound) => ({
    ...sound,
    file: sound.file.replace('"version": 1', '"version": 99'),
  }));
  await expect(alert(page, '“Test” was saved by a newer version')).toBeVisible();
  await renameDungeon(page, 'Other work');
  await waitUntilSaved(page);
  expect(await inStore(page, 'dungeons', 'get', id)).toEqual(record);
});

test('a render error leaves the work to download, and to reload', async ({ page }) => {
  await openRows(page, BLANK);
  await paint(page, 'Wall', ...TOP_ROW);
  await causeRenderError(page);
  expect(rowsInFile(await downloadBy(page, 'Download my work'))).toEqual(WALLED);
  await button(page, 'Reload').click();
  await expectRows(page, WALLED);
});
