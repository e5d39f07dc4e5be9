import { expect, test } from '@playwright/test';
import { checkDungeon } from '../../src/analysis/dungeon/check.ts';
import { threeRooms } from '../support/dungeons.ts';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { countOf } from '../support/room-quality.mjs';
import { dungeonCanvas, expectDungeon, openAtChecks } from './support/dungeon.ts';
import { button, cameraOf, choose, clickTile, enterNumber, notices } from './support/editor.ts';
import { openDungeon, savedDungeon } from './support/files.ts';
import { answered, choices, grid } from './support/suggestions.ts';

const furnishButton = (page) =>
  page.getByRole('region', { name: 'Tools' }).getByRole('button', { name: 'Furnish', exact: true });

async function openGrid(page) {
  await openDungeon(page, threeRooms());
  await choose(page, 'Kind of dungeon', 'Keys and locks');
  await expect(choices(page)).toHaveCount(25, { timeout: 45_000 });
  await button(page, 'Pause suggestions').click();
}

test('a whole grid is in view; a dungeon is previewed, applied, furnished and undone', async ({
  page,
}) => {
  test.slow();
  await openGrid(page);
  for (const corner of [choices(page).first(), choices(page).last()])
    await expect(corner).toBeInViewport({ ratio: 1 });
  const { zoom } = await cameraOf(page);

  await choices(page).nth(12).hover();
  await expect(page.getByText('Preview: 20 rooms, 4 locked doors')).toBeVisible();
  await expectDungeon(page, threeRooms());
  await choices(page).nth(12).click();
  await expect(page.getByText('Preview:')).toBeHidden();
  await expect(grid(page).getByRole('gridcell').nth(12)).toContainText('Your dungeon falls here');
  await expect.poll(async () => (await savedDungeon(page)).rooms.length).toBe(20);
  const bare = await savedDungeon(page);
  expect(bare.name).toBe('Test');

  await furnishButton(page).click();
  await expect(notices(page)).toContainText('Furnished 20 rooms.', { timeout: 90_000 });
  const furnished = await savedDungeon(page);
  expect(checkDungeon(furnished).problems).toEqual([]);
  expect(furnished.rooms.every((room) => countOf(room.rows, '#') > 0)).toBe(true);
  expect(furnished.rooms.map((room) => countOf(room.rows, 'e'))).toEqual(
    bare.rooms.map((room) => countOf(room.rows, 'e')),
  );

  await button(page, 'Undo').click();
  await expectDungeon(page, bare);
  await button(page, 'Undo').click();
  await expectDungeon(page, threeRooms());
  expect((await cameraOf(page)).zoom).toBe(zoom);
});

test('settings steer the search, a locked dungeon stays, and an impossible request says why', async ({
  page,
}) => {
  await openGrid(page);
  await choices(page).first().hover();
  await answered(page, () => button(page, 'Lock suggestion').first().click());
  await answered(page, () => enterNumber(page, 'Rooms', 12));
  await choices(page).and(page.locator(':not([aria-label$=locked])')).first().hover();
  await expect(page.getByText('Preview: 12 rooms')).toBeVisible();
  await grid(page)
    .getByRole('button', { name: /, locked$/ })
    .hover();
  await expect(page.getByText('Preview: 20 rooms')).toBeVisible();

  await enterNumber(page, 'Locks', 6);
  await expect(page.getByText('6 keys and 6 locks need at least 13 rooms')).toBeVisible();
  await enterNumber(page, 'Rooms', 14);
  await button(page, 'Pause suggestions').click();
  await expect(choices(page).nth(10)).toBeVisible();
});

test('only the selected rooms are furnished', async ({ page }) => {
  const dungeon = threeRooms();
  await openAtChecks(page, {
    ...dungeon,
    rooms: [...dungeon.rooms, { id: 'd', name: 'D', x: 0, y: 5, rows: Array(7).fill('.........') }],
  });
  await clickTile(page, [4, 8]);
  await expect(page.getByText('1 selected room')).toBeVisible();
  await dungeonCanvas(page).press('f');
  await expect(notices(page)).toContainText('Furnished 1 room.');
  const { rooms } = await savedDungeon(page);
  expect(rooms.slice(0, 3)).toEqual(dungeon.rooms);
  expect(countOf(rooms[3].rows, '#')).toBeGreaterThan(0);
});

test('furnishing shows its progress, and changes nothing when cancelled', async ({ page }) => {
  await openAtChecks(page, largeDungeon(400));
  await furnishButton(page).click();
  await expect(page.getByRole('progressbar', { name: 'Furnishing' })).not.toHaveAttribute(
    'value',
    '0',
  );
  await button(page, 'Cancel furnishing').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes('furnish')))
    .toEqual([]);
  await expect(button(page, 'Undo')).toBeDisabled();
});
