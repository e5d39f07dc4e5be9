import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { fromFileData } from '../../../src/formats/native/read.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { levels } from '../../fixtures/locked-door-levels.json';
import { expectRefusal, runBuilt, sharedFolder } from '../../support/cli.ts';
import { threeRooms } from '../../support/dungeons.ts';

const folder = sharedFolder();

writeFileSync(join(folder, 'empty.json'), '{}');
writeFileSync(join(folder, 'page.html'), '<p>');

const generate = (flags) => runBuilt(folder, `generate locked-door ${flags}`);

const SMALL = '--rooms 8 --keys 2 --locks 2 --enemies 10 --evaluations 600';
const printed = (flags) => JSON.parse(generate(`${SMALL} --json ${flags}`).stdout);
const hasWalls = ({ dungeon }) => dungeon.rooms.every(({ rows }) => rows.join('').includes('#'));

describe('undercroft generate', () => {
  it('prints a grid of playable dungeons, and writes each as a file', () => {
    const out = join(folder, 'grid');
    const { evaluations, cpuSeconds, elites } = printed('--seed 4 --out grid');
    expect([evaluations, cpuSeconds > 0, elites.length > 5]).toEqual([600, true, true]);
    expect(readdirSync(out)).toHaveLength(elites.length);
    for (const { cell, rooms, dungeon } of elites) {
      expect(cell).toMatch(/^L[1-5]-E[1-5]$/);
      expect(rooms).toHaveLength(8);
      expect(rooms[0]).toEqual({ x: 0, y: 0, parent: null, key: null, lock: null, enemies: 0 });
      expect(checkDungeon(fromFileData(dungeon, '')).playable).toBe(true);
      expect(
        JSON.parse(readFileSync(join(out, `locked-door-4-${cell}.dungeon.json`), 'utf8')),
      ).toEqual(dungeon);
    }
  });

  it('makes the same furnished batch on any number of threads, and in parts', () => {
    const batch = (flags) => printed(`--furnish --room-evaluations 100 ${flags}`).elites;
    const whole = batch('--seed 7 --count 3 --jobs 3');
    expect(whole.map(({ seed }) => seed)).toEqual([7, 8, 9]);
    expect(whole.every(hasWalls)).toBe(true);
    expect(batch('--seeds 8-9 --jobs 1')).toEqual(whole.slice(1));
    expect(batch(`--seed 7 --cell ${whole[0].cell}`)).toEqual(whole.slice(0, 1));
  });

  it('takes other axes, and names their cells by bin', () => {
    const { elites } = printed('--x depth --y density --bins 2');
    expect(elites.map(({ cell }) => cell)).toEqual(['0-0', '1-0', '0-1', '1-1']);
  });

  it('names the seeds that leave the chosen cell empty', () => {
    expect(printed('--count 2 --cell L5-E1')).toMatchObject({ elites: [], fruitlessSeeds: [1, 2] });
  });

  it('scores a level against its own request', () => {
    writeFileSync(join(folder, 'level.json'), JSON.stringify(levels[0]));
    expect(printed('--score level.json')).toMatchObject({
      cell: 'L1-E1',
      fitness: expect.closeTo(levels[0].expected.fitness, 4),
    });
  });

  it.each([
    ['--rooms 8', 'need at least 9 rooms'],
    ['--rooms 8 --count 4', 'need at least 9 rooms'],
    ['--seeds 9-3', 'a range such as 1-100'],
    ['--cell L6-E1', 'they run from L1-E1 to L5-E5'],
    ['--score empty.json', 'empty.json: "rooms" is missing'],
    ['--score page.html', 'page.html: '],
    ['--out empty.json/x', 'cannot write to empty.json/x'],
  ])('refuses %s in one line', (flags, cause) => {
    expectRefusal(generate(flags), cause);
  });
});

describe('undercroft generate dungeon', () => {
  writeFileSync(join(folder, 'own.dungeon.json'), writeDungeon(threeRooms()));
  const run = (flags) => runBuilt(folder, `generate dungeon ${flags}`);

  it('prints finished dungeons that hold the rooms to keep', () => {
    const flags = '--rooms 7 --keep a --follow free --bins 2 --evaluations 300 --json';
    const { elites } = JSON.parse(run(`own.dungeon.json ${flags}`).stdout);
    expect(elites).toHaveLength(4);
    for (const { cell, score, note, dungeon } of elites) {
      expect([cell.length, score > 0, note !== '']).toEqual([2, true, true]);
      expect(checkDungeon(fromFileData(dungeon, '')).playable).toBe(true);
      expect(dungeon.rooms).toHaveLength(7);
      expect(dungeon.rooms[0]).toEqual(threeRooms().rooms[0]);
      expect(JSON.stringify(dungeon.rooms)).toContain('#');
    }
  });

  it.each([
    ['--rooms 4 --locks 8', '8 locks need at least 9 rooms'],
    ['--screen 13', 'like 13x7'],
    ['--keep a', '--keep needs the file'],
    ['own.dungeon.json --keep a,nowhere', '"nowhere"'],
  ])('refuses %s in one line', (flags, cause) => expectRefusal(run(flags), cause));
});
