import type { Point, Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { quoted } from '../../model/wording.ts';
import { MAX_CELLS } from '../limits.ts';
import type { Hint } from './evidence.ts';
import type { Footprint } from './footprint.ts';
import type { BuiltInMeaning, Swatch } from './meanings.ts';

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
  /** For each id that `kindOn` was given, its kinds by their hints. */
  private readonly variants = new Map<string, Map<string, { kind: number; layer: string }>>();

  kindOf(id: string, describe: () => Omit<Clue, 'id'>): number {
    const known = this.kinds.get(id);
    if (known !== undefined) return known;
    if (this.clues.length === MAX_KINDS)
      throw new InputError(`it has more than ${MAX_KINDS} kinds of tile`);
    this.kinds.set(id, this.clues.length);
    return this.clues.push({ id, ...describe() }) - 1;
  }

  /**
   * A meaning belongs to a tile on a layer. Where layers hint differently at one tile, it becomes
   * several kinds, such as "Ground:1" and "Collision:1", and "1" stands for all that are not hidden.
   */
  kindOn(layer: string, clue: Clue): number {
    const key = [clue.meaning, clue.kind, clue.collides, clue.evidence].join();
    const variants =
      this.variants.get(clue.id) ?? new Map<string, { kind: number; layer: string }>();
    this.variants.set(clue.id, variants);
    if (!variants.has(key)) {
      const [first] = variants.values();
      const { id, ...rest } = first ? this.onLayer(layer, clue) : clue;
      variants.set(key, { kind: this.kindOf(id, () => rest), layer });
      if (first && clue.evidence !== 'hidden' && this.clues[first.kind]!.id === clue.id) {
        const renamed = this.onLayer(first.layer, this.clues[first.kind]!);
        this.kinds.set(renamed.id, first.kind);
        this.clues[first.kind] = renamed;
      }
    }
    return variants.get(key)!.kind;
  }

  private onLayer(layer: string, clue: Clue): Clue {
    let id = `${layer}:${clue.id}`;
    for (let copy = 2; this.kinds.has(id); copy++) id = `${layer} ${copy}:${clue.id}`;
    const groupId = clue.evidence === 'hidden' ? undefined : (clue.groupId ?? clue.id);
    return { ...clue, id, groupId, label: `${clue.label} on ${quoted(layer)}` };
  }

  /** The kind of the cells that nothing covers. */
  empty(meaning?: BuiltInMeaning): number {
    return this.kindOf('empty', () => ({ label: 'Empty cells', name: 'Ground', meaning }));
  }
}

/** Where in its file a patch comes from. */
export interface Origin {
  /** Its index in `TiledMap.layers`, or in an LDtk level's `layerInstances`. */
  readonly layer: number;
  readonly layerName: string;
  /** Its index among that layer's objects or entities. */
  readonly object?: number;
}

/** A part of a layer, with a kind or NOTHING for each cell; or an object, of one kind all over. */
export interface Patch extends Footprint {
  readonly kinds: Int32Array | number;
  /** Absent in a file that has no layers. */
  readonly origin?: Origin;
}

/** A grid as another tool has it. Its patches lie from bottom to top, in the level's own cells. */
export interface Level extends Rect {
  readonly name: string;
  readonly patches: readonly Patch[];
  /** The kind of the cells that no layer covers, if there can be such. */
  readonly empty?: number;
  /** The cell of its own map at which it begins, if that is not 0, 0. */
  readonly corner?: Point;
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
  const { kinds, mask } = patch;
  for (let y = top; y < bottom; y++) {
    const rowStart = (y - patch.y) * patch.width - patch.x;
    for (let x = left; x < right; x++) {
      const kind = typeof kinds === 'number' ? kinds : kinds[rowStart + x]!;
      if (kind !== NOTHING && mask?.[rowStart + x] !== 0) visit(y * level.width + x, kind);
    }
  }
}

export const isObject = (patch: Patch): boolean => typeof patch.kinds === 'number';

/** The kind that a patch has at a cell of the level that it covers. */
export function kindAt({ width }: Level, patch: Patch, cell: number): number {
  if (typeof patch.kinds === 'number') return patch.kinds;
  const [x, y] = [(cell % width) - patch.x, Math.floor(cell / width) - patch.y];
  return patch.kinds[y * patch.width + x]!;
}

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
