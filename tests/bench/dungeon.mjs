import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { checkDungeon } from '../../dist/node/analysis/dungeon/check.js';
import { findPath, PATH_MODES } from '../../dist/node/analysis/dungeon/paths/path.js';
import { updateRoom } from '../../dist/node/model/edit-room.js';
import { withTile } from '../../dist/node/model/grid.js';
import { largeDungeon } from '../support/large-dungeon.mjs';
import { cpuSecondsOf, heading } from './report.mjs';

const TILES_A_ROOM = 13 * 7;

const rounded = (value, digits = 1) => Number(value.toFixed(digits));

/** The mean over `inputs`, in milliseconds of CPU time. */
const cpuTime = (inputs, work) => (1000 * cpuSecondsOf(() => inputs.forEach(work))) / inputs.length;

function bytesInUse() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function coreFigures(roomCount) {
  const tiles = roomCount * TILES_A_ROOM;
  const seeds = Array.from({ length: 10_000 / roomCount }, (_, index) => index + 1);
  const before = bytesInUse();
  const dungeons = seeds.map((seed) => largeDungeon(roomCount, seed));
  const firstCheck = cpuTime(dungeons, checkDungeon);
  const bytes = (bytesInUse() - before) / dungeons.length;
  const [first] = dungeons;
  const edits = Array.from({ length: 4 * seeds.length }, () => ({
    rows: withTile(first.rooms[1].rows, { x: 1, y: 0 }, '#'),
  }));
  const checkEdited = (tiles) => checkDungeon(updateRoom(first, 'r2', tiles));
  const some = dungeons.slice(0, 10);
  const pathOf = (dungeon, mode) => findPath(dungeon, dungeon.start, dungeon.exit, mode);
  return {
    rooms: roomCount,
    'first check, ms': rounded(firstCheck),
    'ns a tile': rounded((firstCheck * 1e6) / tiles, 0),
    'after an edit, ms': rounded(cpuTime(edits, checkEdited)),
    'bytes a tile': rounded(bytes / tiles),
    'four paths, ms': rounded(
      cpuTime(some, (dungeon) => PATH_MODES.map((mode) => pathOf(dungeon, mode))),
      0,
    ),
    'fastest is exact': `${some.filter((dungeon) => !pathOf(dungeon, 'fastest').approximate).length} of ${some.length}`,
  };
}

export async function run() {
  heading('Dungeon checks and paths (13x7 rooms, a key for every ten)');
  coreFigures(100);
  console.table([50, 500, 1000].map(coreFigures));
}
