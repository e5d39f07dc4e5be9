import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../model/input-error.ts';

/** Names come from files, and must not break a line or steer the terminal. */
export const printable = (text: string): string => text.replaceAll(/\p{Cc}/gu, ' ');

export const printJson = (value: unknown): void => console.log(JSON.stringify(value, null, 2));

/** Writes each text under its name, making the folder if need be. */
export function writeFolder(
  folder: string,
  files: Iterable<readonly [name: string, text: string]>,
): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) writeFileSync(join(folder, name), text);
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${(error as Error).message}`);
  }
}

const BAR_WIDTH = 30;

/** Draws a bar on a terminal, and wipes it when the work is done. */
export function showProgress(share: number): void {
  if (!process.stderr.isTTY) return;
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  process.stderr.write(share < 1 ? `\r[${bar}] ${Math.round(100 * share)}%` : '\r\u001b[K');
}
