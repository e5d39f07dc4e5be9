import type { Mirror } from '../../../analysis/room/wall-symmetry.ts';
import { Random } from '../../../evolve/random.ts';
import type { Point } from '../../../model/grid.ts';
import type { WallMap } from '../walls/wall-map.ts';

/** A tile on the edge of a sheet where players come in, and the step that leads on from it. */
export interface Doorway extends Point {
  readonly dx: number;
  readonly dy: number;
}

/** What a motif draws on. A symmetric room is made afterwards, from the left half, the top half or both. */
export interface Sheet {
  readonly map: WallMap;
  readonly mirror: Mirror;
  /** The size of the part that will be repeated. */
  readonly partWidth: number;
  readonly partHeight: number;
  /** 1 for a room of ordinary size, and more for a large one, whose features should be larger. */
  readonly scale: number;
  /** At least one. */
  readonly doorways: readonly Doorway[];
  readonly random: Random;
}

/** Draws on a blank sheet, and names what it drew. */
export type Motif = (sheet: Sheet) => string;

/** All that it takes to draw a room again. */
export interface Drawing {
  readonly motif: Motif;
  /** The motif's random numbers, in the order that it asks for them. */
  readonly genes: readonly number[];
  /** From 0 to 1: how much its walls had to be changed to suit the room. */
  readonly damage: number;
}

/** Gives out a drawing's genes as random numbers, and makes more when they run out. */
export class GeneReader extends Random {
  genes: number[] = [];
  count = 0;
  private readonly source: Random;

  constructor(source: Random) {
    super(0);
    this.source = source;
  }

  start(genes: number[]): void {
    this.genes = genes;
    this.count = 0;
  }

  override fraction(): number {
    if (this.count === this.genes.length) this.genes.push(this.source.fraction());
    return this.genes[this.count++]!;
  }
}
