// Art is large and seldom changes, so records only name its parts, and each part is stored once.
import { hashOf } from '../../../formats/hash.ts';
import { isRecord } from '../../../formats/source.ts';
import type { Artwork } from '../../../model/artwork.ts';
import { remembered } from '../../../model/remembered.ts';
import type { Transaction } from './database.ts';

/** Texts by their keys. */
export type ArtParts = Readonly<Record<string, string>>;

/**
 * Parts lie among the snapshots, under an id that no dungeon has. A store of their own would need
 * a new version of the database, which locks out every tab of the last release.
 */
const SHELF = ' art ';
export const placeOf = (key: string): [string, number] => [SHELF + key, 0];

const keyOf = (text: string): string => hashOf(text, 1) + hashOf(text, text.length);

/** The first key is that of all but the pictures' data. The others are those of each picture's. */
export const partsOf = remembered((art: Artwork): { keys: string[]; texts: ArtParts } => {
  const pictures = art.pictures.map((picture) => ({ ...picture, url: '' }));
  const texts = [JSON.stringify({ ...art, pictures }), ...art.pictures.map(({ url }) => url)];
  const keys = texts.map(keyOf);
  return { keys, texts: Object.fromEntries(keys.map((key, at) => [key, texts[at]!])) };
});

export const keysIn = (raw: unknown): string[] =>
  isRecord(raw) && Array.isArray(raw['artKeys']) ? raw['artKeys'].map(String) : [];

export async function storeParts(transaction: Transaction, parts: ArtParts): Promise<void> {
  const shelf = transaction.objectStore('snapshots');
  for (const [key, text] of Object.entries(parts))
    if (!(await shelf.getKey(placeOf(key)))) await shelf.put(text, placeOf(key));
}

/** Erases the parts that no dungeon and no snapshot names any more. */
export async function eraseUnusedParts(transaction: Transaction): Promise<void> {
  const snapshots = transaction.objectStore('snapshots');
  const places = await snapshots.getAllKeys();
  const parts = places.filter(([id]) => id.startsWith(SHELF));
  if (parts.length === 0) return;
  const used = new Set((await transaction.objectStore('dungeons').getAll()).flatMap(keysIn));
  for (const place of places)
    if (!parts.includes(place)) for (const key of keysIn(await snapshots.get(place))) used.add(key);
  for (const place of parts)
    if (!used.has(place[0].slice(SHELF.length))) await snapshots.delete(place);
}
