import fc from 'fast-check';

const gridOf = (width, height, character) =>
  fc.array(fc.string({ unit: character, minLength: width, maxLength: width }), {
    minLength: height,
    maxLength: height,
  });

/** Any room with doors on its left and right edges. The widest span several words of a bit plane. */
export const anyRows = (tiles = '......###e$', widest = 40) =>
  fc
    .tuple(fc.integer({ min: 3, max: widest }), fc.integer({ min: 3, max: 9 }))
    .chain(([width, height]) =>
      fc.tuple(
        gridOf(width, height, fc.constantFrom(...tiles)),
        fc.nat(height - 1),
        fc.nat(height - 1),
      ),
    )
    .map(([rows, left, right]) =>
      rows.map(
        (row, y) =>
          `${y === left ? 'D' : row[0]}${row.slice(1, -1)}${y === right ? 'D' : row.at(-1)}`,
      ),
    );

export const anyTarget = anyRows('..........###e$_', 14).chain((rows) =>
  fc.record({
    rows: fc.constant(rows),
    locked: fc.option(gridOf(rows[0].length, rows.length, fc.constantFrom(...'....x')), {
      nil: undefined,
      freq: 2,
    }),
  }),
);
