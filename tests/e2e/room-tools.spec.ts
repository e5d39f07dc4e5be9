import { expect, test } from '@playwright/test';
import {
  button,
  clickTile,
  dragOver,
  expectLocks,
  expectRows,
  hoverTile,
} from './support/editor.ts';
import { notices, paint, pressKeys, shownRows } from './support/editor.ts';
import { openRows, savedRoom } from './support/files.ts';

const EMPTY = ['.......', '.......', '.......', '.......', '.......'];

/** Rows, written on one line to keep the tests short. */
const rows = (text) => text.split(' ');

test.describe('in an empty room', () => {
  test.beforeEach(({ page }) => openRows(page, EMPTY));

  test('a fast stroke leaves no gaps, and is one undo step', async ({ page }) => {
    await paint(page, 'Wall', [0, 0], [6, 0], [4, 2]);
    const painted = rows('####### .....## ....##. ....... .......');
    await expectRows(page, painted);
    await button(page, 'Undo').click();
    await expectRows(page, EMPTY);
    await expect(button(page, 'Undo')).toBeDisabled();
    await pressKeys(page, 'Control+Shift+Z');
    await expectRows(page, painted);
    await pressKeys(page, 'Control+z', 'Control+y');
    await expectRows(page, painted);
  });

  test('the five-tile brush, mirrored both ways', async ({ page }) => {
    await pressKeys(page, '3', 'w', 'h', 'v');
    await clickTile(page, [1, 0]);
    await expectRows(page, rows('$$$.$$$ .$...$. ....... .$...$. $$$.$$$'));
  });

  test('the line and the rectangle follow the pointer and leave only their last shape', async ({
    page,
  }) => {
    await button(page, 'Line').click();
    await dragOver(page, [
      [0, 0],
      [0, 4],
      [3, 0],
    ]);
    await pressKeys(page, 'u', '4');
    await dragOver(page, [
      [5, 0],
      [2, 3],
      [6, 1],
    ]);
    await pressKeys(page, 'Shift+U', '2');
    await dragOver(page, [
      [3, 2],
      [0, 5],
    ]);
    await expectRows(page, rows('####.ee .....ee ####... #..#... ####...'));
  });

  test('Shift+click draws a line from the last tile', async ({ page }) => {
    await clickTile(page, [1, 1]);
    await clickTile(page, [5, 1], { key: 'Shift' });
    await expectRows(page, rows('....... .#####. ....... ....... .......'));
  });

  test('Escape cancels a stroke under way', async ({ page }) => {
    await hoverTile(page, [0, 0]);
    await page.mouse.down();
    await hoverTile(page, [2, 0]);
    await expect.poll(async () => (await shownRows(page))[0]).toBe('###....');
    await pressKeys(page, 'Escape');
    await hoverTile(page, [5, 0]);
    await page.mouse.up();
    await expectRows(page, EMPTY);
    await expect(button(page, 'Undo')).toBeDisabled();
  });

  test('doors go on the outline, which void reshapes', async ({ page }) => {
    await paint(page, 'Door', [2, 1]);
    await expect(notices(page)).toContainText('A door stands on the outline');
    await paint(page, 'Void', [0, 0], [2, 0]);
    await paint(page, 'Door', [2, 1]);
    await expectRows(page, rows('___.... ..D.... ....... ....... .......'));
  });

  test('tiles are locked by painting or by the lock brush, and stay so after a reload', async ({
    page,
  }) => {
    await button(page, 'Paint locked').click();
    await paint(page, 'Wall', [0, 0], [2, 0]);
    await pressKeys(page, 'l');
    await dragOver(page, [
      [0, 2],
      [3, 2],
    ]);
    await dragOver(page, [
      [1, 2],
      [2, 2],
    ]);
    await pressKeys(page, 'Shift+L');
    await paint(page, 'Enemy', [0, 0]);
    const locks = rows('.xx.... ....... x..x... ....... .......');
    await expectLocks(page, locks);
    expect((await savedRoom(page)).locked).toEqual(locks);
    await page.reload();
    await expectLocks(page, locks);
    await expectRows(page, rows('e##.... ....... ....... ....... .......'));
  });

  test('the keyboard alone paints, drags and draws shapes', async ({ page }) => {
    await pressKeys(page, '4', 'ArrowUp', 'Enter', '2', 'ArrowUp');
    await page.keyboard.down('Shift');
    await pressKeys(page, 'ArrowLeft', 'ArrowLeft');
    await page.keyboard.up('Shift');
    await pressKeys(
      page,
      'u',
      '3',
      'ArrowDown',
      'ArrowDown',
      'Enter',
      'ArrowDown',
      'ArrowLeft',
      'Enter',
    );
    await expectRows(page, rows('.###... ...e... $$..... $$..... .......'));
    await expect(page.getByRole('contentinfo')).toContainText('0, 3 Treasure');
    await pressKeys(page, 'r', 'Enter', 'ArrowRight', 'Enter', 'Enter', 'ArrowDown', 'Enter');
    await expectRows(page, rows('.###... ...e... $$..... ....... $$.....'));
    await pressKeys(page, 'Control+z', 'Control+z', 'Control+z');
    await expectRows(page, rows('....... ...e... ....... ....... .......'));
  });
});

