import { mendsFor } from '../../dist/node/analysis/dungeon/progress/mends.js';
import { writeDungeon } from '../../dist/node/formats/native/write.js';
import { addRoom } from '../../dist/node/model/arrange-rooms.js';
import { linkRooms } from '../../dist/node/model/edit-links.js';
import { largeDungeon, withSmallKeys } from '../support/large-dungeon.mjs';
import { withEditor } from './browser.mjs';
import { openFile, repeat, withPageCpu } from './page.mjs';
import { figure, heading, inMs } from './report.mjs';

const PAN_FRAMES = 180;
const EDITS = 10;

/** In the page: pans in a circle, a wheel event a frame, and returns the frames a second. */
async function panInCircles(surface, frames) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const first = await nextFrame();
  let last = first;
  for (let frame = 0; frame < frames; frame++) {
    const [deltaX, deltaY] = [Math.cos, Math.sin].map(
      (wave) => 8 * wave((frame * 4 * Math.PI) / frames),
    );
    surface.dispatchEvent(new WheelEvent('wheel', { deltaX, deltaY }));
    last = await nextFrame();
  }
  return (1000 * frames) / (last - first);
}

/** In the page: the milliseconds from a Ctrl+key until a frame with the changed verdict is drawn. */
async function timeUntilChecked(verdict, key) {
  const [before, began] = [verdict.textContent, performance.now()];
  dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey: true }));
  const isWaiting = () => verdict.textContent === before || verdict.ariaBusy === 'true';
  do await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  while (isWaiting() && performance.now() - began < 10_000);
  if (isWaiting()) throw new Error('The edit did not change the checks.');
  return performance.now() - began;
}

/** Moves the start into one more room, whose only link is to the first. */
function withPorch(dungeon) {
  const enlarged = addRoom(dungeon, { x: -14, y: 0, width: 13, height: 7 });
  const { id } = enlarged.rooms.at(-1);
  return { ...linkRooms(enlarged, id, 'r1'), start: { room: id, x: 1, y: 1 } };
}

async function openInEditor(page, dungeon) {
  await page.goto('/');
  await openFile(page, 'large.dungeon.json', writeDungeon(dungeon));
  await page.getByRole('tab', { name: 'Checks' }).click();
  await page.getByRole('slider', { name: 'Rooms from start to exit' }).waitFor();
}

async function measurePanning(page) {
  const canvas = page.getByRole('application');
  const zoom = async () => Number(await canvas.getAttribute('data-zoom'));
  async function pan(view) {
    await canvas.evaluate(panInCircles, PAN_FRAMES / 2);
    const { result, cpuMs } = await withPageCpu(page, () =>
      canvas.evaluate(panInCircles, PAN_FRAMES),
    );
    const each = (cpuMs / PAN_FRAMES).toFixed(1);
    figure(`panning, ${view}`, `${result.toFixed(0)} frames a second, ${each} ms each`, '60');
  }

  await pan('all in view');
  for (const wanted of [4, 8, 30]) {
    while ((await zoom()) < wanted) await canvas.press('+');
    await pan(`${Math.round(await zoom())} pixels a tile`);
  }
  await canvas.press('0');
  await page.getByRole('tab', { name: 'Paths' }).click();
  await page.getByRole('radio', { name: 'Most rewarding' }).check();
  await pan('all in view, with the longest path');
  await page.getByRole('tab', { name: 'Checks' }).click();
}

async function timeUndoAndRedo(page) {
  const verdict = page.getByRole('contentinfo').getByRole('status');
  const times = await repeat(EDITS, async (edit) => {
    await page.waitForTimeout(500);
    return verdict.evaluate(timeUntilChecked, edit % 2 ? 'y' : 'z');
  });
  return inMs(times);
}

/** The worst case: deleting the first room, or bringing it back, recolours every other. */
async function measureEdits(page) {
  for (const key of ['n', 'Delete']) await page.getByRole('application').press(key);
  figure('from an edit to its checks', await timeUndoAndRedo(page), '100 ms');
}

/** Mends a soft-lock and brings it back, which the search for soft-locks must answer. */
async function measureVerdicts(page, dungeon) {
  await page.goto('/');
  await openFile(page, 'large.dungeon.json', writeDungeon(dungeon));
  await page.getByRole('tab', { name: 'Checks' }).click();
  await page.getByRole('button', { name: mendsFor(dungeon)[0].label }).click();
  return timeUndoAndRedo(page);
}

export async function run() {
  for (const roomCount of [50, 500])
    await withEditor(async (page) => {
      heading(`The dungeon scale in Chromium, ${roomCount} rooms`);
      await openInEditor(page, withPorch(largeDungeon(roomCount - 1)));
      await measurePanning(page);
      await measureEdits(page);
    });
  heading('From an edit to the verdict on soft-locks, 50 rooms and 8 small keys');
  for (const oneWayCount of [0, 4])
    await withEditor(async (page) => {
      const whole = withSmallKeys(largeDungeon(50), 8, oneWayCount);
      const dungeon = oneWayCount > 0 ? whole : { ...whole, keys: whole.keys.slice(1) };
      figure(`${oneWayCount} one-way doors`, await measureVerdicts(page, dungeon), '100 ms');
    });
}
