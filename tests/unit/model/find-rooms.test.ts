import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  strayDoorProblems,
  overlapProblems,
} from '../../../src/analysis/dungeon/layout-problems.ts';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { importPath } from '../../../src/cli/maps.ts';
import { thingsOn } from '../../../src/formats/tile-map/things.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { EXPORTERS } from '../../../src/formats/write.ts';
import { Adventure } from '../../../src/game/adventure.ts';
import { lanesOf } from '../../../src/model/doors.ts';
import { placeOf, roomsById, spotId } from '../../../src/model/dungeon.ts';
import { findTiles, neighbours, pointId, shifted, tileAt } from '../../../src/model/grid.ts';
import { kitOf } from '../../../src/model/kit.ts';
import { findRooms } from '../../../src/model/partition/find-rooms.ts';
import { EXTRA_KINDS } from '../../../src/model/tiles.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { dungeonOf } from '../../support/dungeons.ts';
import { exportText, hasSamples, open, prepare, SAMPLES } from '../../support/formats.ts';
import { cave, halls, maze, strewn } from '../../support/maps.mjs';

const kinds = [...EXTRA_KINDS, { char: ',', name: 'Moss', role: 'floor' }];
const kit = kitOf({ kinds });
const find = (rows, more = {}) => findRooms({ rows, kit, ...more });
const asDungeon = ({ rooms, links }) => dungeonOf({ kinds, rooms, links });
const namesIn = (rows) => find(rows).rooms.map(({ name }) => name);

/** For each item, the first that it is joined to. */
function groupsOf(items, keyOf, next) {
  const groups = new Map();
  items.forEach((first, index) => {
    const queue = [first];
    for (const item of queue)
      if (!groups.has(keyOf(item))) {
        groups.set(keyOf(item), index);
        queue.push(...next(item));
      }
  });
  return items.map((item) => groups.get(keyOf(item)));
}

const openBeside = (rows, at) => neighbours(at).filter((next) => kit.isOpen(tileAt(rows, next)));

function expectPromisesKept(rows) {
  const found = find(rows);
  const dungeon = asDungeon(found);
  validateDungeon(dungeon);
  expect([...overlapProblems(dungeon), ...strayDoorProblems(dungeon), ...found.replaced]).toEqual(
    [],
  );

  const changed = found.rooms.flatMap((room) =>
    findTiles(room.rows, (tile, at) => {
      const [cell, was] = [shifted(at, room), tileAt(rows, shifted(at, room))];
      const isNewDoor = tile === 'D' && kit.isGround(was) && found.linkAt(cell);
      return tile !== '_' && tile !== was && !isNewDoor && !(was === 'D' && kit.isGround(tile));
    }),
  );
  expect(changed).toEqual([]);

  const cells = findTiles(rows, kit.isOpen);
  const across = new Map();
  for (const [from, to] of found.links.flatMap((link) => lanesOf(dungeon, link))) {
    expect(neighbours(placeOf(dungeon, from))).toContainEqual(placeOf(dungeon, to));
    across.set(spotId(from), to).set(spotId(to), from);
  }
  const walked = groupsOf(cells.map(found.spotAt), spotId, (at) => [
    ...openBeside(roomsById(dungeon).get(at.room).rows, at).map((next) => ({ ...at, ...next })),
    ...[across.get(spotId(at)) ?? []].flat(),
  ]);
  expect(walked).toEqual(groupsOf(cells, pointId, (at) => openBeside(rows, at)));
  return found;
}

const seeds = fc.integer({ min: 1, max: 1e6 });
const upTo = (max, min = 1) => fc.integer({ min, max });
const anyLevel = fc
  .tuple(
    fc.oneof(
      fc.tuple(seeds, upTo(20, 2), upTo(3)).map((given) => maze(...given, 0.2)),
      fc.tuple(seeds, upTo(80), upTo(70)).map((given) => cave(...given)),
      fc.tuple(seeds, upTo(4), upTo(3)).map((given) => halls(...given)),
    ),
    seeds,
    fc.constantFrom('e$u', '#~', 'D', ',', '_#D,e^O~'),
    fc.constantFrom(0, 0.03, 0.15, 0.3),
  )
  .map(([rows, seed, tiles, share]) => strewn(seed, rows, tiles, share));

