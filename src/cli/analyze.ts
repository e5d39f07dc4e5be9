import type { Command } from 'commander';
import { DIMENSION_IDS, DIMENSIONS } from '../analysis/room/dimensions/index.ts';
import { reportRoom } from '../analysis/room/report.ts';
import type { ProfileName } from '../evolve/search.ts';
import { findRoom } from '../model/dungeon.ts';
import type { Rows } from '../model/grid.ts';
import { kitOf } from '../model/kit.ts';
import { summariseRoom, type RoomSummary } from '../searches/room/summary.ts';
import { targetFor } from '../searches/room/target.ts';
import { ANY_MAP, readDungeonFile } from './maps.ts';
import { jsonOption, profileOption } from './options.ts';
import { printJson } from './output.ts';
import { chooseRoom, roomOption, roomToWorkOn } from './rooms.ts';

interface Flags {
  readonly room?: string;
  readonly target?: string;
  readonly profile: ProfileName;
  readonly json?: boolean;
}

const spaced = (name: string): string =>
  name.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

function inWords(
  rows: Rows,
  problems: readonly string[],
  { feasible, fitness, counts, dimensions, patternMap }: RoomSummary,
): string {
  const found = Object.entries(counts).filter(([, count]) => count > 0);
  const reading = (value: number): string => (Number.isNaN(value) ? 'undefined' : value.toFixed(2));
  return [
    ...rows.map((row, y) => `${row}   ${patternMap[y]}`),
    'C chamber, - corridor, t turn, + intersection, n no pattern',
    '',
    `${feasible ? 'Feasible' : 'Not feasible'}, fitness ${fitness.toFixed(3)}`,
    ...problems,
    found.map(([name, count]) => `${spaced(name)} ${count}`).join(', '),
    '',
    ...DIMENSION_IDS.map(
      (id) => `${`${DIMENSIONS[id].label} (${id})`.padEnd(36)}${reading(dimensions[id])}`,
    ),
  ].join('\n');
}

function analyze(file: string, flags: Flags): void {
  const dungeon = readDungeonFile(file);
  const room = roomToWorkOn(dungeon, flags.room, file);
  const source = flags.target === undefined ? dungeon : readDungeonFile(flags.target);
  const model = findRoom(source, room.id) ?? chooseRoom(source, undefined, flags.target ?? file);
  const rows = kitOf(dungeon).plainRows(room.rows);
  const summary = summariseRoom(rows, targetFor(source, model), flags.profile);
  if (flags.json) printJson(summary);
  else console.log(inWords(room.rows, reportRoom(rows).problems, summary));
}

export function registerAnalyze(program: Command): void {
  program
    .command('analyze')
    .description("show a room's patterns, fitness and dimensions")
    .argument('<file>', ANY_MAP)
    .addOption(roomOption())
    .option('--target <file>', 'the room that sets the goals (default: the room itself)')
    .addOption(profileOption())
    .addOption(jsonOption())
    .action(analyze);
}
