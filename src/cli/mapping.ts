import { MEANINGS, parseMeaning, wordFor } from '../formats/grid/meanings.ts';
import type { Mapping, Meaning, Swatch } from '../formats/grid/meanings.ts';
import { isRecord } from '../formats/source.ts';
import { InputError } from '../model/input-error.ts';
import { append } from '../model/lists.ts';
import { ROLES } from '../model/tiles.ts';
import { listed, quoted } from '../model/wording.ts';
import { readJsonFile } from './files.ts';
import { MOST_LISTED } from './output.ts';

export const MEANING_WORDS = `${MEANINGS.map(wordFor).join(', ')}, or a new kind as ROLE:NAME, such as enemy:Bat (roles: ${ROLES.join(', ')})`;

function meaningOf(word: unknown): Meaning {
  const meaning = typeof word === 'string' && parseMeaning(word);
  if (meaning) return meaning;
  throw new InputError(`${JSON.stringify(word)} is no meaning; use one of ${MEANING_WORDS}`);
}

/** "3,4=wall". The last "=" counts, and a lone comma is a tile, since tiles can be any character. */
function parseAssignment(text: string): [string, Meaning][] {
  const split = text.lastIndexOf('=');
  if (split < 1) throw new InputError(`--tile ${quoted(text)} must look like 7=wall`);
  const [ids, meaning] = [text.slice(0, split), meaningOf(text.slice(split + 1))];
  return (ids === ',' ? [ids] : ids.split(',')).map((id) => [id, meaning]);
}

function readMapping(json: unknown): [string, Meaning][] {
  if (!isRecord(json)) throw new InputError('a mapping is an object, such as {"7": "wall"}');
  return Object.entries(json).map(([id, word]) => [id, meaningOf(word)]);
}

/** A file serves many maps, so only `assigned` must be found in this one. */
export function mappingOf(assignments: readonly string[], path: string | undefined) {
  const assigned: Mapping = new Map(assignments.flatMap(parseAssignment));
  const mapping: Mapping = new Map([...(path ? readJsonFile(path, readMapping) : []), ...assigned]);
  return { mapping, assigned };
}

export function checkAssigned(assigned: Mapping, swatches: readonly Swatch[], file: string): void {
  const ids = swatches.map(({ id }) => id);
  const stray = [...assigned.keys()].find(
    (id) => !ids.includes(id) && !swatches.some(({ groupId }) => groupId === id),
  );
  if (stray === undefined) return;
  const has = ids.length > 0 ? listed(ids, MOST_LISTED, ' ') : 'no tiles to assign';
  throw new InputError(`${file} has no tile ${quoted(stray)}; it has ${has}`);
}

/** A line for each meaning that was guessed. */
export function guessesInWords(swatches: readonly Swatch[]): string[] {
  const idsOf = new Map<Meaning, string[]>();
  for (const { id, meaning, isGuess } of swatches) if (isGuess) append(idsOf, meaning, id);
  return [...idsOf].map(
    ([meaning, ids]) => `${wordFor(meaning)}: ${listed(ids, MOST_LISTED, ' ')}`,
  );
}
