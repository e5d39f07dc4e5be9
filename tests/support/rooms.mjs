import { readFileSync } from 'node:fs';

const baseline = JSON.parse(
  readFileSync(new URL('../fixtures/edd-baseline.json', import.meta.url), 'utf8'),
);

/** The three rooms that EDD itself was measured on, each with its mean fitness there. */
export const EDD_TARGETS = baseline.targets;

export const MIXED = EDD_TARGETS.mixed13x7.rows;
export const OPEN = EDD_TARGETS.open13x7.rows;

/** A room of floor, with rectangles of other tiles given as [tile, x, y, width, height]. */
export function roomOf(width, height, ...patches) {
  const tileAt = (x, y) =>
    patches.findLast(
      ([, left, top, across = 1, down = 1]) =>
        x >= left && x < left + across && y >= top && y < top + down,
    )?.[0] ?? '.';
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => tileAt(x, y)).join(''),
  );
}

export const OTHER_TARGETS = {
  '7x7': roomOf(7, 7, ['D', 3, 0], ['D', 3, 6], ['#', 1, 3, 2, 1], ['e', 4, 3], ['$', 0, 0]),
  '11x11': roomOf(
    11,
    11,
    ['D', 5, 10],
    ['#', 3, 3, 5, 4],
    ['.', 4, 4, 3, 3],
    ['$', 5, 4],
    ['e', 5, 7],
    ['e', 1, 1],
    ['e', 9, 1],
  ),
  '16x10': roomOf(
    16,
    10,
    ['D', 0, 4],
    ['D', 15, 5],
    ['D', 7, 9],
    ['#', 5, 0, 1, 6],
    ['#', 10, 3, 1, 7],
    ['e', 7, 3],
    ['e', 13, 2],
    ['$', 0, 0],
    ['$', 15, 9],
  ),
  '20x20': roomOf(
    20,
    20,
    ['D', 0, 9],
    ['D', 19, 12],
    ['D', 8, 0],
    ['#', 6, 3, 1, 12],
    ['#', 6, 14, 10, 1],
    ['#', 12, 0, 1, 8],
    ['e', 9, 9, 3, 1],
    ['e', 16, 4, 1, 2],
    ['$', 17, 0, 3, 1],
  ),
};

export const axesOf = (x = 'spatial', y = 'symmetry', bins = 5) =>
  [x, y].map((dimension) => ({ dimension, bins }));

export const transposed = (rows) => [...rows[0]].map((_, x) => rows.map((row) => row[x]).join(''));
