import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { fromFileData } from '../../src/formats/native/read.ts';
import { addLink, doorPlaces } from '../../src/model/edit-links.ts';
import { lockLink, setLinkKey } from '../../src/model/edit-markers.ts';
import { findTiles } from '../../src/model/grid.ts';
import { isOpen } from '../../src/model/tiles.ts';

export const spot = (room, x, y) => ({ room, x, y });

export const room = (id, x, y, rows) => ({ id, name: id.toUpperCase(), x, y, rows });

export const dungeonOf = (parts) => ({
  name: 'Test',
  start: null,
  exit: null,
  rooms: [],
  links: [],
  keys: [],
  ...parts,
});

/** Rooms A, B and C in a row, from the start to the exit. The key in A opens the door into C. */
export const threeRooms = () =>
  dungeonOf({
    start: spot('a', 0, 1),
    exit: spot('c', 4, 1),
    rooms: [
      room('a', 0, 0, ['.....', '....D', '.....']),
      room('b', 6, 0, ['..$..', 'D.e.D', '.....']),
      room('c', 12, 0, ['.....', 'D....', '.....']),
    ],
    links: [
      { id: 'l1', from: spot('a', 4, 1), to: spot('b', 0, 1) },
      { id: 'l2', from: spot('b', 4, 1), to: spot('c', 0, 1), key: 'k1' },
    ],
    keys: [{ id: 'k1', ...spot('a', 2, 0) }],
  });

export const VERSION_2_FILE = 'tests/fixtures/released/file-2.dungeon.json';

/** A playable dungeon that uses every field of file version 2. */
export const cistern = () => fromFileData(JSON.parse(readFileSync(VERSION_2_FILE, 'utf8')), '');

export const pick = (items, number) => items[number % items.length];

export const openSpots = ({ rooms }) =>
  rooms.flatMap(({ id, rows }) => findTiles(rows, isOpen).map(({ x, y }) => spot(id, x, y)));

export const anyRows = fc
  .tuple(fc.integer({ min: 3, max: 5 }), fc.integer({ min: 3, max: 4 }))
  .chain(([width, height]) =>
    fc.array(
      fc.string({ unit: fc.constantFrom(...'......##_ee$'), minLength: width, maxLength: width }),
      { minLength: height, maxLength: height },
    ),
  )
  .map(([first, ...rest]) => [`.${first.slice(1)}`, ...rest]);

const anyLink = fc.record({ ends: fc.tuple(fc.nat(), fc.nat()), lock: fc.nat(5), key: fc.nat() });

function withLink(dungeon, { ends, lock, key }, index) {
  const places = dungeon.rooms.map((each) => doorPlaces(dungeon, each));
  const from = pick(pick(places, index), ends[0]);
  const to = pick(
    places.flat().filter((place) => place.room !== from?.room),
    ends[1],
  );
  if (!from || !to) return dungeon;
  const linked = addLink(dungeon, from, to);
  const { id } = linked.links.at(-1);
  if (lock > 3) return linked;
  if (lock === 0 && linked.keys.length > 0)
    return setLinkKey(linked, id, pick(linked.keys, key).id);
  return lockLink(linked, id, pick(openSpots(linked), key));
}

/** Small, valid dungeons with loops, pockets, shared keys and keys that cannot be fetched. */
export const anyDungeon = fc
  .tuple(
    fc.array(anyRows, { minLength: 2, maxLength: 5 }),
    fc.array(anyLink, { minLength: 3, maxLength: 9 }),
    fc.nat(),
    fc.nat(),
  )
  .map(([rooms, links, start, exit]) => {
    const bare = dungeonOf({ rooms: rooms.map((rows, i) => room(`r${i + 1}`, i * 6, 0, rows)) });
    const spots = openSpots(bare);
    return { ...links.reduce(withLink, bare), start: pick(spots, start), exit: pick(spots, exit) };
  });

/** One small key, and two doors that take it: one to the exit in B, and one to an empty closet. */
export const withCloset = () =>
  dungeonOf({
    start: spot('a', 0, 1),
    exit: spot('b', 4, 1),
    rooms: [
      room('a', 0, 0, ['.....', '....D', '..D..']),
      room('b', 6, 0, ['.....', 'D....', '.....']),
      { ...room('c', 1, 4, ['.D.', '...', '...']), name: 'Closet' },
    ],
    links: [
      { id: 'l1', from: spot('a', 4, 1), to: spot('b', 0, 1), smallKey: true },
      { id: 'l2', from: spot('a', 2, 2), to: spot('c', 1, 0), smallKey: true },
    ],
    keys: [{ id: 's1', ...spot('a', 2, 0), small: true }],
  });
