import { MAX_ROOMS } from '../../model/dungeon.ts';
import { pointOfCell, type Point, type Rows } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import type { Kit } from '../../model/kit.ts';
import { leastBy } from '../../model/lists.ts';
import { DOOR, FLOOR, PORTAL, VOID, type Tile } from '../../model/tiles.ts';
import { textOfCodes } from '../bytes.ts';
import { isLeftOpen, statesCollision } from './evidence.ts';
import type { Guess } from './guess.ts';
import { forEachCell, isObject, kindAt, middleCellOf, NOTHING } from './level.ts';
import type { Level, Patch } from './level.ts';
import { isKindMeaning, isMarker, type MarkerMeaning } from './meanings.ts';
import { regionsOf } from './regions.ts';

const MAX_MARKERS = MAX_ROOMS;
const [FLOOR_CODE, VOID_CODE] = [FLOOR.charCodeAt(0), VOID.charCodeAt(0)];

export interface Marker extends Point {
  readonly meaning: MarkerMeaning;
  readonly kind: number;
  readonly patch: Patch;
}

/** What one of the map's kinds of tile or object leaves on a cell. */
export interface Brush extends Guess {
  readonly tile: Tile | undefined;
  /** Whether the map says or suggests that it blocks the way. */
  readonly collides?: boolean;
}

export interface PaintedLevel {
  readonly level: Level;
  readonly rows: Rows;
  /** The ground that was last laid on each cell. Absent if all of it is plain floor. */
  readonly ground: Rows | undefined;
  readonly markers: readonly Marker[];
  /** For each cell, the index of the patch that gave it its tile, or NOTHING. */
  readonly patches: Int32Array;
  /** The same for its terrain, which may lie under a thing. */
  readonly terrainPatches: Int32Array;
  /** How many objects stood where nothing can. */
  readonly buried: number;
  /** How many things shared a cell with a later one. */
  readonly crowded: number;
  /** How many tiles that do not collide lie outside the walls, and became void. */
  readonly outside: number;
}

/** How firmly a cell is closed. */
const [FREE, CLOSED, COLLIDING, STATED, NEVER] = [0, 1, 2, 3, 4];

/** No guess but a door opens a wall that is stated, and a guessed prop opens no wall at all. */
function strokeOf({ meaning, tile, isGuess, collides, evidence }: Brush, kit: Kit) {
  if (tile === undefined) return undefined;
  const isOpen = kit.isOpen(tile);
  const isStated = !isGuess || statesCollision(evidence);
  const yieldsTo = (): number => {
    if (isStated || meaning === DOOR) return NEVER;
    if (!isOpen || !isKindMeaning(meaning)) return STATED;
    return kit.roleOf(tile) === 'prop' ? CLOSED : COLLIDING;
  };
  return {
    code: tile.charCodeAt(0),
    isThing: kit.isThing(tile),
    groundCode: kit.isGround(tile) ? tile.charCodeAt(0) : FLOOR_CODE,
    barrier: isOpen || tile === VOID ? FREE : isStated ? STATED : collides ? COLLIDING : CLOSED,
    stoppedBy: yieldsTo(),
  };
}

/** The cells of one level, while its patches are laid on them. */
class Canvas {
  private readonly level: Level;
  private readonly brushes: readonly Brush[];
  private readonly kit: Kit;
  private readonly strokes: readonly ReturnType<typeof strokeOf>[];
  private readonly codes: Uint16Array;
  private readonly grounds: Uint16Array;
  private readonly barriers: Uint8Array;
  private readonly patches: Int32Array;
  private readonly terrainPatches: Int32Array;
  private readonly markers: Marker[] = [];
  private buried = 0;
  private crowded = 0;

  constructor(level: Level, brushes: readonly Brush[], kit: Kit) {
    [this.level, this.brushes, this.kit] = [level, brushes, kit];
    this.strokes = brushes.map((brush) => strokeOf(brush, kit));
    const [cells, blank] = [level.width * level.height, this.strokes[level.empty ?? NOTHING]];
    this.codes = new Uint16Array(cells).fill(blank?.code ?? VOID_CODE);
    this.grounds = new Uint16Array(cells).fill(blank?.groundCode ?? FLOOR_CODE);
    this.barriers = new Uint8Array(cells);
    this.patches = new Int32Array(cells).fill(NOTHING);
    this.terrainPatches = this.patches.slice();
  }

  cover(index: number): void {
    const { level } = this;
    forEachCell(level, level.patches[index]!, (cell, kind) => this.paint(cell, kind, index));
  }

  /** A large monster is still one monster. It takes the free cell nearest its middle. */
  place(index: number, kind: number): void {
    const patch = this.level.patches[index]!;
    const [{ width }, middle] = [this.level, middleCellOf(patch)];
    const open: number[] = [];
    forEachCell(this.level, patch, (cell) => this.isOpenAt(cell) && open.push(cell));
    const best = leastBy(open, (cell) => {
      const distance = Math.hypot((cell % width) - middle.x, Math.floor(cell / width) - middle.y);
      return distance + (this.holdsThing(cell) ? patch.width + patch.height : 0);
    });
    if (best === undefined) this.buried++;
    else this.paint(best, kind, index);
  }

