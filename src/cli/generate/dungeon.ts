import { InvalidArgumentError, Option } from 'commander';
import { quickChecks } from '../../analysis/dungeon/quick-checks.ts';
import type { Size } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { DUNGEON_AXES, DUNGEON_DIMENSIONS } from '../../searches/dungeon/dimensions.ts';
import { DungeonSearch } from '../../searches/dungeon/dungeon-search.ts';
import {
  COUNT_LIMITS,
  DUNGEON_EVALUATIONS,
  SCREEN_SIDES,
  type Counts,
  type DungeonTarget,
} from '../../searches/dungeon/request.ts';
import type { DungeonSuggestion } from '../../searches/dungeon/suggestion.ts';
import { DEFAULT_FOLLOW, FOLLOWS } from '../../searches/follow.ts';
import { addAxisOptions, axesOf, type AxisFlags } from '../axis-options.ts';
import { ANY_MAP, readDungeonFile } from '../maps.ts';
import { wholeNumberFrom, type SearchFlags } from '../options.ts';
import { printNote } from '../output.ts';
import type { Generator } from './generator.ts';

interface Flags extends Omit<DungeonTarget, 'dungeon'>, AxisFlags, SearchFlags {
  readonly file?: string;
}

const COUNTS: Readonly<Record<keyof Counts, string>> = {
  rooms: 'how many rooms (default: as many as the file has, or 20)',
  locks: 'how many locked doors (default: in proportion to the rooms)',
  enemies: 'how many enemies in all (default: in proportion to the rooms)',
};

function parseScreen(text: string): Size {
  const [width = NaN, height = NaN] = /^(\d+)x(\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  const [least, most] = SCREEN_SIDES;
  if ([width, height].every((side) => side >= least && side <= most)) return { width, height };
  throw new InvalidArgumentError(`It must be like 13x7, each side from ${least} to ${most}.`);
}

export const dungeonGenerator: Generator<Flags, DungeonTarget, DungeonSuggestion> = {
  name: 'dungeon',
  description: 'finished dungeons that start from yours, or from nothing',
  evaluations: DUNGEON_EVALUATIONS,
  canFurnish: true,

  addOptions(command) {
    command.argument('[file]', ANY_MAP);
    for (const name of Object.keys(COUNTS) as (keyof Counts)[])
      command.option(`--${name} <n>`, COUNTS[name], wholeNumberFrom(...COUNT_LIMITS[name]));
    command
      .addOption(
        new Option('--follow <mode>', 'how near to stay to the file')
          .choices(FOLLOWS)
          .default(DEFAULT_FOLLOW),
      )
      .option(
        '--keep <ids>',
        'rooms that stay as they are, as in hall,vault',
        (text, earlier?: string[]) => [
          ...(earlier ?? []),
          ...text.split(',').map((id) => id.trim()),
        ],
      )
      .option('--screen <size>', 'make every room one screen on a grid, as in 13x7', parseScreen);
    addAxisOptions(command, DUNGEON_DIMENSIONS, DUNGEON_AXES);
  },

  request({ file, rooms, locks, enemies, follow, keep, screen, ...flags }) {
    if (flags.profile === 'reference')
      throw new InputError(
        'no paper has this method: for theirs, generate locked-door, mission or layout',
      );
    if (keep && file === undefined)
      throw new InputError('--keep needs the file that has those rooms');
    const dungeon = file === undefined ? undefined : readDungeonFile(file);
    if (dungeon && quickChecks(dungeon).problems.some(({ kind }) => kind === 'sealed-pocket'))
      printNote(
        'Some of your rooms have floor that is walled off. Suggestions leave it as you drew it, so `check` will still report it.',
      );
    return {
      target: { dungeon, rooms, locks, enemies, follow, keep, screen },
      axes: axesOf(flags),
    };
  },
  search: (options) => new DungeonSearch(options),
  dungeonOf: ({ dungeon }) => dungeon,
  furnishingOf: ({ furnishing }) => furnishing,
};
