import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { checkDungeon } from '../../dist/node/analysis/dungeon/check.js';
import { fromFileData } from '../../dist/node/formats/native/read.js';
import { BUILT_IN_KIT } from '../../dist/node/model/kit.js';
import { wallDifference } from '../../dist/node/searches/furnish/likeness.js';
import { heading } from './report.mjs';

const PROGRAM = fileURLToPath(new URL('../../dist/node/cli/main.js', import.meta.url));

const CASES = {
  'one dungeon': ['--count', '1'],
  'a grid of 25': [],
};

const leastDifference = ({ rooms }) =>
  Math.min(
    ...rooms.flatMap((a, index) =>
      rooms.slice(0, index).map((b) => wallDifference(a.rows, b.rows, BUILT_IN_KIT)),
    ),
  );

/** From starting the program to its last line of output, with the default request of 20 rooms. */
function measure(flags, seed) {
  const start = performance.now();
  const output = execFileSync(
    process.execPath,
    [PROGRAM, 'generate', 'locked-door', '--furnish', '--json', '--seed', `${seed}`, ...flags],
    { maxBuffer: Infinity },
  );
  const seconds = (performance.now() - start) / 1000;
  return {
    seconds,
    dungeons: JSON.parse(output).elites.map(({ dungeon }) => fromFileData(dungeon, '')),
  };
}

export async function run({ seeds = 5 } = {}) {
  heading(`From a request to furnished dungeons of 20 rooms, ${seeds} seeds`);
  console.table(
    Object.entries(CASES).map(([name, flags]) => {
      const runs = Array.from({ length: seeds }, (_, seed) => measure(flags, seed + 1));
      const dungeons = runs.flatMap((each) => each.dungeons);
      return {
        case: name,
        'slowest, s': Number(Math.max(...runs.map(({ seconds }) => seconds)).toFixed(1)),
        playable: `${dungeons.filter((dungeon) => checkDungeon(dungeon).playable).length} of ${dungeons.length}`,
        'least wall difference, %': Math.round(100 * Math.min(...dungeons.map(leastDifference))),
      };
    }),
  );
  console.log('Targets: one dungeon in under 5 s; all playable; no two rooms of a dungeon alike');
}
