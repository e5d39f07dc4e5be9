import type { Command } from 'commander';
import { DIMENSIONS } from '../analysis/room/dimensions/index.ts';
import type { Elite } from '../evolve/search.ts';
import { sizeOf, type Rows, type Size } from '../model/grid.ts';
import { MAX_ROOM_SIDE } from '../model/room.ts';
import { counted } from '../model/wording.ts';
import { RoomSearch } from '../searches/room/room-search.ts';
import { ROOM_AXES, targetFor } from '../searches/room/target.ts';
import { ANY_MAP, readDungeonFile } from './maps.ts';
import { addAxisOptions, axesOf, type AxisFlags } from './axis-options.ts';
import { numberFrom, wholeNumberFrom, withSearchOptions, type SearchFlags } from './options.ts';
import { printJson } from './output.ts';
import { ResultsFolder } from './results-folder.ts';
import { roomOption, roomToWorkOn } from './rooms.ts';
import { effortInWords, fitnessInWords, timedSearch } from './timed-search.ts';

interface Flags extends SearchFlags, AxisFlags {
  readonly room?: string;
  readonly enemies?: number;
  readonly treasures?: number;
  readonly chambers?: number;
}

/** The grid as the editor shows it, with the high end of the second axis on top. */
function drawGrid(elites: readonly Elite<Rows>[], bins: number, { width, height }: Size): string {
  const lines: string[] = [];
  for (let y = bins - 1; y >= 0; y--) {
    const row = Array.from({ length: bins }, (_, x) =>
      elites.find(({ cell }) => cell[0] === x && cell[1] === y),
    );
    const line = (text: (elite: Elite<Rows>) => string): string =>
      row
        .map((elite) => (elite ? text(elite) : '').padEnd(Math.max(9, width)))
        .join('  ')
        .trimEnd();
    lines.push(line(({ cell, fitness }) => `${cell.join()} ${fitness.toFixed(3)}`));
    for (let tileRow = 0; tileRow < height; tileRow++)
      lines.push(line(({ value }) => value[tileRow]!));
    lines.push('');
  }
  return lines.join('\n');
}

function suggest(file: string, flags: Flags): void {
  const dungeon = readDungeonFile(file);
  const room = roomToWorkOn(dungeon, flags.room, file);
  const steering = {
    enemies: flags.enemies,
    treasures: flags.treasures,
    chamberShare: flags.chambers,
  };
  const target = { ...targetFor(dungeon, room), steering };
  const axes = axesOf(flags);
  const { profile, seed } = flags;
  const folder = new ResultsFolder(flags.out);
  const { elites, ...effort } = timedSearch(
    () => new RoomSearch({ target, axes, profile, seed }),
    flags.evaluations,
  );

  for (const { cell, value } of elites)
    folder.save(`room-${cell.join('-')}.txt`, `${value.join('\n')}\n`);
  if (flags.json) {
    const listed = elites.map(({ cell, value, fitness, score, note }) => ({
      cell,
      rows: value,
      fitness,
      score,
      note,
    }));
    return printJson({ target: room.rows, ...effort, elites: listed });
  }
  console.log(drawGrid(elites, flags.bins, sizeOf(room.rows)));
  console.log(
    `${flags.x} rises to the right, ${flags.y} upwards; above each room, its cell and fitness`,
  );
  console.log(`${counted(elites.length, 'suggestion')} from ${effortInWords(effort)}`);
  console.log(fitnessInWords(elites.map(({ fitness }) => fitness)));
  console.log(folder.inWords);
}

export function registerSuggest(program: Command): void {
  const count = wholeNumberFrom(0, MAX_ROOM_SIDE ** 2);
  const command = program
    .command('suggest')
    .description('search for good, varied versions of a room')
    .argument('<file>', ANY_MAP)
    .addOption(roomOption())
    .option('--enemies <n>', "how many enemies (default: about the room's)", count)
    .option('--treasures <n>', "how many treasures (default: about the room's)", count)
    .option(
      '--chambers <share>',
      "from 0, all corridors, to 1, all chambers (default: the room's)",
      numberFrom(0, 1),
    );
  addAxisOptions(command, DIMENSIONS, ROOM_AXES);
  withSearchOptions(command, 100_000).action(suggest);
}
