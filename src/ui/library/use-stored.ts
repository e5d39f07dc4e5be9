import { useEffect, useState } from 'react';
import { useLibraryChanges } from '../../state/library/changes.ts';
import { describeStorageError } from '../../state/library/storage/database.ts';

/** What `load` reads from storage, read again whenever any tab changes the library. */
export function useStored<T>(load: () => Promise<T>): { value?: T; failure?: string } {
  const changes = useLibraryChanges();
  const [result, setResult] = useState<{ value?: T; failure?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => isCurrent && setResult({ value }),
      (error: unknown) => isCurrent && setResult({ failure: describeStorageError(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [load, changes]);
  return result;
}
