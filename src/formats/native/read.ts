import * as z from 'zod/mini';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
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
});
const roomSchema = z.looseObject({
  id: z.string(),
  name: z.optional(z.string()),
  ...point,
  rows,
  locked: z.optional(rows),
});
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
};

function causeOf(issue: z.core.$ZodIssue): string {
  if (issue.input === undefined) return 'is missing';
  if (issue.code !== 'invalid_type') return 'must be a list of rows in quotes';
  return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
}

function parse<T>(schema: z.ZodMiniType<T>, value: unknown, path: PropertyKey[] = []): T {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const issue = parsed.error.issues[0]!;
  throw new InputError(`${z.core.toDotPath([...path, ...issue.path])} ${causeOf(issue)}`);
}

/** One by one, so that a list of a million faults is refused at the first. */
const parseEach = <T>(schema: z.ZodMiniType<T>, name: string, items: unknown[] = []): T[] =>
  items.map((item, index) => parse(schema, item, [name, index]));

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
  const file = parse(fileSchema, data);
  validateRoomCount(file.rooms.length);
  const rooms = parseEach(roomSchema, 'rooms', file.rooms);
  const dungeon: Dungeon = {
    ...file,
    name: file.name ?? fallbackName,
    start: file.start ?? null,
    exit: file.exit ?? null,
    rooms: rooms.map((room) => ({ ...room, name: room.name ?? room.id })),
    links: parseEach(linkSchema, 'links', file.links),
    keys: parseEach(keySchema, 'keys', file.keys),
  };
  validateDungeon(dungeon);
  return { ...dungeon, rooms: dungeon.rooms.map(withoutEmptyLocks) };
}

export const nativeFormat: Format = {
  description: `its own files (JSON with "format": "${FORMAT_NAME}")`,
  recognises: ({ json }) => isNative(json),
  read: ({ json, title }) => fromFileData(json, title),
};
