import type { Layout } from '../../../analysis/room/bits/layout.ts';
import {
  add,
  countBits,
  countTiles,
  has,
  listTiles,
  NO_TILE,
  remove,
  subtractPlanes,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { clamp } from '../../../model/numbers.ts';
import type { Quota } from '../aims.ts';
import { findDoorsteps } from '../constraints.ts';
import type { Workshop } from '../workshop.ts';
import { randomTile } from './mason.ts';
import { mirrorOf, type Pen } from './pen.ts';

/** How many tiles are looked at before the most appealing is taken. */
const VIEWINGS = 6;

/** The enemies or the treasures of the draft. */
interface Stock {
  readonly plane: Plane;
  readonly quota: Quota;
  readonly appeal: (tile: number) => number;
}

/** Places, moves and removes enemies and treasure, with their images under the pen's mirror. */
export class Furnisher {
  private readonly workshop: Workshop;
  private readonly draft: Layout;
  private readonly pen: Pen;
  private readonly stocks: readonly [Stock, Stock];
  /** Free tiles that are not beside a door. */
  private readonly usable: Plane;
  private readonly usableTiles: Int16Array;
  private readonly usableCount: number;
  private readonly spare: Plane;

  constructor(workshop: Workshop, pen: Pen) {
    const { brief, draft, aims, furnishing } = workshop;
    this.workshop = workshop;
    this.draft = draft;
    this.pen = pen;
    this.stocks = [
      {
        plane: draft.treasure,
        quota: aims.treasures,
        appeal: (tile) => furnishing.treasureAppeal(tile),
      },
      { plane: draft.enemy, quota: aims.enemies, appeal: (tile) => furnishing.enemyAppeal(tile) },
    ];
    this.usable = subtractPlanes(brief.board.newPlane(), brief.free, findDoorsteps(brief));
    this.usableTiles = brief.board.newList();
    this.usableCount = listTiles(this.usable, this.usableTiles);
    this.spare = brief.board.newPlane();
  }

  /** Clears what now stands in a wall or on a doorstep, and brings the counts within the quotas. */
  settle(): void {
    const { open } = this.draft;
    const { board, fixed } = this.workshop.brief;
    for (const stock of this.stocks) {
      const { plane, quota } = stock;
      let before = 0;
      let cleared = 0;
      for (let word = board.firstWord; word < board.endWord; word++) {
        const misplaced = plane[word]! & ~(open[word]! & (this.usable[word]! | fixed[word]!));
        before += countBits(plane[word]!);
        cleared |= misplaced;
        plane[word]! ^= misplaced;
      }
      const wanted = clamp(before, quota.allowed.low, quota.allowed.high);
      if (cleared !== 0 || wanted !== before) this.restock(stock, wanted, 1);
    }
  }

  /** Furnishes the room anew. `isBold` tries any allowed count, not only a wanted one. */
  furnish(isBold: boolean, viewings: number): void {
    const { brief, random } = this.workshop;
    for (const { plane } of this.stocks) subtractPlanes(plane, plane, brief.free);
    for (const stock of this.stocks) {
      const { low, high } = isBold ? stock.quota.allowed : stock.quota.wanted;
      this.restock(stock, random.between(low, high), viewings);
    }
  }

  /** One change to the contents, made with an eye on the routes. */
  rearrange(): void {
    const { random, room, furnishing } = this.workshop;
    room.load(this.draft);
    furnishing.routes.update();
    const stock = random.pick(this.stocks);
    const count = countTiles(stock.plane);
    const { low, high } = stock.quota.allowed;
    const choice = random.fraction();
    if (choice < 0.15) this.furnish(false, VIEWINGS);
    else if (choice < 0.25 && count < high) this.put(stock, VIEWINGS, high - count);
    else if (choice < 0.35 && count > low) this.take(stock, count - low);
    else {
      this.take(stock, count);
      this.restock(stock, count, random.between(1, 2 * VIEWINGS));
    }
  }

  private restock(stock: Stock, wanted: number, viewings: number): void {
    let count = countTiles(stock.plane);
    const { allowed } = stock.quota;
    // A pair of images may overshoot by one, if the quota allows it.
    for (let tries = count - wanted; tries > 0 && count > wanted; tries--)
      count -= this.take(stock, count - Math.max(allowed.low, wanted - 1));
    for (let tries = 2 * (wanted - count); tries > 0 && count < wanted; tries--)
      count += this.put(stock, viewings, Math.min(allowed.high, wanted + 1) - count);
  }

  /** Adds an item and its images, `most` in all. Returns how many it added. */
  private put({ plane, appeal }: Stock, viewings: number, most: number): number {
    const tile = this.findPlace(appeal, viewings);
    if (tile === NO_TILE) return 0;
    add(plane, tile);
    let added = 1;
    for (let image = 0; image < 3 && added < most; image++) {
      const twin = this.twinOf(tile, image);
      if (!this.isVacant(twin)) continue;
      add(plane, twin);
      added++;
    }
    return added;
  }

  private take({ plane }: Stock, most: number): number {
    const { brief, random } = this.workshop;
    const movable = subtractPlanes(this.spare, plane, brief.fixed);
    const tile = randomTile(movable, random);
    if (tile === NO_TILE) return 0;
    remove(plane, tile);
    let removed = 1;
    for (let image = 0; image < 3 && removed < most; image++) {
      const twin = this.twinOf(tile, image);
      if (twin === tile || !has(movable, twin) || !has(plane, twin)) continue;
      remove(plane, twin);
      removed++;
    }
    return removed;
  }

  /** The best of a few vacant tiles. A single viewing needs no routes. */
  private findPlace(appeal: Stock['appeal'], viewings: number): number {
    const { random } = this.workshop;
    let best = NO_TILE;
    let bestAppeal = -Infinity;
    for (let tries = 0, seen = 0; seen < viewings && tries < viewings + 16; tries++) {
      const tile = this.usableTiles[random.below(this.usableCount)]!;
      if (!this.isVacant(tile)) continue;
      if (viewings === 1) return tile;
      seen++;
      const value = appeal(tile);
      if (value <= bestAppeal) continue;
      best = tile;
      bestAppeal = value;
    }
    return best;
  }

  /** The tile's image if the pen mirrors that way, else the tile itself. */
  private twinOf(tile: number, image: number): number {
    return (this.pen.mirror & mirrorOf(image)) === 0
      ? tile
      : this.workshop.brief.board.images[image]![tile]!;
  }

  private isVacant(tile: number): boolean {
    const { open, enemy, treasure } = this.draft;
    return has(this.usable, tile) && has(open, tile) && !has(enemy, tile) && !has(treasure, tile);
  }
}
