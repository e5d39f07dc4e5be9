import { mean } from './room-quality.mjs';

/** Rooms in clearly different styles and sizes. */
export const STYLES = {
  temple: [
    '.......D.......',
    '..#..#...#..#..',
    '...............',
    '..#..#.e.#..#..',
    'D......$......D',
    '..#..#.e.#..#..',
    '...............',
    '..#..#...#..#..',
    '$.............$',
  ],
  grotto: [
    '#####...D.######',
    '###........#####',
    '##..e........###',
    '#......##.....$#',
    '#.....####....##',
    'D......##......D',
    '#..........e...#',
    '##$...........##',
    '####...##...####',
    '###########.####',
  ],
  barracks: [
    '$..#...#...',
    '.e.#.o.#.!.',
    '#.###.###.#',
    'D.........D',
    '#.###.###.#',
    '.w.#...#.e.',
    '...#.$.#...',
  ],
  stacks: [
    '....D....',
    '.###.###.',
    '...e.....',
    '.###.###.',
    '$.......$',
    '.###.###.',
    '.....e...',
    '.###.###.',
    '....D....',
  ],
  warren: [
    'D.#.....#.....#..',
    '#.#.###.#.###.#$#',
    '..#...#...#.#...#',
    '.####.#####.###.#',
    '..e.#...#...#...#',
    '###.###.#.#.#.###',
    '$...#...#.#...e..',
    '.####.###.######.',
    '..........#$....D',
  ],
  crates: [
    '....................',
    '..###......###......',
    '..###..e...###...$..',
    '..###......###......',
    '....................',
    'D......###......###.',
    '.......###..e...###.',
    '.......###......###.',
    '..$.................',
    '.........b.........D',
  ],
  slants: [
    '.....D......',
    '.#...#...#..',
    '..#.e.#...#.',
    '...#...#..$.',
    'D...........',
    '.#...#.e.#..',
    '..#...#...#.',
    '...#.$.#....',
  ],
};

const isSolid = (tile) => tile === '#' || tile === '_';

function turnsOf(patch) {
  const turn = (rows) => rows.map((_, x) => rows.map((row) => row[x]).reverse());
  const all = [patch];
  while (all.length < 4) all.push(turn(all.at(-1)));
  return all
    .flatMap((rows) => [rows, rows.toReversed()])
    .map((rows) => parseInt(rows.flat().join(''), 2));
}

/** The share of each patch with a wall in it, turns and flips counted as one. */
function patchShares(rows, size) {
  const names = [];
  for (let y = 0; y + size <= rows.length; y++) {
    for (let x = 0; x + size <= rows[0].length; x++) {
      const patch = rows
        .slice(y, y + size)
        .map((row) => Array.from(row.slice(x, x + size), (tile) => Number(isSolid(tile))));
      if (patch.flat().includes(1)) names.push(Math.min(...turnsOf(patch)));
    }
  }
  const shares = new Map();
  for (const name of names) shares.set(name, (shares.get(name) ?? 0) + 1 / names.length);
  return shares;
}

/** From 0 to 1: how far two rooms' 2x2 and 3x3 patches of wall agree. It shares no code with the search. */
export const likeness = (a, b) =>
  mean(
    [2, 3].map((size) => {
      const other = patchShares(b, size);
      let shared = 0;
      for (const [name, share] of patchShares(a, size))
        shared += Math.min(share, other.get(name) ?? 0);
      return shared;
    }),
  );

/** The mean likeness of some rooms to their model, and the share that are more like it than like any of `others`. */
export function styleOf(rooms, model, others = Object.values(STYLES)) {
  const rivals = others.filter((rows) => String(rows) !== String(model));
  const isRecognised = (rows) =>
    rivals.every((rival) => likeness(rows, rival) < likeness(rows, model));
  return {
    likeness: mean(rooms.map((rows) => likeness(rows, model))),
    recognised: rooms.filter(isRecognised).length / rooms.length,
  };
}
