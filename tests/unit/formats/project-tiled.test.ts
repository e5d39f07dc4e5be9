import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodePng } from '../../../src/formats/art/png.ts';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { changeRoom } from '../../../src/model/edit-room.ts';
import { isOpening } from '../../../src/model/partition/direct-links.ts';
import { withDetailsAt } from '../../../src/model/things.ts';
import { fileOf, hasTiled, open, resolveTiled, runTiled } from '../../support/formats.ts';
import { CELL, cellsOf, gameFiles, gameThings, openGame } from '../../support/projects.ts';
import { painted, projectAt, ROWS, spotAt } from '../../support/projects.ts';

const ENCODINGS = [
  {},
  { encoding: 'xml' },
  { encoding: 'base64' },
  ...['zlib', 'gzip', 'zstd'].map((compression) => ({ encoding: 'base64', compression })),
  { isInfinite: true },
  { isFromWindows: true },
  { name: 'map.tmj' },
  { name: 'map.tmj', indent: 1, isInfinite: true },
  { name: 'map.json', indent: 2, encoding: 'base64', compression: 'zlib' },
];

const WALL_FORMS = ['tiles', 'layer', 'rectangles'].flatMap((walls) =>
  ['map.tmx', 'map.tmj'].map((name) => ({ walls, name })),
);

const WATER = { char: '~', name: 'Water', role: 'gap' };

const textOf = ({ files }) => Buffer.from(files[0].bytes).toString();

/** The written map, opened from beside the original. */
function reopened(game, written) {
  const path = game.path.replace('map.', 'out.');
  writeFileSync(path, written.files[0].bytes);
  return projectAt(path);
}

const resolved = (text) =>
  resolveTiled([fileOf('map', text.replace('\ufeff', '')), ...gameFiles().slice(1)]);

const objectsIn = (text, layer = 1) =>
  resolved(text).layers[layer].objects.map(({ id, name, type, frame, properties }) => ({
    id,
    name,
    type,
    at: [frame.x / CELL, frame.y / CELL],
    ...Object.fromEntries([...properties].map(([key, { value }]) => [key, value])),
  }));

function changedCells(before, after, layer) {
  const [old, now] = [before, after].map((text) => resolved(text).layers[layer].chunks[0].cells);
  const width = ROWS[0].length;
  return [...now.keys()].flatMap((at) =>
    old[at] === now[at] ? [] : `${at % width},${Math.floor(at / width)}`,
  );
}

test('a map opens as its rooms, kinds and art, and that survives a save', () => {
  const { dungeon } = openGame();
  expect([dungeon.rooms.length, dungeon.links.length]).toEqual([2, 1]);
  expect(dungeon.kinds.map(({ name, role }) => [name, role])).toEqual([
    ['Bat', 'enemy'],
    ['Chest', 'treasure'],
  ]);
  expect(dungeon.kinds[0].properties).toMatchObject([{ name: 'speed', type: 'integer' }]);
  expect(cellsOf(dungeon)).toMatchObject({ '4,2': 'Bat', '10,2': 'Bat', '2,5': 'Chest' });
  expect([dungeon.start, dungeon.exit]).toEqual([spotAt(dungeon, 1, 1), spotAt(dungeon, 13, 6)]);
  expect(dungeon.art.pictures).toHaveLength(1);
  expect(open(writeDungeon(dungeon)).dungeon).toEqual(dungeon);
});

test('a door of the map is a door, and a bare gap between rooms is only an opening', () => {
  const door = {
    id: 12,
    name: '',
    type: 'door',
    x: 7 * CELL,
    y: 3 * CELL,
    width: CELL,
    height: CELL,
  };
  const games = [gameThings(), [...gameThings(), door]].map((things) => openGame({ things }));
  expect(games.map(({ dungeon }) => isOpening(dungeon, dungeon.links[0]))).toEqual([true, false]);
  const { text, dungeon, write } = games[1];
  expect(changedCells(text, textOf(write(painted(dungeon, [3, 4, '#']))), 0)).toEqual(['3,4']);
});

test('without its picture a map names it, and can still be written', () => {
  const game = openGame({}, gameFiles().slice(0, 2));
  expect([game.missing, game.dungeon.art]).toEqual([['art/set.png'], undefined]);
  const text = textOf(game.write(painted(game.dungeon, [3, 4, '#'])));
  expect(changedCells(game.text, text, 0)).toEqual(['3,4']);
});

