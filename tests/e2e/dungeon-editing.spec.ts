import { expect, test } from '@playwright/test';
import { dungeonOf, room, spot, threeRooms } from '../support/dungeons.ts';
import {
  dragBetween,
  dungeonCanvas,
  expectDungeon,
  selection,
  verdict,
  openAtChecks,
} from './support/dungeon.ts';
import {
  button,
  cameraOf,
  choose,
  clickTile,
  dragOver,
  expectRows,
  hoverTile,
  notices,
  paint,
  pressKeys,
  roomCanvas,
  tileCentre,
  touchScreen,
} from './support/editor.ts';
import { savedDungeon } from './support/files.ts';

const OPEN = ['.....', '.....', '.....'];
const twoRooms = () =>
  dungeonOf({ start: spot('a', 0, 0), rooms: [room('a', 0, 0, OPEN), room('b', 10, 0, OPEN)] });

test('rooms are drawn, renamed, duplicated and deleted, each as one undo step', async ({
  page,
}) => {
  await openAtChecks(page, threeRooms());
  await button(page, 'Draw room').click();
  await dragOver(page, [
    [1, 5],
    [4, 7],
  ]);
  await page.getByLabel('Room name').fill('<i>Crypt</i>');
  await page.keyboard.press('Enter');
  await button(page, 'Duplicate').click();
  const crypt = { name: '<i>Crypt</i>', x: 1, y: 5, rows: ['....', '....', '....'] };
  await expectDungeon(page, { rooms: [{}, {}, {}, crypt, { name: '<i>Crypt</i> 2', x: 6, y: 5 }] });

  await clickTile(page, [14, 0]);
  await page.keyboard.press('Delete');
  await expect(notices(page)).toContainText(
    'Removed the link between B and C, the exit and the Circle key.',
  );
  await expectDungeon(page, { rooms: [{}, { rows: ['..$..', 'D.e..', '.....'] }, {}, {}] });

  await pressKeys(page, ...Array(4).fill('Control+z'));
  await expect.poll(() => savedDungeon(page)).toEqual(threeRooms());
});

test('a dragged room snaps, stops short of another, and goes back on Escape', async ({ page }) => {
  await openAtChecks(page, twoRooms());
  await dragBetween(page, [12.5, 1.5], [7.4, 2.2]);
  await expectDungeon(page, { rooms: [{ x: 0 }, { x: 6, y: 0 }] });

  await hoverTile(page, [8, 1]);
  await page.mouse.down();
  await hoverTile(page, [8, 6]);
  await expect(page.getByRole('spinbutton', { name: 'Y' })).toHaveValue('5');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(page.getByRole('spinbutton', { name: 'Y' })).toHaveValue('0');
});

test('several rooms are selected by band or Shift, and move together', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await dragOver(page, [
    [0, -3],
    [7, 0],
  ]);
  await expect(selection(page)).toContainText('A, B');
  await clickTile(page, [14, 0], { key: 'Shift' });
  await clickTile(page, [1, 2], { key: 'Shift' });
  await expect(selection(page)).toContainText('B, C');
  await dragOver(page, [
    [7, 2],
    [7, 8],
  ]);
  await expectDungeon(page, { rooms: [{ y: 0 }, { x: 6, y: 6 }, { x: 12, y: 6 }] });
});

test('resizing keeps links, stops at a neighbour, and says what it dropped', async ({ page }) => {
  const dungeon = threeRooms();
  dungeon.rooms[1].rows = ['..#..', 'D.#.D', '..#..'];
  await openAtChecks(page, dungeon);
  await clickTile(page, [1, 2]);
  await dragBetween(page, [5.5, 3.5], [8.5, 5.5]);
  await expectDungeon(page, {
    rooms: [{ x: 0, rows: ['.....', '....D', ...OPEN] }, {}, {}],
    links: dungeon.links,
  });

  await clickTile(page, [7, 2]);
  await page.getByRole('spinbutton', { name: 'Width' }).fill('3');
  await page.keyboard.press('Enter');
  await expect(notices(page)).toContainText('Removed the link between B and C and the Circle key.');
});

test('a drag between outline tiles makes doors, and deleting the link removes them', async ({
  page,
}) => {
  await openAtChecks(page, twoRooms());
  await page.keyboard.press('l');
  await dragOver(page, [
    [4, 0],
    [0, 2],
  ]);
  await expect(notices(page)).toContainText('A link joins two different rooms.');
  await dragOver(page, [
    [4, 0],
    [10, 2],
  ]);
  await expectDungeon(page, {
    rooms: [{ rows: ['....D', '.....', '.....'] }, { rows: ['.....', '.....', 'D....'] }],
    links: [{ from: spot('a', 4, 0), to: spot('b', 0, 2) }],
  });
  await dragOver(page, [
    [10, 0],
    [4, 0],
  ]);
  await expect(notices(page)).toContainText('That door already has a link.');

  await pressKeys(page, 'Escape', 'Escape');
  await clickTile(page, [7, 1]);
  await expect(selection(page)).toContainText('Link between A and B');
  await page.keyboard.press('Delete');
  await expect.poll(() => savedDungeon(page)).toEqual(twoRooms());
});