test('rooms change no cell, lose no thing, and can be walked exactly as the level', () => {
  fc.assert(
    fc.property(anyLevel, (rows) => void expectPromisesKept(rows)),
    { seed: 3, numRuns: 80 },
  );
});

const TWO_ROOMS = (doorway) => [
  '#############',
  '#.....#.....#',
  '#.....#.....#',
  `#....${doorway}....#`,
  '#.....#.....#',
  '#.....#.....#',
  '#############',
];

describe('the rooms that a person would see', () => {
  test('a door parts even small rooms, and the wall between them goes to one', () => {
    const rows = ['#######', '#..#..#', '#.....#', '#..#..#', '#..#..#', '#######'];
    expect(find(rows).rooms).toHaveLength(1);
    const { rooms, links, linkAt } = find(rows, { doors: [{ x: 3, y: 2 }] });
    expect(rooms.map(({ x, y }) => [x, y])).toEqual([
      [0, 0],
      [4, 0],
    ]);
    expect(links).toEqual([linkAt({ x: 3, y: 2 })]);
  });

  test.each(['...', '.e.', 'e..', '.$e', 'e$.'])(
    'a gap in a wall parts two rooms, with %s in it',
    (doorway) => {
      const { rooms, links } = expectPromisesKept(TWO_ROOMS(doorway));
      expect([rooms.length, links.length]).toEqual([2, 1]);
    },
  );

  test.each([1, 2, 3])('a corridor %i wide is a room, with links as wide', (width) => {
    const row = (y) => `#.......${(y > 1 && y <= 1 + width ? '.' : '#').repeat(8)}.......#`;
    const rows = ['#'.repeat(24), ...[0, 1, 2, 3, 4, 5, 6].map(row), '#'.repeat(24)];
    expect(namesIn(rows)).toEqual(['Room 1', 'Room 2', 'Corridor 1']);
    expect(find(rows).links.map((link) => link.width ?? 1)).toEqual([width, width]);
  });

  test('a maze stays one, with loops or wide passages too, unless it is too large', () => {
    for (const seed of [1, 2, 3])
      for (const passage of [1, 2, 3])
        for (const loops of [0, 0.3])
          expect(namesIn(maze(seed, 12, passage, loops))).toHaveLength(1);
    expect(expectPromisesKept(maze(1, 40)).rooms.length).toBeGreaterThan(3);
  });

  test('pillars, niches and a closet leave a hall whole', () => {
    const hall = [
      '###############',
      '##.##.#####...#',
      '#........##...#',
      '#.#.#.#.......#',
      '#........######',
      '#.#.#.##.######',
      '#.....##.######',
      '#........######',
      '###############',
    ];
    expect(namesIn(hall)).toEqual(['Room 1']);
  });

  test('a wide archway parts even shallow rooms', () => {
    const shallow = Array(3).fill('........');
    expect(find([...shallow, '##....##', ...shallow]).links).toMatchObject([{ width: 4 }]);
  });

  test('a cave is not shattered', () => {
    for (const seed of [1, 2, 3, 4]) expect(find(cave(seed, 60, 45)).links.length).toBeLessThan(10);
  });

  test('a room takes the walls round it, and leaves far rock', () => {
    const rows = halls(1, 3);
    const { spotAt } = find(rows);
    const beside = findTiles(rows, kit.isOpen).flatMap(neighbours).flatMap(neighbours);
    expect(beside.filter((cell) => tileAt(rows, cell) === '#' && !spotAt(cell))).toEqual([]);
    expect(spotAt({ x: 0, y: 0 })).toBeNull();
  });

  test('a field too full for any door says which things it replaced', () => {
    const { rooms, links, replaced } = find(Array(3).fill('$'.repeat(100)));
    expect([rooms.length, links.length, replaced.length]).toEqual([2, 1, 2]);
  });

  test('a level of rock has no rooms', () => expect(namesIn(['###', '#_#'])).toEqual([]));
});

