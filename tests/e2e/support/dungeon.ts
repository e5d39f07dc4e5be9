import { expect } from '@playwright/test';
import { cameraOf, showTab } from './editor.ts';
import { openDungeon, savedDungeon } from './files.ts';

export const dungeonCanvas = (page) => page.getByRole('application', { name: 'Dungeon canvas' });

export const selection = (page) => page.getByRole('region', { name: 'Selection' });

export const problems = (page) => page.getByRole('list', { name: 'Problems' }).getByRole('button');

export const verdict = (page) => page.getByRole('contentinfo').getByRole('status');

/** Opens a dungeon on the Checks tab, where no search runs, with the keyboard on the canvas. */
export async function openAtChecks(page, dungeon) {
  await openDungeon(page, dungeon);
  await showTab(page, 'Checks');
  await dungeonCanvas(page).focus();
}

/** Waits until the saved document has these parts. */
export const expectDungeon = (page, parts) =>
  expect.poll(() => savedDungeon(page)).toMatchObject(parts);

/** Drags between two places given in tiles and their fractions. */
export async function dragBetween(page, ...places) {
  const camera = await cameraOf(page);
  for (const [index, [x, y]] of places.entries()) {
    await page.mouse.move(camera.x + x * camera.zoom, camera.y + y * camera.zoom);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

/** Whether anything is drawn over the map in the middle of a tile, as a path is. */
export const isMarked = (page, [x, y]) =>
  dungeonCanvas(page).evaluate(
    (surface, tile) => {
      const pixel = (axis) =>
        (Number(surface.dataset[axis]) + (tile[axis] + 0.5) * Number(surface.dataset.zoom)) *
        devicePixelRatio;
      const guides = surface.querySelectorAll('canvas')[1].getContext('2d');
      return guides.getImageData(pixel('x'), pixel('y'), 1, 1).data[3] > 0;
    },
    { x, y },
  );
