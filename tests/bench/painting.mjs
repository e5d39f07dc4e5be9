import { withEditor } from './browser.mjs';
import { openFile, withPageCpu } from './page.mjs';
import { figure, heading } from './report.mjs';

const FRAMES = 180;
const ROOMS = [
  { width: 13, height: 7, overlays: false },
  { width: 64, height: 64, overlays: false },
  { width: 64, height: 64, overlays: true },
];

/** Chambers of seven tiles with pillars, enemies and treasure, as a text file. */
export function roomText({ width, height }) {
  const tileAt = (x, y) => {
    if (x === 0 && y === 3) return 'D';
    if (x % 8 === 7 || y % 8 === 7) return x % 8 === 3 || y % 8 === 3 ? '.' : '#';
    return '##e$'[(x * x + 5 * y * y + 3 * x * y + y) % 29] ?? '.';
  };
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => tileAt(x, y)).join(''),
  ).join('\n');
}

async function openRoom(page, room) {
  const text = roomText(room);
  await openFile(page, 'room.txt', text);
  await page.locator(`[data-rows="${text.replaceAll('\n', ' ')}"]`).waitFor();
  await page.locator('[role=gridcell] canvas').nth(9).waitFor();
}

/** Runs in the page: carries the pressed pointer on to a new tile at every frame. */
async function sweep(canvas, { width, height, frames }) {
  const box = canvas.getBoundingClientRect();
  const [x, y, zoom] = ['x', 'y', 'zoom'].map((name) => Number(canvas.dataset[name]));
  let longestTaskMs = 0;
  const observer = new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries()) longestTaskMs = Math.max(longestTaskMs, task.duration);
  });
  observer.observe({ type: 'longtask' });
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    const [row, along] = [Math.floor(frame / width), frame % width];
    const clientX = box.left + x + ((row % 2 ? width - 1 - along : along) + 0.5) * zoom;
    const clientY = box.top + y + ((row % height) + 0.5) * zoom;
    canvas.dispatchEvent(
      new PointerEvent('pointermove', { pointerId: 1, clientX, clientY, bubbles: true }),
    );
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  return { framesPerSecond: (1000 * frames) / (performance.now() - start), longestTaskMs };
}

export async function measureStroke(page, room) {
  const canvas = page.getByRole('application');
  const frames = Math.min(FRAMES, room.width * room.height);
  await canvas.hover();
  await page.mouse.down();
  const { result, cpuMs } = await withPageCpu(page, () =>
    canvas.evaluate(sweep, { ...room, frames }),
  );
  await page.keyboard.press('Escape');
  await page.mouse.up();
  return { ...result, cpuMsPerFrame: cpuMs / frames };
}

/** Paints a new tile at every frame with the search running. `longestTaskMs` is 0 below 50. */
const measurePainting = () =>
  withEditor(async (page, url) => {
    await page.goto(url);
    const results = [];
    for (const room of ROOMS) {
      await openRoom(page, room);
      for (const key of room.overlays ? ['o', 'Shift+O', 'Shift+G'] : [])
        await page.keyboard.press(key);
      // The first stroke warms the code up.
      await measureStroke(page, room);
      results.push({ ...room, ...(await measureStroke(page, room)) });
    }
    return results;
  });

export async function run() {
  heading('Painting a tile at every frame, with the search running');
  for (const {
    width,
    height,
    overlays,
    framesPerSecond,
    longestTaskMs,
    cpuMsPerFrame,
  } of await measurePainting()) {
    const longest = longestTaskMs === 0 ? 'no long task' : `a task of ${longestTaskMs} ms`;
    figure(
      `${width}x${height}${overlays ? ', with overlays' : ''}`,
      `${framesPerSecond.toFixed(0)} frames a second, ${cpuMsPerFrame.toFixed(1)} ms each, ${longest}`,
      '60, no task over 50 ms',
    );
  }
}
