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

const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const SOURCES = {
  'a packed file'() {
    const name = run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch)
      .trim()
      .split('\n')
      .at(-1);
    return join(scratch, name);
  },
  'a git address': () => `git+${pathToFileURL(checkout).href}`,
};

async function checkServing(undercroft) {
  const server = spawn(undercroft, ['serve', '--port', '0'], {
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
  run(
    project,
    join(checkout, 'node_modules/.bin/tsc'),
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
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source());
    const undercroft = join(project, 'node_modules/.bin/undercroft');

    await checkServing(undercroft);
    const example = 'node_modules/undercroft/examples/ossuary.dungeon.json';
    const { elites } = JSON.parse(
      run(project, undercroft, 'suggest', example, '--evaluations', '5000', '--json'),
    );
    assert.ok(elites.length >= 20);
    copyFileSync(join(checkout, 'examples/runtime.mjs'), join(project, 'runtime.mjs'));
    assert.match(
      run(project, process.execPath, 'runtime.mjs'),
      /8 rooms, \d+ things, playable: true/,
    );
    checkTypes(project);
  });
}
