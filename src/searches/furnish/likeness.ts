import { sameSize, sizeOf, type Rows } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';

/** `image` holds three switches: mirror across, mirror down, and swap the two. */
function countDifferences(a: Rows, b: Rows, image: number, { isOpen }: Kit): number {
  const isOpenAt = (rows: Rows, x: number, y: number): boolean => isOpen(rows[y]![x]!);
  const { width, height } = sizeOf(a);
  const isSwapped = (image & 4) !== 0;
  if (!sameSize(sizeOf(b), isSwapped ? { width: height, height: width } : { width, height }))
    return Infinity;
  let count = 0;
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const across = image & 1 ? width - 1 - x : x;
      const down = image & 2 ? height - 1 - y : y;
      const twin = isSwapped ? isOpenAt(b, down, across) : isOpenAt(b, across, down);
      if (twin !== isOpenAt(a, x, y)) count++;
    }
  return count;
}

/** The share of tiles in which two rooms' walls differ, however one is turned or mirrored. 1 if their sizes differ. */
export function wallDifference(a: Rows, b: Rows, kit: Kit): number {
  const { width, height } = sizeOf(a);
  let least = 1;
  for (let image = 0; image < 8; image++)
    least = Math.min(least, countDifferences(a, b, image, kit) / (width * height));
  return least;
}
