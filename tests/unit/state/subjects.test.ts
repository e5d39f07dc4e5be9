import { beforeEach, expect, it } from 'vitest';
import { commit, currentDungeon, undo } from '../../../src/state/document.ts';
import { applyDungeon } from '../../../src/state/generate/suggestion.ts';
import { blankDungeon } from '../../../src/state/library/beginnings.ts';
import { beginSession, openingOfNew } from '../../../src/state/library/session.ts';
import { roomSetting } from '../../../src/state/subjects.ts';
import { openRoom } from '../../../src/state/view.ts';

const goal = roomSetting();
const setRooms = (rooms) => commit('Edit', (dungeon) => ({ ...dungeon, rooms }));
const newRoom = () => blankDungeon('').rooms[0];

function goalOfFirstRoom() {
  openRoom('r1');
  return goal.get();
}

beforeEach(() => {
  beginSession(openingOfNew(blankDungeon('One')));
  goal.set('kept');
});

it('a setting stays with its room through edits, whatever its place in the list', () => {
  const [room] = currentDungeon().rooms;
  setRooms([
    { ...newRoom(), id: 'r2' },
    { ...room, name: 'Renamed' },
  ]);
  expect(goalOfFirstRoom()).toBe('kept');
  openRoom('r2');
  expect(goal.get()).toBeUndefined();
});

it('a new room does not inherit from a deleted one of its id, which an undo brings back whole', () => {
  setRooms([]);
  setRooms([newRoom()]);
  expect(goalOfFirstRoom()).toBeUndefined();
  undo();
  undo();
  expect(goalOfFirstRoom()).toBe('kept');
});

it('of an applied dungeon, the designer’s rooms keep their settings and new ones start afresh', () => {
  applyDungeon({ ...currentDungeon(), rooms: [{ ...newRoom(), x: 20 }] });
  expect(goalOfFirstRoom()).toBe('kept');
  applyDungeon({ ...currentDungeon(), rooms: [{ ...newRoom(), id: 'r2' }] });
  applyDungeon(blankDungeon('Generated'));
  expect(goalOfFirstRoom()).toBeUndefined();
  undo();
  undo();
  expect(goalOfFirstRoom()).toBe('kept');
});

it('opening a dungeon starts afresh, even with the very same rooms', () => {
  beginSession(openingOfNew(currentDungeon()));
  expect(goalOfFirstRoom()).toBeUndefined();
});
