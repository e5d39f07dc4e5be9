import { expect } from '@playwright/test';

/** Tiles are written [x, y]. */

export const roomCanvas = (page) => page.getByRole('application', { name: 'Room canvas' });

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const list = (page, name) => page.getByRole('combobox', { name, exact: true });

export const choose = (page, name, label) => list(page, name).selectOption({ label });

export const expectChosen = (page, name, label) =>
  expect(list(page, name).locator('option:checked')).toHaveText(label);

export async function enterNumber(page, name, value) {
  const field = page.getByRole('spinbutton', { name, exact: true });
  await field.fill(`${value}`);
  await field.press('Enter');
}

/** A tab's name may end in a count of problems. */
export const showTab = (page, name) =>
  page.getByRole('tab', { name: new RegExp(`^${name}\\s*\\d*$`) }).click();

/** A list that gathers the page's errors from now on. */
export function errorsOf(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}

export const notices = (page) => page.getByRole('region', { name: 'Notices' });

/** Where the origin shows on the page, and the pixels a tile, at either scale. */
export const cameraOf = (page) =>
  page.getByRole('application').evaluate((canvas) => {
    const box = canvas.getBoundingClientRect();
    const { x, y, zoom } = canvas.dataset;
    return { x: box.left + Number(x), y: box.top + Number(y), zoom: Number(zoom) };
  });

/** The middle of a tile, in pixels of the page. */
export async function tileCentre(page, [x, y]) {
  const camera = await cameraOf(page);
  return { x: camera.x + (x + 0.5) * camera.zoom, y: camera.y + (y + 0.5) * camera.zoom };
}

export async function hoverTile(page, tile) {
  const { x, y } = await tileCentre(page, tile);
  await page.mouse.move(x, y);
}

/** Presses on the first tile, jumps to each of the others in one movement, and releases. */
export async function dragOver(page, [first, ...others], { key, button = 'left' } = {}) {
  await hoverTile(page, first);
  if (key) await page.keyboard.down(key);
  await page.mouse.down({ button });
  for (const tile of others) await hoverTile(page, tile);
  await page.mouse.up({ button });
  if (key) await page.keyboard.up(key);
}

export const clickTile = (page, tile, options) => dragOver(page, [tile], options);

/** Chooses a tile from the palette by name, such as "Wall", and draws one stroke. */
export async function paint(page, tileName, ...tiles) {
  await button(page, 'Floor').waitFor();
  if (!(await button(page, tileName).isVisible())) await button(page, 'Add a kind').click();
  await button(page, tileName).click();
  await dragOver(page, tiles);
}

export async function pressKeys(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The room on the canvas, a gesture under way included. */
export const shownRows = async (page) =>
  (await roomCanvas(page).getAttribute('data-rows')).split(' ');

export const expectRows = (page, rows) =>
  expect(roomCanvas(page)).toHaveAttribute('data-rows', rows.join(' '));

/** Null when nothing is locked. */
export const expectLocks = (page, locks) =>
  expect.poll(() => roomCanvas(page).getAttribute('data-locked')).toBe(locks?.join(' ') ?? null);

/** The red, green and blue that the room's layer shows at a place in a tile, by default its middle. */
export const colourAt = (page, [x, y], [across, down] = [0.5, 0.5]) =>
  page.getByRole('application').evaluate(
    (surface, [tileX, tileY]) => {
      const { x, y, zoom } = surface.dataset;
      const pixel = (origin, tile) => (Number(origin) + tile * Number(zoom)) * devicePixelRatio;
      const context = surface.querySelector('canvas').getContext('2d');
      const { data } = context.getImageData(pixel(x, tileX), pixel(y, tileY), 1, 1);
      return [...data].slice(0, 3);
    },
    [x + across, y + down],
  );

/** Touches the screen with a finger on each of the pixels; an empty list lifts them all. */
export async function touchScreen(page) {
  const session = await page.context().newCDPSession(page);
  let down = 0;
  return async (...touchPoints) => {
    const type =
      touchPoints.length === 0
        ? 'touchEnd'
        : touchPoints.length > down
          ? 'touchStart'
          : 'touchMove';
    down = touchPoints.length;
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: touchPoints.map((point, id) => ({ ...point, id })),
    });
  };
}

/** The last thing that screen readers were told. */
export const expectHeard = (page, text) =>
  expect(page.getByRole('region', { name: 'Announcements' })).toHaveText(text);
