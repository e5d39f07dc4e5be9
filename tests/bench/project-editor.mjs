import { readFileSync } from 'node:fs';
import { median } from '../support/room-quality.mjs';
import { withEditor } from './browser.mjs';
import { mapOf } from './import.mjs';
import { repeat } from './page.mjs';
import { figure, heading, inMs } from './report.mjs';
import { instrument, span } from './suggestions.mjs';

const [OPENINGS, EDITS] = [3, 10];

const exampleFile = (name) =>
  readFileSync(new URL(`../../examples/project/${name}`, import.meta.url));
const button = (page, name) => page.getByRole('button', { name, exact: true });

function largeProject() {
  const sheet = { name: 'Sheet', image: 'cellar.png', imagewidth: 128, imageheight: 64 };
  const tilesets = [{ firstgid: 1, tilewidth: 16, tileheight: 16, ...sheet }];
  return [
    { name: 'map.tmj', buffer: Buffer.from(JSON.stringify({ ...mapOf(200), tilesets })) },
    { name: 'cellar.png', buffer: exampleFile('cellar.png') },
  ].map((file) => ({ ...file, mimeType: '' }));
}

/** From the start of an action until a frame shows `selector`, with the page's longest task meanwhile and just after. */
async function timed(page, selector, action) {
  await page.evaluate((wanted) => {
    const watch = (window.watch = { start: 0, end: 0, longest: 0 });
    for (const type of ['change', 'click'])
      addEventListener(type, () => (watch.start = performance.now()), {
        capture: true,
        once: true,
      });
    watch.start = performance.now();
    new PerformanceObserver((list) => {
      watch.longest = Math.max(watch.longest, ...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
    const look = () =>
      document.querySelector(wanted)
        ? requestAnimationFrame(() => (watch.end = performance.now()))
        : requestAnimationFrame(look);
    look();
  }, selector);
  await action();
  await page.waitForFunction(() => window.watch.end > 0, null, { polling: 200, timeout: 60_000 });
  await page.waitForTimeout(1000);
  return page.evaluate(() => ({
    ms: window.watch.end - window.watch.start,
    longest: window.watch.longest,
  }));
}

async function measureOpening(page) {
  await page.goto('/');
  await page.getByRole('button', { name: 'Pause' }).click();
  const [choosing, files] = [page.waitForEvent('filechooser'), largeProject()];
  await button(page, 'Open a file').click();
  const chooser = await choosing;
  return {
    'picking it to its preview': await timed(page, '.map-view', () => chooser.setFiles(files)),
    '“Open” to the editor': await timed(page, '.save-into-button', () =>
      button(page, 'Open').click(),
    ),
    'to the preview of a save': await timed(page, '.map-view', () =>
      page.keyboard.press('ControlOrMeta+Shift+S'),
    ),
  };
}

async function clickTile(page, column, row, options) {
  const canvas = page.getByRole('application');
  const { x, y, zoom } = await canvas.evaluate(({ dataset }) => ({ ...dataset }));
  const position = { x: Number(x) + (column + 0.5) * zoom, y: Number(y) + (row + 0.5) * zoom };
  await canvas.click({ position, ...options });
}

async function measureAnswers(page) {
  await page.addInitScript(instrument);
  await page.goto('/');
  await button(page, 'Library').click();
  await button(page, 'Try the example project').click();
  await button(page, 'Open').click();
  await button(page, 'Save into the project').waitFor();
  await clickTile(page, 3, 5, { clickCount: 2 });
  await page.locator('[role=gridcell] canvas').nth(19).waitFor();
  const edits = () =>
    repeat(EDITS, async (turn) => {
      await page.waitForTimeout(500);
      await page.keyboard.press(turn % 2 === 0 ? '2' : '1');
      await clickTile(page, 8, 2);
      return span(page, 'input', 'answer');
    });
  const spans = { art: [], plain: [] };
  for (const view of ['art', 'plain', 'art', 'plain']) {
    spans[view].push(...(await edits()));
    await button(page, 'Show your art').click();
  }
  figure('edit to redrawn grid, plain', inMs(spans.plain));
  figure('edit to redrawn grid, in art', inMs(spans.art));
  figure('later in art', `${(median(spans.art) - median(spans.plain)).toFixed(0)} ms`, '20 ms');
}

export async function run() {
  heading('A project of 200x200 cells in four layers, in Chromium');
  const runs = await repeat(OPENINGS, () => withEditor(measureOpening));
  for (const step of Object.keys(runs[0])) {
    figure(
      step,
      inMs(runs.map((each) => each[step].ms)),
      step.includes('save') ? '' : '2 s together',
    );
    figure('  longest task of the page', inMs(runs.map((each) => each[step].longest)));
  }
  heading('The example project in Chromium');
  await withEditor(measureAnswers);
}
