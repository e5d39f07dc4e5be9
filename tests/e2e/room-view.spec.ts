import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import {
  button,
  cameraOf,
  clickTile,
  dragOver,
  errorsOf,
  expectRows,
  hoverTile,
  notices,
} from './support/editor.ts';
import { paint, pressKeys, roomCanvas, tileCentre, touchScreen } from './support/editor.ts';
import { openDungeon, openRows, savedDungeon } from './support/files.ts';

const EMPTY = ['.....', '.....', '.....'];

const expectRoom = (page, name) =>
  expect(page.getByRole('textbox', { name: 'Room name' })).toHaveValue(name);

async function resizeTo(page, width, height) {
  await page.getByRole('button', { name: 'Resize room' }).click();
  await page.getByRole('spinbutton', { name: 'Width' }).fill(String(width));
  await page.getByRole('spinbutton', { name: 'Height' }).fill(String(height));
}

test.describe('the view', () => {
  test.beforeEach(({ page }) => openRows(page, EMPTY));

  test('pans by Space, the middle button, the wheel and keys, painting nothing', async ({
    page,
  }) => {
    const { x, y, zoom } = await cameraOf(page);
    await dragOver(
      page,
      [
        [0, 0],
        [1, 0],
      ],
      { key: 'Space' },
    );
    await dragOver(
      page,
      [
        [0, 0],
        [0, 1],
      ],
      { button: 'middle' },
    );
    await expect.poll(() => cameraOf(page)).toEqual({ x: x + zoom, y: y + zoom, zoom });
    await page.mouse.wheel(zoom, 0);
    await pressKeys(page, 'Control+ArrowDown');
    await expect.poll(() => cameraOf(page)).toEqual({ x, y: y + zoom - 64, zoom });
    await expectRows(page, EMPTY);
  });

  test('the middle button pastes nothing, as on Linux it would', async ({ page }) => {
    await page.getByRole('textbox', { name: 'Room name' }).dblclick();
    await page.evaluate(() => addEventListener('paste', () => (document.title = 'Pasted')));
    await clickTile(page, [2, 1], { button: 'middle' });
    await expect(page).not.toHaveTitle('Pasted');
  });

  test('zooms about the pointer, still paints the tile under it, and fits again', async ({
    page,
  }) => {
    const fitted = await cameraOf(page);
    const before = await tileCentre(page, [1, 1]);
    await hoverTile(page, [1, 1]);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    await page.keyboard.up('Control');
    await expect.poll(async () => (await cameraOf(page)).zoom).toBeGreaterThan(fitted.zoom);
    await page.mouse.click(before.x, before.y);
    await expectRows(page, ['.....', '.#...', '.....']);
    await pressKeys(page, '0');
    await expect.poll(() => cameraOf(page)).toEqual(fitted);
  });

  test('zooming out far enough returns to the dungeon', async ({ page }) => {
    await pressKeys(page, '-', '-', '-', '-');
    await expect(roomCanvas(page)).toBeVisible();
    await pressKeys(page, '-');
    await expect(roomCanvas(page)).toBeHidden();
  });
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('one finger paints; a second takes the stroke back and pinches', async ({ page }) => {
    await openRows(page, EMPTY);
    const touch = await touchScreen(page);
    await touch(await tileCentre(page, [0, 0]));
    await touch(await tileCentre(page, [3, 0]));
    await touch();
    await expectRows(page, ['####.', '.....', '.....']);

    const { zoom } = await cameraOf(page);
    const [left, right] = [await tileCentre(page, [1, 2]), await tileCentre(page, [3, 2])];
    await touch(left);
    await expectRows(page, ['####.', '.....', '.#...']);
    await touch(left, right);
    await touch(left, { ...right, x: right.x + zoom });
    await touch();
    await expectRows(page, ['####.', '.....', '.....']);
    await expect.poll(async () => (await cameraOf(page)).zoom).toBeCloseTo(1.5 * zoom, 0);
  });
});

test.describe('resizing', () => {
  test('keeps the chosen side in place, and a link on its edge', async ({ page }) => {
    await openDungeon(page, threeRooms(), 'b');
    await resizeTo(page, 5, 4);
    await page.getByRole('radio', { name: 'Bottom left' }).check();
    await button(page, 'Resize').click();
    await expectRows(page, ['.....', '..$..', 'D.e.D', '.....']);
    expect((await savedDungeon(page)).links[0].to).toEqual({ room: 'b', x: 0, y: 2 });
  });

  test('says which link it drops, before and after, and can bring it back', async ({ page }) => {
    const dungeon = threeRooms();
    dungeon.rooms[1].rows = ['..#..', 'D.#.D', '..#..'];
    await openDungeon(page, dungeon, 'b');
    await resizeTo(page, 3, 3);
    await expect(page.getByRole('dialog')).toContainText('This removes the link between B and C');
    await pressKeys(page, 'Enter');
    await expect(notices(page)).toContainText('Removed the link between B and C');
    await button(page, 'Bring back').click();
    expect((await savedDungeon(page)).links).toEqual(dungeon.links);
  });

  test('takes a size typed just before Enter, within the limits', async ({ page }) => {
    await openRows(page, EMPTY);
    await resizeTo(page, 1, 999);
    await pressKeys(page, 'Enter');
    await expectRows(page, Array(64).fill('...'));
  });

  test('by dragging a corner', async ({ page }) => {
    await openRows(page, ['#....', '.....', '.....']);
    await dragOver(page, [
      [-1, -1],
      [-2, -2],
    ]);
    await expectRows(page, ['......', '.#....', '......', '......']);
  });
});

