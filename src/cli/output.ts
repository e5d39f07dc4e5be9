/** In a list of ids for a person. */
export const MOST_LISTED = 40;

/** Names come from files, and must not break a line or steer the terminal. */
export const printable = (text: string): string => text.replaceAll(/\p{Cc}/gu, ' ');

/** Lines under a title; nothing if there are none. */
export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];

export const printJson = (value: unknown): void => console.log(JSON.stringify(value, null, 2));

/** On standard error, so that it mixes with no JSON. */
export const printNote = (text: string): void => console.error(`note: ${printable(text)}`);

const BAR_WIDTH = 30;

/** Draws a bar on a terminal, and wipes it when the work is done. */
export function showProgress(share: number): void {
  if (!process.stderr.isTTY) return;
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  process.stderr.write(share < 1 ? `\r[${bar}] ${Math.round(100 * share)}%` : '\r\u001b[K');
}
