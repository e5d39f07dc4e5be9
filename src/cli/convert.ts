import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Option, type Command } from 'commander';
import { checkDungeon } from '../analysis/dungeon/check.ts';
import { DEFAULT_SETTINGS, TILE_SIZES } from '../formats/exporter.ts';
import type { Exporter, OutputFile } from '../formats/exporter.ts';
import { wordFor } from '../formats/grid/meanings.ts';
import { exporterFor, EXPORTERS, notesOnRoomAlone, roomAlone } from '../formats/write.ts';
import { InputError } from '../model/input-error.ts';
import { counted } from '../model/wording.ts';
import { importPath } from './files.ts';
import { checkAssigned, guessesInWords, mappingOf, MEANING_WORDS } from './mapping.ts';
import { wholeNumberFrom } from './options.ts';
import { printable, printJson } from './output.ts';
import { rasterise } from './rasterise.ts';
import { chooseRoom } from './rooms.ts';

const MOST_PROBLEMS = 10;

interface Flags {
  readonly format?: string;
  readonly room?: string;
  readonly tile?: readonly string[];
  readonly mapping?: string;
  readonly players?: boolean;
  readonly grid?: boolean;
  readonly tileSize: number;
  readonly site: string;
  readonly json?: boolean;
}

function chooseExporter(out: string, { format, players }: Flags): Exporter {
  const exporter = format ? EXPORTERS.find(({ id }) => id === format) : exporterFor(out);
  if (!exporter) {
    const known = EXPORTERS.map(({ extensions }) => extensions[0]).join(' ');
    throw new InputError(`${out}: end the name in one of ${known}, or give --format`);
  }
  // Passing over it would hand the players the secrets.
  if (players && !exporter.settings.includes('forPlayers') && !exporter.isForPlayers)
    throw new InputError(`--players is for pictures; ${exporter.label} holds everything`);
  return exporter;
}

/** A companion that is already there stays: it may have been repainted. */
function writeBeside(out: string, files: readonly OutputFile[]) {
  const placed = files.map(({ name, bytes }, index) => {
    const path = join(dirname(out), name);
    return { path, bytes, isKept: index > 0 && existsSync(path) };
  });
  try {
    mkdirSync(dirname(out), { recursive: true });
    for (const { path, bytes, isKept } of placed) if (!isKept) writeFileSync(path, bytes);
  } catch (error) {
    throw new InputError(`cannot write ${out}: ${(error as Error).message}`);
  }
  return {
    written: placed.filter(({ isKept }) => !isKept).map(({ path }) => path),
    kept: placed.filter(({ isKept }) => isKept).map(({ path }) => `${path} is there, and is kept.`),
  };
}

const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

async function convert(input: string, out: string, flags: Flags) {
  const exporter = chooseExporter(out, flags);
  if (isSameFile(input, out))
    throw new InputError(`${out} is the input; give the output another name`);
  const { mapping, assigned } = mappingOf(flags.tile ?? [], flags.mapping);
  const { dungeon: whole, notes, swatches } = importPath(input, { mapping });
  checkAssigned(assigned, swatches, input);
  const { room, players = false, grid = false, tileSize, site } = flags;
  const dungeon = room === undefined ? whole : roomAlone(whole, chooseRoom(whole, room, input));
  const prepared = exporter.prepare(dungeon, {
    forPlayers: players,
    hasGrid: grid,
    tileSize,
    site,
  });
  const { written, kept } = writeBeside(out, await prepared.files(basename(out), rasterise));
  const report = {
    format: exporter.id,
    files: written,
    rooms: dungeon.rooms.length,
    links: dungeon.links.length,
    tiles: swatches.map(({ id, count, meaning, isGuess }) => {
      return { id, count, meaning: wordFor(meaning), guessed: isGuess };
    }),
    importNotes: notes,
    exportNotes: [
      ...(dungeon === whole ? [] : notesOnRoomAlone(whole)),
      ...prepared.notes,
      ...kept,
    ],
    problems: checkDungeon(dungeon).problems,
  };
  return { report, guesses: guessesInWords(swatches) };
}

function inWords({ report, guesses }: Awaited<ReturnType<typeof convert>>): string {
  const { files, rooms, links, importNotes, exportNotes, problems } = report;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
  const more = problems.length - MOST_PROBLEMS;
  return [
    `Wrote ${files.join(' and ')} (${counted(rooms, 'room')}, ${counted(links, 'link')}).`,
    ...section('Guessed (to change: --tile ID=MEANING):', guesses),
    ...section('On reading:', importNotes),
    ...section('On writing:', exportNotes),
    ...section('Problems in the level, left as they are:', [
      ...problems.slice(0, MOST_PROBLEMS).map(({ message }) => message),
      ...(more > 0 ? [`And ${more} more: \`undercroft check\` lists them all.`] : []),
    ]),
  ]
    .map(printable)
    .join('\n');
}

export function registerConvert(program: Command): void {
  program
    .command('convert')
    .description('open a map of any known format, and write it in another')
    .argument('<in>', 'a file, recognised by its content, or a share link')
    .argument('<out>', `a file: ${EXPORTERS.map(({ extensions }) => extensions[0]).join(' ')}`)
    .addOption(
      new Option('--format <name>', 'if the extension does not tell').choices(
        EXPORTERS.map(({ id }) => id),
      ),
    )
    .option('--room <id>', 'write only this room')
    .option(
      '--tile <ids=meaning>',
      `what tiles mean, such as 3,4=wall; may be repeated. Meanings: ${MEANING_WORDS}`,
      (text: string, earlier: string[] | undefined) => [...(earlier ?? []), text],
    )
    .option('--mapping <file>', 'the same as JSON, such as {"3": "wall"}')
    .option('--players', 'pictures: hide enemies, traps and keys')
    .option('--grid', 'pictures: draw the grid')
    .option(
      '--tile-size <pixels>',
      'pictures: pixels a tile',
      wholeNumberFrom(TILE_SIZES.least, TILE_SIZES.most),
      DEFAULT_SETTINGS.tileSize,
    )
    .option('--site <address>', 'share links: where the editor is served', DEFAULT_SETTINGS.site)
    .option('--json', 'print JSON')
    .action(async (input: string, out: string, flags: Flags) => {
      const outcome = await convert(input, out, flags);
      if (flags.json) printJson(outcome.report);
      else console.log(inWords(outcome));
    });
}
