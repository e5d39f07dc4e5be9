import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { registerGenerate } from '../../../src/cli/generate/command.ts';
import { registerPlay } from '../../../src/cli/play.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import reference from '../../fixtures/md2-traces.json';
import { printedBy, sharedFolder } from '../../support/cli.ts';
import { threeRooms } from '../../support/dungeons.ts';

const folder = sharedFolder();
const file = join(folder, 'level.txt');

function play(text, ...flags) {
  writeFileSync(file, text);
  return printedBy(registerPlay, 'play', file, ...flags);
}

test('play --dungeon goes from the start to the exit, in words and in JSON', async () => {
  const text = writeDungeon(threeRooms());
  expect(await play(text, '--dungeon')).toMatch(/^Runner: reaches the exit with \d+ HP after/);
  const { personas, unvisited } = JSON.parse(await play(text, '--dungeon', '--hp', '30', '--json'));
  expect([personas.R.stays.map(({ room }) => room), unvisited]).toEqual([['a', 'b', 'c'], []]);
  expect(personas.R.hp).toBeGreaterThan(10);
  await expect(play('...\n...\n...', '--dungeon')).rejects.toThrow('Set a start and an exit');
});

test('play prints the reference traces, in the coordinates of the text', async () => {
  const { level, actions, turns, personas } = reference.cases.at(-1);
  const text = level.join('\r\n');
  expect(JSON.parse(await play(text, '--json', '--actions', actions))).toEqual({ turns });
  const summary = { cell: '422', rewards: 'R', punishes: null, problem: null };
  expect(JSON.parse(await play(text, '--json'))).toEqual({ personas, ...summary });
});

test('play tells a person what happened', async () => {
  const level = 'XXXXX\nXHteX\nXXXXX';
  expect(await play(level, '--actions', '- E E', '--hp', '4')).toMatch(
    /2 +E +at 2,1 +3 HP +The trap hit the hero for 1\.\n.*\nGot out after 3 turns$/,
  );
  expect(await play(level)).toMatch(/^Runner: got out with 9 HP[^]*Balanced \(cell 444\)$/);
});

test('play takes a room of a dungeon between chosen doors', async () => {
  const printed = await play(writeDungeon(threeRooms()), '--room', 'b', '--from', '4,1', '--json');
  expect(JSON.parse(printed).personas.R).toMatchObject({ actions: 'W W W W', hp: 9 });
});

test.each([
  ['D.D\n...\n...', ['--actions', 'N up'], 'action 2 is "up"'],
  ['D.D\n...\n...', ['--to', '1,1'], '--to is "1,1", but the room offers 2,0'],
  ['D.D\n...\n...', ['--hp', '3'], '--hp needs --actions'],
  ['D..\n...\n...', [], 'no way out'],
  ['D.D\n.O.\n...', [], 'no partner'],
  ['XXXXX\nXH  X\nXXXXX', [], 'level.txt: a level needs one exit'],
])('play refuses %j with %j', async (text, flags, message) => {
  await expect(play(text, ...flags)).rejects.toThrow(message);
});

test('generate persona prints 10x10 levels that play puts in the same cells', async () => {
  const { evaluations, elites } = JSON.parse(
    await printedBy(registerGenerate, 'generate', 'persona', '--evaluations', '40', '--json'),
  );
  expect(evaluations).toBe(40);
  expect(elites.length).toBeGreaterThan(5);
  for (const { level, cell } of elites) {
    expect(level.map((row) => row.length)).toEqual(Array(10).fill(10));
    expect(JSON.parse(await play(level.join('\n'), '--json')).cell).toBe(cell);
  }
});
