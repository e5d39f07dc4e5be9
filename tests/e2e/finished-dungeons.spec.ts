import { expect, test } from '@playwright/test';
import { checkDungeon } from '../../src/analysis/dungeon/check.ts';
import { room, threeRooms } from '../support/dungeons.ts';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { countOf } from '../support/room-quality.mjs';
import { expectDungeon, isMarked, openAtChecks } from './support/dungeon.ts';
import { button, clickTile, enterNumber, notices, roomCanvas, showTab } from './support/editor.ts';
import { openDungeon, savedDungeon } from './support/files.ts';
import {
  answered,
  choices,
  expectOffers,
  offeredRooms,
  pause,
  recordOffers,
  waitForCells,
} from './support/suggestions.ts';

test('the grid starts from my dungeon, adds finished rooms to it, and applies in one step', async ({
  page,
}) => {
  const own = largeDungeon(6);
  own.rooms[1].kept = true;
  await openDungeon(page, own);
  await expect(page.getByRole('spinbutton', { name: 'Rooms', exact: true })).toHaveValue('6');
  await answered(page, () => enterNumber(page, 'Rooms', 9));
  await waitForCells(page, 20);
  await pause(page);

  await choices(page).nth(12).hover();
  await expect(page.getByText(/^Preview: 9 rooms.* 3 rooms added/)).toBeVisible();
  await choices(page).nth(12).click();
  await expect(notices(page)).toContainText('Dungeon applied. 3 rooms added');
  const applied = await savedDungeon(page);
  expect(checkDungeon(applied).problems).toEqual([]);
  expect(applied.rooms.slice(0, 6).map(({ name }) => name)).toEqual(
    own.rooms.map(({ name }) => name),
  );
  expect(applied.rooms[1]).toEqual(own.rooms[1]);
  expect(applied.rooms.slice(6).every(({ rows }) => countOf(rows, '#') > 0)).toBe(true);

  await button(page, 'Undo').click();
  await expectDungeon(page, own);

  await enterNumber(page, 'Locks', 12);
  await expect(page.getByText('12 locks need at least 13 rooms')).toBeVisible();
});

test('with a room selected, touch-ups change no other', async ({ page }) => {
  const own = largeDungeon(6);
  await recordOffers(page);
  await openDungeon(page, own);
  await page.getByRole('radio', { name: 'Touch up' }).click();
  await clickTile(page, [2, 2]);
  await expect(page.getByText('Only 1 selected room')).toBeVisible();
  const othersIn = ({ rooms }) =>
    JSON.stringify(rooms.slice(1, 6).map(({ x, y, rows }) => [x, y, rows]));
  await expectOffers(page, ({ dungeon }) => othersIn(dungeon) === othersIn(own), 2);
  for (const { dungeon } of await offeredRooms(page)) expect(dungeon).not.toEqual(own);
});

test('the personas play the whole dungeon, and a trouble spot opens gentler rooms', async ({
  page,
}) => {
  const dungeon = threeRooms();
  dungeon.rooms[1] = room('b', 6, 0, ['.e.e.', 'DeeeD', '.e.e.']);
  await recordOffers(page);
  await openAtChecks(page, dungeon);
  await showTab(page, 'Playtest');
  await enterNumber(page, 'Hit points', 2);
  await expect(page.getByRole('table', { name: 'Personas' })).toContainText('dies in B');
  await expect(page.getByRole('slider')).toHaveAttribute('aria-valuetext', /^A: .*2 HP left$/);
  await expect.poll(() => isMarked(page, [4, 1])).toBe(true);

  await page.getByRole('button', { name: /^B Runner dies here/ }).click();
  await expect(roomCanvas(page)).toBeVisible();
  await expectOffers(page, (rows) => countOf(rows, 'e') === 3, 3);
});
