import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { registerCheck } from '../../../src/cli/check.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { renameRoom } from '../../../src/model/arrange-rooms.ts';
import { moveKey } from '../../../src/model/edit-markers.ts';
import { spot, threeRooms } from '../../support/dungeons.ts';

const folder = mkdtempSync(join(tmpdir(), 'undercroft-check-'));
const file = join(folder, 'level');
afterAll(() => rmSync(folder, { recursive: true }));

function check(text, ...flags) {
  writeFileSync(file, text);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const program = new Command();
  registerCheck(program);
  program.parse(['check', file, ...flags], { from: 'user' });
  const result = { printed: log.mock.calls.join('\n'), exitCode: process.exitCode ?? 0 };
  log.mockRestore();
  process.exitCode = undefined;
  return result;
}

describe('undercroft check', () => {
  it('passes a dungeon that has only warnings', () => {
    const { printed, exitCode } = check(writeDungeon({ ...threeRooms(), exit: null }), '--json');
    expect(exitCode).toBe(0);
    expect(JSON.parse(printed)).toEqual({
      playable: true,
      rooms: 3,
      links: 2,
      problems: [],
      warnings: [{ kind: 'no-exit', message: 'The dungeon has no exit.', at: null }],
    });
  });

  it('fails with each problem and its place on a line, whatever the names hold', () => {
    const dungeon = renameRoom(moveKey(threeRooms(), 'k1', spot('c', 2, 2)), 'c', 'Deep\nvault');
    const { printed, exitCode } = check(writeDungeon(dungeon));
    expect(exitCode).toBe(1);
    expect(printed.split('\n').slice(0, 2)).toEqual([
      `${file}: not playable, 3 problems (3 rooms, 2 links)`,
      '  problem: The Circle key in Deep vault lies behind its own door. (room c, x 2, y 2)',
    ]);
  });

  it('checks a text file of one room from its doors', () => {
    expect(check('...\nD.D\n...\n').exitCode).toBe(0);
    const { printed, exitCode } = check('.#$\nD.#\n...\n', '--json');
    expect(exitCode).toBe(1);
    expect(JSON.parse(printed).problems).toMatchObject([
      { kind: 'sealed-pocket', at: { x: 2, y: 0 } },
    ]);
  });
});
