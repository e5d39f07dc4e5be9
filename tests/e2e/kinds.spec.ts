import { expect, test } from '@playwright/test';
import { cistern, dungeonOf, room, spot, threeRooms } from '../support/dungeons.ts';
import { KIND_ROOMS, KINDS } from '../support/kinds.mjs';
import { expectAccessible } from './support/axe.ts';
import { expectDungeon, openAtChecks, selection, verdict } from './support/dungeon.ts';
import { button, choose, clickTile, colourAt, enterNumber, errorsOf } from './support/editor.ts';
import { expectRows, notices, paint, shownRows } from './support/editor.ts';
import { downloadOf, openDungeon, openRows, savedRoom } from './support/files.ts';

const BLANK = ['.....', 'D....', '.....'];

async function rename(page, label, name) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(name);
  await page.keyboard.press('Enter');
}

async function pickFor(page, name, file) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, name).click();
  await (await chooser).setFiles({ mimeType: 'application/octet-stream', ...file });
}

test('a kind is made, painted on a rug, given a value of its own, and removed', async ({
  page,
}) => {
  const errors = errorsOf(page);
  await openRows(page, BLANK);
  await button(page, 'Add a kind').click();
  await button(page, 'New floor').click();
  await rename(page, 'Name', 'Rug');
  await button(page, 'Add').click();
  await button(page, 'New enemy').click();
  await rename(page, 'Name', 'Knight');
  await enterNumber(page, 'Danger', 4);
  await choose(page, 'Plays as', 'Ogre');
  await button(page, 'Add property').click();
  await rename(page, 'Property name', 'armour');
  await button(page, 'Move up').click();
  await expectAccessible(page);
  await button(page, 'Done').click();

  await paint(page, 'Rug', [2, 1], [3, 1]);
  await paint(page, 'Knight', [3, 1]);
  await expectRows(page, ['.....', 'D.rk.', '.....']);
  await page.keyboard.press('t');
  await clickTile(page, [3, 1]);
  await rename(page, 'armour', '3');
  await page.getByLabel('Notes on this one').fill('<b>Asleep</b>');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expectDungeon(page, {
    kinds: [{ name: 'Rug' }, { name: 'Knight', danger: 4, playsAs: 'ogre' }],
    rooms: [
      {
        ground: ['.....', '...r.', '.....'],
        things: [{ properties: { armour: 3 }, notes: '<b>Asleep</b>' }],
      },
    ],
  });

  await button(page, 'Edit kinds').click();
  await button(page, 'Remove kind').click();
  await choose(page, 'It becomes', 'Floor');
  await button(page, 'Replace and remove').click();
  await expect(notices(page)).toContainText('notes or properties of 1 thing');
  await button(page, 'Done').click();
  await expectRows(page, ['.....', 'D.rr.', '.....']);
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await savedRoom(page)).things).toHaveLength(1);
  expect(errors).toEqual([]);
});

test('a kit goes to another dungeon, pictures and all, and a bad one changes nothing', async ({
  page,
}) => {
  await openDungeon(page, cistern(), 'a');
  await button(page, 'Edit kinds').click();
  const kit = await downloadOf(page, () => button(page, 'Save kit').click());
  await openRows(page, BLANK);
  await button(page, 'Edit kinds').click();
  await pickFor(page, 'Load kit', {
    name: 'bad.json',
    buffer: Buffer.from(kit.text.replace('"gap"', '"wet"')),
  });
  await expect(notices(page)).toContainText('bad.json: kind "Water": "wet" is not a role');
  await pickFor(page, 'Load kit', { name: kit.name, buffer: Buffer.from(kit.text) });
  await expectDungeon(page, { kinds: cistern().kinds });

  await page.getByRole('group', { name: 'Kinds' }).getByRole('button', { name: 'Gem' }).click();
  await pickFor(page, 'Use a picture', { name: 'notes.png', buffer: Buffer.from('no picture') });
  await expect(notices(page)).toContainText('notes.png is no picture');
  const [, png] = cistern().kinds.at(-1).picture.split(',');
  await pickFor(page, 'Use a picture', { name: 'pot.png', buffer: Buffer.from(png, 'base64') });
  await button(page, 'Done').click();
  await paint(page, 'Gem', [2, 0]);
  await page.mouse.move(0, 0);
  await expect.poll(() => colourAt(page, [2, 0])).toEqual([0xb5, 0x77, 0x3a]);
});

test('a suggestion for a room of the designer’s kinds is made of them', async ({ page }) => {
  await openDungeon(
    page,
    dungeonOf({ kinds: KINDS, rooms: [room('a', 0, 0, KIND_ROOMS.pools)] }),
    'a',
  );
  await page.getByRole('grid', { name: 'Suggestions' }).locator('canvas').nth(12).click();
  await expect.poll(() => shownRows(page)).not.toEqual(KIND_ROOMS.pools);
  expect((await shownRows(page)).join('')).toMatch(/^(?=.*v)(?=.*K)(?=.*g)(?=.*L)[.#DvKgL]+$/);
});

test('a link gets its sorts and width, and a room its meaning', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await clickTile(page, [5, 1]);
  await choose(page, 'Needs', 'A small key');
  await expect(verdict(page)).toContainText('problem');
  await button(page, 'Place a small key').click();
  await clickTile(page, [1, 2]);
  await expect(verdict(page)).toContainText('Playable');
  await clickTile(page, [5, 1]);
  for (const sort of ['One-way', 'Secret', 'Shutter'])
    await selection(page).getByLabel(sort).check();
  await enterNumber(page, 'Door width', 2);
  await expectAccessible(page);
  await button(page, 'Turn round').click();
  await expect(selection(page).getByRole('heading')).toHaveText('One way from B to A');

  await clickTile(page, [1, 1]);
  await button(page, 'Purpose and notes').click();
  await choose(page, 'Purpose', 'Boss');
  await page.getByLabel('Keep this room').check();
  await page.getByLabel('Room notes').fill('It drips.');
  await page.keyboard.press('Escape');
  await expectDungeon(page, {
    rooms: [{ purpose: 'boss', kept: true, notes: 'It drips.' }, {}, {}],
    links: [
      { smallKey: true, oneWay: true, secret: true, shutter: true, width: 2, from: { room: 'b' } },
      {},
    ],
    keys: [{}, { ...spot('a', 1, 2), small: true }],
  });
});
