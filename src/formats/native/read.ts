import * as z from 'zod/mini';
import type { Dungeon } from '../../model/dungeon.ts';
import { InputError } from '../../model/input-error.ts';
import { LOCK_MARK, type Room } from '../../model/room.ts';
import { validateDungeon, validateRoomCount } from '../../model/validate.ts';
import { isRecord, type Format } from '../source.ts';
import { FORMAT_NAME, migrate, type FileData } from './migrations.ts';

const point = { x: z.number(), y: z.number() };
const spot = z.object({ room: z.string(), ...point });
const rows = z.array(z.string());
const listOf = <T extends z.ZodMiniType>(item: T) => z._default(z.array(item), () => []);

// Loose objects keep the optional fields of later releases and of other tools through a save.
const fileSchema = z.looseObject({
  name: z.optional(z.string()),
  start: z._default(z.nullable(spot), null),
  exit: z._default(z.nullable(spot), null),
  rooms: z.array(
    z.looseObject({
      id: z.string(),
      name: z.optional(z.string()),
      ...point,
      rows,
      locked: z.optional(rows),
    }),
  ),
  links: listOf(
    z.looseObject({ id: z.string(), from: spot, to: spot, key: z.optional(z.string()) }),
  ),
  keys: listOf(z.looseObject({ id: z.string(), ...spot.shape })),
});

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  array: 'a list',
  object: 'an object',
};

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = z.core.toDotPath(issue.path);
  if (issue.code !== 'invalid_type') return `${place} is not valid`;
  if (issue.input === undefined) return `${place} is missing`;
  return `${place} must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
}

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
  if (Array.isArray(data['rooms'])) validateRoomCount(data['rooms'].length);
  const parsed = fileSchema.safeParse(data, { reportInput: true });
  if (!parsed.success) throw new InputError(parsed.error.issues.slice(0, 1).map(describeIssue)[0]);
  const dungeon: Dungeon = {
    ...parsed.data,
    name: parsed.data.name ?? fallbackName,
    rooms: parsed.data.rooms.map((room) => ({ ...room, name: room.name ?? room.id })),
  };
  validateDungeon(dungeon);
  return { ...dungeon, rooms: dungeon.rooms.map(withoutEmptyLocks) };
}

export const nativeFormat: Format = {
  description: 'its own .dungeon.json files',
  recognises: ({ json }) => isNative(json),
  read: ({ json, title }) => fromFileData(json, title),
};
