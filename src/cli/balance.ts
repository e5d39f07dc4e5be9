import { Option, type Command } from 'commander';
import { Random } from '../evolve/random.ts';
import { readEnemyPool } from '../formats/enemy-pool.ts';
import { fileNameFor, titleOf } from '../formats/file-name.ts';
import { NATIVE_EXTENSION, writeDungeon } from '../formats/native/write.ts';
import { isShareLink } from '../formats/share-link.ts';
import { MAX_ROOMS, type Dungeon } from '../model/dungeon.ts';
import type { Attributes } from '../model/enemies.ts';
import { InputError } from '../model/input-error.ts';
import { roomLabel } from '../model/labels.ts';
import { CURVES, demandsOf, demandsOfChain, problemOf } from '../searches/encounters/demands.ts';
import type { Demand, Pacing } from '../searches/encounters/demands.ts';
import { encounterBudget, EncounterSearch } from '../searches/encounters/encounter-search.ts';
import { garrison } from '../searches/encounters/garrison.ts';
import {
  DEFAULT_TARGET,
  MAX_POOL,
  MAX_TARGET,
  poolSizeFor,
  randomPool,
  supplyBound,
} from '../searches/encounters/problem.ts';
import { readJsonFile } from './files.ts';
import { ANY_MAP, readDungeonFile } from './maps.ts';
import { wholeNumberFrom, withSearchOptions, type SearchFlags } from './options.ts';
import { printable, printJson } from './output.ts';
import { ResultsFolder } from './results-folder.ts';
import { effortInWords, timedSearch } from './timed-search.ts';

interface Flags extends Omit<SearchFlags, 'evaluations'>, Pacing {
  readonly evaluations?: number;
  readonly rooms?: number;
  readonly pool?: number;
  readonly enemies?: string;
}

const NAME_WIDTH = 24;
const BAR_WIDTH = 32;

function choosePool({ enemies, pool, seed }: Flags, rooms: number): Attributes[] {
  if (enemies === undefined) return randomPool(pool ?? poolSizeFor(rooms), new Random(seed));
  return readJsonFile(enemies, readEnemyPool);
}

function countRooms(dungeon: Dungeon | null, { rooms, out }: Flags): number {
  if (dungeon && rooms !== undefined) throw new InputError('give a dungeon or --rooms, not both');
  if (!dungeon && out !== undefined)
    throw new InputError('--out needs a dungeon to put the enemies in');
  const count = dungeon?.rooms.length ?? rooms;
  if (count === undefined) throw new InputError('give a dungeon, or a number of --rooms');
  return count;
}

/** A bar for each room, with a stroke where its target is. */
function drawChart(
  names: readonly string[],
  demands: readonly Demand[],
  totals: readonly number[],
): string {
  const most = Math.max(...totals, ...demands.map(({ target }) => target));
  const lengthOf = (value: number): number => Math.round((BAR_WIDTH * value) / most);
  const lines = demands.map(({ target }, room) => {
    const name = printable(names[room]!).slice(0, NAME_WIDTH).padEnd(NAME_WIDTH);
    const bar = [...'#'.repeat(lengthOf(totals[room]!)).padEnd(BAR_WIDTH + 1)].with(
      lengthOf(target),
      '|',
    );
    return `${name} ${bar.join('')} ${`${totals[room]}`.padStart(5)} of ${target}`;
  });
  return lines.join('\n');
}

function resultNameFor(file: string, { name }: Dungeon): string {
  const ending = `-balanced${NATIVE_EXTENSION}`;
  return isShareLink(file) ? fileNameFor(name, ending) : titleOf(file) + ending;
}

function balance(file: string | undefined, flags: Flags): void {
  const { profile, seed } = flags;
  const dungeon = file === undefined ? null : readDungeonFile(file);
  const rooms = countRooms(dungeon, flags);
  const pool = choosePool(flags, rooms);
  const demands = dungeon ? demandsOf(dungeon, flags) : demandsOfChain(rooms, pool.length, flags);
  const problem = problemOf(pool, demands);
  const folder = new ResultsFolder(flags.out);
  const { elites, ...effort } = timedSearch(
    () => new EncounterSearch({ target: problem, axes: [], profile, seed }),
    flags.evaluations ?? encounterBudget(profile, rooms),
  );
  const { value, fitness, note } = elites[0]!;
  const { assignment } = value;
  const totals = demands.map(({ held }, room) => held + value.totals[room]!);
  const bound = supplyBound(problem);
  const text = dungeon && writeDungeon(garrison(dungeon, pool, assignment));
  if (file && text) folder.save(resultNameFor(file, dungeon), text);

  if (flags.json) {
    const targets = demands.map(({ target }) => target);
    const figures = {
      fitness,
      supplyBound: bound,
      values: problem.values,
      assignment,
      targets,
      totals,
    };
    return printJson({
      ...effort,
      ...figures,
      pool,
      ...(text && { dungeon: JSON.parse(text) as unknown }),
    });
  }
  const names = demands.map((_, room) =>
    dungeon ? roomLabel(dungeon.rooms[room]) : `Room ${room + 1}`,
  );
  console.log(`${drawChart(names, demands, totals)}\n`);
  console.log(
    `Fitness ${fitness.toFixed(3)}, where this pool allows ${bound.toFixed(3)} at most; ${note}`,
  );
  console.log(effortInWords(effort));
  if (dungeon) console.log(folder.inWords);
}

export function registerBalance(program: Command): void {
  const command = program
    .command('balance')
    .description('share a pool of enemies among rooms, towards a target for each')
    .argument('[file]', ANY_MAP)
    .option('--rooms <n>', 'without a dungeon: how many rooms', wholeNumberFrom(1, MAX_ROOMS))
    .option(
      '--pool <n>',
      'how many random enemies (default: four a room)',
      wholeNumberFrom(1, MAX_POOL),
    )
    .option('--keep-peace', 'leave the rooms that have no enemy without one')
    .addOption(new Option('--enemies <file>', 'your own pool, as a JSON list').conflicts('pool'))
    .option(
      '--target <n>',
      'the mean value of a room',
      wholeNumberFrom(1, MAX_TARGET),
      DEFAULT_TARGET,
    )
    .addOption(
      new Option('--curve <shape>', 'equal rooms, or harder towards the exit')
        .choices(CURVES)
        .default('flat'),
    );
  withSearchOptions(command).action(balance);
}
