import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeDungeon } from '../../../src/formats/native/write.ts';
import { duplicateRooms, moveRooms, removeRooms } from '../../../src/model/arrange-rooms.ts';
import { doorBeyond, doorTiles } from '../../../src/model/doors.ts';
import { setDoorWidth } from '../../../src/model/edit-door-width.ts';
import { addLink, linkRooms, setDoorSort, turnLink } from '../../../src/model/edit-links.ts';
import { addSmallKey, setLinkKey } from '../../../src/model/edit-markers.ts';
import { setDungeonNotes, setMeaning } from '../../../src/model/edit-meaning.ts';
import { removeLinks } from '../../../src/model/edit-room.ts';
import { findTiles, sizeOf, tileAt } from '../../../src/model/grid.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { describeLosses } from '../../../src/model/losses.ts';
import { redraw } from '../../../src/model/redraw.ts';
import { resizeRoom } from '../../../src/model/resize-room.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { cistern, dungeonOf, pick, room, spot, threeRooms } from '../../support/dungeons.ts';

const sideBySide = (left, right) =>
  linkRooms(dungeonOf({ rooms: [room('a', 0, 0, left), room('b', 4, 0, right)] }), 'a', 'b');

const OPEN = Array(5).fill('...');
const rowsOf = ({ rooms }) => rooms.map(({ rows }) => rows);

describe('sorts, notes and purposes', () => {
  it('leave no trace in the file once they are taken off', () => {
    const edits = [
      (d, isOn) => setDoorSort(d, 'l1', 'secret', isOn),
      (d, isOn) => setDoorWidth(d, 'l1', isOn ? 3 : 1),
      (d, isOn) => setDungeonNotes(d, isOn ? 'Damp' : ''),
      (d, isOn) => setMeaning(d, ['a', 'b'], 'kept', isOn),
      (d, isOn) => setMeaning(d, ['b'], 'purpose', isOn ? 'boss' : undefined),
    ];
    for (const edit of edits) {
      const changed = edit(threeRooms(), true);
      expect(JSON.parse(writeDungeon(changed)).version).toBe(2);
      expect(edit(changed, true)).toBe(changed);
      expect(writeDungeon(edit(changed, false))).toBe(writeDungeon(threeRooms()));
    }
  });

  it('never let a small key stand for a kept one', () => {
    const dungeon = addSmallKey(threeRooms(), spot('a', 1, 1));
    expect(setLinkKey(dungeon, 'l1', 's1')).toBe(dungeon);
  });

  it('are all copied with their rooms', () => {
    const before = cistern();
    const after = duplicateRooms(
      before,
      before.rooms.map(({ id }) => id),
    );
    validateDungeon(after);
    const meaning = ({ id: _id, name: _name, x: _x, y: _y, ...rest }) => rest;
    const sorts = ({ id: _id, from: _from, to: _to, key, ...rest }) => ({
      ...rest,
      isLocked: !!key,
    });
    expect(after.rooms.slice(6).map(meaning)).toEqual(before.rooms.map(meaning));
    expect(after.links.slice(6).map(sorts)).toEqual(before.links.map(sorts));
    expect(duplicateRooms(before, ['b']).keys.at(-1)).toEqual({
      id: 's2',
      ...spot('r1', 0, 0),
      small: true,
    });
  });

  it('count small keys among the losses', () => {
    const before = addSmallKey(
      addSmallKey(sideBySide(OPEN, OPEN), spot('a', 0, 0)),
      spot('a', 1, 0),
    );
    expect(describeLosses(before, removeRooms(before, ['a']))).toBe(
      'Removed the link between A and B and 2 small keys.',
    );
  });
});

