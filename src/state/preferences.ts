import type { ZodMiniType } from 'zod/mini';
import type { StoreApi } from 'zustand';
import { isRecord } from '../formats/source.ts';
import { browserStorage } from './web-storage.ts';

const VERSION = 1;
const FLAG_PREFIX = 'undercroft.flag.';

type Schemas<State> = { readonly [Field in keyof State]?: ZodMiniType<State[Field]> };

/**
 * Keeps the fields that have a schema from one visit to the next. A stored value that its schema
 * refuses is passed over, so a field may be added, dropped or narrowed without a migration.
 */
export function remember<State>(name: string, store: StoreApi<State>, schemas: Schemas<State>) {
  const key = `undercroft.${name}`;
  const fields = Object.keys(schemas) as (keyof State & string)[];

  const stored = browserStorage.read(key);
  if (isRecord(stored) && stored['version'] === VERSION)
    for (const field of fields) {
      const result = schemas[field]!.safeParse(stored[field]);
      if (result.success) store.setState((state) => ({ ...state, [field]: result.data }));
    }

  store.subscribe((state, before) => {
    if (fields.every((field) => state[field] === before[field])) return;
    const values = Object.fromEntries(fields.map((field) => [field, state[field]]));
    browserStorage.write(key, { version: VERSION, ...values });
  });
}

/** A yes or no that this browser remembers, such as whether the guide was dismissed. */
export const readFlag = (name: string): boolean => browserStorage.read(FLAG_PREFIX + name) === true;

export const writeFlag = (name: string, value: boolean): void =>
  void browserStorage.write(FLAG_PREFIX + name, value);
