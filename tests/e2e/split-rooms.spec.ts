import { expect, test } from '@playwright/test';
import { dungeonOf, room, spot } from '../support/dungeons.ts';
import { halls, strewn } from '../support/maps.mjs';
import { expectAccessible } from './support/axe.ts';
import { dragBetween, openAtChecks, selection, verdict } from './support/dungeon.ts';
import { button, clickTile, pressKeys } from './support/editor.ts';
import { savedDungeon } from './support/files.ts';

const ROWS = strewn(2, halls(1, 2, 3), 'e$', 0.04);
const expectRooms = (page, count) =>
  expect.poll(async () => (await savedDungeon(page)).rooms.length).toBe(count);

test('a room is split into rooms, cut by hand and merged, one undo step each', async ({ page }) => {
  await openAtChecks(page, dungeonOf({ start: spot('a', 7, 7), rooms: [room('a', 0, 0, ROWS)] }));
  await clickTile(page, [8, 8]);
  await button(page, 'Split into rooms').click();
  await expectRooms(page, 7);
  await expectAccessible(page);

  await button(page, 'Merge rooms').click();
  await expect.poll(async () => (await savedDungeon(page)).rooms[0].rows).toEqual(ROWS);
  await pressKeys(page, 'ControlOrMeta+z');
  await expectRooms(page, 7);

  await pressKeys(page, 'c');
  await dragBetween(page, [9.5, 5.5], [9.5, 7.5], [9.5, 10.5]);
  await expect(selection(page).getByRole('heading')).toHaveText('2 rooms');
  await expectRooms(page, 8);
  await expect(verdict(page)).toContainText('Playable');
  await pressKeys(page, 'ControlOrMeta+z', 'ControlOrMeta+z');
  await expectRooms(page, 1);
});
