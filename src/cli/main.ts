#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { InputError } from '../model/input-error.ts';
import { registerAnalyze } from './analyze.ts';
import { registerBalance } from './balance.ts';
import { registerCheck } from './check.ts';
import { registerConvert } from './convert.ts';
import { registerGenerate } from './generate/command.ts';
import { printable } from './output.ts';
import { registerPlay } from './play.ts';
import { registerServe } from './serve.ts';
import { registerSuggest } from './suggest.ts';

const BAD_INPUT = 2;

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
registerServe(program);
registerAnalyze(program);
registerSuggest(program);
registerCheck(program);
registerPlay(program);
registerGenerate(program);
registerBalance(program);
registerConvert(program);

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
