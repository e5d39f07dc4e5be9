import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { registerCheck } from '../../../src/cli/check.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { renameRoom } from '../../../src/model/arrange-rooms.ts';
import { moveKey } from '../../../src/model/edit-markers.ts';
import { printedBy, sharedFolder } from '../../support/cli.ts';
import { spot, threeRooms, withCloset } from '../../support/dungeons.ts';

const folder = sharedFolder();
const file = join(folder, 'level');

async function check(text, ...flags) {
  writeFileSync(file, text);
  const printed = await printedBy(registerCheck, 'check', file, ...flags);
  const result = { printed, exitCode: process.exitCode ?? 0 };
  process.exitCode = undefined;
  return result;
}

describe('undercroft check', () => {
  it('passes a dungeon that has only warnings', async () => {
    const { printed, exitCode } = await check(
      writeDungeon({ ...threeRooms(), exit: null }),
      '--json',
    );
    expect(exitCode).toBe(0);
    expect(JSON.parse(printed)).toEqual({
      playable: true,
      rooms: 3,
      links: 2,
      problems: [],
      warnings: [{ kind: 'no-exit', message: 'The dungeon has no exit.', at: null }],
    });
  });

  it('fails with each problem and its place on a line, whatever the names hold', async () => {
    const dungeon = renameRoom(moveKey(threeRooms(), 'k1', spot('c', 2, 2)), 'c', 'Deep\nvault');
    const { printed, exitCode } = await check(writeDungeon(dungeon));
    expect(exitCode).toBe(1);
    expect(printed.split('\n').slice(0, 2)).toEqual([
      `${file}: not playable, 3 problems (3 rooms, 2 links)`,
      '  problem: The Circle key in Deep vault lies behind its own door. (room c, x 2, y 2)',
    ]);
  });

  it('fails on a soft-lock, and gives the walk that leads to it', async () => {
    const { printed, exitCode } = await check(writeDungeon(withCloset()), '--json');
    expect(exitCode).toBe(1);
    const { problems, walk } = JSON.parse(printed);
    expect(problems).toMatchObject([{ kind: 'soft-lock' }]);
    expect(walk.at(-1).text).toContain('Closet');
    expect((await check(writeDungeon(withCloset()))).printed).toContain(`1. ${walk[0].text}`);
  });

  it('checks a text file of one room from its doors', async () => {
    expect((await check('...\nD.D\n...\n')).exitCode).toBe(0);
    const { printed, exitCode } = await check('.#$\nD.#\n...\n', '--json');
    expect(exitCode).toBe(1);
    expect(JSON.parse(printed).problems).toMatchObject([
      { kind: 'sealed-pocket', at: { x: 2, y: 0 } },
    ]);
  });
});
