import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RoomAnalyser } from '../../../../src/analysis/room/analyser.ts';
import { reportRoom } from '../../../../src/analysis/room/report.ts';
import { RouteCounter } from '../../../../src/analysis/room/route-count.ts';
import { anyRows } from '../../../support/room-arbitraries.ts';
import { MIXED, roomOf, transposed } from '../../../support/rooms.mjs';

const valueOf = (id, rows, target = rows) =>
  reportRoom(rows, target).dimensions.find((each) => each.id === id).value;
const routesOf = (rows) => new RouteCounter(RoomAnalyser.of(rows)).count();
const mesoOf = (rows, kind) => reportRoom(rows).meso.filter((pattern) => pattern.kind === kind);

describe("the designer's dimensions", () => {
  it('lie between 0 and 1 in any room', () => {
    const property = fc.property(anyRows('....##e$_'), (rows) =>
      reportRoom(rows).dimensions.every(({ value }) => value >= 0 && value <= 1),
    );
    fc.assert(property, { seed: 1 });
  });

  it('call a room mirrored only if its walls and contents are', () => {
    expect(valueOf('symmetry', ['$#...#$', '.#.e.#.', '...D...'])).toBe(1);
    expect(valueOf('symmetry', ['$#...#.', '.#e..#.', '...D...'])).toBeLessThan(0.8);
  });

  it('give nothing for walls on the mirror line', () => {
    const rows = roomOf(9, 9, ['#', 4, 0, 1, 8], ['#', 0, 1, 2, 1], ['D', 0, 4]);
    expect(valueOf('symmetry', rows)).toBeLessThan(0.8);
    expect(valueOf('symmetry', roomOf(9, 9, ['#', 4, 0, 1, 4], ['#', 0, 1, 2, 1]))).toBe(0);
  });

  it('find a room most like itself', () => {
    const other = MIXED.map((row) => row.replaceAll('#.#', '...'));
    for (const id of ['similarity', 'innerSimilarity']) {
      expect(valueOf(id, MIXED)).toBe(1);
      expect(valueOf(id, other, MIXED)).toBeLessThan(0.9);
    }
  });

  it('make a room harsher with each enemy', () => {
    const values = [0, 1, 2, 3, 4].map((count) =>
      valueOf('leniency', roomOf(13, 7, ['D', 0, 3], ['e', 5, 3, count, 1])),
    );
    expect(values[0]).toBe(1);
    values.slice(1).forEach((value, i) => expect(value).toBeLessThan(values[i]));
  });
});

describe('routes between doors', () => {
  it.each([
    ['an open hall', 1, ['.......', 'D.....D', '.......']],
    ['a lone pillar', 1, ['.......', 'D..#..D', '.......']],
    ['a wall to pass on either side', 2, ['.......', 'D.###.D', '.......']],
    ['three lanes', 3, ['.......', '.#####.', 'D.....D', '.#####.', '.......']],
    ['a loop in a dead end', 1, ['D.....D', '###.###', '.......', '..###..', '.......']],
    ['a loop behind a single door', 2, ['D......', '..###..', '.......']],
    ['doors that are cut apart', 1, ['...#...', 'D..#..D', '...#...']],
  ])('counts %s as %i', (_, routes, rows) => expect(routesOf(rows)).toBe(routes));

  it('do not depend on how the room is turned, or on which door comes first', () => {
    const property = fc.property(anyRows('...#', 12), (rows) => {
      expect(routesOf(transposed(rows))).toBe(routesOf(rows));
      expect(routesOf(rows.toReversed())).toBe(routesOf(rows));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('meso-patterns', () => {
  it('count treasure as guarded only with guards on its own way out', () => {
    expect(mesoOf(['...#e..#..$', 'D..........', '...#e..#..$'], 'guardedTreasure')).toHaveLength(
      1,
    );
    expect(mesoOf(['e..#.D.#..$', '...........', 'e..#...#..$'], 'guardedTreasure')).toHaveLength(
      0,
    );
  });

  it('show each dead branch by itself', () => {
    expect(mesoOf(['...#.D.#...', '...........', '...#...#...'], 'deadEnd')).toHaveLength(2);
  });
});

describe('problems', () => {
  it('marks sealed tiles and says why', () => {
    const { unreachable, problems } = reportRoom(['D.#.', '..#.', '..##']);
    expect(unreachable).toEqual([
      { x: 3, y: 0 },
      { x: 3, y: 1 },
    ]);
    expect(problems).toEqual(['2 tiles cannot be reached: walls seal them off from every door']);
  });

  it('copes with a room of solid wall', () => {
    expect(reportRoom(['###', '###', '###']).problems).toEqual(['The room has no door']);
  });
});
