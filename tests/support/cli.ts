import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, vi } from 'vitest';

/** A folder that lasts for all the tests of a file. */
export function sharedFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'undercroft-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs one command from its source, and returns what it prints. */
export async function printedBy(register, ...words) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const program = new Command().exitOverride();
  register(program);
  try {
    await program.parseAsync(words, { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

/** Runs the built program, which threads and exit codes need. Spaces part the words of `line`. */
export const runBuilt = (folder, line) =>
  spawnSync(process.execPath, [resolve('dist/node/cli/main.js'), ...line.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  });

export function expectRefusal({ status, stdout, stderr }, cause) {
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([
    2,
    '',
    [expect.stringContaining(cause)],
  ]);
}
