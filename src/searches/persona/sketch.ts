import type { Random } from '../../evolve/random.ts';
import { NOWHERE } from '../../game/terrain.ts';
import { mostBy } from '../../model/lists.ts';
import { FLOOR, type Tile } from '../../model/tiles.ts';
import { copyOf, type Brief, type Draft } from './brief.ts';

/** A draft under the operators' hands. It refuses to change what must stay. */
export class Sketch {
  readonly brief: Brief;
  readonly random: Random;
  readonly draft: Draft;

  constructor(brief: Brief, random: Random, model: Draft) {
    this.brief = brief;
    this.random = random;
    this.draft = copyOf(model);
  }

  canChange(tile: number): boolean {
    return (
      this.brief.isFree[tile] === true && tile !== this.draft.start && tile !== this.draft.exit
    );
  }

  put(tile: number, kind: Tile): void {
    if (this.canChange(tile)) this.draft.tiles[tile] = kind;
  }

  isOpen(tile: number): boolean {
    return tile !== NOWHERE && this.brief.kit.isOpen(this.draft.tiles[tile]!);
  }

  isVacant(tile: number): boolean {
    return this.canChange(tile) && this.draft.tiles[tile] === FLOOR;
  }

  /** Whether a monster, an item, a trap or a portal stands there. */
  isPiece(tile: number): boolean {
    return this.isOpen(tile) && this.draft.tiles[tile] !== FLOOR;
  }

  beside(tile: number, direction: number): number {
    return tile === NOWHERE ? NOWHERE : this.brief.outline.beside(tile, direction);
  }

  openSides(tile: number): number {
    let count = 0;
    for (let side = 0; side < 4; side++) if (this.isOpen(this.beside(tile, side))) count++;
    return count;
  }

  /** Any of the tiles that may change and that match, or `NOWHERE`. */
  any(matches: (tile: number) => boolean, among: readonly number[] = this.brief.freeTiles): number {
    const found = among.filter((tile) => this.canChange(tile) && matches(tile));
    return found.length > 0 ? this.random.pick(found) : NOWHERE;
  }

  /** The best of a few vacant tiles drawn at random, or `NOWHERE`. */
  favoured(worth: (tile: number) => number, draws: number): number {
    const vacant = this.brief.freeTiles.filter((tile) => this.isVacant(tile));
    if (vacant.length === 0) return NOWHERE;
    const drawn = Array.from({ length: draws }, () => this.random.pick(vacant));
    return mostBy(drawn, worth)!;
  }
}
