import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findTiles, isOnOutline, sizeOf } from '../../../src/model/grid.ts';
import { describeLosses } from '../../../src/model/losses.ts';
import { paint } from '../../../src/model/paint.ts';
import { placePatch, takePatch, turnPatch, turnRoom } from '../../../src/model/region.ts';
import { areaOf, regionBetween, slideInto, tilesIn } from '../../../src/model/shapes.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { anyDungeon, dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';

const alone = (rows) => dungeonOf({ rooms: [room('a', 0, 0, rows)] });
const everywhere = (dungeon) => tilesIn(areaOf(dungeon.rooms[0].rows));
const paintFirst = (dungeon, points, ink) => paint(dungeon, dungeon.rooms[0], points, ink);
const rowsOf = ({ dungeon }) => dungeon.rooms[0].rows;

function moveFirst(dungeon, source, to) {
  const [first] = dungeon.rooms;
  return placePatch(dungeon, first, takePatch(first, source), to, source);
}

describe('painting', () => {
  test('spares linked doors, the start and keys, and names them', () => {
    const dungeon = threeRooms();
    const result = paintFirst(dungeon, everywhere(dungeon), { tile: '#', isLocked: true });
    expect(rowsOf(result)).toEqual(['##.##', '.###D', '#####']);
    expect(result.dungeon.rooms[0].locked).toEqual(['xx.xx', '.xxx.', 'xxxxx']);
    expect(result.keptDoors).toEqual([{ x: 4, y: 1 }]);
    expect(result.keptMarkers).toHaveLength(2);
  });

  test('puts doors on the outline only, which runs along void too', () => {
    const dungeon = alone(['_....', '_....', '.....', '.....']);
    const result = paintFirst(dungeon, everywhere(dungeon), { tile: 'D' });
    expect(rowsOf(result)).toEqual(['_DDDD', '_D..D', 'D...D', 'DDDDD']);
  });

  test('filling the void before a door removes an unlinked door and spares a linked one', () => {
    const rows = ['....', '..D_', '....'];
    const gap = [{ x: 3, y: 1 }];
    expect(rowsOf(paintFirst(alone(rows), gap, { tile: '.' }))[1]).toBe('....');
    const linked = dungeonOf({
      rooms: [room('a', 0, 0, rows), room('b', 6, 0, ['...', 'D..', '...'])],
      links: [{ id: 'l1', from: spot('a', 2, 1), to: spot('b', 0, 1) }],
    });
    expect(paintFirst(linked, gap, { tile: '.' }).dungeon).toBe(linked);
  });

  test('leaves alone a door that an imported room has in its middle', () => {
    const result = paintFirst(alone(['...', '.D.', '...']), [{ x: 0, y: 0 }], { tile: '#' });
    expect(rowsOf(result)).toEqual(['#..', '.D.', '...']);
  });

  test('refuses to turn a whole room to void', () => {
    const dungeon = alone(['...', '...', '...']);
    const result = paintFirst(dungeon, everywhere(dungeon), { tile: '_' });
    expect(result.isRefused).toBe(true);
    expect(result.dungeon).toBe(dungeon);
  });
});

describe('moving a region', () => {
  test('carries a linked door along the outline, and a key with it', () => {
    const result = moveFirst(threeRooms(), { x: 2, y: 0, width: 3, height: 2 }, { x: 2, y: 1 });
    expect(rowsOf(result)).toEqual(['.....', '.....', '....D']);
    expect(result.dungeon.links[0].from).toEqual(spot('a', 4, 2));
    expect(result.dungeon.keys).toEqual([{ id: 'k1', ...spot('a', 2, 1) }]);
  });

  test('leaves behind a linked door that would land inside the room', () => {
    const result = moveFirst(threeRooms(), { x: 4, y: 1, width: 1, height: 1 }, { x: 2, y: 1 });
    expect(rowsOf(result)).toEqual(threeRooms().rooms[0].rows);
    expect(result.keptDoors).toEqual([{ x: 4, y: 1 }]);
  });
});

describe('any edit of any room', () => {
  const anyPoint = fc.record({
    x: fc.integer({ min: -1, max: 5 }),
    y: fc.integer({ min: -1, max: 4 }),
  });
  const anyTurn = fc.constantFrom('flip-x', 'flip-y', 'rotate');
  const anyPaint = fc
    .tuple(
      fc.array(anyPoint, { maxLength: 20 }),
      fc.constantFrom(...'.#$eD_', undefined),
      fc.boolean(),
    )
    .map(
      ([points, tile, isLocked]) =>
        (dungeon) =>
          paintFirst(dungeon, points, { tile, isLocked }).dungeon,
    );
  const anyPlacing = fc
    .tuple(anyPoint, anyPoint, anyPoint, fc.array(anyTurn, { maxLength: 2 }), fc.boolean())
    .map(([a, b, to, turns, isCopy]) => (dungeon) => {
      const [first] = dungeon.rooms;
      const source = regionBetween(first.rows, a, b) ?? areaOf(first.rows);
      const patch = turns.reduce(turnPatch, takePatch(first, source));
      const at = slideInto({ ...patch, ...to }, sizeOf(first.rows));
      return placePatch(dungeon, first, patch, at, isCopy ? null : source).dungeon;
    });
  const anyTurning = anyTurn.map((turn) => (dungeon) => turnRoom(dungeon, dungeon.rooms[0], turn));
  const anyEdits = fc.array(fc.oneof(anyPaint, anyPlacing, anyTurning), { minLength: 1 });

  test('keeps the dungeon valid, its links and markers, and its doors on the outline', () => {
    fc.assert(
      fc.property(anyDungeon, anyEdits, (original, edits) => {
        let dungeon = original;
        for (const edit of edits) {
          dungeon = edit(dungeon);
          const { rows } = dungeon.rooms[0];
          validateDungeon(dungeon);
          expect(describeLosses(original, dungeon)).toBeNull();
          expect(findTiles(rows, (tile, at) => tile === 'D' && !isOnOutline(rows, at))).toEqual([]);
        }
      }),
      { seed: 2, numRuns: 400 },
    );
  });

  test('four rotations, or two flips, change nothing but perhaps the place of the room', () => {
    const unplaced = (dungeon) => ({
      ...dungeon,
      rooms: dungeon.rooms.map(({ rows, locked }) => [rows, locked]),
    });
    fc.assert(
      fc.property(anyDungeon, anyPaint, anyTurn, (bare, stroke, turn) => {
        const original = stroke(bare);
        let dungeon = original;
        for (let left = turn === 'rotate' ? 4 : 2; left > 0; left--)
          dungeon = turnRoom(dungeon, dungeon.rooms[0], turn);
        expect(unplaced(dungeon)).toEqual(unplaced(original));
      }),
      { seed: 3 },
    );
  });

  test('a region put back where it was is no change, and so no undo step', () => {
    fc.assert(
      fc.property(anyDungeon, anyPoint, anyPoint, (dungeon, a, b) => {
        const region = regionBetween(dungeon.rooms[0].rows, a, b);
        fc.pre(region !== null);
        expect(moveFirst(dungeon, region, region).dungeon).toBe(dungeon);
      }),
      { seed: 4 },
    );
  });
});
