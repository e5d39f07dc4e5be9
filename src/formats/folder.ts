import { groupBy, mostBy } from '../model/lists.ts';
import { baseNameOf } from './file-name.ts';
import type { Folder, InputFile } from './source.ts';

const partsOf = (path: string): string[] => path.toLowerCase().split(/[\\/]/);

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

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const differing = a.findIndex((part, at) => part !== b[at]);
  return differing < 0 ? a.length : differing;
}

/**
 * Finds, among the files and nowhere else, what a path in the file `from` means. Loose files have
 * no folders, and projects get moved, so the namesake whose path ends most alike will do.
 */
export function finderAmong<File extends Pick<InputFile, 'name'>>(
  files: readonly File[],
  from = '',
) {
  const namesakes = groupBy(files, ({ name }) => partsOf(name).at(-1));
  return (path: string): File | undefined => {
    const whole = pathFrom(from, path);
    const wanted = partsOf(whole);
    const likeness = ({ name }: File): number => {
      const parts = partsOf(name);
      const atEnd = sharedLength(parts.toReversed(), wanted.toReversed());
      // Of two that end alike, the one nearer to the map wins.
      return name === whole ? Infinity : atEnd + sharedLength(parts, wanted) / (wanted.length + 1);
    };
    return mostBy(namesakes.get(wanted.at(-1)) ?? [], likeness);
  };
}

/** The files as the folder of the one named `from`. */
export function folderOf(
  files: readonly InputFile[],
  from = '',
  onFound?: (file: InputFile) => void,
): Folder {
  const find = finderAmong(files, from);
  return {
    names: () => [...new Set(files.map(({ name }) => baseNameOf(name)))],
    find(path) {
      const found = find(path);
      if (found) onFound?.(found);
      return found;
    },
  };
}
