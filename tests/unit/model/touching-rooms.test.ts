import { describe, expect, it } from 'vitest';
import { picturedOn } from '../../../src/formats/picture/map-picture.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { moveRooms, nudgeRooms } from '../../../src/model/arrange-rooms.ts';
import { coursesOf } from '../../../src/model/link-course.ts';
import { withoutOrigin } from '../../../src/model/room.ts';
import { snapOffset } from '../../../src/state/dungeon/tools/snap.ts';
import { nameOnWall, sharesWallsIn } from '../../../src/ui/dungeon/canvas/wall-names.ts';
import { paintedArt } from '../../support/art.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';
import { exportJson } from '../../support/formats.ts';

/** A map that was split across its middle, where it has `seam`. */
function splitMap({ seam = '#..#', sort = {}, lowerLevel } = {}) {
  const art = paintedArt(['####', '#..#', seam, '#..#', '#..#', '####'], []);
  const level = art.levels[0].id;
  const lower = lowerLevel ? { level: lowerLevel, x: 0, y: 0 } : { level, x: 0, y: 3 };
  return dungeonOf({
    art,
    rooms: [
      { ...room('a', 10, 20, ['####', '#..#', '#DD#']), origin: { level, x: 0, y: 0 } },
      { ...room('b', 10, 23, ['#DD#', '#..#', '####']), origin: lower },
    ],
    links: [{ id: 'l', from: spot('a', 1, 2), to: spot('b', 1, 0), width: 2, ...sort }],
  });
}

it('a link between doors that touch is neither corridor nor arc', () => {
  expect(coursesOf(splitMap())[0]).toMatchObject({
    isDirect: true,
    isCorridor: false,
    stretches: [],
    points: [
      { x: 11, y: 22 },
      { x: 11, y: 23 },
    ],
  });
  expect(coursesOf(threeRooms())[0].isDirect).toBe(false);
});

describe.each([
  ['its level', undefined],
  ['another level', 'cellar'],
])('a room moved from beside one of %s', (_, lowerLevel) => {
  const home = splitMap({ lowerLevel });
  const away = moveRooms(home, ['b'], { x: 0, y: 6 });

  it('goes home when it is put there, or onto its neighbour', () => {
    expect(away.rooms[1].y).toBe(29);
    expect(moveRooms(away, ['b'], { x: 0, y: -6 })).toEqual(home);
    expect(moveRooms(away, ['b'], { x: 1, y: -7 })).toEqual(home);
    expect(moveRooms(away, ['b'], { x: 0, y: -5 }).rooms[1].y).toBe(24);
  });

  it('is pulled home by a drag, and stops there when nudged', () => {
    expect(snapOffset(away, ['b'], { x: 0.3, y: -5.3 }, 0.8)).toEqual({ x: 0, y: -6 });
    const near = nudgeRooms(home, ['b'], { x: 0, y: 1 });
    expect(nudgeRooms(near, ['b'], { x: 0, y: -1 })).toEqual(home);
  });

  it('keeps its gap without an origin, or when another room has its place', () => {
    const loose = { ...away, rooms: away.rooms.map(withoutOrigin) };
    expect(moveRooms(loose, ['b'], { x: 0, y: -6 }).rooms[1].y).toBe(24);
    const taken = { ...away, rooms: [...away.rooms, room('c', 10, 24, ['...', '...', '...'])] };
    expect(moveRooms(taken, ['b'], { x: 0, y: -6 }).rooms[1]).not.toEqual(home.rooms[1]);
  });
});

it('pictures show a door only where the author or the designer made one', async () => {
  const doorsIn = (dungeon) => picturedOn(tileMapOf(dungeon)).filter(({ type }) => type === 'door');
  expect(doorsIn(splitMap())).toEqual([]);
  expect(doorsIn(splitMap({ seam: '#DD#' }))).toHaveLength(2);
  expect(doorsIn(splitMap({ sort: { oneWay: true } }))).toHaveLength(2);
  expect((await exportJson('uvtt', splitMap())).portals).toEqual([]);
});

it('a name goes on a wall, shortened if need be, and never over floor', () => {
  const dungeon = splitMap();
  const [upper, lower] = dungeon.rooms;
  const setting = { zoom: 14, measure: (text) => 7 * text.length };
  expect(sharesWallsIn(dungeon)(upper)).toBe(true);
  expect(nameOnWall(dungeon, upper, 'Level 1: Hall', setting)).toEqual({
    text: 'Hall',
    at: { x: 11, y: 21 },
  });
  expect(nameOnWall(dungeon, lower, 'Hall', setting)).toBeUndefined();
  const apart = threeRooms();
  expect(apart.rooms.some(sharesWallsIn(apart))).toBe(false);
});
