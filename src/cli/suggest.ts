import { InvalidArgumentError, Option, type Command } from 'commander';
import { DIMENSIONS } from '../analysis/room/dimensions/index.ts';
import type { Elite } from '../evolve/search.ts';
import { DEFAULT_SETTINGS } from '../formats/exporter.ts';
import { exporterFor, KNOWN_EXTENSIONS } from '../formats/write.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { updateRoom } from '../model/edit-room.ts';
import type { Rect, Rows } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { mostBy } from '../model/lists.ts';
import { MAX_ROOM_SIDE, type Room } from '../model/room.ts';
import { surroundingsOf } from '../model/shapes.ts';
import { validateRegion } from '../model/validate.ts';
import { counted } from '../model/wording.ts';
import { DEFAULT_FOLLOW, FOLLOWS, type Follow } from '../searches/follow.ts';
import { mergeSuggestion } from '../searches/room/merge.ts';
import { RoomSearch } from '../searches/room/room-search.ts';
import { otherRoomsFor, ROOM_AXES, targetFor, type RoomTarget } from '../searches/room/target.ts';
import { addAxisOptions, axesOf, type AxisFlags } from './axis-options.ts';
import { exportFile, refuseToOverwrite } from './export-file.ts';
import { ANY_MAP, readDungeonFile } from './maps.ts';
import { numberFrom, wholeNumberFrom, withSearchOptions, type SearchFlags } from './options.ts';
import { printable, printJson, printNote, section } from './output.ts';
import { ResultsFolder } from './results-folder.ts';
import { cellName, drawGrid, listCaptions } from './room-grid.ts';
import { chooseRoom, roomOption, roomToWorkOn } from './rooms.ts';
import { effortInWords, fitnessInWords, timedSearch } from './timed-search.ts';

interface Flags extends SearchFlags, AxisFlags {
  readonly room?: string;
  readonly enemies?: number;
  readonly treasures?: number;
  readonly chambers?: number;
  readonly follow?: Follow;
  readonly region?: Rect;
  readonly imitate?: string;
  readonly apply?: string;
  readonly cell?: string;
}

