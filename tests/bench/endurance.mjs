import { Random } from '../../dist/node/evolve/random.js';
import { fromFileData } from '../../dist/node/formats/native/read.js';
import { EVERYTHING, IN_ONE_ROOM, WITHOUT_RELOADS } from '../support/endurance/actions.mjs';
import { Driver } from '../support/endurance/driver.mjs';
import { measureHeaps } from '../support/endurance/heaps.mjs';
import { withEditor } from './browser.mjs';
import { figure, heading } from './report.mjs';

const SEED = Number(process.env.SEED ?? 1);
const READINGS = 10;

/** A reload would hide a leak in the page, and a change of pane one in the worker. */
const STAGES = [
  { title: 'one room, one search', repertoire: IN_ONE_ROOM, actions: 0, minutes: 10 },
  { title: 'everything but reloads', repertoire: WITHOUT_RELOADS, actions: 3000, minutes: 0 },
  { title: 'everything', repertoire: EVERYTHING, actions: 2000, minutes: 0 },
];

const minutesSince = (start) => (performance.now() - start) / 60_000;

/** A worker is named by the start of its id, which shows whether it is still the same one. */
async function printHeaps({ page, count }, start) {
  const { pageHeap, nodes, listeners, workers } = await measureHeaps(page);
  const heaps = workers.map(({ id, heap }) => `${id.slice(0, 4)} ${heap}`);
  figure(
    `${count} actions, ${minutesSince(start).toFixed(1)} min`,
    `page ${pageHeap.toFixed(1)} MB, ${nodes} nodes, ${listeners} listeners; workers ${heaps.join(', ')}`,
    'flat',
  );
}

async function runStage(driver, { title, repertoire, actions, minutes }) {
  heading(`Endurance, seed ${SEED}: ${title}`);
  const [start, before] = [performance.now(), driver.count];
  for (let reading = 1; reading <= READINGS; reading++) {
    const share = reading / READINGS;
    while (driver.count - before < share * actions || minutesSince(start) < share * minutes)
      await driver.act(repertoire);
    // Always read on the same screen.
    if (repertoire !== IN_ONE_ROOM) await driver.returnToRoom();
    await printHeaps(driver, start);
  }
}

export async function run() {
  await withEditor(async (page) => {
    const driver = new Driver(page, new Random(SEED));
    await page.goto('/');
    await driver.returnToRoom();
    for (const stage of STAGES) await runStage(driver, stage);
    const { rooms } = fromFileData(JSON.parse(await driver.savedFile()), '');
    const { count, tally } = driver;
    figure('actions without a fault', count, '5000');
    figure('workers killed, reloads', `${tally.get('kill a worker')}, ${tally.get('reload')}`);
    figure('rooms in the saved document, which is valid', rooms.length);
  });
}