test('one action links two rooms where they face each other', async ({ page }) => {
  await openAtChecks(page, twoRooms());
  const facing = { links: [{ from: spot('a', 4, 1), to: spot('b', 0, 1) }] };
  await pressKeys(page, 'Control+a', 'j');
  await expectDungeon(page, facing);
  await pressKeys(page, 'Control+z', 'l');
  await expectDungeon(page, { links: [] });
  await dragOver(page, [
    [2, 1],
    [12, 1],
  ]);
  await expectDungeon(page, facing);
});

test('start, exit and keys are placed, moved and shared', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await button(page, 'Start').click();
  await clickTile(page, [5, 0]);
  await expect(notices(page)).toContainText('The start needs an open tile');
  await clickTile(page, [1, 2]);
  await dragOver(page, [
    [16, 1],
    [14, 2],
  ]);
  await button(page, 'Place key').click();
  await clickTile(page, [5, 1]);
  await clickTile(page, [3, 2]);
  await expect(selection(page)).toContainText('Triangle key');
  await expectDungeon(page, {
    start: spot('a', 1, 2),
    exit: spot('c', 2, 2),
    links: [{ key: 'k2' }, { key: 'k1' }],
    keys: [{ id: 'k1' }, { id: 'k2', ...spot('a', 3, 2) }],
  });

  await button(page, 'A and B , needs the Triangle key').click();
  await choose(page, 'Needs', 'Circle key');
  await expectDungeon(page, { links: [{ key: 'k1' }, { key: 'k1' }], keys: [{ id: 'k1' }] });
});

test('the keyboard looks through the keys for a link without taking one', async ({ page }) => {
  const dungeon = threeRooms();
  const keys = ['k1', 'k2', 'k3'].map((id, x) => ({ id, ...spot('a', x, 1) }));
  await openAtChecks(page, { ...dungeon, keys, links: [{ ...dungeon.links[0], key: 'k1' }] });
  await clickTile(page, [5, 1]);
  await page.getByRole('combobox', { name: 'Needs' }).focus();
  await pressKeys(page, 'ArrowDown');
  await expect(page.locator('select:open')).toBeVisible();
  await pressKeys(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expectDungeon(page, { links: [{ key: 'k3' }], keys: [{ id: 'k2' }, { id: 'k3' }] });
});

test('a playable dungeon with a key is built by keyboard alone', async ({ page }) => {
  await openAtChecks(page, dungeonOf({}));
  await expect(button(page, 'Add the first room')).toBeVisible();
  await pressKeys(page, 'a', 's', 'Enter', 'n', 'a', 'ArrowRight', 'ArrowRight', 'j', 'x', 'Enter');
  await expect(verdict(page)).toContainText('Playable');
  await pressKeys(page, 'k', 'Shift+ArrowLeft', 'ArrowLeft');
  await expect(page.getByText('Door in Room 2, 0, 3')).toBeAttached();
  await pressKeys(page, 'Enter', 'Shift+ArrowLeft', 'Enter', 'ArrowUp');
  await expectDungeon(page, {
    start: spot('r1', 6, 3),
    exit: spot('r2', 6, 3),
    links: [{ key: 'k1' }],
    keys: [spot('r1', 11, 2)],
  });
  await expect(verdict(page)).toContainText('Playable');
});

test('a room opens by double click, Enter or zooming in, and one history covers both scales', async ({
  page,
}) => {
  await openAtChecks(page, twoRooms());
  await dragOver(page, [
    [12, 1],
    [12, 4],
  ]);
  const { x, y } = await tileCentre(page, [12, 4]);
  await page.mouse.dblclick(x, y);
  await paint(page, 'Wall', [1, 1]);
  await expectRows(page, ['.....', '.#...', '.....']);
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Room name')).toHaveValue('B');
  await pressKeys(page, 'Control+z', 'Control+z');
  await expect.poll(() => savedDungeon(page)).toEqual(twoRooms());

  await dungeonCanvas(page).press('Enter');
  await expect(roomCanvas(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await hoverTile(page, [2, 1]);
  await page.keyboard.down('Control');
  await expect(async () => {
    await page.mouse.wheel(0, -100);
    await expect(roomCanvas(page)).toBeVisible({ timeout: 50 });
  }).toPass({ intervals: [0] });
  await expect(page.getByLabel('Room name')).toHaveValue('A');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('a finger moves a room, and pans from empty ground', async ({ page }) => {
    await openAtChecks(page, twoRooms());
    const touch = await touchScreen(page);
    const swipe = async (...tiles) => {
      for (const pixel of await Promise.all(tiles.map((tile) => tileCentre(page, tile))))
        await touch(pixel);
      await touch();
    };
    await swipe([12, 1], [12, 5]);
    await expectDungeon(page, { rooms: [{}, { x: 10, y: 4 }] });
    const before = await cameraOf(page);
    await swipe([2, 8], [5, 8]);
    await expect
      .poll(async () => Math.round(((await cameraOf(page)).x - before.x) / before.zoom))
      .toBe(3);
  });
});
