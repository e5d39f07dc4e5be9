import { expect } from '@playwright/test';
import { spot, threeRooms } from '../../support/dungeons.ts';
import { openAtChecks } from './dungeon.ts';
import { button, choose, clickTile, paint, pressKeys, showTab } from './editor.ts';
import { gotoBlankPage, inStore, openDungeon, openPlace, openRows, pickFile } from './files.ts';
import { CELLAR, openGameFolder } from './projects.ts';
import { alert, causeRenderError } from './storage.ts';
import { filledCells, pause, waitForCells } from './suggestions.ts';

const PLAYABLE = ['D^D..ewb', '.....om$', '....!O.O'];

/** Opens a dialog or a popover by its button, visits it once `content` shows, and closes it. */
async function lookInto(page, visit, name, content) {
  const opener = page.getByRole('button', { name }).first();
  await opener.click();
  await expect(page.getByRole('dialog').getByRole(content).first()).toBeVisible();
  await visit(name);
  await expect(async () => {
    // A tooltip takes the first Escape.
    await pressKeys(page, 'Escape');
    await expect(page.getByRole('dialog')).toBeHidden({ timeout: 3000 });
  }).toPass();
  await expect(opener).toBeFocused();
}

async function showGrid(page, visit, name) {
  await waitForCells(page, 3);
  await pause(page);
  await visit(name);
}

/** Between them these pass every screen, tab and dialog, and call `visit` with its name at each. */
export const TOURS = {
  async 'a room'(page, visit) {
    await openDungeon(page, threeRooms(), 'b');
    await showGrid(page, visit, 'Variations');
    await button(page, 'Start with our suggestions').click();
    await expect(button(page, 'Mixed')).toBeVisible();
    await lookInto(page, visit, 'Goals', 'slider');
    await paint(page, 'Wall', [4, 0], [4, 2], [3, 2], [3, 0]);
    await pressKeys(page, 'o', 'Shift+O', 'Shift+G', 'Control+a');
    await expect(page.getByRole('list', { name: 'Legend' })).toBeVisible();
    await visit('Overlays, starters, a selection and a problem');
    await lookInto(page, visit, 'Resize room', 'radio');
  },

  async 'the top bar'(page, visit) {
    await openAtChecks(page, threeRooms());
    await inStore(page, 'dungeons', 'put', 'scrap', 'damaged');
    await lookInto(page, visit, 'Library', 'listitem');
    await lookInto(page, visit, 'Snapshots', 'heading');
    await lookInto(page, visit, 'Export', 'radio');
    await lookInto(page, visit, 'Find a command', 'option');
    await lookInto(page, visit, 'Keyboard shortcuts', 'group');
  },

  async 'the library and mishaps'(page, visit) {
    await openAtChecks(page, threeRooms());
    await button(page, 'Library').click();
    await button(page, 'Actions for Test').first().click();
    await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeVisible();
    await visit('A menu');
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await page.getByText('Recently deleted').click();
    await button(page, 'Delete for good').click();
    await visit('Deleting for good');

    await openAtChecks(page, threeRooms());
    await pickFile(page, 'cave.csv', '7,7,7,7,7\n7,0,0,3,7\n7,0,0,0,7\n7,7,7,7,7');
    await expect(page.getByRole('dialog').getByRole('combobox').first()).toBeVisible();
    await visit('Import');

    const { id } = await openPlace(page);
    await gotoBlankPage(page);
    await inStore(page, 'dungeons', 'put', 'scrap', id);
    await page.goto('/');
    await expect(alert(page, 'is damaged')).toBeVisible();
    await visit('A damaged dungeon');
    await causeRenderError(page);
    await visit('A fault');
  },

  async 'a project'(page, visit) {
    await openAtChecks(page, threeRooms());
    await openGameFolder(page, {
      'maps/cellar.tsj': CELLAR['cellar.tsj'],
      'maps/a.tmx': CELLAR['cellar.tmx'],
      'maps/b.tmx': CELLAR['cellar.tmx'],
    });
    await expect(page.getByRole('list', { name: 'Maps' })).toBeVisible();
    await visit('Choosing a map');
    await page.getByRole('button', { name: 'a.tmx' }).click();
    await page.getByRole('application', { name: 'Your map' }).press('ArrowRight');
    await expect(page.getByRole('region', { name: 'Missing files' })).toBeVisible();
    await visit('Opening a project');
    await button(page, 'Open').click();
    await button(page, 'Save into the project').click();
    await expect(page.getByText('Nothing yet')).toBeVisible();
    await visit('Saving into a project');
  },

  async 'personas and play'(page, visit) {
    await openRows(page, ['D.......', '...e..$.', '.......D']);
    await showTab(page, 'Personas');
    await expect(page.getByRole('region', { name: 'Personas' })).toHaveAttribute(
      'aria-busy',
      'false',
    );
    await visit('Personas');
    await showTab(page, 'Persona search');
    await button(page, 'Expressive range').click();
    await showGrid(page, visit, 'Persona search');
    await lookInto(page, visit, 'Way through the room', 'combobox');

    await openRows(page, PLAYABLE);
    await button(page, 'Play').click();
    await expect(page.getByRole('application', { name: 'Game board' })).toBeFocused();
    await visit('Play');
    await pressKeys(page, 'ArrowRight', 'ArrowRight');
    await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
    await visit('The end of play');
  },

  async 'the dungeon'(page, visit) {
    const dungeon = threeRooms();
    dungeon.rooms[2].rows = ['.#.D.', 'D#...', '.#...'];
    await openAtChecks(page, { ...dungeon, exit: spot('c', 0, 0) });
    await clickTile(page, [7, 2]);
    await expect(page.getByRole('slider')).toBeVisible();
    await visit('Checks, with a room selected');
    await clickTile(page, [11, 1]);
    await showTab(page, 'Paths');
    await expect(page.getByRole('table')).toBeVisible();
    await visit('Paths, with a link selected');
    await showTab(page, 'Playtest');
    await expect(page.getByRole('table', { name: 'Personas' })).toBeVisible();
    await visit('Playtest');
    await clickTile(page, [2, 0]);
    await showTab(page, 'Rooms');
    await pressKeys(page, 'l');
    await visit('Rooms, with a tool in hand');
    await pressKeys(page, 'Escape', 'Control+a', 'Delete');
    await expect(button(page, 'Add the first room')).toBeVisible();
    await visit('No rooms, and a notice');
  },

  async 'generators and planning'(page, visit) {
    await openDungeon(page, threeRooms());
    await lookInto(page, visit, 'Balance', 'table');
    await showGrid(page, visit, 'Finished dungeons');
    await lookInto(page, visit, 'Screens', 'checkbox');
    await choose(page, 'Kind of dungeon', 'Keys and locks');
    await showGrid(page, visit, 'Keys and locks');
    await choose(page, 'Kind of dungeon', 'Floor plans');
    await showGrid(page, visit, 'Floor plans');
    await choose(page, 'Kind of dungeon', 'Missions');
    await showGrid(page, visit, 'Missions');
    await lookInto(page, visit, 'Weights', 'slider');
    await filledCells(page).first().locator('canvas').click();
    await lookInto(page, visit, 'Edit the mission', 'meter');
  },
};
