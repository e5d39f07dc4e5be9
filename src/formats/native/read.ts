import * as z from 'zod/mini';
import type { Dungeon } from '../../model/dungeon.ts';
import { enemiesOf, withEnemies } from '../../model/enemies.ts';
import { InputError } from '../../model/input-error.ts';
import { NODE_TYPES, type Mission } from '../../model/mission.ts';
import { LOCK_MARK, type Room } from '../../model/room.ts';
import { validateDungeon, validateRoomCount } from '../../model/validate.ts';
import { isRecord, type Format } from '../source.ts';
import { FORMAT_NAME, migrate, type FileData } from './migrations.ts';

const point = { x: z.number(), y: z.number() };
const spot = z.object({ room: z.string(), ...point });
const rows = z.custom<string[]>(
  (value) => Array.isArray(value) && value.every((row) => typeof row === 'string'),
);
const list = z.array(z.unknown());

// Loose objects keep the optional fields of later releases and of other tools through a save.
const fileSchema = z.looseObject({
  name: z.optional(z.string()),
  start: z.nullish(spot),
  exit: z.nullish(spot),
  rooms: list,
  links: z.optional(list),
  keys: z.optional(list),
  mission: z.nullish(z.looseObject({ nodes: list, edges: list })),
});
const roomSchema = z.looseObject({
  id: z.string(),
  name: z.optional(z.string()),
  ...point,
  rows,
  locked: z.optional(rows),
  enemies: z.optional(list),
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
  name: z.optional(z.string()),
  holdsKey: z.optional(z.boolean()),
});
const edgeSchema = z.tuple([z.number(), z.number()]);
const linkSchema = z.looseObject({
  id: z.string(),
  from: spot,
  to: spot,
  key: z.optional(z.string()),
});
const keySchema = z.looseObject({ id: z.string(), ...spot.shape });

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  array: 'a list',
  object: 'an object',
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
  const { enemies, ...room } = parse(roomSchema, value, ['rooms', index]);
  const listed = parseEach(enemySchema, ['rooms', index, 'enemies'], enemies);
  return withEnemies({ ...room, name: room.name ?? room.id }, listed);
}

const parseMission = (mission: { nodes: unknown[]; edges: unknown[] }): Mission => ({
  ...mission,
  nodes: parseEach(nodeSchema, ['mission', 'nodes'], mission.nodes),
  edges: parseEach(edgeSchema, ['mission', 'edges'], mission.edges),
});

/** Whoever rubs out an enemy in a text editor need not also find its attributes. */
const withoutStrayEnemies = (room: Room): Room => withEnemies(room, enemiesOf(room));

function withoutEmptyLocks(room: Room): Room {
  const { locked, ...unlocked } = room;
  return locked?.some((row) => row.includes(LOCK_MARK)) ? room : unlocked;
}

const isNative = (json: unknown): json is FileData =>
  isRecord(json) && json['format'] === FORMAT_NAME;

/** A valid dungeon from the parsed JSON of a file of any released version. */
export function fromFileData(json: unknown, fallbackName: string): Dungeon {
  if (!isNative(json)) throw new InputError(`"format" must be "${FORMAT_NAME}"`);
  const { format: _format, version: _version, ...data } = migrate(json);
  const { mission, ...file } = parse(fileSchema, data);
  validateRoomCount(file.rooms.length);
  const dungeon: Dungeon = {
    ...file,
    name: file.name ?? fallbackName,
    start: file.start ?? null,
    exit: file.exit ?? null,
    rooms: file.rooms.map(parseRoom),
    links: parseEach(linkSchema, ['links'], file.links),
    keys: parseEach(keySchema, ['keys'], file.keys),
    ...(mission && { mission: parseMission(mission) }),
  };
  validateDungeon(dungeon);
  return { ...dungeon, rooms: dungeon.rooms.map(withoutEmptyLocks).map(withoutStrayEnemies) };
}

export const nativeFormat: Format = {
  description: `its own files (JSON with "format": "${FORMAT_NAME}")`,
  recognises: ({ json }) => isNative(json),
  read: ({ json, title }) => fromFileData(json, title),
};
