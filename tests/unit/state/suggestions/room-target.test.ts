import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { commit, currentDungeon, undo } from '../../../../src/state/document.ts';
import { beginSession, openingOfNew } from '../../../../src/state/library/session.ts';
import { applyLevel, currentTarget } from '../../../../src/state/play/search.ts';
import { chooseFollow } from '../../../../src/state/suggestions/follow-setting.ts';
import { imitate } from '../../../../src/state/suggestions/imitation.ts';
import { followedTarget } from '../../../../src/state/suggestions/room-target.ts';
import { applySuggestion } from '../../../../src/state/suggestions/room.ts';
import { select } from '../../../../src/state/tools/selection.ts';
import { currentRoom, openRoom } from '../../../../src/state/view.ts';
import { dungeonOf, room } from '../../../support/dungeons.ts';

const OWN = ['.....', 'D...D', '.....'];
const PILLARS = ['.#.#.', 'D....', '.#.#.'];
const CORNERS = ['#...#', 'D....', '#...#'];
const OFFERED = ['#####', 'D.e.D', '#####'];
const LEFT = { x: 0, y: 0, width: 2, height: 3 };

const target = () => followedTarget(currentRoom());
const setRooms = (change) =>
  commit('Edit', (dungeon) => ({ ...dungeon, rooms: change(dungeon.rooms) }));

function selectAndRest(region) {
  select(region);
  vi.advanceTimersByTime(100);
}

beforeEach(() => {
  vi.useFakeTimers();
  const rooms = [room('a', 0, 0, OWN), room('b', 12, 0, PILLARS), room('c', 6, 0, CORNERS)];
  beginSession(openingOfNew(dungeonOf({ rooms })), 'a');
  chooseFollow('style');
});

afterEach(() => vi.useRealTimers());

it('holds the mode and the other rooms, the nearest first', () => {
  expect(target()).toEqual({
    rows: OWN,
    markers: [],
    follow: 'style',
    otherRooms: [CORNERS, PILLARS],
  });
});

it('gives the persona search the same fields', () => {
  imitate([currentDungeon().rooms[1]]);
  selectAndRest(LEFT);
  expect(currentTarget()).toMatchObject({
    follow: 'style',
    region: LEFT,
    imitate: [PILLARS],
    otherRooms: [CORNERS, PILLARS],
  });
});

describe('a room to imitate', () => {
  beforeEach(() => imitate([currentDungeon().rooms[1]]));

  it('is followed through its edits', () => {
    setRooms(([a, b, c]) => [a, { ...b, rows: CORNERS }, c]);
    expect(target().imitate).toEqual([CORNERS]);
  });

  it('is not replaced by a new room of its id, and comes back with an undo', () => {
    setRooms(([a]) => [a]);
    setRooms(([a]) => [a, room('b', 12, 0, CORNERS)]);
    expect(target().imitate).toBeUndefined();
    undo();
    undo();
    expect(target().imitate).toEqual([PILLARS]);
  });

  it('is left out once it has no walls', () => {
    setRooms(([a, b]) => [a, { ...b, rows: OWN }]);
    expect(target().imitate).toBeUndefined();
  });

  it('steers neither another mode nor another room', () => {
    chooseFollow('close');
    expect(target().imitate).toBeUndefined();
    chooseFollow('style');
    openRoom('c');
    expect(target().imitate).toBeUndefined();
  });
});

describe('a selection', () => {
  it('becomes the region once the drag rests, and ends at once', () => {
    select(LEFT);
    expect(target().region).toBeUndefined();
    vi.advanceTimersByTime(100);
    expect(target().region).toEqual(LEFT);
    select(null);
    expect(target().region).toBeUndefined();
  });

  it.each([
    ['one tile', { x: 1, y: 1, width: 1, height: 1 }],
    ['the whole room', { x: 0, y: 0, width: 5, height: 3 }],
  ])('of %s is no region', (_, selection) => {
    selectAndRest(selection);
    expect(target().region).toBeUndefined();
    applySuggestion(OFFERED);
    expect(currentRoom().rows).toEqual(OFFERED);
  });

  it.each([
    ['suggestion', () => applySuggestion(OFFERED)],
    ['persona suggestion', () => applyLevel({ rows: OFFERED })],
  ])('is all that an older %s changes', (_, apply) => {
    select(LEFT);
    apply();
    expect(currentRoom().rows).toEqual(['##...', 'D...D', '##...']);
  });
});
