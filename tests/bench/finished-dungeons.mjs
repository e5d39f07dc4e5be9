import { spawnSync } from 'node:child_process';
import { writeDungeon } from '../../dist/node/formats/native/write.js';
import { gridFigures, shapeOf } from '../support/dungeon-shape.mjs';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { median } from '../support/room-quality.mjs';
import { withEditor } from './browser.mjs';
import { openFile, repeat } from './page.mjs';
import { figure, heading, inMs } from './report.mjs';

const SEEDS = [1, 2, 3];
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs the command in a new process. */
function generate(flags) {
  const words = ['dist/node/cli/main.js', 'generate', 'dungeon', '--json', ...flags.split(' ')];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...words], {
    maxBuffer: Infinity,
    encoding: 'utf8',
  });
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1000,
    dungeons: JSON.parse(stdout).elites.map(({ dungeon }) => dungeon),
  };
}

function measureShapes() {
  if (!shapeOf) return console.log('  Shapes are left out: ../shared/tools is absent.');
  const rowFor = (rooms) => {
    const dungeons = SEEDS.flatMap((seed) => generate(`--rooms ${rooms} --seed ${seed}`).dungeons);
    const figures = Object.entries(gridFigures(dungeons));
    return Object.fromEntries(figures.map(([name, value]) => [name, Number(value.toFixed(2))]));
  };
  console.table(Object.fromEntries([16, 22, 30].map((rooms) => [`${rooms} rooms`, rowFor(rooms)])));
}

function measureCommand() {
  const [small, large] = [20, 200].map((rooms) => {
    const runs = SEEDS.map((seed) => generate(`--rooms ${rooms} --count 1 --seed ${seed}`));
    const [seconds, megabytes] = ['seconds', 'megabytes'].map((name) =>
      median(runs.map((each) => each[name])),
    );
    figure(
      `one finished dungeon of ${rooms} rooms`,
      `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
      rooms === 20 ? '3 s' : '',
    );
    return { seconds, megabytes };
  });
  const ratio = (name) => (large[name] / small[name]).toFixed(1);
  figure('200 rooms over 20', `time ${ratio('seconds')}, memory ${ratio('megabytes')}`, '15');
}

/** From an action's first input event until `selector` matches `count` elements, in milliseconds. */
async function timeUntil(page, action, selector, count = 1) {
  await page.evaluate(
    ([wanted, least]) => {
      const listening = new AbortController();
      window.span = new Promise((resolve) => {
        const watch = ({ timeStamp }) => {
          listening.abort();
          const look = () =>
            document.querySelectorAll(wanted).length >= least
              ? resolve(performance.now() - timeStamp)
              : requestAnimationFrame(look);
          requestAnimationFrame(look);
        };
        for (const type of ['pointermove', 'keydown'])
          addEventListener(type, watch, { capture: true, signal: listening.signal });
      });
    },
    [selector, count],
  );
  await action();
  return page.evaluate(() => window.span);
}

/** Each tab is shown by the keyboard, so that one event starts the clock. */
async function measurePage(page) {
  const tab = (name) => page.getByRole('tab', { name });
  await page.goto('/');
  await page.getByRole('button', { name: 'Dungeon', exact: true }).click();
  await page.getByRole('radio', { name: 'Surprise me' }).click();
  await tab('Checks').click();
  await openFile(page, 'large.dungeon.json', writeDungeon(largeDungeon(20)));
  await page.getByText('20 rooms ·').waitFor();
  await page.waitForTimeout(1000);

  await tab('Checks').focus();
  const playtest = await timeUntil(
    page,
    () => page.keyboard.press('ArrowLeft'),
    '[aria-label=Personas]',
  );
  const cells = await timeUntil(
    page,
    () => page.keyboard.press('ArrowLeft'),
    '[role=grid] canvas',
    20,
  );
  await page.evaluate(() => {
    window.longestTask = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        window.longestTask = Math.max(window.longestTask, duration);
    }).observe({ type: 'longtask' });
  });
  const box = await page.locator('[role=grid] canvas').nth(12).boundingBox();
  const point = () => page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  const finished = await timeUntil(page, point, '.dungeon-preview[aria-busy=false]');
  return { playtest, cells, finished, longestTask: await page.evaluate(() => window.longestTask) };
}

export async function run() {
  heading('Finished dungeons, in a new process or page');
  const pages = await repeat(5, () => withEditor(measurePage));
  const spans = (name) => inMs(pages.map((each) => each[name]));
  figure('20 cells of 20-room plans', spans('cells'), '1000 ms');
  figure('a suggestion pointed at, until finished', spans('finished'), '1000 ms');
  figure('longest task of the page meanwhile (0: under 50)', spans('longestTask'));
  figure('a playtest of 20 rooms', spans('playtest'), '1000 ms');
  measureCommand();
  measureShapes();
}
