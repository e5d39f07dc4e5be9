import { Option } from 'commander';
import { dungeonOfLevel, miniDungeonsRows } from '../../formats/minidungeons.ts';
import { levelOfRoom } from '../../game/course.ts';
import { byPersona } from '../../game/personas.ts';
import { bucketsOf, verdictOf } from '../../game/verdict.ts';
import { markersIn } from '../../model/dungeon.ts';
import { buildRows } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { MAX_ROOM_SIDE, MIN_ROOM_SIDE } from '../../model/room.ts';
import { FLOOR } from '../../model/tiles.ts';
import { PersonaSearch } from '../../searches/persona/persona-search.ts';
import { PERSONA_AXES } from '../../searches/persona/target.ts';
import type { PersonaTarget, PlayedLevel } from '../../searches/persona/target.ts';
import { readDungeonFile } from '../maps.ts';
import { wholeNumberFrom } from '../options.ts';
import { chooseCourse, withCourseOptions, type CourseFlags } from '../course-options.ts';
import { roomToWorkOn } from '../rooms.ts';
import type { Generator } from './generator.ts';

/** A level's sides count its border of wall, which a room does not have. */
const BORDER = 2;

interface Flags extends CourseFlags {
  readonly width: number;
  readonly height: number;
  readonly file?: string;
}

function targetOf(flags: Flags): PersonaTarget {
  const { file, width, height } = flags;
  if (file === undefined) {
    if ((flags.room ?? flags.from ?? flags.to) !== undefined)
      throw new InputError('--room, --from and --to need --file');
    const rows = buildRows({ width: width - BORDER, height: height - BORDER }, () => FLOOR);
    return { rows, ends: null };
  }
  const dungeon = readDungeonFile(file);
  const room = roomToWorkOn(dungeon, flags.room, file);
  const { start, exit } = levelOfRoom(dungeon, room, chooseCourse(dungeon, room, flags));
  const { rows, locked } = room;
  return { rows, locked, markers: markersIn(dungeon, room.id), ends: { start, exit } };
}

const sideOption = (name: string): Option =>
  new Option(`--${name} <tiles>`, `the level's ${name}, with its border of wall`)
    .argParser(wholeNumberFrom(MIN_ROOM_SIDE + BORDER, MAX_ROOM_SIDE + BORDER))
    .default(10)
    .conflicts('file');

export const personaGenerator: Generator<Flags, PersonaTarget, PlayedLevel> = {
  name: 'persona',
  description: 'rooms that reward or punish a style of play',
  evaluations: 3000,
  canFurnish: false,
  addOptions(command) {
    command
      .addOption(sideOption('width'))
      .addOption(sideOption('height'))
      .option('--file <file>', 'start from a room, and keep its size, doors and locked tiles');
    withCourseOptions(command);
  },
  request: (flags) => ({ target: targetOf(flags), axes: PERSONA_AXES }),
  search: (options) => new PersonaSearch(options),
  dungeonOf: (level) => dungeonOfLevel(level, 'Persona level'),
  cellName: (cell) => cell.join(''),
  fields: ({ value }) => ({
    level: miniDungeonsRows(value),
    hp: byPersona((id) => value.playtest[id].hp),
    ...verdictOf(bucketsOf(value.playtest)),
    walk: value.walk,
  }),
};
