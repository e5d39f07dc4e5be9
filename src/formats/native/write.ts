import type { Dungeon, Key, Link, Spot } from '../../model/dungeon.ts';
import type { Enemy } from '../../model/enemies.ts';
import type { Mission, MissionNode } from '../../model/mission.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { FILE_VERSION, FORMAT_NAME } from './migrations.ts';

export const NATIVE_EXTENSION = '.dungeon.json';

/** A field's name and its value as JSON. An absent optional field has no value. */
type Members = Record<string, string | undefined>;

const json = (value: unknown): string | undefined => JSON.stringify(value);

/** The known fields in their fixed order, then the unknown ones by name. */
function members(known: Members, unknown: object = {}): string[] {
  const others = Object.entries(unknown)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => [name, json(value)]);
  return [...Object.entries(known), ...others]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${json(name)}: ${value}`);
}

const oneLine = (items: string[]): string => `{ ${items.join(', ')} }`;

function lineEach([open, close]: '[]' | '{}', items: readonly unknown[], depth: number): string {
  if (items.length === 0) return `${open}${close}`;
  const indent = '  '.repeat(depth);
  return `${open}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${close}`;
}

const spotFields = ({ room, x, y }: Spot): Members => ({
  room: json(room),
  x: json(x),
  y: json(y),
});

const writeSpot = (spot: Spot | null): string =>
  spot ? oneLine(members(spotFields(spot))) : 'null';

const writeLink = ({ id, from, to, key, ...rest }: Link): string =>
  oneLine(
    members({ id: json(id), from: writeSpot(from), to: writeSpot(to), key: json(key) }, rest),
  );

const writeKey = ({ id, room, x, y, ...rest }: Key): string =>
  oneLine(members({ id: json(id), ...spotFields({ room, x, y }) }, rest));

function writeEnemy({ x, y, health, damage, speed, cooldown, ...rest }: Enemy): string {
  const numbers = Object.entries({ x, y, health, damage, speed, cooldown });
  return oneLine(members(Object.fromEntries(numbers.map(([name, n]) => [name, json(n)])), rest));
}

const writeNode = ({ type, name, holdsKey, ...rest }: MissionNode): string =>
  oneLine(members({ type: json(type), name: json(name), holdsKey: json(holdsKey) }, rest));

function writeMission({ nodes, edges, ...rest }: Mission): string {
  const pairs = edges.map(([a, b]) => `[${a}, ${b}]`);
  const fields = {
    nodes: lineEach('[]', nodes.map(writeNode), 2),
    edges: lineEach('[]', pairs, 2),
  };
  return lineEach('{}', members(fields, rest), 1);
}

// The parts of a dungeon are immutable, so a save after a stroke writes out only the changed room.
export const writeRoom = remembered((room: Room): string => {
  const { id, name, x, y, rows, locked, enemies, ...rest } = room;
  const fields = {
    id: json(id),
    name: json(name),
    x: json(x),
    y: json(y),
    rows: lineEach('[]', rows.map(json), 3),
    locked: locked && lineEach('[]', locked.map(json), 3),
    enemies: enemies && lineEach('[]', enemies.map(writeEnemy), 3),
  };
  return lineEach('{}', members(fields, rest), 2);
});

const writeLinks = remembered((links: readonly Link[]) => lineEach('[]', links.map(writeLink), 1));
const writeKeys = remembered((keys: readonly Key[]) => lineEach('[]', keys.map(writeKey), 1));

/** The text of a .dungeon.json file. Equal dungeons give equal text, a row of tiles to a line. */
export function writeDungeon(dungeon: Dungeon): string {
  const { name, start, exit, rooms, links, keys, mission, ...rest } = dungeon;
  const fields = {
    format: json(FORMAT_NAME),
    version: json(FILE_VERSION),
    name: json(name),
    start: writeSpot(start),
    exit: writeSpot(exit),
    rooms: lineEach('[]', rooms.map(writeRoom), 1),
    links: writeLinks(links),
    keys: writeKeys(keys),
    mission: mission && writeMission(mission),
  };
  return `${lineEach('{}', members(fields, rest), 0)}\n`;
}
