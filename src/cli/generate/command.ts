import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { cellAt, countCells, type Axis } from '../../evolve/axes.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';
import { FINISHING_EVALUATIONS } from '../../searches/furnish/furnishings.ts';
import { wholeNumberFrom, withSearchOptions, type SearchFlags } from '../options.ts';
import { startCpuClock } from '../timed-search.ts';
import type { Generator } from './generator.ts';
import { GENERATORS } from './generators.ts';
import { runOnThreads } from './pool.ts';
import { Report, type Outcome } from './report.ts';
import { cellText, searchGrid, type Order } from './work.ts';

const LARGEST_BATCH = 100_000;
/** The output of a larger batch would not fit in one string. */
const LARGEST_JSON_BATCH = 2000;
const MOST_JOBS = 256;
/** What furnishing spends on a room: of a search's one dungeon, and of each of a whole grid. */
const ROOM_EVALUATIONS = { single: 1000, grid: 400 };

interface SeedRange {
  readonly first: number;
  readonly count: number;
}

interface Flags extends SearchFlags {
  readonly file?: string;
  readonly count?: number;
  readonly seeds?: SeedRange;
  readonly cell?: string;
  readonly jobs?: number;
  readonly furnish?: boolean;
  readonly roomEvaluations?: number;
}

function parseSeeds(text: string): SeedRange {
  const [first = NaN, last = NaN] =
    /^(\d{1,15})-(\d{1,15})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (last >= first && last - first < LARGEST_BATCH) return { first, count: last - first + 1 };
  throw new InvalidArgumentError(
    `It must be a range such as 1-100, of ${LARGEST_BATCH} seeds at most.`,
  );
}

function checkCell(generator: Generator, axes: readonly Axis[], wanted: string): void {
  const names = Array.from({ length: countCells(axes) }, (_, index) => {
    const cell = cellAt(axes, index);
    return cellText({ cell: generator.cellName?.(cell, axes) ?? cell });
  }).sort();
  if (!names.includes(wanted))
    throw new InputError(
      `there is no cell ${quoted(wanted)}: they run from ${names[0]} to ${names.at(-1)}`,
    );
}

const threadsOf = ({ jobs }: Flags): number => jobs ?? availableParallelism();

const furnishingOf = (flags: Flags, scope: keyof typeof ROOM_EVALUATIONS): number | null =>
  flags.furnish ? (flags.roomEvaluations ?? ROOM_EVALUATIONS[scope]) : null;

/** One search, and all of its elites. */
async function makeGrid(order: Order, flags: Flags, report: Report): Promise<Outcome> {
  const { results, obstacle, ...effort } = searchGrid(order);
  if (obstacle) throw new InputError(obstacle);
  const evaluations = furnishingOf(flags, order.cell === undefined ? 'grid' : 'single');
  if (evaluations === null) results.forEach((result) => report.add(result));
  else {
    const inputs = results.map((result) => ({ result, evaluations }));
    await runOnThreads('furnishResult', inputs, threadsOf(flags), (result) => report.add(result));
  }
  return effort;
}

/** A search for each seed, and the best elite of each. */
async function makeBatch(
  order: Order,
  seeds: SeedRange,
  flags: Flags,
  report: Report,
): Promise<Outcome> {
  if (flags.json && seeds.count > LARGEST_JSON_BATCH)
    throw new InputError(
      `--json prints ${LARGEST_JSON_BATCH} dungeons at most: use --out, or split the seeds`,
    );
  const inputs = Array.from({ length: seeds.count }, (_, index) => ({
    order: { ...order, seed: seeds.first + index },
    furnishing: furnishingOf(flags, 'single'),
  }));
  const cpuSeconds = startCpuClock();
  const fruitlessSeeds: number[] = [];
  let evaluations = 0;
  await runOnThreads('searchBest', inputs, threadsOf(flags), (output, index) => {
    evaluations += output.evaluations;
    if (output.best) report.add(output.best);
    else fruitlessSeeds.push(seeds.first + index);
  });
  return { evaluations, cpuSeconds: cpuSeconds(), fruitlessSeeds };
}

async function generate(generator: Generator, flags: Flags): Promise<void> {
  if (generator.answer?.(flags)) return;
  const { seed, profile, evaluations, cell, count } = flags;
  const order = {
    ...generator.request(flags),
    generator: generator.name,
    seed,
    profile,
    evaluations,
    cell,
  };
  if (cell !== undefined) checkCell(generator, order.axes, cell);
  const seeds = count === undefined ? flags.seeds : { first: seed, count };
  const report = new Report(generator.name, flags);
  report.print(
    await (seeds ? makeBatch(order, seeds, flags, report) : makeGrid(order, flags, report)),
  );
}

function addSharedOptions(command: Command, generator: Generator): void {
  const { evaluations, canFurnish } = generator;
  if (generator.furnishingOf)
    command
      .setOptionValue('furnish', true)
      .option(
        '--room-evaluations <n>',
        'how many candidates to try for each new room',
        wholeNumberFrom(100, 1e7),
        FINISHING_EVALUATIONS,
      );
  else if (canFurnish)
    command
      .option('--furnish', 'run the room search over every room')
      .addOption(
        new Option(
          '--room-evaluations <n>',
          `furnish with this many candidates a room (default: ${ROOM_EVALUATIONS.single}, or ${ROOM_EVALUATIONS.grid} for a whole grid)`,
        )
          .argParser(wholeNumberFrom(100, 1e7))
          .implies({ furnish: true }),
      );
  withSearchOptions(command, evaluations)
    .option('--cell <name>', 'keep only the dungeon of this cell')
    .option(
      '--count <n>',
      'make a batch: the best dungeon of each of n seeds, from --seed up',
      wholeNumberFrom(1, LARGEST_BATCH),
    )
    .addOption(
      new Option('--seeds <first-last>', 'make a batch from this range of seeds')
        .argParser(parseSeeds)
        .conflicts(['count', 'seed']),
    )
    .option(
      '--jobs <n>',
      'how many threads to use (default: one for each core)',
      wholeNumberFrom(1, MOST_JOBS),
    );
}

export function registerGenerate(program: Command): void {
  const parent = program.command('generate').description('search for whole dungeons');
  parent.on('command:*', ([kind = '']: string[]) => {
    const kinds = GENERATORS.map(({ name }) => name).join(', ');
    throw new InputError(`${quoted(kind)} cannot be generated; choose one of ${kinds}`);
  });
  for (const generator of GENERATORS) {
    const command = parent.command(generator.name).description(generator.description);
    generator.addOptions(command);
    addSharedOptions(command, generator);
    command.action(() => generate(generator, { ...command.opts<Flags>(), file: command.args[0] }));
  }
}