  finish(): PaintedLevel {
    const { level, patches, terrainPatches, crowded } = this;
    const { width, height } = level;
    const outside = this.clearOutside();
    const rowsOf = (cells: Uint16Array): Rows =>
      Array.from({ length: height }, (_, y) =>
        textOfCodes(cells.subarray(y * width, (y + 1) * width)),
      );
    const hasOwnGround = this.strokes.some((stroke) => stroke && stroke.groundCode !== FLOOR_CODE);
    const markers = this.markers.filter(({ x, y }) => this.isOpenAt(y * width + x));
    const buried = this.buried + this.markers.length - markers.length;
    const [rows, ground] = [rowsOf(this.codes), hasOwnGround ? rowsOf(this.grounds) : undefined];
    return { level, rows, ground, markers, patches, terrainPatches, buried, crowded, outside };
  }

  private isOpenAt(cell: number): boolean {
    return this.kit.isOpen(String.fromCharCode(this.codes[cell]!));
  }

  private holdsThing(cell: number): boolean {
    return this.patches[cell] !== this.terrainPatches[cell];
  }

  private paint(cell: number, kind: number, index: number): void {
    const stroke = this.strokes[kind];
    if (!stroke) return this.mark(cell, kind, index);
    if (this.barriers[cell]! >= stroke.stoppedBy) {
      if (stroke.isThing) this.buried++;
      return;
    }
    if (this.holdsThing(cell)) this[stroke.barrier === FREE ? 'crowded' : 'buried']++;
    this.codes[cell] = stroke.code;
    this.barriers[cell] = stroke.barrier;
    this.patches[cell] = index;
    if (stroke.isThing) return;
    this.grounds[cell] = stroke.groundCode;
    this.terrainPatches[cell] = index;
  }

  private mark(cell: number, kind: number, index: number): void {
    const { meaning, isGuess } = this.brushes[kind]!;
    if (!isMarker(meaning)) return;
    if (!this.isOpenAt(cell) && !(isGuess && this.barriers[cell] === STATED)) {
      [this.codes[cell], this.barriers[cell]] = [FLOOR_CODE, FREE];
      this.patches[cell] = this.terrainPatches[cell] = index;
    }
    const { width, patches } = this.level;
    const place = pointOfCell(cell, width);
    if (this.markers.push({ meaning, kind, patch: patches[index]!, ...place }) > MAX_MARKERS)
      throw new InputError(`more than ${MAX_MARKERS} tiles would be a start, an exit or a key`);
  }

  /**
   * The tops and faces of walls seldom collide, since nobody gets there. They show as thin, bare
   * strips between the walls and the void. Returns their number of cells.
   */
  private clearOutside(): number {
    const { level, codes } = this;
    const { width } = level;
    const isUntold = this.brushes.map(({ evidence }) => isLeftOpen(evidence));
    if (!isUntold.includes(true)) return 0;
    const { regions, sizes } = regionsOf(level, (cell) => this.isOpenAt(cell));
    const [isInside, meetsVoid] = [new Uint8Array(sizes.length), new Uint8Array(sizes.length)];
    isInside[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b), 0))] = 1;
    for (const { x, y } of this.markers) isInside[regions[y * width + x]!] = 1;
    const around = [-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1];
    regions.forEach((region, cell) => {
      if (region < 0 || isInside[region]) return;
      const patch = level.patches[this.patches[cell]!];
      const isBroad = around.every((step) => regions[cell + step] === region);
      if (isBroad || !patch || !isUntold[kindAt(level, patch, cell)]) isInside[region] = 1;
      if (codes[cell - width] === VOID_CODE || codes[cell + width] === VOID_CODE)
        meetsVoid[region] = 1;
      if (cell % width > 0 && codes[cell - 1] === VOID_CODE) meetsVoid[region] = 1;
      if (cell % width < width - 1 && codes[cell + 1] === VOID_CODE) meetsVoid[region] = 1;
    });
    let cleared = 0;
    regions.forEach((region, cell) => {
      if (region < 0 || isInside[region] || !meetsVoid[region]) return;
      codes[cell] = VOID_CODE;
      cleared++;
    });
    return cleared;
  }
}

/** A level's layers, then its objects of terrain, its doors and its things, flattened into our tiles. */
export function paintLevel(level: Level, brushes: readonly Brush[], kit: Kit): PaintedLevel {
  const canvas = new Canvas(level, brushes, kit);
  const doors: number[] = [];
  const things: (readonly [index: number, kind: number])[] = [];
  level.patches.forEach((patch, index) => isObject(patch) || canvas.cover(index));
  level.patches.forEach(({ kinds }, index) => {
    if (typeof kinds !== 'number') return;
    const { meaning, tile } = brushes[kinds]!;
    if (meaning === DOOR) doors.push(index);
    else if (tile !== undefined && tile !== PORTAL && !kit.isThing(tile)) canvas.cover(index);
    else if (meaning !== 'ignore') things.push([index, kinds]);
  });
  for (const index of doors) canvas.cover(index);
  // Where two things share a cell the later shows, and a prop matters least.
  const isProp = (kind: number): number =>
    Number(kit.roleOf(brushes[kind]!.tile ?? FLOOR) === 'prop');
  things.sort(([, a], [, b]) => isProp(b) - isProp(a));
  for (const [index, kind] of things) canvas.place(index, kind);
  return canvas.finish();
}
