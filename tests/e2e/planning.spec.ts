import { expect, test } from '@playwright/test';
import { checkDungeon } from '../../src/analysis/dungeon/check.ts';
import { enemiesOf, enemyValue } from '../../src/model/enemies.ts';
import { BUILT_IN_KIT } from '../../src/model/kit.ts';
import { threeRooms } from '../support/dungeons.ts';
import { completeEdges, missionOf, skirmishes } from '../support/missions.ts';
import { expectDungeon, openAtChecks } from './support/dungeon.ts';
import { button, choose, enterNumber, pressKeys } from './support/editor.ts';
import { openDungeon, savedDungeon } from './support/files.ts';
import { answered, choices, waitForCells } from './support/suggestions.ts';

test.slow();

const node = (page, name) =>
  page
    .getByRole('group', { name: 'Mission graph' })
    .getByRole('button', { name: new RegExp(`^${name};`) });

async function openTool(page, dungeon, name) {
  await openAtChecks(page, dungeon);
  await button(page, name).click();
}

async function openMission(page, dungeon) {
  await openTool(page, dungeon, 'Mission');
  await expect(node(page, 'Start')).toBeFocused();
}

test('a mission is built by keyboard, laid out as rooms, and undone', async ({ page }) => {
  await openMission(page, { ...threeRooms(), exit: null });
  await pressKeys(page, 'Delete');
  await expect(page.getByText('Every mission keeps its start and its end.')).toBeVisible();

  await pressKeys(page, 'ArrowRight', 'i', 't', 't', 't', 'i', 't', 't', 't', 't');
  await expect(node(page, 'Locked door')).toBeFocused();
  await pressKeys(page, 'ArrowLeft', 'a', 'a', 'Delete');
  await expect(node(page, 'Skirmish')).toBeFocused();
  await expect(node(page, 'Skirmish')).toHaveAccessibleName(
    'Skirmish; holds key 1; linked to Start',
  );
  await expect(node(page, 'Locked door')).toHaveAccessibleName(/a main gate/);

  await pressKeys(page, 'l', 'ArrowLeft', 'Enter');
  await expect(page.getByText('That link is the only way')).toBeVisible();
  await pressKeys(page, 'l', 'Escape', 'l', 'ArrowRight', 'ArrowRight', 'Enter');
  await expect(node(page, 'Locked door')).toHaveAccessibleName(/a vault/);
  await expect(page.getByText(/passage added: loops on a grid are even/)).toBeVisible();

  await pressKeys(page, 'Control+z');
  await expect(node(page, 'Locked door')).toHaveAccessibleName(/a main gate/);

  await button(page, 'Lay out as new rooms').click();
  await expect
    .poll(async () => (await savedDungeon(page)).rooms.map(({ name }) => name))
    .toEqual(['Start', 'End', 'Boss', 'Locked door', 'Skirmish']);
  const laidOut = await savedDungeon(page);
  expect(checkDungeon(laidOut).problems).toEqual([]);
  await button(page, 'Undo').click();
  await expectDungeon(page, { rooms: threeRooms().rooms, mission: laidOut.mission });
});

test('a drawn dungeon reads as a mission, and a new node adds a room to it', async ({ page }) => {
  await openAtChecks(page, threeRooms());
  await button(page, 'Mission').click();
  await node(page, 'B').click();
  await pressKeys(page, 'a');
  await expect(page.getByText('Updating your rooms: 1 room added')).toBeVisible();
  await button(page, 'Update my rooms').click();
  await expectDungeon(page, {
    rooms: [threeRooms().rooms[0], { x: 6 }, threeRooms().rooms[2], {}],
  });
});

test('by pointer: a mission that needs stairs is refused until a link goes', async ({ page }) => {
  await openMission(page, { ...threeRooms(), mission: missionOf(skirmishes(3), completeEdges(5)) });
  await page.getByRole('checkbox', { name: 'Allow stairs' }).uncheck();
  await expect(page.getByText(/no flat layout exists/)).toBeVisible();
  await expect(button(page, 'Lay out as new rooms')).toBeDisabled();

  await node(page, 'Skirmish 3').click();
  await button(page, 'Altar').click();
  await page.getByRole('textbox', { name: 'Name of the node' }).fill('<b>Shrine</b>');
  await button(page, 'Unlink from End').click();
  await button(page, 'Unlink from Start').click();
  await expect(node(page, '<b>Shrine</b>')).toHaveAccessibleName(
    /linked to Skirmish 1, Skirmish 2$/,
  );
  await expect(button(page, 'Lay out as new rooms')).toBeEnabled();
  await button(page, 'Keep my rooms').click();
  await expect
    .poll(async () => (await savedDungeon(page)).mission.nodes[4])
    .toEqual({ type: 'altar', name: '<b>Shrine</b>' });
});

test('missions and floor plans stream into the grid, follow their settings, and apply', async ({
  page,
}) => {
  await openDungeon(page, threeRooms());
  await choose(page, 'Kind of dungeon', 'Floor plans');
  await expect(page.getByRole('group', { name: 'Floor plans' })).toBeVisible();
  await waitForCells(page, 1);
  await answered(page, () => enterNumber(page, 'Rooms', 4));
  await choices(page).first().click();
  await expect.poll(async () => (await savedDungeon(page)).rooms[0].name).toBe('Room 1');
  const plan = await savedDungeon(page);
  expect(plan.rooms.length).toBeLessThanOrEqual(4);
  expect(checkDungeon(plan).problems).toEqual([]);

  await choose(page, 'Kind of dungeon', 'Missions');
  await choices(page).filter({ hasText: 'nodes' }).first().click({ timeout: 60_000 });
  await expect.poll(async () => (await savedDungeon(page)).mission?.nodes[0].type).toBe('start');
  await expect(page.getByText('Yours', { exact: true }).first()).toBeVisible();

  await button(page, 'Weights').click();
  for (const slider of await page.getByRole('slider').all()) await slider.press('Home');
  await expect(page.getByText('Every weight is 0')).toBeVisible();
});

test('an edited pool is charted against rising targets, and placed as one undo step', async ({
  page,
}) => {
  const dungeon = threeRooms();
  const enemies = [50, 100, 75, 75].map((each, x) => ({
    x,
    y: 0,
    health: each,
    damage: each,
    speed: each,
    cooldown: x === 0 ? 0 : each,
  }));
  dungeon.rooms[0] = {
    ...dungeon.rooms[0],
    rows: dungeon.rooms[0].rows.with(0, dungeon.rooms[0].rows[0].replace(/^..../, 'eeee')),
    enemies,
  };
  await openTool(page, dungeon, 'Balance');
  await enterNumber(page, 'Cooldown of enemy 1', 50);
  await choose(page, 'Difficulty', 'Rising');
  await expect(page.getByText('100.0% on target')).toBeVisible();
  await expect(
    page.getByRole('table', { name: 'Rooms against their targets' }).getByRole('row').last(),
  ).toHaveAccessibleName('C 2 600 600 0');

  await choose(page, 'Method', 'Genetic');
  await expect(page.getByText('100.0% on target')).toBeVisible();
  await button(page, 'Remove enemy 1').click();
  await expect(page.getByText('This pool allows 83.3% at most')).toBeVisible();
  await expect(page.getByText('83.3% on target')).toBeVisible();
  await button(page, 'Place enemies').click();
  await expect
    .poll(async () =>
      (await savedDungeon(page)).rooms.map((room) => enemiesOf(room, BUILT_IN_KIT).map(enemyValue)),
    )
    .toEqual([[], [400], [300, 300]]);
  await button(page, 'Undo').click();
  await expectDungeon(page, dungeon);
});