describe.each(ENCODINGS)('saved as %j', (form) => {
  test('no edit gives the same bytes', () => {
    const game = openGame(form);
    const written = game.write(open(writeDungeon(game.dungeon)).dungeon);
    expect([textOf(written), written.changes]).toEqual([game.text, []]);
  });

  test('a wall changes its cell, and nothing outside the layer’s data', () => {
    const game = openGame(form);
    const written = game.write(painted(game.dungeon, [3, 4, '#']));
    const withoutCells = (text) =>
      text.replace(/(?<=<data[^>]*>)[^]*(?=<\/data>)|(?<="data": ?)(\[[^\]]*\]|"[^"]*")/, '');
    expect(withoutCells(textOf(written))).toBe(withoutCells(game.text));
    expect(changedCells(game.text, textOf(written), 0)).toEqual(['3,4']);
    expect(written.editedCells).toEqual([{ x: 3, y: 4 }]);
    expect(written.changes).toEqual([expect.stringMatching(/^1 cell of terrain, in /)]);
  });

  test.skipIf(!hasTiled)('Tiled draws the copy as the original, but for the edit', () => {
    const game = openGame(form);
    const copy = reopened(game, game.write(painted(game.dungeon, [3, 4, '#'], [11, 5, '.'])));
    const [before, after] = [game, copy].map(({ path }) => {
      runTiled(game.folder, 'tmxrasterizer', '--hide-layer', 'Things', path, 'drawn.png');
      return decodePng(readFileSync(join(game.folder, 'drawn.png')), path);
    });
    const cells = new Set();
    before.data.forEach((value, at) => {
      const [x, y] = [(at >> 2) % before.width, (at >> 2) / before.width];
      if (value !== after.data[at]) cells.add(`${Math.floor(x / CELL)},${Math.floor(y / CELL)}`);
    });
    expect([...cells]).toEqual(['3,4', '11,5']);
  });
});

describe.each(['map.tmx', 'map.tmj'])('the objects of %s', (name) => {
  const objectsAfter = (edit, form) => {
    const game = openGame({ name, ...form });
    const text = textOf(game.write(edit(game.dungeon)));
    const old = objectsIn(game.text).map((each) => JSON.stringify(each));
    const now = objectsIn(text);
    return { text, now, changed: now.filter((each) => !old.includes(JSON.stringify(each))) };
  };

  test('a moved one keeps its id, name and properties', () => {
    const { now, changed } = objectsAfter((d) => painted(d, [4, 2, '.'], [5, 5, 'Bat']));
    expect([now.length, changed]).toEqual([
      5,
      [{ id: 5, name: 'Flit', type: 'bat', at: [5, 5], speed: 3 }],
    ]);
  });

  test('a new one is made like its siblings, with the next id', () => {
    const { text, changed } = objectsAfter((d) => painted(d, [12, 1, 'Chest']));
    expect(changed).toEqual([{ id: 40, name: '', type: 'chest', at: [12, 1], holds: 'a&b' }]);
    expect(text).toMatch(/nextobjectid\W+41/);
  });

  test('a removed one goes, and no other changes', () => {
    const { now, changed } = objectsAfter((d) => painted(d, [10, 2, '.']));
    expect([now.map(({ id }) => id), changed]).toEqual([[1, 2, 5, 9], []]);
  });

  test('a new value stays text', () => {
    const holds = '"/><b> $& ]]>\n\\';
    const { changed } = objectsAfter((dungeon) => {
      const { room, ...at } = spotAt(dungeon, 2, 5);
      return changeRoom(dungeon, room, (old) =>
        withDetailsAt(old, { ...at, properties: { holds } }),
      );
    });
    expect(changed).toEqual([{ id: 9, name: '', type: 'chest', at: [2, 5], holds }]);
  });

  test('the start moves with its id', () => {
    const { changed } = objectsAfter((d) => ({ ...d, start: spotAt(d, 9, 1) }));
    expect(changed).toEqual([{ id: 1, name: 'start', type: 'start', at: [9, 1] }]);
  });

  test('one that another refers to is not removed', () => {
    const things = gameThings();
    things[4].properties.push({ name: 'guard', type: 'object', value: 5 });
    expect(() => objectsAfter((d) => painted(d, [4, 2, '.']), { things })).toThrow(
      /refers to the object "Flit", number 5.*Nothing was written/,
    );
  });
});

