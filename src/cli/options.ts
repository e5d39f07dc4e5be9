import { InvalidArgumentError, Option, type Command } from 'commander';
import { PROFILE_NAMES, type ProfileName } from '../evolve/search.ts';

const numberParser =
  (kind: string, isOfKind: (value: number) => boolean) =>
  (low: number, high: number) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (isOfKind(value) && value >= low && value <= high) return value;
    throw new InvalidArgumentError(`It must be a ${kind} from ${low} to ${high}.`);
  };

export const numberFrom = numberParser('number', Number.isFinite);
export const wholeNumberFrom = numberParser('whole number', Number.isInteger);

export const jsonOption = (): Option => new Option('--json', 'print JSON, for a program');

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

/** The options that every search takes. Without `evaluations`, the command works out its budget. */
export const withSearchOptions = (command: Command, evaluations?: number): Command =>
  command
    .option(
      '--seed <n>',
      'the same seed gives the same results',
      wholeNumberFrom(0, Number.MAX_SAFE_INTEGER),
      1,
    )
    .option(
      '--evaluations <n>',
      `how many candidates to try${evaluations ? '' : ' (default: to suit the size)'}`,
      wholeNumberFrom(1, 1e10),
      evaluations,
    )
    .addOption(profileOption())
    .option('--out <folder>', 'write each result as a file')
    .addOption(jsonOption());
