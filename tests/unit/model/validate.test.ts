import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { validateDungeon } from '../../../src/model/validate.ts';

function validateAfter(change) {
  const dungeon = JSON.parse(readFileSync('tests/fixtures/released/file-1.dungeon.json', 'utf8'));
  change(dungeon);
  return () => validateDungeon(dungeon);
}

test.each([
  ['two rooms have the id "a"', (d) => (d.rooms[1].id = 'a')],
  ['two links have the id "l1"', (d) => (d.links[1].id = 'l1')],
  ['two keys have the id "k1"', (d) => d.keys.push(d.keys[0])],
  ['room 2: its id is empty', (d) => (d.rooms[1].id = '')],
  ['room "a": its position must be in whole tiles', (d) => (d.rooms[0].x = 0.5)],
  ['within 1000000 of the origin', (d) => (d.rooms[0].y = -1e9)],
  ['room "a", row 3: 3 tiles, but the first row has 4', (d) => (d.rooms[0].rows[2] = '...')],
  ['room "a", row 1, column 2: "🐉" is not a tile', (d) => (d.rooms[0].rows[0] = '.🐉.')],
  ['room "b": 0x0 tiles', (d) => (d.rooms[1].rows = [])],
  ['room "b": 3x65 tiles', (d) => (d.rooms[1].rows = Array(65).fill('...'))],
  ['room "a": "locked" has 2 rows, but the room has 3', (d) => d.rooms[0].locked.pop()],
  ['row 2 of "locked": 1 mark, but the room is 4 wide', (d) => (d.rooms[0].locked[1] = 'x')],
  ['row 1 of "locked": "X" is neither', (d) => (d.rooms[0].locked[0] = 'X...')],
  ['link "l1": both ends are in room "a"', (d) => (d.links[0].to = d.links[1].from)],
  ['link "l1": there is no room "c"', (d) => (d.links[0].to.room = 'c')],
  ['link "l1": (1, 2) of room "b" is floor, not a door', (d) => (d.links[0].to.x = 1)],
  ['(0, 2) of room "b" already carries link "l1"', (d) => (d.links[1].to.y = 2)],
  ['link "l1": there is no key "k1"', (d) => (d.keys = [])],
  ['the start: there is no tile (4, 1) of room "a", which is 4x3', (d) => (d.start.x = 4)],
  ['the start: there is no tile (1.5, 1)', (d) => (d.start.x = 1.5)],
  ['the exit: (3, 3) of room "b" is void', (d) => (d.exit = { room: 'b', x: 3, y: 3 })],
  ['key "k1": (0, 0) of room "a" is wall', (d) => Object.assign(d.keys[0], { x: 0, y: 0 })],
])('refuses: %s', (message, change) => expect(validateAfter(change)).toThrow(message));

test.each([
  ['a door off the outline', (d) => (d.rooms[0].rows[1] = '.DeD')],
  ['overlapping rooms', (d) => (d.rooms[1].x = 1)],
  ['unreachable tiles', (d) => (d.links = [])],
  ['no start', (d) => (d.start = null)],
  [
    'no rooms',
    (d) => Object.assign(d, { start: null, exit: null, rooms: [], links: [], keys: [] }),
  ],
])('leaves to the checks: %s', (_, change) => expect(validateAfter(change)).not.toThrow());
