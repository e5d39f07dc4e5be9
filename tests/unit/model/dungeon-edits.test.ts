import { describe, expect, it } from 'vitest';
import {
  addRoom,
  duplicateRooms,
  moveRooms,
  nudgeRooms,
  removeRooms,
} from '../../../src/model/arrange-rooms.ts';
import { findRoom } from '../../../src/model/dungeon.ts';
import { addLink, linkRooms } from '../../../src/model/edit-links.ts';
import { lockLink, setEnd, setLinkKey } from '../../../src/model/edit-markers.ts';
import { removeKeys, removeLinks, updateRoom } from '../../../src/model/edit-room.ts';
import { keyName } from '../../../src/model/keys.ts';
import { describeLosses } from '../../../src/model/losses.ts';
import { resizeRoom } from '../../../src/model/resize-room.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';
import { largeDungeon } from '../../support/large-dungeon.mjs';

const OPEN = ['.....', '.....', '.....'];
const rowsOf = (dungeon, id) => findRoom(dungeon, id).rows;
const twoRooms = (x, y, rows = OPEN) =>
  dungeonOf({ rooms: [room('a', 0, 0, OPEN), room('b', x, y, rows)] });

describe('updateRoom', () => {
  it('returns its argument when nothing changes', () => {
    const dungeon = threeRooms();
    const tiles = { rows: [...rowsOf(dungeon, 'a')], locked: OPEN };
    expect(updateRoom(dungeon, 'a', tiles)).toBe(dungeon);
  });

  it('carries doors and markers along a flip', () => {
    const flipped = updateRoom(
      threeRooms(),
      'a',
      { rows: ['.....', 'D....', '.....'] },
      ({ x, y }) => ({ x: 4 - x, y }),
    );
    expect(flipped.links[0].from).toEqual(spot('a', 0, 1));
    expect(flipped.start).toEqual(spot('a', 4, 1));
  });

  it('drops what is painted over, and says so', () => {
    const before = threeRooms();
    const after = updateRoom(before, 'a', { rows: ['..#..', '#...$', '.....'] });
    expect(after.links).toEqual([{ id: 'l2', from: spot('b', 4, 1), to: spot('c', 0, 1) }]);
    expect([rowsOf(after, 'a')[1], rowsOf(after, 'b')[1]]).toEqual(['#...$', '..e.D']);
    expect(describeLosses(before, after)).toBe(
      'Removed the link between A and B, the start and the Circle key.',
    );
    expect(describeLosses(before, before)).toBeNull();
  });
});

describe('resizeRoom', () => {
  it('moves doors with their edge', () => {
    const resized = resizeRoom(threeRooms(), 'c', { x: 0, y: -1, width: 6, height: 4 });
    expect(findRoom(resized, 'c')).toMatchObject({ x: 12, y: -1 });
    expect(resized.links[1].to).toEqual(spot('c', 0, 2));
    const narrowed = resizeRoom(threeRooms(), 'b', { x: 0, y: 0, width: 4, height: 3 });
    expect(rowsOf(narrowed, 'b')).toEqual(['..$.', 'D.eD', '....']);
    expect(narrowed.links[1].from).toEqual(spot('b', 3, 1));
  });

  it('brings cropped markers inside', () => {
    expect(resizeRoom(threeRooms(), 'c', { x: 0, y: 0, width: 3, height: 3 }).exit).toEqual(
      spot('c', 2, 1),
    );
  });

  it('drops a link whose side has no open tile left', () => {
    const walled = updateRoom(threeRooms(), 'b', { rows: ['..#..', 'D.#.D', '..#..'] });
    const resized = resizeRoom(walled, 'b', { x: 0, y: 0, width: 3, height: 3 });
    expect(describeLosses(walled, resized)).toBe(
      'Removed the link between B and C and the Circle key.',
    );
  });

  it('moves the room aside rather than onto another', () => {
    const resized = resizeRoom(threeRooms(), 'a', { x: 0, y: 0, width: 7, height: 3 });
    expect(findRoom(resized, 'a')).toMatchObject({ x: -2, y: 0 });
    expect(resized.links[0].from).toEqual(spot('a', 6, 1));
  });
});

