import { median } from '../support/room-quality.mjs';
import { withEditor } from './browser.mjs';
import { repeat } from './page.mjs';
import { figure, heading, inMs } from './report.mjs';

const REPEATS = 9;

/** Runs in the page before its scripts: notes when workers start, inputs come and the grid is drawn. */
export function instrument() {
  const times = (window.times = { load: 0, input: 0, answer: 0, worker: 0, awake: 0, filled: 0 });
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      times.worker ||= performance.now();
      this.addEventListener('message', () => (times.awake ||= performance.now()));
    }
  };
  for (const type of ['pointerdown', 'keydown']) {
    addEventListener(
      type,
      (event) => Object.assign(times, { input: event.timeStamp, answer: 0 }),
      true,
    );
  }
  const onceDrawn = (name) =>
    requestAnimationFrame(() => setTimeout(() => (times[name] ||= performance.now())));
  new MutationObserver((changes) => {
    if (changes.some(({ attributeName }) => attributeName === 'data-revision')) onceDrawn('answer');
    if (!times.filled && document.querySelectorAll('[role=grid] canvas').length >= 20)
      onceDrawn('filled');
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-revision'] });
}

export async function span(page, from, to) {
  await page.waitForFunction((name) => window.times[name] > 0, to, { polling: 200 });
  return page.evaluate(([start, end]) => window.times[end] - window.times[start], [from, to]);
}

async function openEditor(page) {
  await page.addInitScript(instrument);
  await page.goto('/');
  return [
    await span(page, 'worker', 'filled'),
    await span(page, 'awake', 'filled'),
    await span(page, 'load', 'filled'),
  ];
}

/** Turns one tile of the first example's hall to wall, or back to floor. */
async function toggleTile(page, turn) {
  await page.keyboard.press(turn % 2 === 0 ? '2' : '1');
  const canvas = page.getByRole('application');
  const { x, y, zoom } = await canvas.evaluate(({ dataset }) => ({ ...dataset }));
  const box = await canvas.boundingBox();
  await page.mouse.click(box.x + Number(x) + 5.5 * zoom, box.y + Number(y) + 4.5 * zoom);
}

async function measureLatency(page) {
  await openEditor(page);
  const edits = await repeat(REPEATS, async (turn) => {
    await page.waitForTimeout(500);
    await toggleTile(page, turn);
    return span(page, 'input', 'answer');
  });
  figure('edit to redrawn grid', inMs(edits), '50 ms, worst 120');
  const changes = await repeat(REPEATS, async (turn) => {
    await page.getByRole('combobox', { name: 'Horizontal axis' }).focus();
    await page.waitForTimeout(500);
    await page.keyboard.press(turn % 2 === 0 ? 'ArrowDown' : 'ArrowUp');
    return span(page, 'input', 'answer');
  });
  figure('change of axis to redrawn grid', inMs(changes), '100 ms');
}

async function evaluationsPerSecond(page) {
  await openEditor(page);
  const read = () =>
    page
      .locator('.search-progress')
      .evaluate(({ dataset }) => [Number(dataset.evaluations), performance.now()]);
  await page.waitForTimeout(4000);
  const rates = await repeat(5, async (turn) => {
    await toggleTile(page, turn);
    await page.waitForTimeout(500);
    const [before, start] = await read();
    await page.waitForTimeout(2400);
    const [after, end] = await read();
    return (1000 * (after - before)) / (end - start);
  });
  return median(rates);
}

export async function run() {
  heading('Suggestions in Chromium');
  const starts = await repeat(5, () => withEditor((page) => openEditor(page)));
  figure(
    'new browser: asking for a worker to 20 cells',
    inMs(starts.map(([asked]) => asked)),
    '250 ms',
  );
  figure("new browser: worker's first answer to 20 cells", inMs(starts.map(([, awake]) => awake)));
  figure('new browser: opening the address to 20 cells', inMs(starts.map(([, , load]) => load)));
  await withEditor(measureLatency);
  figure('evaluations a second', (await withEditor(evaluationsPerSecond)).toFixed(0));
}
