// Makes a new, playable level while a game is running. Usage: node runtime.mjs [seed]
import { checkDungeon, furnishDungeon, generateDungeons, toTileMap } from 'undercroft';

const seed = Number(process.argv[2] ?? 1);

// A grid of alternatives, the best first.
const [best] = generateDungeons(
  { rooms: 8, keys: 2, locks: 2, enemies: 12 },
  { seed, evaluations: 10_000 },
);
const dungeon = furnishDungeon(best.value, { seed });
const { rows, things } = toTileMap(dungeon);

console.log(rows.join('\n').replaceAll('_', ' '));
console.log(
  `${dungeon.rooms.length} rooms, ${things.length} things, playable: ${checkDungeon(dungeon).playable}`,
);