test.skipIf(!hasSamples).each([
  ['games/darkness-dungeon/map.json', 3, 8],
  ['games/dungeons-of-lua/dungeon.tmx', 5, 9],
  ['art/painted-tiny-dungeon/Tiled/sampleMap.tmx', 5, 12],
])('%s has %i to %i rooms', (path, least, most) => {
  const { dungeon } = importPath(`${SAMPLES}/${path}`, {});
  const { rooms } = findRooms({ ...dungeon.rooms[0], kit: kitOf(dungeon) });
  expect(rooms.length).toBeGreaterThanOrEqual(least);
  expect(rooms.length).toBeLessThanOrEqual(most);
});

describe('rooms that touch', () => {
  const levels = [
    halls(1, 3, 3),
    strewn(1, halls(2, 3, 2), 'e$', 0.15),
    TWO_ROOMS('.e.'),
    maze(1, 40),
  ];
  const playable = (rows) => {
    const found = find(rows);
    return { ...asDungeon(found), start: found.spotAt(findTiles(rows, (tile) => tile === '.')[0]) };
  };

  test.each(levels.map((rows) => [rows]))(
    'pass the checks, and export in place (%#)',
    async (rows) => {
      const dungeon = playable(rows);
      expect(checkDungeon(dungeon).problems).toEqual([]);
      const map = tileMapOf(dungeon);
      expect(map.notes).toEqual([]);
      const by = {
        x: dungeon.rooms[0].x - map.dungeon.rooms[0].x,
        y: dungeon.rooms[0].y - map.dungeon.rooms[0].y,
      };
      expect(findTiles(map.rows, kit.isOpen).map((at) => shifted(at, by))).toEqual(
        findTiles(rows, kit.isOpen),
      );
      for (const format of ['tmj', 'ldtk'])
        expect(open(await exportText(format, dungeon)).dungeon).toEqual(dungeon);
    },
  );

  test('are played as one map, a tile a step', () => {
    const found = find(TWO_ROOMS('.$.'));
    const [dungeon, start] = [asDungeon(found), found.spotAt({ x: 1, y: 3 })];
    const adventure = new Adventure({ dungeon, start, goal: null, hitPoints: 10 });
    let moment = adventure.begin();
    for (let step = 0; step < 10; step++) moment = adventure.move(moment, 1);
    expect(placeOf(dungeon, { ...moment.scene.hero, room: moment.room })).toEqual({ x: 11, y: 3 });
  });

  test('go into every format of whole maps without stairs or moving', () => {
    const dungeon = playable(levels[1]);
    for (const { id } of EXPORTERS.filter((each) => each.id !== 'minidungeons')) {
      const { preview, notes } = prepare(id, dungeon);
      expect([Boolean(preview), notes.filter((note) => /stairs|moved apart/.test(note))]).toEqual([
        true,
        [],
      ]);
    }
  });

  test('a lock cannot be walked round, also where the door juts out past a thing', () => {
    const dungeon = playable(TWO_ROOMS('.e.'));
    const map = tileMapOf({ ...dungeon, links: [{ ...dungeon.links[0], smallKey: true }] });
    const shut = new Set(
      thingsOn(map)
        .filter(({ type }) => type === 'door')
        .map(pointId),
    );
    const cells = findTiles(map.rows, (tile, at) => tile === '.' && !shut.has(pointId(at)));
    const next = (at) => openBeside(map.rows, at).filter((each) => !shut.has(pointId(each)));
    expect([map.notes, new Set(groupsOf(cells, pointId, next)).size]).toEqual([[], 2]);
  });

  test('are moved apart once their floors meet without a link', () => {
    const dungeon = playable(halls(1, 2));
    const { notes } = tileMapOf({ ...dungeon, links: dungeon.links.slice(1) });
    expect(notes[0]).toContain('moved apart');
  });
});