test('the bucket, the eraser and the picker, by tool and by modifier', async ({ page }) => {
  await openRows(page, rows('..#.. ..#.e ###.$'));
  await button(page, 'Picker').click();
  await clickTile(page, [4, 2]);
  await expect(button(page, 'Treasure')).toHaveAttribute('aria-pressed', 'true');
  await clickTile(page, [0, 0], { key: 'Control' });
  await clickTile(page, [4, 1], { key: 'Alt' });
  await pressKeys(page, 'f');
  await clickTile(page, [3, 0]);
  await expectRows(page, rows('$$#ee $$#ee ###e$'));
  await pressKeys(page, 'e');
  await dragOver(page, [
    [0, 0],
    [2, 0],
  ]);
  await pressKeys(page, 'b');
  await dragOver(
    page,
    [
      [4, 0],
      [4, 2],
    ],
    { button: 'right' },
  );
  await expectRows(page, rows('...e. $$#e. ###e.'));
});

test.describe('a selection', () => {
  const START = rows('#$..... #...e.. ....... ....... .......');

  test.beforeEach(async ({ page }) => {
    await openRows(page, START);
    await pressKeys(page, 'r');
    await dragOver(page, [
      [0, 0],
      [1, 1],
    ]);
  });

  test('moves, and uncovers what it passed over', async ({ page }) => {
    await dragOver(page, [
      [0, 0],
      [3, 0],
    ]);
    await expectRows(page, rows('...#$.. ...#... ....... ....... .......'));
    await dragOver(page, [
      [3, 0],
      [6, 4],
    ]);
    await expectRows(page, rows('....... ....e.. ....... .....#$ .....#.'));
    await pressKeys(page, 'Control+z', 'Control+z');
    await expectRows(page, START);
  });

  test('is copied, pasted, flipped and rotated', async ({ page }) => {
    await pressKeys(page, 'Control+c');
    await hoverTile(page, [2, 3]);
    await pressKeys(page, 'Control+v', 'x');
    await expectRows(page, rows('#$..... #...e.. ....... ..$#... ...#...'));
    await pressKeys(page, 'y', 'z');
    await expectRows(page, rows('#$..... #...e.. ....... ..$.... ..##...'));
  });

  test('is locked, cut and pasted with its locks, and cleared', async ({ page }) => {
    await expect(page.getByRole('contentinfo')).toContainText('2 × 2 selected');
    await button(page, 'Lock tiles').click();
    await button(page, 'Cut').click();
    await expectLocks(page, null);
    await hoverTile(page, [5, 3]);
    await pressKeys(page, 'Control+v');
    await expectLocks(page, rows('....... ....... ....... .....xx .....xx'));
    await pressKeys(page, 'Control+a', 'Delete');
    await expectRows(page, EMPTY);
  });

  test('once dropped, lets the whole room rotate', async ({ page }) => {
    await pressKeys(page, 'Escape', 'z');
    await expectRows(page, rows('...## ....$ ..... ..... ...e. ..... .....'));
  });
});
