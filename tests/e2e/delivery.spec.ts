import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import {
  button,
  choose,
  errorsOf,
  expectRows,
  notices,
  paint,
  shownRows,
} from './support/editor.ts';
import { downloadOf, waitUntilSaved } from './support/files.ts';
import { waitForCells } from './support/suggestions.ts';

const PATH = '/tools/dungeons/';

/** The built site under a sub-path, on a host that can publish a new version or go away. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async host({}, provide) {
    const files = sirv('dist/site', { dev: true });
    let version = 1;
    const server = createServer(async (request, response) => {
      if (!request.url.startsWith(PATH)) return void response.writeHead(404).end();
      request.url = request.url.slice(PATH.length - 1);
      if (request.url !== '/sw.js') return files(request, response);
      response.writeHead(200, { 'content-type': 'text/javascript' });
      response.end(`${await readFile('dist/site/sw.js', 'utf8')}\n// ${version}`);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const stop = () => server.close().closeAllConnections();
    await provide({
      address: `http://127.0.0.1:${server.address().port}${PATH}`,
      publish: () => version++,
      stop,
    });
    stop();
  },
});

async function visitEveryScreen(page) {
  await waitForCells(page, 20);
  await choose(page, 'Horizontal axis', 'Linearity');
  await button(page, 'Dungeon').click();
  await waitForCells(page, 5);
  await page.keyboard.press('Control+e');
  const dialog = page.getByRole('dialog');
  const { text } = await downloadOf(page, () =>
    dialog.getByRole('button', { name: /^Download/ }).click(),
  );
  expect(text.length).toBeGreaterThan(1000);
}

test('the first screen needs at most 300 kB of gzipped script, workers included', async ({
  page,
  context,
  host,
}) => {
  const scripts = new Set();
  context.on(
    'request',
    (request) =>
      request.url().endsWith('.js') &&
      scripts.add(request.url().replace(host.address, 'dist/site/')),
  );
  await page.goto(host.address);
  await waitForCells(page, 20);
  const sizes = await Promise.all(
    [...scripts].map(async (file) => gzipSync(await readFile(file)).length),
  );
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`First screen: ${Math.round(total / 1000)} kB of gzipped script`);
  expect([...scripts].join()).toContain('search.worker');
  expect(total).toBeLessThanOrEqual(300_000);
});

test('it runs from a sub-path under its strict policy, and asks no other host', async ({
  page,
  context,
  host,
}) => {
  const complaints = errorsOf(page);
  context.on(
    'request',
    (request) =>
      request.url().startsWith(host.address) ||
      request.url().startsWith('blob:') ||
      complaints.push(request.url()),
  );

  await page.goto(host.address);
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /^default-src 'self'(?!.*unsafe)/,
  );
  await visitEveryScreen(page);
  expect(complaints).toEqual([]);
});

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  async function install(page, host) {
    await page.goto(host.address);
    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null), {
        timeout: 60_000,
      })
      .toBe(true);
  }

  test('it works offline, on screens that were never opened', async ({ page, host }) => {
    await install(page, host);
    host.stop();
    await page.reload();
    await visitEveryScreen(page);
  });

  test('an update waits for the open tab, and the work is there afterwards', async ({
    page,
    context,
    host,
  }) => {
    await install(page, host);
    await paint(page, 'Wall', [5, 1], [7, 1]);
    const painted = await shownRows(page);
    host.publish();
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(notices(page)).toContainText('A new version is ready');
    await expect(button(page, 'Undo')).toBeEnabled();
    await waitUntilSaved(page);
    await page.close();

    const next = await context.newPage();
    await next.goto(host.address);
    await expectRows(next, painted);
  });
});
