import { expect, test } from '@playwright/test';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { MIXED } from '../support/rooms.mjs';
import { dungeonCanvas, openAtChecks } from './support/dungeon.ts';
import { button, expectRows, notices, paint, showTab } from './support/editor.ts';
import { openRows } from './support/files.ts';
import { answered, waitForCells } from './support/suggestions.ts';

const crash = () =>
  void setTimeout(() => {
    throw new Error('crash');
  });
const fallSilent = () => void setTimeout(() => self.close());

/** Long enough for a silent worker to be given up. */
const PATIENTLY = { timeout: 60_000 };

async function kill(page, name, death) {
  const named = () => page.workers().find((worker) => worker.url().includes(name));
  await expect.poll(named).toBeDefined();
  const worker = named();
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(death).catch(() => {})]);
}

for (const [how, death] of Object.entries({ throws: crash, 'falls silent': fallSilent })) {
  test(`a search whose worker ${how} goes on, and the room is untouched`, async ({ page }) => {
    await openRows(page, MIXED);
    await waitForCells(page, 20);
    const replacement = page.waitForEvent('worker');
    await kill(page, 'search', death);
    await replacement;
    await expectRows(page, MIXED);
    await expect(button(page, 'Undo')).toBeDisabled();
    await answered(page, () => paint(page, 'Wall', [0, 0]));
    await waitForCells(page, 20);
  });
}

test('the personas answer an edit after their worker has fallen silent', async ({ page }) => {
  await openRows(page, ['.....', 'D...D', '.....']);
  await showTab(page, 'Personas');
  const runner = page.getByRole('radio', { name: /Runner/ });
  await expect(runner).toContainText('4 turns');
  await kill(page, 'personas', fallSilent);
  await paint(page, 'Wall', [2, 1]);
  await expect(runner).toContainText('6 turns', PATIENTLY);
});

test('furnishing starts again if its worker crashes', async ({ page }) => {
  await openAtChecks(page, largeDungeon(40));
  let started = 0;
  page.on('worker', (worker) => {
    // At once, or a quick machine would finish first.
    if (worker.url().includes('furnish') && ++started === 1) worker.evaluate(crash).catch(() => {});
  });
  await dungeonCanvas(page).press('f');
  await expect(notices(page)).toContainText('Furnished 40 rooms.', PATIENTLY);
  expect(started).toBe(2);
});

test('workers that have ended are freed', async ({ page }) => {
  await page.addInitScript(() => {
    window.started = [];
    window.Worker = class extends Worker {
      constructor(...parameters) {
        super(...parameters);
        window.started.push(new WeakRef(this));
      }
    };
  });
  await page.goto('/?workers=1');
  for (let round = 0; round < 4; round++)
    for (const name of ['Personas', 'Variations']) {
      const starting = page.waitForEvent('worker');
      await showTab(page, name);
      await starting;
    }
  await waitForCells(page, 1);
  async function held() {
    await page.requestGC();
    return page.evaluate(() => window.started.filter((worker) => worker.deref()).length);
  }
  await expect.poll(held).toBeLessThanOrEqual(2);
});