describe('a wide door', () => {
  it('grows at both ends, in line, and round what the designer placed', () => {
    const wide = setDoorWidth(sideBySide(['...', '..$', '...', '...', '...'], OPEN), 'l1', 3);
    expect(rowsOf(wide)).toEqual([
      ['...', '..$', '..D', '..D', '..D'],
      ['...', '...', 'D..', 'D..', 'D..'],
    ]);
    expect(doorBeyond(wide, spot('a', 2, 4))).toEqual(spot('b', 0, 4));
    expect(doorBeyond(wide, spot('b', 0, 3))).toEqual(spot('a', 2, 3));
    expect(rowsOf(removeLinks(wide, ['l1']))[1]).toEqual(OPEN);
  });

  it('is refused by the name of what is in the way', () => {
    expect(() => setDoorWidth(cistern(), 'l1', 3)).toThrow(
      'A door 3 tiles wide does not fit in Porch: it meets the end of that side or the pot.',
    );
  });

  it('travels whole with its side, also from a corner', () => {
    const after = resizeRoom(cistern(), 'a', { x: 0, y: 0, width: 6, height: 3 });
    expect(after.rooms[0].rows).toEqual(['#..u..', '.....D', '.....D']);
    expect(after.links[0].width).toBe(2);
  });

  it('narrows at both ends, with a word, when its side gets too short', () => {
    const before = setDoorWidth(sideBySide(OPEN, OPEN), 'l1', 5);
    const after = resizeRoom(before, 'a', { x: 0, y: 0, width: 3, height: 3 });
    expect(describeLosses(before, after)).toBe('The door between A and B is now 3 tiles wide.');
    expect(findTiles(after.rooms[1].rows, (tile) => tile === 'D')).toHaveLength(3);
  });

  const tileIn = ({ id, rows }, n) => spot(id, n % rows[0].length, (n >> 8) % rows.length);
  const mirror = (dungeon, target, axis) => {
    const size = sizeOf(target.rows);
    const move = (at) => ({
      ...at,
      [axis]: size[axis === 'x' ? 'width' : 'height'] - 1 - at[axis],
    });
    const changes = findTiles(target.rows, () => true).map((at) => ({
      ...move(at),
      tile: tileAt(target.rows, at),
    }));
    return redraw(dungeon, target, changes, move).dungeon;
  };
  const KEEPING = {
    paint: (d, target, a, b) =>
      redraw(d, target, [{ ...tileIn(target, a), tile: pick('.#_D~v', b) }]).dungeon,
    flip: (d, target, a) => mirror(d, target, pick('xy', a)),
    move: (d, target, a, b) => moveRooms(d, [target.id], { x: (a % 9) - 4, y: (b % 9) - 4 }),
    link: (d, target, a, b) => addLink(d, tileIn(target, a), tileIn(pick(d.rooms, b >> 4), b)),
    turn: (d, _, a) => turnLink(d, pick(d.links, a).id),
  };
  const EDITS = {
    ...KEEPING,
    widen: (d, _, a, b) => setDoorWidth(d, pick(d.links, a).id, 1 + (b % 4)),
    resize: (d, target, a, b) =>
      resizeRoom(d, target.id, {
        x: (a % 3) - 1,
        y: (b % 3) - 1,
        width: (a >> 4) % 10,
        height: (b >> 4) % 10,
      }),
  };

  it('survives any edits, and only a resize may narrow it', () => {
    const anyNumber = fc.noBias(fc.nat());
    const anyEdit = fc.tuple(
      fc.constantFrom(...Object.keys(EDITS)),
      anyNumber,
      anyNumber,
      anyNumber,
    );
    const start = ['l2', 'l5'].reduce((d, id) => setDoorWidth(d, id, 2), cistern());
    fc.assert(
      fc.property(fc.array(anyEdit, { minLength: 15, maxLength: 30 }), (edits) => {
        let dungeon = start;
        for (const [name, which, a, b] of edits) {
          const before = dungeon;
          try {
            dungeon = EDITS[name](before, pick(before.rooms, which), a, b);
          } catch (error) {
            if (!(error instanceof InputError)) throw error;
          }
          validateDungeon(dungeon);
          if (!(name in KEEPING)) continue;
          const widths = (d) => d.links.map((link) => doorTiles(d, link, link.to).length);
          expect(widths(dungeon).slice(0, before.links.length)).toEqual(widths(before));
        }
      }),
      { seed: 5, numRuns: Number(process.env.RUNS ?? 150) },
    );
  });
});