test.describe('doors', () => {
  test.beforeEach(({ page }) => openDungeon(page, threeRooms(), 'b'));

  test('lead to the next room, by their sign or by walking out', async ({ page }) => {
    await button(page, 'Go to C. Needs the Circle key').click();
    await expectRoom(page, 'C');
    await expect(roomCanvas(page)).toBeFocused();
    await pressKeys(page, 'ArrowLeft');
    await expectRoom(page, 'B');
    await pressKeys(page, ...Array(5).fill('ArrowLeft'));
    await expectRoom(page, 'A');
  });

  test('survive a stroke, which says so and offers to remove them', async ({ page }) => {
    await paint(page, 'Wall', [0, 0], [0, 2]);
    await expectRows(page, ['#.$..', 'D.e.D', '#....']);
    await expect(notices(page)).toContainText('Kept the door to A.');
    await button(page, 'Remove door and link').click();
    await expectRows(page, ['#.$..', '..e.D', '#....']);
    expect((await savedDungeon(page)).links.map((link) => link.id)).toEqual(['l2']);
  });

  test('an undo that lands in another room says where', async ({ page }) => {
    await paint(page, 'Enemy', [1, 0]);
    await button(page, 'Go to A').click();
    await pressKeys(page, 'Control+z');
    await expect(notices(page)).toContainText('Undid “Paint enemy” in B.');
    await button(page, 'Show').click();
    await expectRows(page, threeRooms().rooms[1].rows);
  });
});

test('a large room, repainted piece by piece in a stroke, looks as it does drawn whole', async ({
  page,
}) => {
  await openRows(page, ['D'.padEnd(30, '.'), ...Array(24).fill('..$...#..e'.repeat(3))]);
  await pressKeys(page, 'h', 'Shift+L', '+', '+');
  await hoverTile(page, [8, 12]);
  await page.mouse.down();
  const pixels = [];
  for (let x = 9; x < 14; x++) pixels.push(await tileCentre(page, [x, 12]));
  // All in the page, so that the stroke never rests, which would draw it whole.
  const piecemeal = await roomCanvas(page).evaluate(async (surface, points) => {
    for (const { x, y } of points) {
      const move = { pointerId: 1, clientX: x, clientY: y };
      surface.dispatchEvent(new PointerEvent('pointermove', move));
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }
    return surface.querySelector('canvas').toDataURL();
  }, pixels);
  await hoverTile(page, [13, 12]);
  await page.mouse.up();
  const picture = () =>
    roomCanvas(page)
      .locator('canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  await pressKeys(page, 'g');
  await expect.poll(async () => (await picture()) === piecemeal).toBe(false);
  await pressKeys(page, 'g');
  await expect.poll(async () => (await picture()) === piecemeal).toBe(true);
});

test('a room is renamed in place, as one undo step', async ({ page }) => {
  await openDungeon(page, threeRooms(), 'b');
  await page.getByRole('textbox', { name: 'Room name' }).fill('<b>Vault</b>');
  await button(page, 'Go to A').click();
  await expect(button(page, 'Go to <b>Vault</b>')).toBeVisible();
  await pressKeys(page, 'Control+z');
  await expect(button(page, 'Go to B')).toBeVisible();
});

test('undoing the making of a room from inside it returns to the dungeon', async ({ page }) => {
  const errors = errorsOf(page);
  await openDungeon(page, threeRooms());
  await button(page, 'Add room').click();
  await button(page, 'Edit room').click();
  await expect(roomCanvas(page)).toBeVisible();
  // In one task with a change of tool, which puts the canvas's render ahead of the page's.
  await roomCanvas(page).evaluate((canvas) => {
    for (const press of [{ key: 'i' }, { key: 'z', ctrlKey: true }])
      canvas.dispatchEvent(new KeyboardEvent('keydown', { ...press, bubbles: true }));
  });
  await expect(button(page, 'Add room')).toBeVisible();
  expect((await savedDungeon(page)).rooms).toHaveLength(3);
  expect(errors).toEqual([]);
});
