// Installs the package outside the checkout, as a user would. It needs the npm registry.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

const checkout = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'undercroft-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// On Windows `npm` and the commands in `.bin` are batch files, so their scripts are run by Node itself.
const NPM = process.env['npm_execpath'];
assert.ok(NPM, 'Run this as `npm run test:package`.');

const node = (cwd, ...words) =>
  execFileSync(process.execPath, words, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

const SOURCES = {
  'a packed file'() {
    const name = node(checkout, NPM, 'pack', '--silent', '--pack-destination', scratch)
      .trim()
      .split('\n')
      .at(-1);
    return join(scratch, name);
  },
  'a git address': () => `git+${pathToFileURL(checkout).href}`,
};

async function checkServing(undercroft) {
  const server = spawn(process.execPath, [undercroft, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [address] = /http:\S+/.exec(
      await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) }),
    );
    const page = await (await fetch(address)).text();
    const sources = [...page.matchAll(/<script[^>]* src="([^"]+)"/g)];
    const scripts = await Promise.all(sources.map(([, source]) => fetch(new URL(source, address))));
    for (const { headers } of scripts) assert.match(headers.get('content-type'), /javascript/);
    const texts = await Promise.all(scripts.map((script) => script.text()));
    assert.ok(texts.some((text) => text.includes('Suggestions')));
  } finally {
    server.kill();
  }
}

function checkTypes(project) {
  const source = `import { suggestRooms, type Rows } from 'undercroft';
export const rows: Rows | undefined = suggestRooms({ rows: ['D..', '...', '...'] })[0]?.value;
// @ts-expect-error: a room is not a number
suggestRooms(3);`;
  writeFileSync(join(project, 'typed.mts'), source);
  node(
    project,
    join(checkout, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'typed.mts',
  );
}

for (const [name, source] of Object.entries(SOURCES)) {
  await test(`installed from ${name}, it serves, suggests and can be imported`, async () => {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    node(project, NPM, 'install', '--prefer-offline', '--no-audit', source());
    const undercroft = join(project, 'node_modules/undercroft/dist/node/cli/main.js');
    assert.match(node(project, NPM, 'exec', '--no', '--', 'undercroft', '--help'), /suggest/);

    await checkServing(undercroft);
    const example = 'node_modules/undercroft/examples/ossuary.dungeon.json';
    const { elites } = JSON.parse(
      node(project, undercroft, 'suggest', example, '--evaluations', '5000', '--json'),
    );
    assert.ok(elites.length >= 20);
    copyFileSync(join(checkout, 'examples/runtime.mjs'), join(project, 'runtime.mjs'));
    assert.match(node(project, 'runtime.mjs'), /8 rooms, \d+ things, playable: true/);
    checkTypes(project);
  });
}
