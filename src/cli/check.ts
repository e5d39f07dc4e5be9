import type { Command } from 'commander';
import { verdictOf } from '../analysis/dungeon/quick-checks.ts';
import type { Finding } from '../analysis/dungeon/problem.ts';
import { checkDungeon } from '../api/check.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { counted } from '../model/wording.ts';
import { ANY_MAP, readDungeonFile } from './maps.ts';
import { jsonOption } from './options.ts';
import { printable, printJson } from './output.ts';

function reportOn(dungeon: Dungeon) {
  const { playable, ...findings } = checkDungeon(dungeon);
  return { playable, rooms: dungeon.rooms.length, links: dungeon.links.length, ...findings };
}

const line = (level: string, { message, at }: Finding): string =>
  `  ${level}: ${message}${at ? ` (room ${at.room}, x ${at.x}, y ${at.y})` : ''}`;

function inWords(file: string, report: ReturnType<typeof reportOn>): string {
  const { rooms, links, problems, warnings, walk, walkPastExit } = report;
  const verdict = verdictOf(report);
  const summary =
    verdict === 'unplayable' ? `not playable, ${counted(problems.length, 'problem')}` : verdict;
  const linesOf = (level: string, finding: Finding): string[] => {
    const { kind } = finding;
    const steps = kind === 'soft-lock' ? walk : kind === 'stuck-past-exit' ? walkPastExit : [];
    return [line(level, finding), ...(steps ?? []).map(({ text }, at) => `    ${at + 1}. ${text}`)];
  };
  return [
    `${file}: ${summary} (${counted(rooms, 'room')}, ${counted(links, 'link')})`,
    ...problems.flatMap((problem) => linesOf('problem', problem)),
    ...warnings.flatMap((warning) => linesOf('warning', warning)),
  ]
    .map(printable)
    .join('\n');
}

export function registerCheck(program: Command): void {
  program
    .command('check')
    .description(
      'check that every tile can be reached and no player can get stuck; exits with 1 if not',
    )
    .argument('<file>', ANY_MAP)
    .addOption(jsonOption())
    .action((file: string, { json }: { json?: boolean }) => {
      const report = reportOn(readDungeonFile(file));
      if (json) printJson(report);
      else console.log(inWords(file, report));
      if (!report.playable) process.exitCode = 1;
    });
}
