import { MAX_ROOMS } from '../../model/dungeon.ts';
import type { Point, Rows } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { FLOOR, isOpen, isBuiltIn, VOID, type Tile } from '../../model/tiles.ts';
import { textOfCodes } from '../bytes.ts';
import { forEachCell, isObject, middleCellOf, type Level, type Patch } from './level.ts';
import type { Meaning } from './meanings.ts';

const MAX_MARKERS = MAX_ROOMS;
const AREAS: readonly Meaning[] = ['.', '#', '_', 'D', '^'];

export interface Marker extends Point {
  readonly meaning: Meaning;
}

export interface Painted {
  readonly rows: Rows;
  readonly markers: readonly Marker[];
  /** How many objects stood where nothing can. */
  readonly buried: number;
}

/** A level's layers and objects, flattened into our tiles. */
export function paintLevel(level: Level, meanings: readonly Meaning[]): Painted {
  const { width, height } = level;
  const ground = meanings[level.empty ?? -1] ?? VOID;
  const codes = new Uint8Array(width * height).fill(
    (isBuiltIn(ground) ? ground : VOID).charCodeAt(0),
  );
  const isOpenAt = (cell: number): boolean => isOpen(String.fromCharCode(codes[cell]!) as Tile);
  const marked: (readonly [cell: number, meaning: Meaning])[] = [];
  let buried = 0;

  const paintCell = (cell: number, kind: number): void => {
    const meaning = meanings[kind]!;
    if (meaning === 'ignore') return;
    if (meaning.length === 1) return void (codes[cell] = meaning.charCodeAt(0));
    if (!isOpenAt(cell)) codes[cell] = FLOOR.charCodeAt(0);
    if (marked.push([cell, meaning]) > MAX_MARKERS)
      throw new InputError(`more than ${MAX_MARKERS} tiles would be a start, an exit or a key`);
  };
  /** Only ground covers an area; a large monster is still one monster. */
  const paintObject = (patch: Patch, meaning: Meaning): void => {
    if (AREAS.includes(meaning)) return forEachCell(level, patch, paintCell);
    let isPlaced = false;
    forEachCell(level, { ...patch, ...middleCellOf(patch), width: 1, height: 1 }, (cell, kind) => {
      isPlaced = isOpenAt(cell);
      if (isPlaced) paintCell(cell, kind);
    });
    if (!isPlaced && meaning !== 'ignore') buried++;
  };

  for (const patch of level.patches) if (!isObject(patch)) forEachCell(level, patch, paintCell);
  for (const patch of level.patches)
    if (typeof patch.kinds === 'number') paintObject(patch, meanings[patch.kinds]!);

  const standing = marked.filter(([cell]) => isOpenAt(cell));
  return {
    rows: Array.from({ length: height }, (_, y) =>
      textOfCodes(codes.subarray(y * width, (y + 1) * width)),
    ),
    markers: standing.map(([cell, meaning]) => ({
      meaning,
      x: cell % width,
      y: Math.floor(cell / width),
    })),
    buried: buried + marked.length - standing.length,
  };
}
