import { baseNameOf } from './file-name.ts';
import type { Folder, InputFile } from './source.ts';

const endOf = (path: string, parts: number): string =>
  path.toLowerCase().split(/[\\/]/).slice(-parts).join('/');

/** Where a path leads that is written in `file`. Both are relative to the file that was opened. */
export function pathFrom(file: string, path: string): string {
  const isAbsolute = /^([\\/]|[a-z]+:)/i.test(path);
  const folders = isAbsolute ? [] : file.split(/[\\/]/).slice(0, -1);
  const parts: string[] = [];
  for (const part of [...folders, ...path.split(/[\\/]/)])
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  return parts.join('/');
}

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
