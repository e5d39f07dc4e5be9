import { InvalidArgumentError, Option, type Command } from 'commander';
import { PROFILE_NAMES, type ProfileName } from '../evolve/search.ts';

export function numberFrom(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= low && value <= high) return value;
    throw new InvalidArgumentError(`It must be a number from ${low} to ${high}.`);
  };
}

export function wholeNumberFrom(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= low && value <= high) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${low} to ${high}.`);
  };
}

export const profileOption = (): Option =>
  new Option('--profile <name>', 'our best method, or the published one')
    .choices(PROFILE_NAMES)
    .default('designer');

export interface SearchFlags {
  readonly seed: number;
  readonly evaluations: number;
  readonly profile: ProfileName;
  readonly out?: string;
  readonly json?: boolean;
}

/** The options that every search takes. */
export const withSearchOptions = (command: Command, evaluations: number): Command =>
  command
    .option(
      '--seed <n>',
      'the same seed gives the same results',
      wholeNumberFrom(0, Number.MAX_SAFE_INTEGER),
      1,
    )
    .option(
      '--evaluations <n>',
      'how many candidates to try',
      wholeNumberFrom(1, 1e10),
      evaluations,
    )
    .addOption(profileOption())
    .option('--out <folder>', 'write each result as a file')
    .option('--json', 'print JSON');
