import { parseJson } from '../../../formats/json.ts';
import { isRecord } from '../../../formats/source.ts';
import type { ArtPicture, Artwork } from '../../../model/artwork.ts';
import { InputError } from '../../../model/input-error.ts';
import { validateArt } from '../../../model/validate-art.ts';
import { keysIn, placeOf } from './art-parts.ts';
import { database } from './database.ts';

/** The art that was read last. A dungeon's snapshots share it, and so what was learnt from it. */
let last: { readonly keys: string; readonly art: Promise<Artwork> } | undefined;

async function readPart(key: string, raw: unknown): Promise<string> {
  const journalled = isRecord(raw) && isRecord(raw['artParts']) ? raw['artParts'][key] : undefined;
  const part =
    journalled ?? (await (await database()).get('snapshots', placeOf(key)).catch(() => null));
  if (typeof part !== 'string') throw new InputError('a part of its art is missing');
  return part;
}

async function joinParts(raw: unknown): Promise<Artwork> {
  const [rest = '', ...urls] = await Promise.all(keysIn(raw).map((key) => readPart(key, raw)));
  const bare = parseJson(rest) as Artwork | null;
  if (!Array.isArray(bare?.pictures)) throw new InputError('its art is damaged');
  const pictures = bare.pictures.map((picture: ArtPicture, at) => ({
    ...picture,
    url: urls[at] ?? '',
  }));
  const art = { ...bare, pictures };
  validateArt(art);
  return art;
}

/** The valid art of a record or a journal: from the parts that it names, or else that of its file. */
export async function artOfRecord(raw: unknown, inFile: Artwork | undefined): Promise<Artwork> {
  if (inFile !== undefined) {
    validateArt(inFile);
    return inFile;
  }
  const keys = keysIn(raw).join();
  if (last?.keys !== keys) last = { keys, art: joinParts(raw) };
  return last.art.catch((error: unknown) => {
    last = undefined;
    throw error;
  });
}
