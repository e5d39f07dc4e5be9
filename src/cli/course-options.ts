import type { Command } from 'commander';
import { courseOf, type CourseChoice, type End } from '../game/course.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { InputError } from '../model/input-error.ts';
import type { Room } from '../model/room.ts';
import { quoted } from '../model/wording.ts';
import { roomOption } from './rooms.ts';

export interface CourseFlags extends CourseChoice {
  readonly room?: string;
}

export const withCourseOptions = (command: Command): Command =>
  command
    .addOption(roomOption())
    .option('--from <end>', '"start", or a door as x,y (default: the way in from the start)')
    .option('--to <end>', '"exit", or a door as x,y (default: the exit, or the furthest door)');

function checkEnd(flag: string, wanted: string | undefined, ends: readonly End[]): void {
  if (wanted === undefined || ends.some(({ id }) => id === wanted)) return;
  const offered = ends.map(({ id }) => id).join(' or ') || 'none';
  throw new InputError(`${flag} is ${quoted(wanted)}, but the room offers ${offered}`);
}

/** Refuses an end that the room does not have. */
export function chooseCourse(
  dungeon: Dungeon,
  room: Room,
  { from, to }: CourseFlags,
): CourseChoice {
  const { entrances, exits } = courseOf(dungeon, room, { from, to });
  checkEnd('--from', from, entrances);
  checkEnd('--to', to, exits);
  return { from, to };
}
