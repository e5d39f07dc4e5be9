import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { duplicateRooms, moveRooms } from '../../../src/model/arrange-rooms.ts';
import { FLIP_X, FLIP_Y, TRANSPOSED, unflipped } from '../../../src/model/artwork.ts';
import { buildRows, withTile } from '../../../src/model/grid.ts';
import { BUILT_IN_KIT } from '../../../src/model/kit.ts';
import { describeLosses } from '../../../src/model/losses.ts';
import { turnRoom } from '../../../src/model/region.ts';
import { resizeRoom } from '../../../src/model/resize-room.ts';
import { fitWangSource } from '../../../src/tiling/fit-wang.ts';
import { cellsOfLayer, paintLevel, paintRoom, undrawnCells } from '../../../src/tiling/paint.ts';
import { variantsOf } from '../../../src/tiling/wang.ts';
import {
  ART_SAMPLES,
  dungeonIn,
  hasArtSamples,
  openTinyDungeon,
  paintedArt,
} from '../../support/art.ts';

const textOf = (path) => readFileSync(`${ART_SAMPLES}/${path}`, 'utf8');
const layersOf = (path) =>
  [...textOf(path).matchAll(/"csv">([^<]+)/g)].map(([, csv]) => csv.split(',').map(Number));
const cellsOf = (painting) => painting.layers.map((layer) => [...cellsOfLayer(painting, layer)]);
const edited = (dungeon, rows) => ({ ...dungeon, rooms: [{ ...dungeon.rooms[0], rows }] });
const levelCells = (dungeon) => cellsOf(paintLevel(dungeon, 'map'));
const freeCells = (art, rows) =>
  cellsOf(
    paintRoom(
      { art, rooms: [] },
      { rows },
      { x: 0, y: 0, width: rows[0].length, height: rows.length },
    ),
  );

