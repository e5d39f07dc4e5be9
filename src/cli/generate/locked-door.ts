import {
  LOCKED_DOOR_AXES,
  LOCKED_DOOR_DIMENSIONS,
} from '../../searches/locked-door/dimension-words.ts';
import { cellName } from '../../searches/locked-door/dimensions.ts';
import {
  LockedDoorSearch,
  type LockedDoorDungeon,
} from '../../searches/locked-door/locked-door-search.ts';
import {
  DEFAULT_REQUEST,
  REQUEST_LIMITS,
  type Request,
} from '../../searches/locked-door/request.ts';
import { listRooms, scoreListed } from '../../searches/locked-door/scoring.ts';
import { readJsonFile } from '../files.ts';
import { numberFrom, wholeNumberFrom } from '../options.ts';
import { printJson } from '../output.ts';
import { addAxisOptions, axesOf, type AxisFlags } from '../axis-options.ts';
import type { Generator } from './generator.ts';

interface Flags extends Request, AxisFlags {
  readonly score?: string;
  readonly json?: boolean;
}

const COUNTS = {
  rooms: 'how many rooms',
  keys: 'how many keys; any beyond the locks open nothing',
  locks: 'how many locked doors',
  enemies: 'how many enemies in all',
} as const;

export const lockedDoorGenerator: Generator<Flags, Request, LockedDoorDungeon> = {
  name: 'locked-door',
  description: 'dungeons with keys and locked doors, varied in leniency and exploration',
  evaluations: 40_000,
  canFurnish: true,

  addOptions(command) {
    for (const name of Object.keys(COUNTS) as (keyof typeof COUNTS)[])
      command.option(
        `--${name} <n>`,
        COUNTS[name],
        wholeNumberFrom(...REQUEST_LIMITS[name]),
        DEFAULT_REQUEST[name],
      );
    command
      .option(
        '--linearity <n>',
        'the ways on from a room: 1 is one long path, 3 forks everywhere',
        numberFrom(...REQUEST_LIMITS.linearity),
        DEFAULT_REQUEST.linearity,
      )
      .option('--score <file>', 'print the measures of one level, instead of searching');
    addAxisOptions(command, LOCKED_DOOR_DIMENSIONS, LOCKED_DOOR_AXES);
  },

  request: ({ rooms, keys, locks, enemies, linearity, ...flags }) => ({
    target: { rooms, keys, locks, enemies, linearity },
    axes: axesOf(flags),
  }),
  search: (options) => new LockedDoorSearch(options),
  dungeonOf: ({ dungeon }) => dungeon,
  cellName,
  fields: ({ value }) => ({ rooms: listRooms(value.level) }),

  answer(flags) {
    if (flags.score === undefined) return false;
    const measures = readJsonFile(flags.score, (json) => scoreListed(json, flags));
    if (flags.json) printJson(measures);
    else for (const [name, value] of Object.entries(measures)) console.log(name.padEnd(18), value);
    return true;
  },
};
