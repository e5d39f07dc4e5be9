/** Whole levels as rows, for finding rooms in. */

function randomFrom(seed) {
  let state = seed * 2654435761 + 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const gridOf = (width, height, tileAt) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (__, x) => tileAt(x, y)));

const rowsOf = (grid) => grid.map((row) => row.join(''));

function dig(grid, x, y, width, height) {
  for (const row of grid.slice(y, y + height)) row.fill('.', x, x + width);
}

/** `side` junctions each way. `loops` is the share of the other walls that are opened. */
export function maze(seed, side, passage = 1, loops = 0) {
  const random = randomFrom(seed);
  const pitch = passage + 1;
  const grid = gridOf(side * pitch + 1, side * pitch + 1, () => '#');
  const seen = new Set([0]);
  const join = (a, b) => {
    const [low, isDown] = [Math.min(a, b), Math.abs(a - b) > 1];
    const [x, y] = [1 + (low % side) * pitch, 1 + Math.floor(low / side) * pitch];
    dig(grid, x, y, passage + (isDown ? 0 : pitch), passage + (isDown ? pitch : 0));
  };
  for (const path = [0]; path.length > 0;) {
    const at = path.at(-1);
    const beside = [
      at % side > 0 ? at - 1 : -1,
      at % side < side - 1 ? at + 1 : -1,
      at - side,
      at + side,
    ].filter((next) => next >= 0 && next < side * side);
    const fresh = beside.filter((next) => !seen.has(next));
    const next = fresh[Math.floor(random() * fresh.length)];
    if (next === undefined) {
      if (random() < loops) join(at, beside[Math.floor(random() * beside.length)]);
      path.pop();
      continue;
    }
    join(at, next);
    seen.add(next);
    path.push(next);
  }
  return rowsOf(grid);
}

export function cave(seed, width, height, rock = 0.46) {
  const random = randomFrom(seed);
  let grid = gridOf(width, height, () => (random() < rock ? '#' : '.'));
  for (let round = 0; round < 4; round++) {
    const old = grid;
    grid = gridOf(width, height, (x, y) => {
      let walls = 0;
      for (let at = 0; at < 9; at++)
        if (old[y - 1 + Math.floor(at / 3)]?.[x - 1 + (at % 3)] !== '.') walls++;
      return walls >= 5 ? '#' : '.';
    });
  }
  return rowsOf(grid);
}

/** `side` rectangular rooms each way, joined by corridors up to `widest` cells wide. */
export function halls(seed, side, widest = 1) {
  const random = randomFrom(seed);
  const upTo = (count) => Math.floor(random() * count);
  const grid = gridOf(side * 16 + 1, side * 16 + 1, () => '#');
  for (let y = 0; y < side * 16; y += 16)
    for (let x = 0; x < side * 16; x += 16) {
      const [left, top] = [3 + upTo(3), 3 + upTo(3)];
      dig(grid, x + left, y + top, 11 - left + upTo(3), 11 - top + upTo(3));
      if (x > 0) dig(grid, x - 8, y + 6, 16, 1 + upTo(widest));
      if (y > 0 && (x === 0 || random() < 0.4)) dig(grid, x + 6, y - 8, 1 + upTo(widest), 16);
    }
  return rowsOf(grid);
}

/** The rows with a share of their floor covered by these tiles. */
export function strewn(seed, rows, tiles, share) {
  const random = randomFrom(seed);
  return rows.map((row) =>
    row.replaceAll('.', () =>
      random() < share ? tiles[Math.floor(random() * tiles.length)] : '.',
    ),
  );
}
