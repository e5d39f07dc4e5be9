import type { Size } from '../../model/grid.ts';
import { MAX_PLAN_ROOMS, type Gene, type Genome } from './genes.ts';

export const NOBODY = -1;

/** Decodes genomes onto one reused grid. A room goes by the position of its gene. */
export class Floor {
  /** A border of empty cells lets every cell look at all its neighbours. */
  readonly stride: number;
  readonly owners: Int8Array;
  /** The cells of each room; 0 for a gene that was skipped. */
  readonly areas = new Int16Array(MAX_PLAN_ROOMS);
  private readonly before: Int8Array;
  private readonly covered = new Int16Array(MAX_PLAN_ROOMS);
  private readonly queue: Int16Array;
  private readonly seen: Int32Array;
  private flood = 0;
  private genes: Genome = [];

  constructor({ width, height }: Size) {
    this.stride = width + 2;
    const count = this.stride * (height + 2);
    this.owners = new Int8Array(count);
    this.before = new Int8Array(count);
    this.queue = new Int16Array(count);
    this.seen = new Int32Array(count);
  }

  cellAt(x: number, y: number): number {
    return (y + 1) * this.stride + x + 1;
  }

  decode(genes: Genome): void {
    this.genes = genes;
    this.owners.fill(NOBODY);
    this.areas.fill(0);
    genes.forEach((gene, room) => this.place(gene, room));
  }

  /** Leaves the grid as it was if the room would be detached or invisible, or erase or split one. */
  private place(gene: Gene, room: number): void {
    const { areas, covered } = this;
    const area = gene.width * gene.height;
    const overlap = this.countCovered(gene);
    if (room > 0 && overlap === 0) return;
    const left = gene.isTop ? area : area - overlap;
    if (left === 0 || (gene.isTop && this.erases(room))) return;

    this.before.set(this.owners);
    this.paint(gene, room);
    if (gene.isTop ? this.splitsAnother(room) : !this.isWhole(room, left)) {
      this.owners.set(this.before);
      return;
    }
    areas[room] = left;
    if (gene.isTop) for (let other = 0; other < room; other++) areas[other]! -= covered[other]!;
  }

  private countCovered({ x, y, width, height }: Gene): number {
    const { owners, covered } = this;
    let overlap = 0;
    covered.fill(0);
    for (let row = y; row < y + height; row++)
      for (let cell = this.cellAt(x, row), end = cell + width; cell < end; cell++) {
        if (owners[cell] === NOBODY) continue;
        covered[owners[cell]!]!++;
        overlap++;
      }
    return overlap;
  }

  private paint({ x, y, width, height, isTop }: Gene, room: number): void {
    const { owners } = this;
    for (let row = y; row < y + height; row++)
      for (let cell = this.cellAt(x, row), end = cell + width; cell < end; cell++)
        if (isTop || owners[cell] === NOBODY) owners[cell] = room;
  }

  private erases(room: number): boolean {
    const { areas, covered } = this;
    for (let other = 0; other < room; other++)
      if (covered[other]! > 0 && covered[other] === areas[other]) return true;
    return false;
  }

  private splitsAnother(room: number): boolean {
    const { areas, covered } = this;
    for (let other = 0; other < room; other++)
      if (covered[other]! > 0 && !this.isWhole(other, areas[other]! - covered[other]!)) return true;
    return false;
  }

  /** Whether a flood from one of the room's cells finds all `area` of them. */
  private isWhole(room: number, area: number): boolean {
    const { owners, queue, seen, stride } = this;
    const { x, y } = this.genes[room]!;
    const flood = ++this.flood;
    let found = 0;
    const visit = (cell: number): void => {
      if (owners[cell] !== room || seen[cell] === flood) return;
      seen[cell] = flood;
      queue[found++] = cell;
    };
    visit(owners.indexOf(room, this.cellAt(x, y)));
    for (let at = 0; at < found; at++) {
      const cell = queue[at]!;
      visit(cell - 1);
      visit(cell + 1);
      visit(cell - stride);
      visit(cell + stride);
    }
    return found === area;
  }
}