test('walls go back into a collision layer', () => {
  const game = openGame({ walls: 'layer' });
  const text = textOf(game.write(painted(game.dungeon, [3, 4, '#'], [11, 5, '.'])));
  expect([0, 2].map((layer) => changedCells(game.text, text, layer))).toEqual([
    ['3,4', '11,5'],
    ['3,4', '11,5'],
  ]);
});

test('walls go back as rectangles, and those that were not touched stay', () => {
  const game = openGame({ walls: 'rectangles' });
  const strokes = [
    [3, 4, '#'],
    [4, 4, '#'],
    [10, 5, '.'],
  ];
  const [before, after] = [game.text, textOf(game.write(painted(game.dungeon, ...strokes)))].map(
    (text) => resolved(text).layers[2].objects.map(({ id, frame }) => ({ id, ...frame })),
  );
  expect(after).toEqual([
    ...before.slice(0, -1),
    { id: 26, x: 11 * CELL, y: 5 * CELL, width: CELL, height: CELL },
    { id: 40, x: 3 * CELL, y: 4 * CELL, width: 2 * CELL, height: CELL },
  ]);
});

test.each(WALL_FORMS)('random edits of %j are read back as they were made', (form) => {
  const game = openGame(form);
  const anyStroke = fc.tuple(
    fc.constantFrom(2, 3, 4, 5, 9, 10, 11, 12),
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom('#', '#', '.', '.', 'Bat', 'Chest'),
  );
  fc.assert(
    fc.property(fc.array(anyStroke, { minLength: 1, maxLength: 12 }), (strokes) => {
      const edited = painted(game.dungeon, ...strokes);
      const written = game.write(edited);
      expect(cellsOf(reopened(game, written).dungeon)).toEqual(cellsOf(edited));
      const told = [...written.editedCells, ...written.retiledCells].map(({ x, y }) => `${x},${y}`);
      const changed = changedCells(game.text, textOf(written), 0);
      expect(told).toEqual(expect.arrayContaining(changed));
      for (const [x, y] of changed.map((cell) => cell.split(',')))
        expect(strokes.some(([a, b]) => Math.abs(a - x) <= 1 && Math.abs(b - y) <= 1)).toBe(true);
    }),
    { seed: 15, numRuns: 20 },
  );
});

test('a world changes only the map that was edited', () => {
  const maps = ['west.tmx', 'east.tmj'].map((fileName, at) => ({ fileName, x: at * 80, y: 0 }));
  const [east] = gameFiles({ name: 'east.tmj', things: gameThings().slice(3) });
  const world = fileOf('map.world', { type: 'world', maps });
  const game = openGame({}, [world, east, ...gameFiles({ name: 'west.tmx' })]);
  const { files } = game.write(painted(game.dungeon, [23, 4, '#']));
  expect(files.map(({ path, isChanged }) => [path, isChanged])).toEqual([
    ['', false],
    ['west.tmx', false],
    ['east.tmj', true],
  ]);
  const texts = [east, files[2]].map(({ bytes }) => Buffer.from(bytes).toString());
  expect(changedCells(...texts, 0)).toEqual(['3,4']);
});

describe('nothing is written', () => {
  const withFirstRoom = (change) => (d) => changeRoom(d, d.rooms[0].id, change);
  test.each([
    ['was moved', withFirstRoom((room) => ({ ...room, y: 40 }))],
    ['has no place in the map', withFirstRoom(({ origin: _origin, ...room }) => room)],
    ['is not of the sort that it was', (d) => ({ ...d, links: [{ ...d.links[0], secret: true }] })],
    ['touch, but no link joins them', (d) => ({ ...d, links: [] })],
    [
      'has "Water", which the map has nowhere',
      (d) => painted({ ...d, kinds: [...d.kinds, WATER] }, [3, 4, '~']),
    ],
    ['not opened as a project', ({ project: _project, ...dungeon }) => dungeon],
  ])('if it says “%s”', (cause, edit) => {
    const game = openGame();
    expect(() => game.write(edit(game.dungeon))).toThrow(cause);
  });

  test.each([
    ['map.tmx', 'damp', 'it has changed since'],
    ['art/set.tsx', 'collides', 'its cells do not mean what they did'],
  ])('if %s has changed', (name, word, cause) => {
    const game = openGame({ things: gameThings() });
    const path = join(game.folder, name);
    const text = readFileSync(path, 'utf8');
    writeFileSync(
      path,
      word === 'damp' ? text.replace(word, 'dry') : text.replace('id="2"', 'id="1"'),
    );
    expect(() => game.write(painted(game.dungeon, [3, 4, '#']))).toThrow(cause);
  });
});
