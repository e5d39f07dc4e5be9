import { expect, test } from '@playwright/test';
import { dungeonOf, room, spot, threeRooms } from '../support/dungeons.ts';
import { dungeonCanvas } from './support/dungeon.ts';
import { showTab } from './support/editor.ts';
import { openDungeon } from './support/files.ts';

const colourAt = (page, [x, y]) =>
  dungeonCanvas(page).evaluate(
    (surface, place) => {
      const pixel = (axis) =>
        Number(surface.dataset[axis]) + place[axis] * Number(surface.dataset.zoom);
      const map = surface.querySelector('canvas').getContext('2d');
      return map.getImageData(pixel('x'), pixel('y'), 1, 1).data.join();
    },
    { x, y },
  );

test('a room’s outer wall stays off the room that it touches', async ({ page }) => {
  await openDungeon(
    page,
    dungeonOf({
      start: spot('a', 0, 0),
      rooms: [room('a', 0, 0, ['..D', '...', '...']), room('b', 3, 0, ['D..', '#..', '#..'])],
      links: [{ id: 'l', from: spot('a', 2, 0), to: spot('b', 0, 0) }],
    }),
  );
  await expect.poll(() => colourAt(page, [0.8, 2.2])).toMatch(/,255$/);
  expect(await colourAt(page, [2.8, 2.2])).toBe(await colourAt(page, [0.8, 2.2]));
});

test('the legend takes one line, and a playtest shows health over centred names', async ({
  page,
}) => {
  await openDungeon(page, threeRooms());
  expect((await page.locator('.plan-legend').boundingBox()).height).toBeLessThan(22);
  await showTab(page, 'Playtest');
  await expect(page.locator('.pacing-health').first()).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.pacing-name').first()).toHaveCSS('text-align', 'center');
});
