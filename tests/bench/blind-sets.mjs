// Writes sets of rooms for a blind comparison, and their answers:
//   node tests/bench/blind-sets.mjs FOLDER_OF_ZELDA_MAPS OUT_FOLDER SEED...
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../dist/node/evolve/random.js';
import { BUILT_IN_KIT, kitOf } from '../../dist/node/model/kit.js';
import { axesOf } from '../support/rooms.mjs';
import { searchRoom } from './room-quality.mjs';

const ROOMS_A_SIDE = 20;
const EVALUATIONS = 30_000;

/** Blocks, statues and water all count as wall. */
const wallsAndDoors = (rows, { isOpen } = BUILT_IN_KIT) =>
  rows.map((row) => row.replaceAll(/[^D]/g, (tile) => (isOpen(tile) ? '.' : '#')));

/** One room for each layout of walls in the maps. */
function readLayouts(folder) {
  const scratch = mkdtempSync(join(tmpdir(), 'undercroft-blind-'));
  const maps = readdirSync(folder).filter((name) => /^tloz.*\.txt$/.test(name));
  const rooms = maps.flatMap((name) => {
    const out = join(scratch, `${name}.json`);
    execFileSync(process.execPath, ['dist/node/cli/main.js', 'convert', join(folder, name), out]);
    const dungeon = JSON.parse(readFileSync(out));
    return dungeon.rooms.map(({ rows }) => wallsAndDoors(rows, kitOf(dungeon)));
  });
  rmSync(scratch, { recursive: true });
  const walled = rooms.filter((rows) => rows.join('').includes('#'));
  return [...new Map(walled.map((rows) => [rows.join().replaceAll('D', '.'), rows])).values()];
}

function drawFrom(items, count, random) {
  const left = [...items];
  return Array.from({ length: count }, () => random.take(left));
}

/** Each of ours is a cell drawn at random from the grid for a real room. */
function makeSet(layouts, follow, random) {
  const real = drawFrom(layouts, ROOMS_A_SIDE, random);
  const ours = drawFrom(layouts, ROOMS_A_SIDE, random).map((rows) => {
    const elites = searchRoom(rows, 'designer', random.seed(), EVALUATIONS, axesOf(), follow);
    return wallsAndDoors(random.pick(elites).value);
  });
  const mixed = drawFrom([...real, ...ours], 2 * ROOMS_A_SIDE, random);
  return {
    text: mixed.map((rows, index) => `Room ${index + 1}\n${rows.join('\n')}\n`).join('\n'),
    answer: mixed.flatMap((rows, index) => (ours.includes(rows) ? index + 1 : [])),
  };
}

const [folder, out, ...seeds] = process.argv.slice(2);
const layouts = readLayouts(folder);
mkdirSync(join(out, 'answers'), { recursive: true });
for (const seed of seeds) {
  const random = new Random(Number(seed));
  ['free', 'style'].forEach((follow, index) => {
    const { text, answer } = makeSet(layouts, follow, random);
    const name = `set${seed}${'ab'[index]}`;
    writeFileSync(join(out, `${name}.txt`), text);
    writeFileSync(join(out, 'answers', `${name}.json`), JSON.stringify({ follow, answer }));
  });
}
