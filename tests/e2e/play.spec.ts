import { expect, test } from '@playwright/test';
import { threeRooms } from '../support/dungeons.ts';
import { button, expectRows, paint, pressKeys, roomCanvas } from './support/editor.ts';
import { openDungeon, openRows, savedDungeon } from './support/files.ts';

const ARROWS = { N: 'ArrowUp', E: 'ArrowRight', S: 'ArrowDown', W: 'ArrowLeft' };

const board = (page) => page.getByRole('application', { name: 'Game board' });
const game = (page) => page.getByRole('dialog');
const walk = (page, moves) => pressKeys(page, ...moves.split('').map((move) => ARROWS[move]));

const expectHero = (page, place) => expect(board(page)).toHaveAttribute('data-hero', place);

const expectHitPoints = (page, value) =>
  expect(game(page).getByRole('meter')).toHaveAttribute('aria-valuenow', `${value}`);

async function startPlay(page) {
  await page.keyboard.press('q');
  await expect(board(page)).toBeFocused({ timeout: 45_000 });
}

async function clickTile(page, x, y) {
  const canvas = board(page).locator('canvas[data-zoom]');
  const view = await canvas.evaluate(({ dataset }) => ({ ...dataset }));
  const pixel = (origin, tile) => Number(origin) + (tile + 0.5) * Number(view.zoom);
  await canvas.click({ position: { x: pixel(view.x, x), y: pixel(view.y, y) } });
}

test('a dungeon is played to its exit through a key door, and stays untouched', async ({
  page,
}) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openDungeon(page, threeRooms());
  const before = await savedDungeon(page);
  await startPlay(page);

  await walk(page, 'EEEE' + 'E' + 'EEEE' + 'E');
  await expect(game(page)).toContainText('The door is locked. It needs the Circle key.');
  await expectHitPoints(page, 9);

  await walk(page, 'WWWW' + 'W' + 'WWN');
  await expect(page.getByRole('list', { name: 'Belongings' })).toContainText('Circle key');
  await walk(page, 'SEE' + 'E' + 'EEEE' + 'E');
  await expect(game(page)).toHaveAccessibleName('Playing C');
  await walk(page, 'EEEE');
  await expect(game(page).getByRole('alert')).toContainText('You reached the exit');
  await expectHitPoints(page, 9);

  await page.keyboard.press('Enter');
  await expect(game(page)).toBeHidden();
  await expect(button(page, 'Undo')).toHaveAttribute('aria-disabled', 'true');
  expect(await savedDungeon(page)).toEqual(before);
});

test('the pointer alone walks, passes doors, throws and wins', async ({ page }) => {
  test.slow();
  await openDungeon(page, threeRooms());
  await button(page, 'Play').click();
  await clickTile(page, 2, 0);
  await expectHero(page, '2,0');
  await clickTile(page, 4, 1);
  await expect(game(page)).toHaveAccessibleName('Playing B');
  await button(page, 'Aim javelin').click();
  await clickTile(page, 2, 1);
  await expect(page.getByRole('log')).toContainText('The javelin killed the goblin.');
  await clickTile(page, 4, 1);
  await expect(game(page)).toHaveAccessibleName('Playing C');
  await clickTile(page, 4, 1);
  await expect(game(page).getByRole('alert')).toContainText('10 hit points left');
  await button(page, 'Back to editing').click();
  await expect(game(page)).toBeHidden();
});

test('in a room: aiming, undoing a turn, dying, and the starting hit points', async ({ page }) => {
  const rows = ['.....w.', 'D^.o..D', '.......'];
  await openRows(page, rows);
  await paint(page, 'Potion', [6, 2]);
  await startPlay(page);

  await page.keyboard.press('j');
  await expect(game(page)).toContainText('Aiming at the ogre (1 of 2)');
  await page.keyboard.press('ArrowRight');
  await expect(game(page)).toContainText('Aiming at the wizard (2 of 2)');
  await page.keyboard.press('Escape');
  await walk(page, 'E');
  await expectHitPoints(page, 9);
  await pressKeys(page, 'Control+z', 'Control+z');
  await expectHero(page, '0,1');
  await expectHitPoints(page, 10);

  await page.getByRole('spinbutton', { name: 'Starting hit points' }).fill('1');
  await page.keyboard.press('Enter');
  await walk(page, 'E');
  await expect(game(page).getByRole('alert')).toContainText('You died');
  await button(page, 'Take it back').click();
  await expectHitPoints(page, 1);

  await page.keyboard.press('Escape');
  await expectRows(page, rows.with(2, '......!'));
  await expect(roomCanvas(page)).toBeFocused();
  await page.reload();
  await expect(roomCanvas(page)).toBeVisible();
  await startPlay(page);
  await expectHitPoints(page, 1);
});

test('the palette offers every tile of the game, and says what it does', async ({ page }) => {
  await openRows(page, ['D.......', '........', '.......D']);
  const kinds = ['Potion', 'Trap', 'Portal', 'Wizard', 'Blob', 'Ogre', 'Minitaur'];
  for (const [x, name] of kinds.entries()) await paint(page, name, [x, 1]);
  await expectRows(page, ['D.......', '!^Owbom.', '.......D']);
  await expect(page.getByRole('region', { name: 'Tools' })).toContainText('never dies');
});
