import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { readEnemyPool } from '../../../src/formats/enemy-pool.ts';
import { fromFileData } from '../../../src/formats/native/read.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { expectRefusal, runBuilt, sharedFolder } from '../../support/cli.ts';
import { threeRooms } from '../../support/dungeons.ts';
import { completeEdges, missionOf, skirmishes } from '../../support/missions.ts';

const folder = sharedFolder();

const mission = missionOf(skirmishes(3), completeEdges(5));
writeFileSync(join(folder, 'plain.dungeon.json'), writeDungeon(threeRooms()));
writeFileSync(join(folder, 'knot.json'), writeDungeon({ ...threeRooms(), mission }));

const run = (line) => runBuilt(folder, line);
const printed = (line) => JSON.parse(run(`${line} --json`).stdout);
const problemsOf = (file) => checkDungeon(fromFileData(file, '')).problems;

test('generate mission weighs the objectives as asked, and gives the empty share', () => {
  const { elites } = printed(
    'generate mission --weights 0,0,0,1,0 --evaluations 60 --y fights --bins 2',
  );
  expect(elites.length).toBeGreaterThan(1);
  for (const { fitness, objectives, emptyShare, dungeon } of elites) {
    const empty = dungeon.rooms.filter(({ name }) => /^Passage|, hall/.test(name)).length;
    expect(fitness).toBe(objectives.dispersal);
    expect(emptyShare).toBe(empty / (empty + dungeon.mission.nodes.length));
    expect(problemsOf(dungeon)).toEqual([]);
  }
});

test("generate mission lays out a file's mission as it is", () => {
  expect(printed('generate mission --lay-out knot.json').elites).toMatchObject([
    { stairs: 1, dungeon: { mission } },
  ]);
});

test('generate layout keeps to its rooms and grid', () => {
  const { elites } = printed('generate layout --rooms 4 --size 12x8 --evaluations 1000');
  const rooms = elites.flatMap(({ dungeon }) => dungeon.rooms);
  expect(Math.max(...elites.map(({ terms }) => terms.rooms))).toBe(4);
  expect(Math.max(...rooms.map(({ y, rows }) => y + rows.length))).toBe(15);
  expect(elites.flatMap(({ dungeon }) => problemsOf(dungeon))).toEqual([]);
});

test('balance prints a fitness that its values and assignment bear out, and takes its own pool back', () => {
  const result = printed('balance --rooms 3 --pool 12');
  const { values, assignment, fitness } = result;
  const totals = [0, 1, 2].map((room) =>
    values.reduce((sum, value, at) => sum + (assignment[at] === room ? value : 0), 0),
  );
  expect(values).toHaveLength(12);
  expect(fitness).toBeCloseTo(
    1 - totals.reduce((sum, total) => sum + Math.abs(total - 400), 0) / 1200,
    9,
  );

  writeFileSync(join(folder, 'pool.json'), JSON.stringify(result));
  expect(run('balance plain.dungeon.json --enemies pool.json --out made').stdout).toMatch(
    /^A +#+.*\d+ of 400$/m,
  );
  const { rooms } = JSON.parse(
    readFileSync(join(folder, 'made/plain-balanced.dungeon.json'), 'utf8'),
  );
  const { x: _x, y: _y, ...attributes } = rooms[0].enemies[0];
  expect(result.pool).toContainEqual(attributes);
});

test('balance names the result of a share link after its dungeon', () => {
  writeFileSync(join(folder, 'crypt.json'), writeDungeon({ ...threeRooms(), name: '../Crypt' }));
  run('convert crypt.json crypt.link');
  run(`balance ${readFileSync(join(folder, 'crypt.link'), 'utf8').trim()} --out linked`);
  expect(readdirSync(join(folder, 'linked'))).toEqual(['Crypt-balanced.dungeon.json']);
});

test.each([
  ['generate mission --weights 0,0,0,0,0', 'Every weight is 0'],
  ['generate mission --weights fun=1', 'naming any of path'],
  ['generate mission --like plain.dungeon.json', 'holds no mission'],
  ['generate mission --lay-out knot.json --no-stairs', 'no flat layout exists'],
  ['generate layout --size 5', 'from 6 to 64'],
  ['generate layout --x loops', 'two different dimensions'],
  ['balance --pool 4', 'give a dungeon, or a number of --rooms'],
  ['balance --rooms 2 --enemies knot.json', 'knot.json: it must be a list of enemies'],
])('%s is refused in one line', (line, cause) => {
  expectRefusal(run(line), cause);
});

test.each([
  ['{}', 'it must be a list of enemies'],
  ['[null]', 'enemy 1: "health" must be a whole number from 0 to 100'],
  ['[{"health": 1, "damage": 2, "speed": 3.5, "cooldown": 4}]', 'enemy 1: "speed"'],
])('the pool %s is refused', (text, cause) => {
  expect(() => readEnemyPool(JSON.parse(text))).toThrow(cause);
});
