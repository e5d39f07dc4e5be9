/** Web Storage may be blocked, full or damaged, and even naming it may throw. */
function attempt<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

/** JSON in Web Storage, by calls that never throw. */
const guarded = (storage: () => Storage) => ({
  keys: (): string[] => attempt(() => Object.keys(storage())) ?? [],
  read: (key: string): unknown => attempt((): unknown => JSON.parse(storage().getItem(key) ?? '')),
  /** Tells whether the value was stored. */
  write: (key: string, value: unknown): boolean =>
    attempt(() => {
      storage().setItem(key, JSON.stringify(value));
      return true;
    }) ?? false,
  remove: (key: string): void => attempt(() => storage().removeItem(key)),
});

export const browserStorage = guarded(() => localStorage);
export const tabStorage = guarded(() => sessionStorage);