describe.skipIf(!hasArtSamples)('learning from Tiny Dungeon', () => {
  function tinyDungeon() {
    const { art } = openTinyDungeon();
    const layers = layersOf('painted-tiny-dungeon/Tiled/sampleMap.tmx');
    return { layers, rows: art.levels[0].rows, dungeon: dungeonIn(art) };
  }

  test('at least 85% of held-out cells are exact', () => {
    const { layers, rows } = tinyDungeon();
    const foldOf = (cell) => (Math.floor((cell % 32) / 4) + 2 * Math.floor(cell / 128)) % 5;
    let exact = 0;
    for (let fold = 0; fold < 5; fold++) {
      // The tile of a thing that is gone is no example, and has to be replaced.
      const hidden = layers[0].map((tile, cell) => (foldOf(cell) === fold ? 999 : tile));
      const [cells] = levelCells(
        dungeonIn(paintedArt(rows, [hidden], { thingTiles: { 999: '$' } })),
      );
      exact += cells.filter((tile, at) => foldOf(at) === fold && tile === layers[0][at]).length;
    }
    expect(exact / 640).toBeGreaterThanOrEqual(0.85);
  });

  test('an edit changes only tiles beside it, and decoration only under it', () => {
    const { layers, rows, dungeon } = tinyDungeon();
    expect(levelCells(dungeon)).toEqual(layers);
    const anyCell = fc.record({ x: fc.nat(31), y: fc.nat(19) });
    fc.assert(
      fc.property(anyCell, ({ x, y }) => {
        const next = edited(dungeon, withTile(rows, { x, y }, rows[y][x] === '#' ? '.' : '#'));
        const [terrain, ...decoration] = levelCells(next).map((cells, layer) =>
          [...cells.keys()].filter((cell) => cells[cell] !== layers[layer][cell]),
        );
        expect(terrain).toContain(y * 32 + x);
        for (const cell of terrain) {
          expect(Math.abs((cell % 32) - x)).toBeLessThanOrEqual(1);
          expect(Math.abs(Math.floor(cell / 32) - y)).toBeLessThanOrEqual(2);
        }
        expect(decoration.flat().filter((cell) => cell !== y * 32 + x)).toEqual([]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('a lone pillar, which the map never has, is marked, and a thick one is not', () => {
    const { dungeon } = tinyDungeon();
    const room = (side) => ({
      rows: buildRows({ width: 9, height: 9 }, ({ x, y }) =>
        Math.min(x, y) >= 2 && Math.max(x, y) < 2 + side ? '#' : '.',
      ),
    });
    expect(undrawnCells(dungeon, room(1))).toEqual([{ x: 2, y: 2 }]);
    expect(undrawnCells(dungeon, room(4))).toEqual([]);
  });
});

describe('a room in a painted level', () => {
  const rows = ['#######', '#..$..#', '#.....#', '#.....#', '#######'];
  const floor = [...rows.join('')].map((tile, at) => (tile === '#' ? 1 : 2 + (at % 3)));
  const things = [...rows.join('')].map((tile) => (tile === '$' ? 9 : 0));
  const whole = dungeonIn(paintedArt(rows, [floor, things], { thingTiles: { 9: '$' } }));

  test('keeps its tiles through a resize and a move', () => {
    const cropped = resizeRoom(whole, 'r0', { x: 2, y: 1, width: 4, height: 3 });
    const moved = moveRooms(cropped, ['r0'], { x: 9, y: 9 });
    expect(moved.rooms[0].origin).toEqual({ level: 'map', x: 2, y: 1 });
    expect(levelCells(moved)).toEqual([floor, things]);
  });

  test('is no longer there as a copy, or once flipped', () => {
    const origins = ({ rooms }) => rooms.map(({ origin }) => origin);
    expect(origins(duplicateRooms(whole, ['r0']))).toEqual([whole.rooms[0].origin, undefined]);
    const flipped = turnRoom(whole, whole.rooms[0], 'flip-x');
    expect(origins(flipped)).toEqual([undefined]);
    expect(describeLosses(whole, flipped)).toContain('Room 1 no longer has a place in your map');
  });

  test('a painted thing moves with its tile, and a door changes nothing', () => {
    const next = edited(whole, ['#######', '#.....#', '#$...D#', '#.....#', '#######']);
    expect(levelCells(next)).toEqual([floor, things.with(10, 0).with(15, 9)]);
  });

  test('a kind that the art lacks is marked', () => {
    const kinds = [{ char: '~', name: 'Water', role: 'gap' }];
    const room = { ...whole.rooms[0], rows: withTile(rows, { x: 2, y: 2 }, '~') };
    expect(undrawnCells({ ...whole, kinds }, room)).toEqual([{ x: 2, y: 2 }]);
  });
});

describe('Wang sets', () => {
  const tile = (id, colours, weight = 1) => ({
    tile: id,
    colours: [...colours].map(Number),
    weight,
  });
  const wangArt = (set) => ({
    ...paintedArt([], [], { levels: [] }),
    layers: [
      {
        id: '0',
        name: '',
        source: { type: 'wang', colours: { '#': 1 }, base: 2, fillsBase: true, ...set },
      },
    ],
  });

  test.skipIf(!hasArtSamples)(
    '0x72’s mixed set is recognised, and retiles its room exactly',
    () => {
      const layers = layersOf('wang-0x72/room.tmx');
      const tiles = [
        ...textOf('wang-0x72/walls.tsx').matchAll(/tileid="(\d+)" wangid="(.+?)"/g),
      ].map(([, id, colours]) => tile(Number(id) + 1, colours.split(',')));
      const size = { width: 22, height: 10 };
      const rows = buildRows(size, ({ x, y }) => (layers[1][y * 22 + x] ? '#' : '.'));
      const sets = [{ shape: 'mixed', tiles }];
      expect(fitWangSource(sets, paintedArt(rows, layers), '0', BUILT_IN_KIT)).toBeNull();
      const source = fitWangSource(sets, paintedArt(rows, layers), '1', BUILT_IN_KIT);
      expect(source).toMatchObject({
        colours: { '#': 1 },
        base: 2,
        fillsBase: false,
        continues: false,
      });

      const bare = paintedArt(
        buildRows(size, ({ x, y }) => (x + y === 0 ? '#' : '.')),
        [layers[0], layers[1].map(() => 0)],
      );
      const art = { ...bare, layers: bare.layers.with(1, { ...bare.layers[1], source }) };
      expect(levelCells(edited(dungeonIn(art), rows))).toEqual(layers);
    },
  );

  test('a corner set draws a block from one tile and its turns, and marks a thin wall', () => {
    const art = wangArt({
      shape: 'corner',
      rotates: true,
      prefersUntransformed: true,
      tiles: [tile(1, '02020202'), tile(2, '02010202')],
    });
    const rows = ['......', '.##...', '.##.#.', '......'];
    const [cells] = freeCells(art, rows);
    const turns = [0, TRANSPOSED + FLIP_X, TRANSPOSED + FLIP_Y, FLIP_X + FLIP_Y];
    expect([7, 8, 13, 14].map((cell) => cells[cell])).toEqual(turns.map((bits) => bits + 2));
    expect(cells[0]).toBe(1);
    expect(undrawnCells({ art, rooms: [] }, { rows })).toEqual([{ x: 4, y: 2 }]);
  });

  test('an edge set flips its tiles, and takes the nearest where none fits', () => {
    const set = { shape: 'edge', flipsX: true, tiles: [tile(1, '20202020'), tile(2, '20102020')] };
    expect(variantsOf(set)).toContainEqual(tile(FLIP_X + 2, '20202010'));
    const rows = ['.....', '.###.', '.....'];
    const [cells] = freeCells(wangArt(set), rows);
    expect([cells[6], unflipped(cells[7]), cells[8]]).toEqual([2, 2, FLIP_X + 2]);
    expect(undrawnCells({ art: wangArt(set), rooms: [] }, { rows })).toEqual([{ x: 2, y: 1 }]);
  });

  test('variants come by their weights, and stay put when another cell changes', () => {
    const plain = '02020202';
    const art = wangArt({
      shape: 'corner',
      tiles: [tile(1, plain, 3), tile(2, plain), tile(3, plain, 0)],
    });
    const rows = buildRows({ width: 50, height: 40 }, () => '.');
    const [cells] = freeCells(art, rows);
    expect(cells.filter((id) => id === 2).length / 2000).toBeCloseTo(0.25, 1);
    expect(cells).not.toContain(3);
    expect(freeCells(art, withTile(rows, { x: 0, y: 0 }, '#'))[0].slice(1)).toEqual(cells.slice(1));
  });
});
