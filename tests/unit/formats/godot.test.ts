import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { registerConvert } from '../../../src/cli/convert.ts';
import { metadata, nodeNamer, text } from '../../../src/formats/godot/syntax.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { findTiles, pointId } from '../../../src/model/grid.ts';
import { dungeonIn, paintedArt } from '../../support/art.ts';
import { printedBy } from '../../support/cli.ts';
import { cistern, dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';
import { anyLayout, exportText, prepare, scratchFolder } from '../../support/formats.ts';

/** The cells of each layer of a scene: x, y, source, column, row and alternative. */
function layersOf(scene) {
  const layers = scene.matchAll(/name="(.*)" type="TileMapLayer"[^[]*?PackedByteArray\((.*)\)/g);
  return Object.fromEntries(
    [...layers].map(([, name, bytes]) => {
      const numbers = [...new Int16Array(Uint8Array.from(bytes.split(',')).buffer)].slice(1);
      return [
        name,
        Array.from({ length: numbers.length / 6 }, (_, at) => numbers.slice(6 * at, 6 * at + 6)),
      ];
    }),
  );
}

const placesOf = (cells) => cells.map(([x, y]) => pointId({ x, y }));

test('the layer Walls has a cell wherever the map stops a walker', async () => {
  const property = fc.asyncProperty(anyLayout, async (dungeon) => {
    const walls = findTiles(tileMapOf(dungeon).rows, (tile) => tile === '#');
    expect(placesOf(layersOf(await exportText('godot', dungeon)).Walls)).toEqual(
      walls.map(pointId),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 15, examples: [[cistern()]] });
});

test('any text stays within its quotes, and any names become valid and distinct', () => {
  const words = fc.string({
    unit: fc.constantFrom(...'a2_ ."\\\n\0/:@%é\ud800地'.split('')),
    maxLength: 4,
  });
  const property = fc.property(fc.array(words), (wishes) => {
    for (const wish of wishes)
      expect(JSON.parse(text(wish))).toBe(wish.replaceAll(/[\0\p{Cs}]/gu, '\ufffd'));
    const nameFor = nodeNamer();
    const names = wishes.map((wish) => nameFor(wish, 'Thing'));
    expect(new Set(names.filter((name) => /^[^.:@/"%\n]+$/.test(name))).size).toBe(wishes.length);
    const keys = Object.keys(metadata(Object.fromEntries(wishes.map((wish) => [wish, 1]))));
    expect(keys.filter((key) => /^metadata\/[a-z]\w*$/i.test(key))).toHaveLength(
      new Set(wishes).size,
    );
  });
  fc.assert(property, { seed: 1 });
});

test('a room from the map keeps its tiles, and a new room and its corridor get some', async () => {
  const rows = ['#####', '#...#', '#...D', '#####'];
  const art = paintedArt(rows, [
    Array.from(rows.join(''), (tile, at) => (at === 6 ? 3 : tile === '#' ? 1 : 2)),
  ]);
  const { rooms, ...rest } = dungeonIn(art);
  const dungeon = {
    ...rest,
    rooms: [...rooms, room('new', 8, 1, ['...', 'D..', '...'])],
    links: [{ id: 'l', from: spot('r0', 4, 2), to: spot('new', 0, 1) }],
  };
  const columns = new Map(
    layersOf(await exportText('godot', dungeon))[0].map(([x, y, , column]) => [
      pointId({ x, y }),
      column,
    ]),
  );
  expect(['1,1', '2,2', '3,2'].map((place) => columns.get(place))).toEqual([0, 2, 1]);
  const floors = findTiles(tileMapOf(dungeon).rows, (tile) => tile === '.');
  expect(floors.filter((cell) => !(columns.get(pointId(cell)) > 0))).toEqual([]);
});

test('convert writes a starter only when asked, and leaves a project that is there', async () => {
  const folder = scratchFolder();
  const project = join(folder, 'project.godot');
  const convert = (...flags) =>
    printedBy(
      registerConvert,
      'convert',
      'examples/keep.dungeon.json',
      join(folder, 'keep.tscn'),
      ...flags,
    );
  await convert();
  const [, picture] = /path="(.*?)"/.exec(readFileSync(join(folder, 'keep.tscn'), 'utf8'));
  expect([existsSync(join(folder, picture)), existsSync(project)]).toEqual([true, false]);
  writeFileSync(project, 'mine');
  expect(await convert('--starter')).toContain('project.godot is there, and is kept');
  expect([readFileSync(project, 'utf8'), existsSync(join(folder, 'keep-starter.tscn'))]).toEqual([
    'mine',
    true,
  ]);
});

test('a map too long for Godot is refused', () => {
  const [first] = threeRooms().rooms;
  const rooms = [first, { ...first, id: 'far', x: 40_000 }];
  expect(() => prepare('godot', dungeonOf({ rooms }))).toThrow('at most 32767 a side');
});
