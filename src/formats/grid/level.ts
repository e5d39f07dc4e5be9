import type { Point, Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { MAX_CELLS } from '../limits.ts';
import type { BuiltInMeaning, Swatch } from './meanings.ts';
import type { Hint } from './names.ts';

const MAX_KINDS = 10_000;
/** Cells of all layers and objects together. Only a file made to stall a reader has more. */
const MAX_COVERED = 8 * MAX_CELLS;

export const NOTHING = -1;

/** What a file tells of one kind of tile or object. */
export interface Clue extends Hint, Pick<Swatch, 'id' | 'groupId' | 'label' | 'name' | 'sprite'> {}

/** Numbers the kinds of tile in a map as they turn up. */
export class Legend {
  readonly clues: Clue[] = [];
  private readonly kinds = new Map<string, number>();

  kindOf(id: string, describe: () => Omit<Clue, 'id'>): number {
    const known = this.kinds.get(id);
    if (known !== undefined) return known;
    if (this.clues.length === MAX_KINDS)
      throw new InputError(`it has more than ${MAX_KINDS} kinds of tile`);
    this.kinds.set(id, this.clues.length);
    return this.clues.push({ id, ...describe() }) - 1;
  }

  /** The kind of the cells that nothing covers. */
  empty(meaning?: BuiltInMeaning): number {
    return this.kindOf('empty', () => ({ label: 'Empty cells', name: 'Ground', meaning }));
  }
}

/** A part of a layer, with a kind or NOTHING for each cell; or an object, of one kind all over. */
export interface Patch extends Rect {
  readonly kinds: Int32Array | number;
}

/** A grid as another tool has it. Its patches lie from bottom to top, in the level's own cells. */
export interface Level extends Rect {
  readonly name: string;
  readonly patches: readonly Patch[];
  /** The kind of the cells that no layer covers, if there can be such. */
  readonly empty?: number;
}

/** The cells under a box that is measured in cells; for a point or a sliver, the one at its middle. */
export function cellsUnder({ x, y, width, height }: Rect): Rect {
  const span = (from: number, length: number): [number, number] => {
    const [first, end] = [Math.round(from), Math.round(from + length)];
    return end > first && length >= 1 ? [first, end - first] : [Math.floor(from + length / 2), 1];
  };
  const [[left, wide], [top, high]] = [span(x, width), span(y, height)];
  return { x: left, y: top, width: wide, height: high };
}

export const middleCellOf = ({ x, y, width, height }: Rect): Point => ({
  x: x + (width >> 1),
  y: y + (height >> 1),
});

function clipped(patch: Rect, { width, height }: Level) {
  const [left, top] = [Math.max(0, patch.x), Math.max(0, patch.y)];
  const right = Math.max(left, Math.min(width, patch.x + patch.width));
  return { left, top, right, bottom: Math.max(top, Math.min(height, patch.y + patch.height)) };
}

export function checkCoverage(levels: readonly Level[]): void {
  let covered = 0;
  for (const level of levels)
    for (const patch of level.patches) {
      const { left, top, right, bottom } = clipped(patch, level);
      covered += Math.max(1, right - left) * (bottom - top);
    }
  if (covered > MAX_COVERED)
    throw new InputError(`its layers and objects cover over ${MAX_COVERED / 1e6} million cells`);
}

/** Visits the cells of a patch that lie in the level, by their index there. */
export function forEachCell(
  level: Level,
  patch: Patch,
  visit: (cell: number, kind: number) => void,
) {
  const { left, top, right, bottom } = clipped(patch, level);
  const { kinds } = patch;
  for (let y = top; y < bottom; y++) {
    const rowStart = (y - patch.y) * patch.width - patch.x;
    for (let x = left; x < right; x++) {
      const kind = typeof kinds === 'number' ? kinds : kinds[rowStart + x]!;
      if (kind !== NOTHING) visit(y * level.width + x, kind);
    }
  }
}

export const isObject = (patch: Patch): boolean => typeof patch.kinds === 'number';

/** For each cell, the topmost kind in the layers that passes the test. */
export function topKinds(level: Level, counts: (kind: number) => boolean = () => true): Int32Array {
  const top = new Int32Array(level.width * level.height).fill(level.empty ?? NOTHING);
  for (const patch of level.patches)
    if (!isObject(patch))
      forEachCell(level, patch, (cell, kind) => {
        if (counts(kind)) top[cell] = kind;
      });
  return top;
}
