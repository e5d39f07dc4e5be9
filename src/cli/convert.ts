import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Option, type Command } from 'commander';
import { checkDungeon } from '../analysis/dungeon/check.ts';
import type { Exporter, OutputFile } from '../formats/exporter.ts';
import { wordFor } from '../formats/grid/meanings.ts';
import { partToExport } from '../formats/room-alone.ts';
import { exporterFor, EXPORTERS, KNOWN_EXTENSIONS } from '../formats/write.ts';
import { InputError } from '../model/input-error.ts';
import { counted } from '../model/wording.ts';
import { settingsOf, unusedFlags, withExportOptions, type ExportFlags } from './export-options.ts';
import { writeOutputFile } from './files.ts';
import { checkAssigned, guessesInWords, mappingOf, MEANING_WORDS } from './mapping.ts';
import { importPath } from './maps.ts';
import { jsonOption } from './options.ts';
import { printable, printJson } from './output.ts';
import { rasterise } from './rasterise.ts';
import { chooseRoom, roomOption } from './rooms.ts';

const MOST_PROBLEMS = 10;

interface Flags extends ExportFlags {
  readonly format?: string;
  readonly room?: string;
  readonly tile?: readonly string[];
  readonly mapping?: string;
  readonly json?: boolean;
}

function chooseExporter(out: string, { format, players }: Flags): Exporter {
  const exporter = format ? EXPORTERS.find(({ id }) => id === format) : exporterFor(out);
  if (!exporter)
    throw new InputError(`${out}: end the name in one of ${KNOWN_EXTENSIONS}, or give --format`);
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
  for (const { path, bytes, isKept } of placed) if (!isKept) writeOutputFile(path, bytes);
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
  const room = flags.room === undefined ? undefined : chooseRoom(whole, flags.room, input);
  const { dungeon, notes: partNotes } = partToExport(whole, room);
  const prepared = exporter.prepare(dungeon, settingsOf(flags));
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
    exportNotes: [...partNotes, ...prepared.notes, ...unusedFlags(flags, exporter), ...kept],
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
  const command = program
    .command('convert')
    .description('open a map of any known format, and write it in another')
    .argument('<in>', 'a file, recognised by its content, or a share link')
    .argument('<out>', `a file: ${KNOWN_EXTENSIONS}`)
    .addOption(
      new Option('--format <name>', 'if the extension does not tell').choices(
        EXPORTERS.map(({ id }) => id),
      ),
    )
    .addOption(roomOption('write only this room, by its id or name'))
    .option(
      '--tile <ids=meaning>',
      `what tiles mean, such as 3,4=wall; may be repeated. Meanings: ${MEANING_WORDS}`,
      (text: string, earlier: string[] | undefined) => [...(earlier ?? []), text],
    )
    .option('--mapping <file>', 'the same as JSON, such as {"3": "wall"}');
  withExportOptions(command)
    .addOption(jsonOption())
    .action(async (input: string, out: string, flags: Flags) => {
      const outcome = await convert(input, out, flags);
      if (flags.json) printJson(outcome.report);
      else console.log(inWords(outcome));
    });
}
