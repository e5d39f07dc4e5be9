#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError } from '../model/input-error.ts';
import { printable } from './output.ts';

const BAD_INPUT = 2;

/** In the order of the help. Each is loaded only when it is needed, which shortens every start. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ['serve', async () => (await import('./serve.ts')).registerServe],
  ['analyze', async () => (await import('./analyze.ts')).registerAnalyze],
  ['suggest', async () => (await import('./suggest.ts')).registerSuggest],
  ['check', async () => (await import('./check.ts')).registerCheck],
  ['play', async () => (await import('./play.ts')).registerPlay],
  ['generate', async () => (await import('./generate/command.ts')).registerGenerate],
  ['balance', async () => (await import('./balance.ts')).registerBalance],
  ['convert', async () => (await import('./convert.ts')).registerConvert],
]);

const EXAMPLES = `
Examples:
  undercroft serve
  undercroft generate locked-door --rooms 15 --count 1 --furnish --out levels
  undercroft convert crypt.dungeon.json crypt.tmj
  undercroft help convert`;

const { version } = createRequire(import.meta.url)('undercroft/package.json') as {
  version: string;
};

const oneLine = (text: string): string => printable(text.trim());

const program = new Command('undercroft')
  .description('Edit, generate, check and convert dungeons')
  .version(version)
  .addHelpText('after', EXAMPLES)
  .configureOutput({ outputError: (text, write) => write(`${oneLine(text)}\n`) })
  .exitOverride();
const named = COMMANDS.get(process.argv[2] ?? '');
for (const load of named ? [named] : COMMANDS.values()) (await load())(program);

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`error: ${oneLine(error.message)}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
