import { floodFrom } from '../../../analysis/room/bits/flood.ts';
import {
  add,
  addPlane,
  beside,
  clearPlane,
  countShared,
  countTiles,
  has,
  NO_TILE,
  nthTile,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { MIRRORS, type Mirror } from '../../../analysis/room/wall-symmetry.ts';
import type { Random } from '../../../evolve/random.ts';
import type { PreparedTarget } from '../prepared-target.ts';

/** A sealed pocket of up to this many tiles is filled, where a larger one is opened. */
const LARGEST_FILLED = 3;
/** The thickest wall that is dug through, as a share of the room's width and height together. */
const LONGEST_TUNNEL = 0.25;

/** Makes freshly drawn walls fit the target: what is fixed comes back, doorways open, and all floor joins up. */
export class Repair {
  private readonly target: PreparedTarget;
  private readonly random: Random;
  /** By mirror: the free tiles that stay open, for they or their images are doorways or fixed floor. */
  private readonly keptOpen: Plane[] = [];
  /** And those that stay solid, as the images of locked walls. */
  private readonly keptSolid: Plane[] = [];
  private readonly start: number;
  private readonly reached: Plane;
  private readonly pocket: Plane;
  private readonly choices: Plane;
  /** The walls that lie one, two and more tiles from the floor that is reached. */
  private readonly layers: Plane[];

  constructor(target: PreparedTarget, random: Random) {
    const { board, original, fixed } = target;
    this.target = target;
    this.random = random;
    this.reached = board.newPlane();
    this.pocket = board.newPlane();
    this.choices = board.newPlane();
    this.layers = Array.from(
      { length: Math.ceil(LONGEST_TUNNEL * (board.width + board.height)) },
      () => board.newPlane(),
    );
    const fixedFloor = tilesOf(fixed).filter((tile) => has(original.layout.open, tile));
    this.start = board.doors[0] ?? fixedFloor[0] ?? NO_TILE;
    const lockedWalls = tilesOf(fixed).filter((tile) => has(original.walls, tile));
    const inField = fixedFloor.filter((tile) => target.isInField(tile));
    const doorways = Array.from(board.doors, (door) => this.doorwayOf(door));
    for (const mirror of MIRRORS) {
      const plane = (this.keptOpen[mirror] = board.newPlane());
      for (const tile of [...inField, ...doorways]) this.mark(plane, tile, mirror);
      const solid = (this.keptSolid[mirror] = board.newPlane());
      for (const tile of lockedWalls) this.mark(solid, tile, mirror);
    }
  }

  apply(open: Plane, mirror: Mirror): void {
    const { board, original, free, fixed } = this.target;
    const keptOpen = this.keptOpen[mirror]!;
    const keptSolid = this.keptSolid[mirror]!;
    for (let word = board.firstWord; word < board.endWord; word++) {
      open[word] =
        (((open[word]! & ~keptSolid[word]!) | keptOpen[word]!) & free[word]!) |
        (original.layout.open[word]! & fixed[word]!);
    }
    this.join(open, mirror, keptOpen);
  }

  /** Digs through to each sealed pocket or, if it is small and has no tile `toKeep`, fills it. */
  join(open: Plane, mirror: Mirror, toKeep: Plane): void {
    let tries = 6 + (this.target.board.area >> 5);
    while (tries-- > 0 && this.findPocket(open)) if (!this.mendPocket(open, mirror, toKeep)) return;
  }

  /** The tile that a door leads to: the one that has the void or the edge opposite. */
  private doorwayOf(door: number): number {
    const { inside, sides } = this.target.board;
    const step = sides.find((side) => has(inside, door + side) && !has(inside, door - side));
    return door + (step ?? 0);
  }

  /** Adds a tile and its images, where they are free. */
  private mark(plane: Plane, tile: number, mirror: Mirror): void {
    const { board, free } = this.target;
    if (has(free, tile)) add(plane, tile);
    for (let image = 0; image < 3; image++) {
      const twin = board.images[image]![tile]!;
      if (mirror & (1 << image) && has(free, twin)) add(plane, twin);
    }
  }

  private findPocket(open: Plane): boolean {
    const { board } = this.target;
    const start = this.start === NO_TILE ? nthTile(open, countTiles(open) >> 1) : this.start;
    if (start === NO_TILE) return false;
    floodFrom(board, open, start, this.reached);
    const tile = this.pickFrom(subtractPlanes(this.choices, open, this.reached));
    if (tile !== NO_TILE) floodFrom(board, open, tile, this.pocket);
    return tile !== NO_TILE;
  }

  private mendPocket(open: Plane, mirror: Mirror, toKeep: Plane): boolean {
    const { pocket } = this;
    const canFill = countShared(pocket, this.target.fixed) + countShared(pocket, toKeep) === 0;
    if (!(canFill && countTiles(pocket) <= LARGEST_FILLED) && this.dig(open, mirror)) return true;
    if (canFill) subtractPlanes(open, open, pocket);
    return canFill;
  }

  /** Digs a shortest tunnel from the pocket to the floor that is reached. */
  private dig(open: Plane, mirror: Mirror): boolean {
    const { layers, reached, pocket, choices } = this;
    const { free } = this.target;
    for (let depth = 0; depth < layers.length; depth++) {
      const layer = this.findBeside(layers[depth]!, reached, free);
      subtractPlanes(layer, subtractPlanes(layer, layer, open), reached);
      addPlane(reached, layer);
      if (countTiles(this.findBeside(choices, pocket, layer)) === 0) continue;
      for (let back = depth; back >= 0; back--) {
        const tile = this.pickFrom(this.findBeside(choices, pocket, layers[back]!));
        this.mark(open, tile, mirror);
        clearPlane(pocket);
        add(pocket, tile);
      }
      return true;
    }
    return false;
  }

  private findBeside(result: Plane, plane: Plane, among: Plane): Plane {
    const { firstWord, endWord, stride } = this.target.board;
    for (let word = firstWord; word < endWord; word++)
      result[word] = beside(plane, word, stride) & among[word]!;
    return result;
  }

  private pickFrom(plane: Plane): number {
    const count = countTiles(plane);
    return count === 0 ? NO_TILE : nthTile(plane, this.random.below(count));
  }
}
