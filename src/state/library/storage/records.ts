import * as z from 'zod/mini';
import { NewerVersionError } from '../../../formats/native/migrations.ts';
import { parseDungeon } from '../../../formats/native/parse.ts';
import { isRecord } from '../../../formats/source.ts';
import type { Dungeon } from '../../../model/dungeon.ts';
import { InputError } from '../../../model/input-error.ts';
import { keysIn } from './art-parts.ts';

export const RECORD_VERSION = 1;

/** The greatest time that a Date can hold. */
const END_OF_TIME = 8.64e15;

const recordSchema = z.object({
  version: z.literal(RECORD_VERSION),
  /** One opening of the dungeon in one tab. */
  writer: z.string(),
  /** Orders that writer's saves. */
  sequence: z.number(),
  savedAt: z.number().check(z.gte(0), z.lte(END_OF_TIME)),
  /** The text of a .dungeon.json file, so that the file's migrations serve storage too. */
  file: z.string(),
  /** The parts of its art, which the file leaves out. */
  artKeys: z.optional(z.array(z.string())),
});

const draftSchema = z.extend(recordSchema, {
  id: z.string(),
  /** The stored revision that the work began from; null for a new dungeon. */
  base: z.nullable(z.string()),
  /** Those parts. A journal that has no room for them counts on storage having them. */
  artParts: z.optional(z.record(z.string(), z.string())),
});

/** A saved dungeon or a snapshot. */
export type StoredRecord = z.infer<typeof recordSchema>;
/** A record on its way to storage. */
export type Draft = z.infer<typeof draftSchema>;

export interface SoundEntry {
  readonly state: 'sound';
  readonly id: string;
  readonly revision: string;
  readonly savedAt: number;
  readonly dungeon: Dungeon;
}

export interface UnreadableEntry {
  readonly state: 'damaged' | 'newer';
  readonly id: string;
  readonly cause: string;
  readonly raw: unknown;
}

export type Entry = SoundEntry | UnreadableEntry;

export const asRecord = (raw: unknown): StoredRecord | undefined =>
  recordSchema.safeParse(raw).data;

export const asDraft = (raw: unknown): Draft | undefined => draftSchema.safeParse(raw).data;

export const revisionOf = ({ writer, sequence }: StoredRecord): string => `${writer}.${sequence}`;

/** `crypto.randomUUID` is missing from pages served without TLS. */
export const freshId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

/** Nobody edits a record by hand, so the reader of near-JSON stays off the first screen. */
function parseStored(file: string): unknown {
  try {
    return JSON.parse(file);
  } catch {
    throw new InputError('not valid JSON, or the file is incomplete');
  }
}

function readRecord(id: string, raw: unknown): SoundEntry {
  if (isRecord(raw) && Number(raw['version']) > RECORD_VERSION)
    throw new NewerVersionError('saved by a newer version of Undercroft');
  const record = asRecord(raw);
  if (!record) throw new InputError('not a dungeon record');
  const dungeon = parseDungeon(parseStored(record.file), 'Untitled');
  return { state: 'sound', id, revision: revisionOf(record), savedAt: record.savedAt, dungeon };
}

export async function toEntry(id: string, raw: unknown): Promise<Entry> {
  try {
    const entry = readRecord(id, raw);
    if (entry.dungeon.art === undefined && keysIn(raw).length === 0) return entry;
    const art = await (await import('./stored-art.ts')).artOfRecord(raw, entry.dungeon.art);
    return { ...entry, dungeon: { ...entry.dungeon, art } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const state = error instanceof NewerVersionError ? 'newer' : 'damaged';
    return { state, id, cause: error.message, raw };
  }
}

/** The browser itself fails to read a value whose backing file is lost. */
export const entryFrom = (id: string, reading: Promise<unknown>): Promise<Entry> =>
  reading.then(
    (raw) => toEntry(id, raw),
    () => ({ state: 'damaged', id, cause: 'the browser cannot read it', raw: null }),
  );

/** The file's text if there is one, since it can be mended by hand; else all that is there. */
export function rawText({ raw }: UnreadableEntry): string {
  if (isRecord(raw) && typeof raw['file'] === 'string') return raw['file'];
  return typeof raw === 'string' ? raw : (JSON.stringify(raw, null, 2) ?? '');
}

/** Damage seldom reaches the name, which stands at the top of the file. */
export function nameOf(entry: Entry): string {
  if (entry.state === 'sound') return entry.dungeon.name.trim() || 'Untitled';
  return /"name": "([^"\n]+)"/.exec(rawText(entry))?.[1] ?? 'Unknown dungeon';
}
