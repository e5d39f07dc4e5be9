import { expect, test } from '@playwright/test';
import { button, choose, expectRows, paint, shownRows, showTab } from './support/editor.ts';
import { openRows, pickFile } from './support/files.ts';
import { choices, grid, heldCell } from './support/suggestions.ts';

const GREED = ['$^^.#....', '###.#....', 'D.......D', '.........', '....D....'];
const LOCKS = ['x........', 'xxx......', '.........', '.........', '.........'];

const card = (page, name) => page.getByRole('radio', { name });
const personas = (page) => page.getByRole('region', { name: 'Personas' });

test('the personas play the room again after each edit, or say why they cannot', async ({
  page,
}) => {
  await openRows(page, GREED);
  await showTab(page, 'Personas');
  await expect(personas(page)).toContainText('Punishes the treasure collector.');
  await expect(card(page, /Treasure collector/)).toContainText('Hurt by trap −4');
  await expect(card(page, /Runner/)).toContainText('Got out, 8 turns');

  await choose(page, 'To', 'South door');
  await expect(card(page, /Runner/)).toContainText('Got out, 6 turns');
  await paint(page, 'Floor', [1, 0], [2, 0]);
  await expect(personas(page)).toContainText('Balanced.');
  await paint(page, 'Wall', [1, 2], [1, 4]);
  await expect(personas(page)).toContainText('Walls cut the way in off from the way out.');
  await button(page, 'Undo').click();
  await expect(personas(page)).toContainText('Balanced.');
});

test('a MiniDungeons level opens ready to play, and needs no door', async ({ page }) => {
  await openRows(page, GREED);
  await showTab(page, 'Personas');
  await pickFile(page, 'level.txt', 'XXXXX\nXH  X\nXXtXX\nX   X\nX  eX\nXXXXX\n');
  await expect(card(page, /Runner/)).toContainText('Got out, 5 turns');
  await expect(page.getByRole('contentinfo')).toContainText('Every tile can be reached.');
});

test('a replay runs, and can be scrubbed', async ({ page }) => {
  await openRows(page, GREED);
  await showTab(page, 'Personas');
  await card(page, /Treasure collector/).click();
  const scrubber = page.getByRole('slider', { name: 'Turn' });
  for (let turn = 0; turn < 6; turn++) await scrubber.press('ArrowRight');
  await expect(personas(page)).toContainText('The trap hit the treasure collector for 1.');
  await expect(personas(page).getByRole('img')).toHaveAccessibleName(/at 2, 0 with 9 hit points/);
  await button(page, 'Replay the treasure collector').click();
  await expect(personas(page).getByRole('img')).toHaveAccessibleName(/at 8, 2 with 6 hit points/);
});

test('a persona suggestion is applied, keeps its promise, and is undone', async ({ page }) => {
  await openRows(page, GREED, LOCKS);
  await showTab(page, 'Persona search');
  await choose(page, 'Show', 'Rewards the runner');
  await expect(choices(page).nth(2)).toBeVisible();
  await button(page, 'Pause suggestions').click();
  for (const each of await choices(page).all())
    await expect(each).toHaveAccessibleName(/Rewards the runner/);

  // A suggestion holds still while the pointer is on it.
  await choices(page).last().hover();
  const choice = heldCell(page).getByRole('button', { name: /score/ });
  const promised = /\((\d+)\/(\d+)\/(\d+)\)/.exec(await choice.getAttribute('aria-label')).slice(1);
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(() => shownRows(page)).not.toEqual(GREED);
  const rows = await shownRows(page);
  expect([rows[0][0], rows[1].slice(0, 3), rows[2][0], rows[2][8], rows[4][4]].join('')).toBe(
    '$###DDD',
  );

  await showTab(page, 'Personas');
  await expect(personas(page)).toContainText('Rewards the runner');
  await expect(personas(page).getByRole('meter')).toHaveText(promised);
  await expect
    .poll(() => page.workers().map((worker) => /personas/.test(worker.url())))
    .toEqual([true]);
  await button(page, 'Undo').click();
  await expectRows(page, GREED);
});

test('the slice and the filter choose what the grid and the plot show', async ({ page }) => {
  await openRows(page, GREED);
  await showTab(page, 'Persona search');
  await expect(grid(page)).toBeInViewport({ ratio: 1 });
  await choose(page, 'Third persona', 'Collector');
  await page.getByRole('radio', { name: '7', exact: true }).click();
  await expect(choices(page).first()).toContainText(/\d+ \/ 7 \/ \d+/);

  await choose(page, 'Show', 'Balanced');
  await expect(choices(page)).toHaveText(Array(5).fill(/Balanced/), { timeout: 45_000 });
  await button(page, 'Expressive range').click();
  const plot = page.getByRole('figure', { name: 'Expressive range' });
  await expect(plot).toContainText('5 rooms in all slices');
  await expect(plot.getByRole('img')).toHaveCount(3);
});

test('a room with one door says what it lacks, until it has another', async ({ page }) => {
  await openRows(page, ['D......', '.......', '.......', '.......']);
  await showTab(page, 'Persona search');
  await expect(page.getByRole('tabpanel')).toContainText('The room has no way out.');
  await paint(page, 'Door', [6, 3]);
  await expect(choices(page).first()).toBeVisible();
});
