import type { Artwork } from '../../model/artwork.ts';
import type { Dungeon, Key, Link, Spot } from '../../model/dungeon.ts';
import type { Enemy } from '../../model/enemies.ts';
import type { Mission, MissionNode } from '../../model/mission.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import type { ThingDetails } from '../../model/things.ts';
import type { Kind } from '../../model/tiles.ts';
import { isRecord } from '../source.ts';
import { FORMAT_NAME, VERSION_1_FIELDS, VERSION_2_FIELDS } from './migrations.ts';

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

/** A field of version 2, which is left out where it says nothing. */
const ifSet = (value: unknown): string | undefined => (value ? json(value) : undefined);

/** In version 1, the fields that reading such a file set aside return to their places. */
function otherFields(fields: object, version: number): object {
  const { [VERSION_1_FIELDS]: setAside, ...rest } = fields as Record<string, unknown>;
  return version === 1 && isRecord(setAside) ? { ...rest, ...setAside } : fields;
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

function writeLink(link: Link, version: number): string {
  const { id, from, to, key, smallKey, oneWay, secret, shutter, width, ...rest } = link;
  const fields = {
    id: json(id),
    from: writeSpot(from),
    to: writeSpot(to),
    key: json(key),
    smallKey: ifSet(smallKey),
    oneWay: ifSet(oneWay),
    secret: ifSet(secret),
    shutter: ifSet(shutter),
    width: ifSet(width !== 1 && width),
  };
  return oneLine(members(fields, otherFields(rest, version)));
}

const writeKey = ({ id, room, x, y, small, ...rest }: Key, version: number): string =>
  oneLine(
    members(
      { id: json(id), ...spotFields({ room, x, y }), small: ifSet(small) },
      otherFields(rest, version),
    ),
  );

export function writeKind(kind: Kind): string {
  const { char, name, role, builtIn, colour, symbol, danger, playsAs, properties, ...rest } = kind;
  const tidy = properties?.map(({ name, type, value, ...more }) => ({
    name,
    type,
    value,
    ...more,
  }));
  const fields = Object.entries({ char, name, role, builtIn, colour, symbol, danger, playsAs });
  const known = Object.fromEntries(fields.map(([field, value]) => [field, json(value)]));
  return oneLine(members({ ...known, properties: ifSet(tidy?.length && tidy) }, rest));
}

function writeThing({ x, y, properties = {}, notes, ...rest }: ThingDetails): string {
  const values = members({}, properties);
  const fields = { x: json(x), y: json(y), properties: values[0] && oneLine(values) };
  return oneLine(members({ ...fields, notes: ifSet(notes) }, rest));
}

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

/** Each picture, tileset, layer and level takes a line. */
export const writeArt = remembered((art: Artwork): string => {
  const fields = Object.entries(art).map(([name, value]) => [
    name,
    Array.isArray(value) ? lineEach('[]', value.map(json), 2) : json(value),
  ]);
  return lineEach('{}', members(Object.fromEntries(fields)), 1);
});

function roomText(room: Room, version: number): string {
  const {
    id,
    name,
    x,
    y,
    rows,
    locked,
    ground,
    enemies,
    things,
    notes,
    purpose,
    kept,
    origin,
    ...rest
  } = room;
  const fields = {
    id: json(id),
    name: json(name),
    purpose: ifSet(purpose),
    kept: ifSet(kept),
    notes: ifSet(notes),
    x: json(x),
    y: json(y),
    origin:
      origin &&
      oneLine(members({ level: json(origin.level), x: json(origin.x), y: json(origin.y) })),
    rows: lineEach('[]', rows.map(json), 3),
    ground: ground && lineEach('[]', ground.map(json), 3),
    locked: locked && lineEach('[]', locked.map(json), 3),
    enemies: enemies && lineEach('[]', enemies.map(writeEnemy), 3),
    things: things?.[0] && lineEach('[]', things.map(writeThing), 3),
  };
  return lineEach('{}', members(fields, otherFields(rest, version)), 2);
}

// The parts of a dungeon are immutable, so a save after a stroke writes out only the changed room.
const writersFor = (version: number) => ({
  room: remembered((room: Room) => roomText(room, version)),
  links: remembered((links: readonly Link[]) =>
    lineEach(
      '[]',
      links.map((link) => writeLink(link, version)),
      1,
    ),
  ),
  keys: remembered((keys: readonly Key[]) =>
    lineEach(
      '[]',
      keys.map((key) => writeKey(key, version)),
      1,
    ),
  ),
});

const WRITERS = { 1: writersFor(1), 2: writersFor(2) };

export const writeRoom = WRITERS[2].room;

const saysSomething = (name: string, value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : Boolean(value) && !(name === 'width' && value === 1);

const uses = <Part>(part: Part, names: readonly (keyof Part & string)[]): boolean =>
  names.some((name) => saysSomething(name, part[name]));

/** The lowest version that holds a dungeon, so that older releases open all that they can. */
export function versionOf(dungeon: Dungeon): 1 | 2 {
  const isNew =
    uses(dungeon, VERSION_2_FIELDS.dungeon) ||
    dungeon.rooms.some((room) => uses(room, VERSION_2_FIELDS.rooms)) ||
    dungeon.links.some((link) => uses(link, VERSION_2_FIELDS.links)) ||
    dungeon.keys.some((key) => uses(key, VERSION_2_FIELDS.keys));
  return isNew ? 2 : 1;
}

/** The text of a file, with `artText` for its art, which the library keeps apart. */
export function dungeonText(dungeon: Dungeon, artText: (art: Artwork) => string): string {
  const {
    name,
    notes,
    kinds,
    palette,
    art,
    project,
    start,
    exit,
    rooms,
    links,
    keys,
    mission,
    ...rest
  } = dungeon;
  const version = versionOf(dungeon);
  const write = WRITERS[version];
  const fields = {
    format: json(FORMAT_NAME),
    version: json(version),
    name: json(name),
    notes: ifSet(notes),
    kinds: kinds?.[0] && lineEach('[]', kinds.map(writeKind), 1),
    palette: ifSet(palette),
    project: project && json(project),
    start: writeSpot(start),
    exit: writeSpot(exit),
    rooms: lineEach('[]', rooms.map(write.room), 1),
    links: write.links(links),
    keys: write.keys(keys),
    mission: mission && writeMission(mission),
    art: art && artText(art),
  };
  return `${lineEach('{}', members(fields, otherFields(rest, version)), 0)}\n`;
}

/** The text of a .dungeon.json file. Equal dungeons give equal text, a row of tiles to a line. */
export const writeDungeon = (dungeon: Dungeon): string => dungeonText(dungeon, writeArt);