describe('arranging rooms', () => {
  it('stops a wall short of another room', () => {
    expect(findRoom(moveRooms(twoRooms(10, 0), ['b'], { x: -5, y: 0 }), 'b').x).toBe(6);
  });

  it('lets rooms interlock through void tiles', () => {
    const corner = ['.......', '______.', '______.', '______.', '______.'];
    expect(
      findRoom(moveRooms(twoRooms(20, -2, corner), ['b'], { x: -20, y: 0 }), 'b'),
    ).toMatchObject({ x: 0, y: -2 });
  });

  it('nudges a room past one that is in the way', () => {
    expect(findRoom(nudgeRooms(twoRooms(6, 0), ['a'], { x: 1, y: 0 }), 'a')).toMatchObject({
      x: 12,
      y: 0,
    });
  });

  it('removes a room with its links, far doors and markers', () => {
    const after = removeRooms(threeRooms(), ['c']);
    expect(after).toMatchObject({ exit: null, keys: [], links: [{ id: 'l1' }] });
    expect(rowsOf(after, 'b')[1]).toBe('D.e..');
  });

  it('copies the links and keys among copied rooms, and closes the other doors', () => {
    const all = duplicateRooms(threeRooms(), ['a', 'b', 'c']);
    expect(all.rooms.slice(3).map(({ name }) => name)).toEqual(['A 2', 'B 2', 'C 2']);
    expect(all.links[3]).toEqual({
      id: 'l4',
      from: spot('r2', 4, 1),
      to: spot('r3', 0, 1),
      key: 'k2',
    });
    expect(all.keys[1]).toEqual({ id: 'k2', ...spot('r1', 2, 0) });
    const two = duplicateRooms(threeRooms(), ['b', 'c']);
    expect(two.links[2].key).toBe('k1');
    expect(rowsOf(two, 'r1')[1]).toBe('..e.D');
  });

  it('refuses to pass the limit of rooms', () => {
    const full = largeDungeon(1000);
    expect(() => addRoom(full, { x: 0, y: 0, width: 3, height: 3 })).toThrow(/at most 1000 rooms/);
    expect(() => duplicateRooms(full, ['r1'])).toThrow(/at most 1000 rooms/);
  });
});

describe('links and keys', () => {
  it.each([
    ['two different rooms', spot('a', 0, 0), spot('a', 4, 0)],
    ['already has a link', spot('a', 4, 1), spot('c', 0, 0)],
    ['outline', spot('a', 1, 1), spot('c', 0, 0)],
    ['open tile', spot('a', 9, 9), spot('c', 0, 0)],
  ])('refuses a link with "%s"', (reason, from, to) => {
    expect(() => addLink(threeRooms(), from, to)).toThrow(reason);
  });

  it.each([
    ['side by side', twoRooms(6, 0), spot('a', 4, 1), spot('b', 0, 1)],
    ['one above the other', twoRooms(0, -6), spot('a', 2, 0), spot('b', 2, 2)],
    ['past a wall', twoRooms(6, 0, ['.....', '#....', '#....']), spot('a', 4, 0), spot('b', 0, 0)],
    [
      'at a spare door',
      twoRooms(0, 4, ['.D...', '.....', '.....']),
      spot('a', 1, 2),
      spot('b', 1, 0),
    ],
  ])('links rooms %s', (_, dungeon, from, to) => {
    expect(linkRooms(dungeon, 'a', 'b').links).toEqual([{ id: 'l1', from, to }]);
  });

  it('says which room has no place for a door', () => {
    expect(() => linkRooms(twoRooms(6, 0, ['###', '#.#', '###']), 'a', 'b')).toThrow(
      /^B has no open tile/,
    );
  });

  it('keeps a key for as long as some link needs it', () => {
    const shared = setLinkKey(threeRooms(), 'l1', 'k1');
    expect(removeLinks(shared, ['l2']).keys).toHaveLength(1);
    expect(setLinkKey(removeLinks(shared, ['l2']), 'l1', null).keys).toEqual([]);
  });

  it('keeps the symbol of a key when another goes', () => {
    const two = lockLink(threeRooms(), 'l1', spot('a', 0, 0));
    expect(keyName(removeKeys(two, ['k1']), 'k2')).toBe('Triangle key');
  });

  it('refuses a marker off the open tiles', () => {
    expect(() => setEnd(threeRooms(), 'start', spot('a', 5, 0))).toThrow(
      'The start needs an open tile.',
    );
  });
});
