import { Option, type Command } from 'commander';
import { checkDungeon } from '../analysis/dungeon/check.ts';
import type { Exporter } from '../formats/exporter.ts';
import { notesBeside } from '../formats/grid/account.ts';
import { wordFor } from '../formats/grid/meanings.ts';
import { partToExport } from '../formats/room-alone.ts';
import { exporterFor, EXPORTERS, KNOWN_EXTENSIONS } from '../formats/write.ts';
import { InputError } from '../model/input-error.ts';
import { counted } from '../model/wording.ts';
import { convertInto } from './convert-into.ts';
import { exportFile, refuseToOverwrite } from './export-file.ts';
import { settingsOf, unusedFlags, withExportOptions, type ExportFlags } from './export-options.ts';
import { checkAssigned, guessesInWords, mappingOf, MEANING_WORDS } from './mapping.ts';
import { importPath } from './maps.ts';
import { jsonOption } from './options.ts';
import { printable, printJson, section } from './output.ts';
import { chooseRoom, roomOption } from './rooms.ts';

const MOST_PROBLEMS = 10;

interface Flags extends ExportFlags {
  readonly format?: string;
  readonly room?: string;
  readonly tile?: readonly string[];
  readonly mapping?: string;
  readonly project?: boolean;
  readonly into?: string;
  readonly replace?: boolean;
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

async function convert(input: string, out: string, flags: Flags) {
  const exporter = chooseExporter(out, flags);
  refuseToOverwrite(input, out);
  const { mapping, assigned } = mappingOf(flags.tile ?? [], flags.mapping);
  const {
    dungeon: whole,
    notes,
    swatches,
    account,
  } = importPath(input, { mapping, asProject: flags.project });
  checkAssigned(assigned, swatches, input);
  const room = flags.room === undefined ? undefined : chooseRoom(whole, flags.room, input);
  const { dungeon, notes: partNotes } = partToExport(whole, room);
  const written = await exportFile(dungeon, out, exporter, settingsOf(flags), flags.replace);
  const notProject =
    flags.project && !whole.project
      ? [
          '--project is for Tiled and LDtk files that Undercroft did not export, so it had no effect.',
        ]
      : [];
  const report = {
    format: exporter.id,
    files: written.files,
    rooms: dungeon.rooms.length,
    links: dungeon.links.length,
    tiles: swatches.map(({ id, count, meaning, isGuess }) => {
      return { id, count, meaning: wordFor(meaning), guessed: isGuess };
    }),
    account: account.map(({ as, count, evidence, ids, text }) => ({
      as,
      count,
      evidence,
      ids,
      text,
    })),
    importNotes: notes,
    exportNotes: [...notProject, ...partNotes, ...written.notes, ...unusedFlags(flags, exporter)],
    problems: checkDungeon(dungeon).problems,
  };
  return { report, guesses: guessesInWords(swatches), otherNotes: notesBeside(account, notes) };
}

function inWords({ report, guesses, otherNotes }: Awaited<ReturnType<typeof convert>>): string {
  const { files, rooms, links, account, exportNotes, problems } = report;
  const more = problems.length - MOST_PROBLEMS;
  return [
    `Wrote ${files.join(' and ')} (${counted(rooms, 'room')}, ${counted(links, 'link')}).`,
    ...section(
      'Found:',
      account.map(({ text }) => text),
    ),
    ...section('Guessed (to change: --tile ID=MEANING):', guesses),
    ...section('On reading:', otherNotes),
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
    .option('--mapping <file>', 'the same as JSON, such as {"3": "wall"}')
    .option(
      '--project',
      'open a Tiled or LDtk file as its author’s project: their rooms, kinds and art',
    )
    .addOption(
      new Option(
        '--into <map>',
        'write a copy of the map that IN was opened from with --project, with the edits made in it',
      ).conflicts(['project', 'format', 'room', 'tile', 'mapping']),
    )
    .option('--replace', 'write over OUT even if it is not a file of Undercroft’s');
  withExportOptions(command)
    .addOption(jsonOption())
    .action(async (input: string, out: string, flags: Flags) => {
      if (flags.into !== undefined) return convertInto(input, out, flags.into, flags);
      const outcome = await convert(input, out, flags);
      if (flags.json) printJson(outcome.report);
      else console.log(inWords(outcome));
    });
}