function parseRegion(text: string): Rect {
  const [x, y, width, height] = /^(\d+),(\d+),(\d+)x(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (x === undefined || y === undefined || !width || !height)
    throw new InvalidArgumentError('It must be a corner and a size in tiles, such as 4,0,9x7.');
  return { x, y, width, height };
}

function targetOf(dungeon: Dungeon, room: Room, file: string, flags: Flags): RoomTarget {
  const { enemies, treasures, chambers, follow, region } = flags;
  if (region) validateRegion(region, room.rows, '--region');
  return {
    ...targetFor(dungeon, room),
    steering: { enemies, treasures, chamberShare: chambers },
    follow,
    region,
    imitate: flags.imitate?.split(',').map((wish) => chooseRoom(dungeon, wish.trim(), file).rows),
    otherRooms: otherRoomsFor(dungeon, room),
  };
}

/** A sentence for each flag that the search passes over. */
function unusedFlags(flags: Flags): string[] {
  const { profile, follow = DEFAULT_FOLLOW, imitate } = flags;
  if (profile === 'reference')
    return (['follow', 'region', 'imitate'] as const)
      .filter((name) => flags[name] !== undefined)
      .map((name) => `--${name} makes no difference to the reference profile's search.`);
  return imitate !== undefined && follow !== 'style' ? ['--imitate is for --follow style.'] : [];
}

/** Make it before the search, so that a file that will not do fails at once. */
function destinationOf(input: string, out: string) {
  const exporter = exporterFor(out);
  if (!exporter) throw new InputError(`${out}: end the name in one of ${KNOWN_EXTENSIONS}`);
  refuseToOverwrite(input, out);
  return { out, exporter };
}

/** The one in the cell that was asked for, or else the best. */
function chooseElite(elites: readonly Elite<Rows>[], { cell, apply, bins }: Flags): Elite<Rows> {
  const names = elites.map((elite) => cellName(elite.cell));
  function refuse(cause: string): never {
    const filled = names.length > 0 ? `the filled cells are ${names.sort().join(', ')}` : undefined;
    throw new InputError(`${cause}; ${filled ?? 'no cell is filled: try more --evaluations'}`);
  }
  if (apply === undefined) refuse('--cell needs --apply OUT');
  if (cell === undefined) return mostBy(elites, ({ score }) => score) ?? refuse('nothing to apply');
  const isInGrid = /^\d+-\d+$/.test(cell) && cell.split('-').every((bin) => Number(bin) < bins);
  return (
    elites[names.indexOf(cell)] ??
    refuse(isInGrid ? `cell ${cell} is empty` : `the ${bins}x${bins} grid has no cell ${cell}`)
  );
}

async function suggest(file: string, flags: Flags): Promise<void> {
  const destination = flags.apply === undefined ? undefined : destinationOf(file, flags.apply);
  const dungeon = readDungeonFile(file);
  const room = roomToWorkOn(dungeon, flags.room, file);
  const target = targetOf(dungeon, room, file, flags);
  const axes = axesOf(flags);
  const { profile, seed } = flags;
  const folder = new ResultsFolder(flags.out);
  const { elites, ...effort } = timedSearch(
    () => new RoomSearch({ target, axes, profile, seed }),
    flags.evaluations,
  );

  async function apply({ cell, value }: Elite<Rows>) {
    const { out, exporter } = destination!;
    const rows = mergeSuggestion(target, value, 'all', target.region ?? null);
    const edited = updateRoom(dungeon, room.id, { rows, locked: room.locked });
    const { files, notes } = await exportFile(edited, out, exporter, DEFAULT_SETTINGS);
    return { room: room.id, cell, format: exporter.id, files, exportNotes: notes };
  }
  const applied =
    destination || flags.cell !== undefined ? await apply(chooseElite(elites, flags)) : undefined;

  for (const { cell, value } of elites)
    folder.save(`room-${cellName(cell)}.txt`, `${value.join('\n')}\n`);
  unusedFlags(flags).forEach(printNote);
  if (flags.json) {
    const listed = elites.map(({ cell, value, fitness, score, note, caption }) => {
      return { cell, rows: value, fitness, score, note, caption };
    });
    return printJson({ target: room.rows, ...effort, elites: listed, applied });
  }
  const region = profile === 'reference' ? undefined : target.region;
  const lines = [
    ...drawGrid(elites, flags.bins, surroundingsOf(room.rows, region)),
    `${flags.x} rises to the right, ${flags.y} upwards; above each room, its cell and fitness`,
    '',
    ...listCaptions(elites),
    '',
    `${counted(elites.length, 'suggestion')} from ${effortInWords(effort)}`,
    fitnessInWords(elites.map(({ fitness }) => fitness)),
    ...(applied && flags.out === undefined ? [] : [folder.inWords]),
    ...(applied
      ? [
          `Applied cell ${cellName(applied.cell)}, and wrote ${applied.files.join(' and ')}.`,
          ...section('On writing:', applied.exportNotes),
        ]
      : []),
  ];
  console.log(lines.map(printable).join('\n'));
}

export function registerSuggest(program: Command): void {
  const count = wholeNumberFrom(0, MAX_ROOM_SIDE ** 2);
  const command = program
    .command('suggest')
    .description('search for good, varied versions of a room')
    .argument('<file>', ANY_MAP)
    .addOption(roomOption())
    .addOption(
      new Option(
        '--follow <how>',
        "close touches the room up, style (the default) keeps the room's style, free leaves it",
      ).choices(FOLLOWS),
    )
    .option('--imitate <ids>', 'rooms whose style to follow, by id or name, such as hall,crypt')
    .option('--region <x,y,WxH>', 'change only this part, such as 4,0,9x7', parseRegion)
    .option('--apply <file>', 'write the whole dungeon with the best suggestion applied')
    .option('--cell <x-y>', "with --apply: take this cell's suggestion, such as 2-4")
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
