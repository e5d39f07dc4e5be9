import { readFileSync } from 'node:fs';
import { Random } from '../../dist/node/evolve/random.js';
import { fromFileData } from '../../dist/node/formats/native/read.js';
import { EVERYTHING, IN_ONE_ROOM, WITHOUT_RELOADS } from '../support/endurance/actions.mjs';
import { Driver } from '../support/endurance/driver.mjs';
import { measureHeaps } from '../support/endurance/heaps.mjs';
import { withEditor } from './browser.mjs';
import { openFile } from './page.mjs';
import { figure, heading } from './report.mjs';

const SEED = Number(process.env.SEED ?? 1);
const READINGS = 10;
const ROUND = 1000;
const ONE_ROOM_MINUTES = 10;
const EXAMPLE = readFileSync(new URL('../../examples/keep.dungeon.json', import.meta.url), 'utf8');

/** A worker is named by the start of its id, which shows whether it is still the same one. */
async function printHeaps({ page }, label) {
  const { pageHeap, nodes, listeners, workers } = await measureHeaps(page);
  const heaps = workers.map(({ id, heap }) => `${id.slice(0, 4)} ${heap.toFixed(1)} MB`);
  figure(
    label,
    `page ${pageHeap.toFixed(1)} MB, ${nodes} nodes, ${listeners} listeners; workers ${heaps.join(', ')}`,
  );
}

/** Opening another dungeon empties the undo history, so that what stays is no part of the work. */
async function emptyHistory(driver) {
  const name = `After ${driver.count} actions`;
  await openFile(
    driver.page,
    'fresh.dungeon.json',
    JSON.stringify({ ...JSON.parse(EXAMPLE), name }),
  );
  await driver.page.getByRole('application', { name: 'Dungeon canvas' }).waitFor();
  await driver.returnToRoom();
  await printHeaps(driver, '  and with the history emptied');
}

/** A change of pane would hide a leak in the search's worker. */
async function stayInOneRoom(driver) {
  heading(`Endurance, seed ${SEED}: one room and one search for ${ONE_ROOM_MINUTES} minutes`);
  for (let reading = 0; reading < READINGS; reading++) {
    const end = performance.now() + (60_000 * ONE_ROOM_MINUTES) / READINGS;
    while (performance.now() < end) await driver.act(IN_ONE_ROOM);
    await printHeaps(driver, `${driver.count} actions`);
  }
  await emptyHistory(driver);
}

async function roam(driver, repertoire) {
  for (let action = 0; action < ROUND; action++) await driver.act(repertoire);
  // Always read on the same screen.
  await driver.returnToRoom();
  await printHeaps(driver, `${driver.count} actions`);
}

/** A reload would hide a leak in the page, so they come last. */
async function useEverything(driver) {
  heading(`Endurance, seed ${SEED}: everything but reloads`);
  for (let round = 0; round < 5; round++) {
    await roam(driver, WITHOUT_RELOADS);
    await emptyHistory(driver);
  }
  heading(`Endurance, seed ${SEED}: everything`);
  for (let round = 0; round < 2; round++) await roam(driver, EVERYTHING);
  figure('workers killed', driver.tally.get('kill a worker'));
  figure('reloads', driver.tally.get('reload'));
}

export async function run() {
  for (const stage of [useEverything, stayInOneRoom])
    await withEditor(async (page) => {
      const driver = new Driver(page, new Random(SEED));
      await page.goto('/');
      await driver.returnToRoom();
      await stage(driver);
      const { rooms } = fromFileData(JSON.parse(await driver.savedFile()), '');
      figure('actions without a fault', driver.count);
      figure('rooms in the saved document, which is valid', rooms.length);
    });
}
