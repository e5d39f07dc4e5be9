import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { writeDungeon } from '../../../../src/formats/native/write.ts';
import { readDungeon } from '../../../../src/formats/read.ts';
import * as arrange from '../../../../src/model/arrange-rooms.ts';
import { addLink, linkRooms } from '../../../../src/model/edit-links.ts';
import { lockLink, moveKey, setEnd, setLinkKey } from '../../../../src/model/edit-markers.ts';
import { removeKeys, removeLinks, updateRoom } from '../../../../src/model/edit-room.ts';
import { buildRows, sizeOf, tileAt, withTile } from '../../../../src/model/grid.ts';
import { InputError } from '../../../../src/model/input-error.ts';
import { crowds } from '../../../../src/model/placement.ts';
import { resizeRoom } from '../../../../src/model/resize-room.ts';
import { validateDungeon } from '../../../../src/model/validate.ts';
import {
  commit,
  currentDungeon,
  openDocument,
  redo,
  undo,
  useDocument,
} from '../../../../src/state/document.ts';
import { anyDungeon, pick, spot } from '../../../support/dungeons.ts';

const idIn = (items, number) => pick(items, number)?.id ?? 'missing';
const someRooms = ({ rooms }, number) =>
  rooms.filter((_, i) => (number >> i) % 4 === 0).map(({ id }) => id);
const offset = (x, y, most) => ({ x: (x % (2 * most + 1)) - most, y: (y % (2 * most + 1)) - most });

/** Any tile, suitable or not. */
function tileIn({ rooms }, number) {
  const { id, rows } = pick(rooms, number);
  return spot(id, (number >> 4) % rows[0].length, (number >> 10) % rows.length);
}

function rotate(dungeon, { id, rows }) {
  const { width, height } = sizeOf(rows);
  const turned = buildRows({ width: height, height: width }, ({ x, y }) =>
    tileAt(rows, { x: y, y: height - 1 - x }),
  );
  return updateRoom(dungeon, id, { rows: turned }, ({ x, y }) => ({ x: height - 1 - y, y: x }));
}

const EDITS = {
  add: (d, [a, b, c]) => arrange.addRoom(d, { ...offset(a, b, 20), width: c % 9, height: a % 7 }),
  move: (d, [a, b, c]) => arrange.moveRooms(d, someRooms(d, a), offset(b, c, 12)),
  nudge: (d, [a, b, c]) => arrange.nudgeRooms(d, someRooms(d, a), offset(b, c, 1)),
  duplicate: (d, [a]) => arrange.duplicateRooms(d, someRooms(d, a).slice(0, 3)),
  remove: (d, [a]) => arrange.removeRooms(d, someRooms(d, a).slice(1)),
  rename: (d, [a, b]) =>
    arrange.renameRoom(d, idIn(d.rooms, a), pick(['', '<b>"é"\\', 'Hall 2'], b)),
  resize: (d, [a, b, c]) =>
    resizeRoom(d, idIn(d.rooms, a), {
      ...offset(b, c, 3),
      width: (b >> 4) % 10,
      height: (c >> 4) % 10,
    }),
  rotate: (d, [a]) => rotate(d, pick(d.rooms, a)),
  paint: (d, [a, b]) => {
    const { id, rows, locked } = pick(d.rooms, a);
    return updateRoom(d, id, { rows: withTile(rows, tileIn(d, a), pick('.#_D$e', b)), locked });
  },
  lockTiles: (d, [a, b]) => {
    const { id, rows } = pick(d.rooms, a);
    return updateRoom(d, id, {
      rows,
      locked: buildRows(sizeOf(rows), ({ x }) => (x < b % 3 ? 'x' : '.')),
    });
  },
  link: (d, [a, b]) => addLink(d, tileIn(d, a), tileIn(d, b)),
  linkRooms: (d, [a, b]) => linkRooms(d, idIn(d.rooms, a), idIn(d.rooms, b)),
  unlink: (d, [a]) => removeLinks(d, [idIn(d.links, a)]),
  setEnd: (d, [a, b, c]) => setEnd(d, pick(['start', 'exit'], a), c % 4 ? tileIn(d, b) : null),
  lock: (d, [a, b]) => lockLink(d, idIn(d.links, a), tileIn(d, b)),
  shareKey: (d, [a, b, c]) => setLinkKey(d, idIn(d.links, a), c % 3 ? idIn(d.keys, b) : null),
  moveKey: (d, [a, b]) => moveKey(d, idIn(d.keys, a), tileIn(d, b)),
  removeKey: (d, [a]) => removeKeys(d, [idIn(d.keys, a)]),
};

const anyEdits = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.tuple(fc.nat(), fc.nat(), fc.nat())),
  { minLength: 10, maxLength: 40 },
);

/** Hands `verify` every state that the edits pass through, the first included. */
function forAnyEdits(verify) {
  const effective = new Set();
  fc.assert(
    fc.property(anyDungeon, anyEdits, (dungeon, edits) => {
      openDocument(dungeon);
      const states = [dungeon];
      for (const [name, numbers] of edits) {
        try {
          commit(name, (before) => EDITS[name](before, numbers));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        if (currentDungeon() === states.at(-1)) continue;
        states.push(currentDungeon());
        effective.add(name);
      }
      verify(states);
    }),
    { seed: 11, numRuns: 200 },
  );
  expect(effective).toEqual(new Set(Object.keys(EDITS)));
}

describe('any sequence of edits', () => {
  it('keeps the document valid and checkable, with a wall between any two rooms', () => {
    forAnyEdits((states) => {
      for (const dungeon of states) {
        validateDungeon(dungeon);
        checkDungeon(dungeon);
        const { rooms } = dungeon;
        expect(rooms.filter((a) => rooms.some((b) => a !== b && crowds(a, b)))).toEqual([]);
      }
    });
  });

  it('undoes step by step to exactly where it began, and redoes to where it ended', () => {
    forAnyEdits((states) => {
      for (const state of states.toReversed().slice(1)) {
        undo();
        expect(currentDungeon()).toBe(state);
      }
      expect(useDocument.getState().past).toEqual([]);
      states.forEach(() => redo());
      expect(currentDungeon()).toBe(states.at(-1));
    });
  });

  it('never alters an earlier state', () => {
    const freeze = (value) => {
      if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
    };
    const stop = useDocument.subscribe(({ dungeon }) => freeze(dungeon));
    forAnyEdits((states) => expect(Object.isFrozen(states.at(-1).rooms)).toBe(true));
    stop();
  });

  it('survives save and open', () => {
    forAnyEdits((states) => {
      const text = writeDungeon(states.at(-1));
      const opened = readDungeon(new TextEncoder().encode(text), 'test.dungeon.json', TextDecoder);
      expect(opened).toEqual(states.at(-1));
      expect(writeDungeon(opened)).toBe(text);
    });
  });
});
