import { MAX_ROOMS } from '../../model/dungeon.ts';
import type { Point, Rows } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import type { Kit } from '../../model/kit.ts';
import { FLOOR, PORTAL, VOID, type Tile } from '../../model/tiles.ts';
import { textOfCodes } from '../bytes.ts';
import { forEachCell, isObject, middleCellOf, type Level, type Patch } from './level.ts';
import { isKindMeaning, isMarker, type MarkerMeaning, type Meaning } from './meanings.ts';

const MAX_MARKERS = MAX_ROOMS;
const FLOOR_CODE = FLOOR.charCodeAt(0);

export interface Marker extends Point {
  readonly meaning: MarkerMeaning;
}

/** What one of the map's kinds of tile or object leaves on a cell. */
export interface Brush {
  readonly meaning: Meaning;
  readonly tile: Tile | undefined;
  readonly isGuess: boolean;
  /** Whether the map says that it blocks the way. */
  readonly collides: boolean;
}

export interface Painted {
  readonly rows: Rows;
  /** The ground that was last laid on each cell. Absent if all of it is plain floor. */
  readonly ground: Rows | undefined;
  readonly markers: readonly Marker[];
  /** How many objects stood where nothing can. */
  readonly buried: number;
}

const [FREE, CLOSED, COLLIDING, NEVER] = [0, 1, 2, 3];

/** A kind guessed from its name never opens what collides, and a prop opens no wall at all. */
function strokeOf({ meaning, tile, isGuess, collides }: Brush, kit: Kit) {
  if (tile === undefined) return undefined;
  const isOpen = kit.isOpen(tile);
  const yields = isGuess && isOpen && isKindMeaning(meaning);
  return {
    code: tile.charCodeAt(0),
    isThing: kit.isThing(tile),
    groundCode: kit.isGround(tile) ? tile.charCodeAt(0) : FLOOR_CODE,
    barrier: isOpen || tile === VOID ? FREE : collides ? COLLIDING : CLOSED,
    stoppedBy: !yields ? NEVER : kit.roleOf(tile) === 'prop' ? CLOSED : COLLIDING,
  };
}

/** A level's layers and objects, flattened into our tiles. */
export function paintLevel(level: Level, brushes: readonly Brush[], kit: Kit): Painted {
  const { width, height } = level;
  const strokes = brushes.map((brush) => strokeOf(brush, kit));
  const blank = strokes[level.empty ?? -1];
  const codes = new Uint16Array(width * height).fill(blank?.code ?? VOID.charCodeAt(0));
  const grounds = new Uint16Array(codes.length).fill(blank?.groundCode ?? FLOOR_CODE);
  const barriers = new Uint8Array(codes.length);
  const isOpenAt = (cell: number): boolean => kit.isOpen(String.fromCharCode(codes[cell]!));
  const marked: (readonly [cell: number, meaning: MarkerMeaning])[] = [];
  let buried = 0;

  const markCell = (cell: number, meaning: MarkerMeaning): void => {
    if (!isOpenAt(cell)) [codes[cell], barriers[cell]] = [FLOOR_CODE, FREE];
    if (marked.push([cell, meaning]) > MAX_MARKERS)
      throw new InputError(`more than ${MAX_MARKERS} tiles would be a start, an exit or a key`);
  };
  const paintCell = (cell: number, kind: number): void => {
    const stroke = strokes[kind];
    if (!stroke) {
      const { meaning } = brushes[kind]!;
      if (isMarker(meaning)) markCell(cell, meaning);
    } else if (barriers[cell]! < stroke.stoppedBy) {
      codes[cell] = stroke.code;
      barriers[cell] = stroke.barrier;
      if (!stroke.isThing) grounds[cell] = stroke.groundCode;
    } else if (stroke.isThing) buried++;
  };
  /** Only terrain covers an area; a large monster is still one monster. */
  const paintObject = (patch: Patch, { meaning, tile }: Brush): void => {
    if (tile !== undefined && tile !== PORTAL && !kit.isThing(tile))
      return forEachCell(level, patch, paintCell);
    let isPlaced = false;
    forEachCell(level, { ...patch, ...middleCellOf(patch), width: 1, height: 1 }, (cell, kind) => {
      isPlaced = isOpenAt(cell);
      if (isPlaced) paintCell(cell, kind);
    });
    if (!isPlaced && meaning !== 'ignore') buried++;
  };

  for (const patch of level.patches) if (!isObject(patch)) forEachCell(level, patch, paintCell);
  for (const patch of level.patches)
    if (typeof patch.kinds === 'number') paintObject(patch, brushes[patch.kinds]!);

  const rowsOf = (cells: Uint16Array): Rows =>
    Array.from({ length: height }, (_, y) =>
      textOfCodes(cells.subarray(y * width, (y + 1) * width)),
    );
  const hasOwnGround = strokes.some((stroke) => stroke && stroke.groundCode !== FLOOR_CODE);
  const standing = marked.filter(([cell]) => isOpenAt(cell));
  return {
    rows: rowsOf(codes),
    ground: hasOwnGround ? rowsOf(grounds) : undefined,
    markers: standing.map(([cell, meaning]) => ({
      meaning,
      x: cell % width,
      y: Math.floor(cell / width),
    })),
    buried: buried + marked.length - standing.length,
  };
}
