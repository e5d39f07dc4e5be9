import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { checkDungeon } from '../../dist/node/analysis/dungeon/check.js';
import { findPath, PATH_MODES } from '../../dist/node/analysis/dungeon/paths/path.js';
import { writeDungeon } from '../../dist/node/formats/native/write.js';
import { addRoom } from '../../dist/node/model/arrange-rooms.js';
import { linkRooms } from '../../dist/node/model/edit-links.js';
import { updateRoom, withTile } from '../../dist/node/model/edit-room.js';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { median } from '../support/room-quality.mjs';
import { withEditor } from './browser.mjs';

const TILES_A_ROOM = 13 * 7;
const PAN_FRAMES = 180;
const EDITS = 10;

const rounded = (value, digits = 1) => Number(value.toFixed(digits));

/** The mean over `inputs`, in milliseconds of CPU time. */
function cpuTime(inputs, work) {
  const before = process.cpuUsage();
  inputs.forEach(work);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / inputs.length;
}

function bytesInUse() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function coreFigures(roomCount) {
  const tiles = roomCount * TILES_A_ROOM;
  const seeds = Array.from({ length: 10_000 / roomCount }, (_, index) => index + 1);
  const before = bytesInUse();
  const dungeons = seeds.map((seed) => largeDungeon(roomCount, seed));
  const firstCheck = cpuTime(dungeons, checkDungeon);
  const bytes = (bytesInUse() - before) / dungeons.length;
  const [first] = dungeons;
  const edits = Array.from({ length: 4 * seeds.length }, () => ({
    rows: withTile(first.rooms[1].rows, { x: 1, y: 0 }, '#'),
  }));
  const checkEdited = (tiles) => checkDungeon(updateRoom(first, 'r2', tiles));
  const some = dungeons.slice(0, 10);
  const pathOf = (dungeon, mode) => findPath(dungeon, dungeon.start, dungeon.exit, mode);
  return {
    rooms: roomCount,
    'first check, ms': rounded(firstCheck),
    'ns a tile': rounded((firstCheck * 1e6) / tiles, 0),
    'after an edit, ms': rounded(cpuTime(edits, checkEdited)),
    'bytes a tile': rounded(bytes / tiles),
    'four paths, ms': rounded(
      cpuTime(some, (dungeon) => PATH_MODES.map((mode) => pathOf(dungeon, mode))),
      0,
    ),
    'fastest is exact': `${some.filter((dungeon) => !pathOf(dungeon, 'fastest').approximate).length} of ${some.length}`,
  };
}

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
  do await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  while (verdict.textContent === before && performance.now() - began < 10_000);
  if (verdict.textContent === before) throw new Error('The edit did not change the checks.');
  return performance.now() - began;
}

/** Moves the start into one more room, whose only link is to the first. */
function withPorch(dungeon) {
  const enlarged = addRoom(dungeon, { x: -14, y: 0, width: 13, height: 7 });
  const { id } = enlarged.rooms.at(-1);
  return { ...linkRooms(enlarged, id, 'r1'), start: { room: id, x: 1, y: 1 } };
}

async function openInEditor(page, url, dungeon) {
  await page.goto(url);
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).click();
  const buffer = Buffer.from(writeDungeon(dungeon));
  await (await choosing).setFiles({ name: 'large.dungeon.json', mimeType: '', buffer });
  await page.getByRole('tab', { name: 'Checks' }).click();
  await page.getByRole('slider', { name: 'Rooms from start to exit' }).waitFor();
}

async function editorFigures(page, url, roomCount) {
  await openInEditor(page, url, withPorch(largeDungeon(roomCount - 1)));
  const canvas = page.getByRole('application');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const pageCpu = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value;

  const rows = [];
  async function pan(view) {
    await canvas.evaluate(panInCircles, PAN_FRAMES / 2);
    const before = await pageCpu();
    const rate = await canvas.evaluate(panInCircles, PAN_FRAMES);
    const cpu = ((await pageCpu()) - before) / PAN_FRAMES;
    rows.push({
      rooms: roomCount,
      measure: `panning, ${view}`,
      result: `${rounded(rate)} frames a second`,
      'page CPU, ms': rounded(cpu),
    });
  }

  await pan('all in view');
  for (const zoom of [4, 8, 30]) {
    while (Number(await canvas.getAttribute('data-zoom')) < zoom) await canvas.press('+');
    await pan(`${Math.round(await canvas.getAttribute('data-zoom'))} pixels a tile`);
  }
  await canvas.press('0');
  await page.getByRole('tab', { name: 'Paths' }).click();
  await page.getByRole('radio', { name: 'Most rewarding' }).check();
  await pan('all in view, with the longest path');
  await page.getByRole('tab', { name: 'Checks' }).click();

  // The worst case: deleting the first room, or bringing it back, recolours every other.
  for (const key of ['n', 'Delete']) await canvas.press(key);
  const verdict = page.getByRole('contentinfo').getByRole('status');
  const [times, before] = [[], await pageCpu()];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(500);
    times.push(await verdict.evaluate(timeUntilChecked, edit % 2 ? 'y' : 'z'));
  }
  const result = `median ${rounded(median(times), 0)} ms, worst ${rounded(Math.max(...times), 0)} ms`;
  const cpu = ((await pageCpu()) - before) / EDITS;
  return [
    ...rows,
    {
      rooms: roomCount,
      measure: 'from an edit to its checks',
      result,
      'page CPU, ms': rounded(cpu),
    },
  ];
}

export async function run() {
  console.log('Dungeon checks and paths (13x7 rooms, a key for every ten)');
  coreFigures(100);
  console.table([50, 500, 1000].map(coreFigures));

  console.log('The dungeon scale in Chromium, without a GPU');
  const rows = [];
  for (const roomCount of [50, 500])
    rows.push(...(await withEditor((page, url) => editorFigures(page, url, roomCount))));
  console.table(rows);
}
