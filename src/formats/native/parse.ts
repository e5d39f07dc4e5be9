import * as z from 'zod/mini';
import type { Artwork } from '../../model/artwork.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { enemiesOf, withEnemies } from '../../model/enemies.ts';
import { InputError } from '../../model/input-error.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { NODE_TYPES, type Mission } from '../../model/mission.ts';
import { LOCK_MARK, type Room } from '../../model/room.ts';
import { terrainAt, withDetails, withGround, type ThingDetails } from '../../model/things.ts';
import type { Kind } from '../../model/tiles.ts';
import { validateDungeon, validateRoomCount } from '../../model/validate.ts';
import { validateKinds } from '../../model/validate-kinds.ts';
import { isRecord } from '../source.ts';
import { FORMAT_NAME, migrate, type FileData } from './migrations.ts';

const point = { x: z.number(), y: z.number() };
const spot = z.object({ room: z.string(), ...point });
const rows = z.custom<string[]>(
  (value) => Array.isArray(value) && value.every((row) => typeof row === 'string'),
);
const list = z.array(z.unknown());
const text = z.optional(z.string());
const flag = z.optional(z.boolean());

// Loose objects keep the optional fields of later releases and of other tools through a save.
const fileSchema = z.looseObject({
  name: text,
  notes: text,
  kinds: z.optional(list),
  palette: text,
  // Its parts are for `validateArt` to check.
  art: z.optional(z.unknown()),
  project: z.optional(
    z.object({
      file: z.string(),
      contentHash: z.string(),
      readingHash: z.string(),
      corrections: z.custom<Record<string, string>>(
        (value) =>
          isRecord(value) && Object.values(value).every((word) => typeof word === 'string'),
      ),
    }),
  ),
  start: z.nullish(spot),
  exit: z.nullish(spot),
  rooms: list,
  links: z.optional(list),
  keys: z.optional(list),
  mission: z.nullish(z.looseObject({ nodes: list, edges: list })),
});
const roomSchema = z.looseObject({
  id: z.string(),
  name: text,
  ...point,
  rows,
  locked: z.optional(rows),
  ground: z.optional(rows),
  enemies: z.optional(list),
  things: z.optional(list),
  notes: text,
  purpose: z.optional(z.enum(NODE_TYPES)),
  kept: flag,
  origin: z.optional(z.object({ level: z.string(), ...point })),
});
// Which words and values are allowed is for `validateKinds` to say, since it names the kind.
const kindSchema = z.looseObject({
  char: z.string(),
  name: z.string(),
  role: z.string(),
  builtIn: flag,
  colour: text,
  symbol: text,
  picture: text,
  danger: z.optional(z.number()),
  playsAs: text,
  properties: z.optional(
    z.array(
      z.looseObject({
        name: z.string(),
        type: z.string(),
        options: z.optional(z.array(z.string())),
      }),
    ),
  ),
});
const thingSchema = z.looseObject({
  ...point,
  properties: z.optional(z.record(z.string(), z.unknown())),
  notes: text,
});
const enemySchema = z.looseObject({
  ...point,
  health: z.number(),
  damage: z.number(),
  speed: z.number(),
  cooldown: z.number(),
});
const nodeSchema = z.looseObject({
  type: z.enum(NODE_TYPES),
  name: text,
  holdsKey: flag,
});
const edgeSchema = z.tuple([z.number(), z.number()]);
const linkSchema = z.looseObject({
  id: z.string(),
  from: spot,
  to: spot,
  key: text,
  smallKey: flag,
  oneWay: flag,
  secret: flag,
  shutter: flag,
  width: z.optional(z.number()),
});
const keySchema = z.looseObject({ id: z.string(), ...spot.shape, small: flag });

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  array: 'a list',
  object: 'an object',
  record: 'an object',
  boolean: 'true or false',
  tuple: 'a pair of numbers',
};

function causeOf(issue: z.core.$ZodIssue): string {
  if (issue.input === undefined) return 'is missing';
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code === 'custom') return 'must be a list of rows in quotes';
  if (issue.code !== 'invalid_type') return 'must be a pair of numbers';
  return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
}

function parse<T>(schema: z.ZodMiniType<T>, value: unknown, path: PropertyKey[] = []): T {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const issue = parsed.error.issues[0]!;
  throw new InputError(`${z.core.toDotPath([...path, ...issue.path])} ${causeOf(issue)}`);
}

/** One by one, so that a list of a million faults is refused at the first. */
const parseEach = <T>(schema: z.ZodMiniType<T>, path: PropertyKey[], items: unknown[] = []): T[] =>
  items.map((item, index) => parse(schema, item, [...path, index]));

function parseRoom(value: unknown, index: number): Room {
  const { enemies, things, ...room } = parse(roomSchema, value, ['rooms', index]);
  const listed = parseEach(enemySchema, ['rooms', index, 'enemies'], enemies);
  const details = parseEach(thingSchema, ['rooms', index, 'things'], things) as ThingDetails[];
  return withDetails(withEnemies({ ...room, name: room.name ?? room.id }, listed), details);
}

/** Valid kinds from the parsed JSON of their list. */
export function parseKinds(items: unknown[]): Kind[] {
  const kinds = parseEach(kindSchema, ['kinds'], items) as Kind[];
  validateKinds(kinds);
  return kinds;
}

const parseMission = (mission: { nodes: unknown[]; edges: unknown[] }): Mission => ({
  ...mission,
  nodes: parseEach(nodeSchema, ['mission', 'nodes'], mission.nodes),
  edges: parseEach(edgeSchema, ['mission', 'edges'], mission.edges),
});

/** Whoever rubs out a thing in a text editor need not also find its attributes and its ground. */
function withoutStrays(room: Room, kit: Kit): Room {
  const tidy = withEnemies(room, enemiesOf(room, kit));
  return room.ground ? withGround(tidy, (point) => terrainAt(room, point, kit), kit) : tidy;
}

function withoutEmptyLocks(room: Room): Room {
  const { locked, ...unlocked } = room;
  return locked?.some((row) => row.includes(LOCK_MARK)) ? room : unlocked;
}

export const isNative = (json: unknown): json is FileData =>
  isRecord(json) && json['format'] === FORMAT_NAME;

/** As `fromFileData`, but any art is left unchecked, which keeps that code off the first screen. */
export function parseDungeon(json: unknown, fallbackName: string): Dungeon {
  if (!isNative(json)) throw new InputError(`"format" must be "${FORMAT_NAME}"`);
  const { format: _format, version: _version, ...data } = migrate(json);
  const { mission, kinds = [], art, ...file } = parse(fileSchema, data);
  validateRoomCount(file.rooms.length);
  const dungeon: Dungeon = {
    ...file,
    name: file.name ?? fallbackName,
    ...(kinds.length > 0 && { kinds: parseKinds(kinds) }),
    ...(art !== undefined && art !== null && { art: art as Artwork }),
    start: file.start ?? null,
    exit: file.exit ?? null,
    rooms: file.rooms.map(parseRoom),
    links: parseEach(linkSchema, ['links'], file.links),
    keys: parseEach(keySchema, ['keys'], file.keys),
    ...(mission && { mission: parseMission(mission) }),
  };
  validateDungeon(dungeon);
  const tidy = (room: Room): Room => withoutStrays(withoutEmptyLocks(room), kitOf(dungeon));
  return { ...dungeon, rooms: dungeon.rooms.map(tidy) };
}
