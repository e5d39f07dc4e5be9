import fc from 'fast-check';
import { expect, test } from 'vitest';
import { thingsOn } from '../../../src/formats/tile-map/things.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { placeOf, spotId } from '../../../src/model/dungeon.ts';
import { findTiles, neighbours, tileAt } from '../../../src/model/grid.ts';
import { isOpen } from '../../../src/model/tiles.ts';
import { dungeonOf, openSpots, room, spot, threeRooms } from '../../support/dungeons.ts';
import { anyLayout, example } from '../../support/formats.ts';
import { largeDungeon } from '../../support/large-dungeon.mjs';

const nameOf = ({ x, y }) => `${x},${y}`;

/** For each item, the first that it is joined to. */
function groupsOf(items, keyOf, next) {
  const group = new Map();
  items.forEach((first, index) => {
    const queue = [first];
    for (const item of queue) {
      if (group.has(keyOf(item))) continue;
      group.set(keyOf(item), index);
      queue.push(...next(item));
    }
  });
  return items.map((item) => group.get(keyOf(item)));
}

function groupsInDungeon(dungeon, isShut) {
  const rowsOf = (at) => dungeon.rooms.find(({ id }) => id === at.room).rows;
  return groupsOf(openSpots(dungeon), spotId, (at) => [
    ...neighbours(at)
      .filter((next) => isOpen(tileAt(rowsOf(at), next)))
      .map((next) => ({ ...at, ...next })),
    ...dungeon.links
      .filter(({ key }) => !isShut(key))
      .flatMap(({ from, to }) =>
        spotId(from) === spotId(at) ? to : spotId(to) === spotId(at) ? from : [],
      ),
  ]);
}

/** As a game would see it: by the cells and the objects alone. */
function groupsOnMap(map, isShut) {
  const things = thingsOn(map);
  const ofType = (wanted) => things.filter(({ type }) => type === wanted);
  const shut = new Set(
    ofType('door')
      .filter((door) => isShut(door.properties.key))
      .map(nameOf),
  );
  const stairs = ofType('stairs').filter(({ properties }) => !isShut(properties.key));
  const places = openSpots(map.dungeon).map((at) => placeOf(map.dungeon, at));
  return groupsOf(places, nameOf, (at) => {
    const pair = stairs.find((each) => nameOf(each) === nameOf(at))?.properties.pair;
    return [
      ...neighbours(at).filter((next) => tileAt(map.rows, next) === '.' && !shut.has(nameOf(next))),
      ...stairs.filter(({ properties }) => properties.pair === pair),
    ];
  });
}

test('the map has exactly the dungeon’s connections, whichever doors are shut', () => {
  const seen = new Set();
  const property = fc.property(anyLayout, (dungeon) => {
    // With a key of its own, each link can be tried alone.
    const keyed = { ...dungeon, links: dungeon.links.map((link) => ({ ...link, key: link.id })) };
    for (const each of [dungeon, keyed]) {
      const map = tileMapOf(each);
      const keys = [...new Set(each.links.map(({ key }) => key))];
      for (const isShut of [() => false, () => true, ...keys.map((one) => (key) => key !== one)])
        expect(groupsOnMap(map, isShut)).toEqual(groupsInDungeon(each, isShut));
      const besideFloor = findTiles(map.rows, isOpen).flatMap(neighbours);
      expect(besideFloor.filter((next) => tileAt(map.rows, next) === '_')).toEqual([]);
      for (const { cells } of map.passages) seen.add(Math.min(2, cells.length));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 120 });
  expect([...seen].sort((a, b) => a - b)).toEqual([0, 1, 2]);
});

test('doors that face each other get an opening in the wall that they share', () => {
  expect(tileMapOf(threeRooms()).rows).toEqual([
    '###################',
    '#.....#.....#.....#',
    '#.................#',
    '#.....#.....#.....#',
    '###################',
  ]);
});

const pairOf = (x, y, rowsA, rowsB, ...ends) =>
  dungeonOf({
    rooms: [room('a', 0, 0, rowsA), room('b', x, y, rowsB)],
    links: ends.map(([from, to], at) => ({
      id: `l${at}`,
      from: spot('a', ...from),
      to: spot('b', ...to),
    })),
  });

test('doors that face away get a corridor round the rooms', () => {
  const rows = ['...', 'D..', '...'];
  const [{ cells }] = tileMapOf(
    pairOf(8, 0, rows, rows, [
      [0, 1],
      [0, 1],
    ]),
  ).passages;
  expect(cells).toHaveLength(17);
});

test('doors side by side share a wide corridor', () => {
  const dungeon = pairOf(
    7,
    0,
    ['..D', '..D', '...'],
    ['D..', 'D..', '...'],
    [
      [2, 0],
      [0, 0],
    ],
    [
      [2, 1],
      [0, 1],
    ],
  );
  expect(tileMapOf(dungeon).rows.slice(1, 4)).toEqual([
    '#..........#',
    '#..........#',
    '#...####...#',
  ]);
});

test('stairs join doors between which nothing fits, and the map says so', () => {
  const boxed = tileMapOf(
    pairOf(
      4,
      0,
      ['...', '..D', '...'],
      ['...', '...', 'D..'],
      [
        [2, 1],
        [0, 2],
      ],
    ),
  );
  expect(thingsOn(boxed).map(({ type, x, y }) => [type, x, y])).toEqual([
    ['stairs', 3, 2],
    ['stairs', 5, 3],
  ]);
  expect(boxed.notes).toEqual(['No corridor fits for 1 link, so stairs join those doors.']);
});

test('the examples and a thousand rooms need no stairs and no moving', () => {
  for (const dungeon of [...['grotto', 'keep', 'ossuary'].map(example), largeDungeon(1000)])
    expect(tileMapOf(dungeon).notes).toEqual([]);
});

test('a dungeon with no rooms, or with rooms a world apart, is refused', () => {
  expect(() => tileMapOf(dungeonOf({}))).toThrow('no rooms');
  const rows = ['...', '...', '...'];
  expect(() => tileMapOf(pairOf(9e5, 9e5, rows, rows))).toThrow('the limit is 4 million cells');
});
