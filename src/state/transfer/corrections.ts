// The designer's corrections of our guesses, kept for the next map of the same game.
import { parseMeaning, type Mapping } from '../../formats/grid/meanings.ts';
import type { PlacedSwatch } from '../../formats/services/importing.ts';
import { isRecord } from '../../formats/source.ts';
import { browserStorage } from '../web-storage.ts';

const KEY = 'undercroft.corrections';
const MOST_KEPT = 4000;

type Keyed = Pick<PlacedSwatch, 'id' | 'keys'>;

/** The oldest first. */
function stored(): Map<string, unknown> {
  const words = browserStorage.read(KEY);
  return new Map(isRecord(words) ? Object.entries(words) : []);
}

export function recallCorrections(swatches: readonly Keyed[]): Mapping {
  const words = stored();
  return new Map(
    swatches.flatMap(({ id, keys }) => {
      const word = keys.map((key) => words.get(key)).find((each) => each !== undefined);
      const meaning = typeof word === 'string' && parseMeaning(word);
      return meaning ? [[id, meaning] as const] : [];
    }),
  );
}

/** Of these swatches, one that the mapping leaves out is forgotten. */
export function rememberCorrections(swatches: readonly Keyed[], mapping: Mapping): void {
  const words = stored();
  for (const key of swatches.flatMap(({ keys }) => keys)) words.delete(key);
  for (const { id, keys } of swatches)
    for (const key of mapping.has(id) ? keys : []) words.set(key, mapping.get(id));
  browserStorage.write(KEY, Object.fromEntries([...words].slice(-MOST_KEPT)));
}
