import { baseNameOf } from './file-name.ts';
import type { Folder, InputFile } from './source.ts';

const endOf = (path: string, parts: number): string =>
  path.toLowerCase().split(/[\\/]/).slice(-parts).join('/');

/** A browser knows no paths, so files are found by the ends of their names. */
export function folderOf(files: readonly InputFile[], onFound?: (file: InputFile) => void): Folder {
  const byEnd = new Map(
    files.flatMap((file) => [1, 2].map((parts) => [endOf(file.name, parts), file] as const)),
  );
  return {
    names: () => files.map(({ name }) => baseNameOf(name)),
    find(path) {
      const found = byEnd.get(endOf(path, 2)) ?? byEnd.get(endOf(path, 1));
      if (found) onFound?.(found);
      return found;
    },
  };
}
