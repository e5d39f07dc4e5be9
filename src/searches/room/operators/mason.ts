import { LEFT_RIGHT, type Board } from '../../../analysis/room/bits/board.ts';
import { flood, floodFrom } from '../../../analysis/room/bits/flood.ts';
import { copyMasked, newLayout, type Layout } from '../../../analysis/room/bits/layout.ts';
import {
  addPlane,
  beside,
  clearPlane,
  copyPlane,
  countTiles,
  firstTile,
  has,
  NO_TILE,
  nthTile,
  samePlane,
  setBit,
  shifted,
  subtractPlanes,
  withoutFirst,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { Reflections } from '../../../analysis/room/bits/reflect.ts';
import { Specks } from '../../../analysis/room/craft/specks.ts';
import type { Random } from '../../../evolve/random.ts';
import type { Brief } from '../brief.ts';
import type { Workshop } from '../workshop.ts';
import { fillRun, mirrorOf, type Pen } from './pen.ts';

/** The bits of the open plane. */
const [SOLID, OPEN] = [0, 1];

export const randomTile = (plane: Plane, random: Random): number =>
  nthTile(plane, random.below(countTiles(plane)));

/** Reworks the walls that the draft already has. */
export class Mason {
  private readonly board: Board;
  private readonly brief: Brief;
  private readonly draft: Layout;
  private readonly random: Random;
  private readonly pen: Pen;
  private readonly specks: Specks;
  private readonly reflections: Reflections;
  private readonly copy: Layout;
  private readonly walls: Plane;
  private readonly chosen: Plane;
  private readonly spare: Plane;
  private readonly reached: Plane;

  constructor({ brief, draft, random }: Workshop, pen: Pen) {
    const { board } = brief;
    this.board = board;
    this.brief = brief;
    this.draft = draft;
    this.random = random;
    this.pen = pen;
    this.specks = new Specks(board, brief.original.walls);
    this.reflections = new Reflections(board);
    this.copy = newLayout(board);
    this.walls = board.newPlane();
    this.chosen = board.newPlane();
    this.spare = board.newPlane();
    this.reached = board.newPlane();
  }

  /** Removes one connected piece of wall. */
  demolish(): void {
    if (this.choosePiece()) this.setAll(this.chosen, 0, OPEN);
  }

  /** Moves one connected piece of wall by a tile. */
  slide(): void {
    if (!this.choosePiece()) return;
    this.setAll(this.chosen, 0, OPEN);
    this.setAll(this.chosen, this.random.pick(this.board.sides), SOLID);
  }

  /** Pushes one straight face of a wall out by a tile, or pares it back: outlines stay square. */
  moveFace(): void {
    const { board, chosen, spare, random } = this;
    const outwards = random.pick(board.sides);
    const walls = this.findWalls();
    for (let word = board.firstWord; word < board.endWord; word++)
      spare[word] = walls[word]! & shifted(this.draft.open, word, outwards);
    const tile = randomTile(spare, random);
    if (tile === NO_TILE) return;
    floodFrom(board, spare, tile, chosen);
    if (random.chance(0.5)) this.setAll(chosen, outwards, SOLID);
    else this.setAll(chosen, 0, OPEN);
  }

  /** Knocks one tile out of a wall. */
  breach(): void {
    const tile = randomTile(this.findWalls(), this.random);
    if (tile !== NO_TILE) this.set(tile, OPEN);
  }

  /** Makes one half of the room the image of the other. */
  mirror(image: number): void {
    const { board, chosen, random } = this;
    const isFirstHalf = random.chance(0.5);
    const width = image === LEFT_RIGHT ? board.width >> 1 : board.width;
    const height = image === LEFT_RIGHT ? board.height : board.height >> 1;
    this.chooseRect(
      isFirstHalf ? 0 : board.width - width,
      isFirstHalf ? 0 : board.height - height,
      width,
      height,
    );
    copyMasked(this.draft, this.imageOf(image), chosen);
  }

  /** Takes a patch from another room. */
  borrowFrom(donor: Layout): void {
    const { board, random } = this;
    const width = random.between(3, board.width - 1);
    const height = random.between(3, board.height);
    this.chooseRect(
      random.between(0, board.width - width),
      random.between(0, board.height - height),
      width,
      height,
    );
    copyMasked(this.draft, donor, this.chosen);
  }

  /** Opens the walls until the floor is all one; fills in what a single gap cannot reach. */
  connect(): void {
    const { board, reached, draft } = this;
    const start = board.doors[0] ?? nthTile(draft.open, 0);
    if (start === NO_TILE) return;
    floodFrom(board, draft.open, start, reached);
    while (!samePlane(reached, draft.open)) {
      const gap = this.findGap();
      if (gap === NO_TILE) return this.fillPockets();
      this.set(gap, OPEN);
      flood(board, draft.open, reached);
    }
  }

  removeSpecks(): void {
    const { board, draft, specks } = this;
    const walls = subtractPlanes(this.walls, board.inside, draft.open);
    if (specks.find(walls) > 0) addPlane(draft.open, specks.plane);
  }

  /** A wall with reached floor on one side and other floor on the opposite side. */
  private findGap(): number {
    const { board, reached, chosen } = this;
    const { stride } = board;
    const beyond = subtractPlanes(this.spare, this.draft.open, reached);
    const walls = this.findWalls();
    for (let word = board.firstWord; word < board.endWord; word++) {
      chosen[word] = walls[word]! & beside(reached, word, stride) & beside(beyond, word, stride);
    }
    return randomTile(chosen, this.random);
  }

  private fillPockets(): void {
    const { board, reached, draft } = this;
    addPlane(reached, board.doorPlane);
    flood(board, draft.open, reached);
    for (let word = 0; word < reached.length; word++)
      draft.open[word]! &= reached[word]! | this.brief.fixed[word]!;
  }

  private findWalls(): Plane {
    return subtractPlanes(this.walls, this.brief.free, this.draft.open);
  }

  private choosePiece(): boolean {
    const tile = randomTile(this.findWalls(), this.random);
    if (tile !== NO_TILE) floodFrom(this.board, this.walls, tile, this.chosen);
    return tile !== NO_TILE;
  }

  private chooseRect(x: number, y: number, width: number, height: number): void {
    clearPlane(this.chosen);
    for (let row = y; row < y + height; row++)
      fillRun(this.chosen, this.board.tileAt(x, row), width, 1);
  }

  private imageOf(image: number): Layout {
    const { board, copy, draft, reflections } = this;
    copyPlane(copy.enemy, reflections.of(draft.enemy)[image]!);
    copyPlane(copy.treasure, reflections.of(draft.treasure)[image]!);
    const walls = subtractPlanes(this.walls, board.inside, draft.open);
    subtractPlanes(copy.open, board.inside, reflections.of(walls)[image]!);
    return copy;
  }

  private setAll(tiles: Plane, offset: number, bit: number): void {
    for (let word = this.board.firstWord; word < this.board.endWord; word++) {
      for (let bits = tiles[word]!; bits !== 0; bits = withoutFirst(bits))
        this.set(firstTile(word, bits) + offset, bit);
    }
  }

  /** Opens or closes a tile and its images, where they are free. */
  private set(tile: number, bit: number): void {
    const { free } = this.brief;
    if (!has(free, tile)) return;
    setBit(this.draft.open, tile, bit);
    for (let image = 0; image < 3; image++) {
      const twin = this.board.images[image]![tile]!;
      if ((this.pen.mirror & mirrorOf(image)) !== 0 && has(free, twin))
        setBit(this.draft.open, twin, bit);
    }
  }
}
