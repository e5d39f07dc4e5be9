import type { RoomAnalyser } from '../analyser.ts';
import {
  add,
  around,
  beside,
  bitAt,
  countBits,
  firstTile,
  shifted,
  withoutFirst,
  type Plane,
} from '../bits/plane.ts';
import { Routes } from './routes.ts';

/** How well a tile shows off treasure, and how well it suits an enemy, by the sides that are open. */
const SETTINGS = {
  sealed: { shelter: 0, stance: 0 },
  nook: { shelter: 1, stance: 0 },
  corner: { shelter: 0.7, stance: 0.3 },
  passage: { shelter: 0.1, stance: 0.65 },
  wallside: { shelter: 0.25, stance: 0.7 },
  open: { shelter: 0.1, stance: 1 },
};

/** `openSides` has bits for left, right, up and down. */
function settingOf(openSides: number) {
  const { sealed, nook, corner, passage, wallside, open } = SETTINGS;
  if (openSides === 0b0011 || openSides === 0b1100) return passage;
  return [sealed, nook, corner, wallside, open][countBits(openSides)]!;
}

const SHELTER = Float64Array.from({ length: 16 }, (_, sides) => settingOf(sides).shelter);
const STANCE = Float64Array.from({ length: 16 }, (_, sides) => settingOf(sides).stance);

/** By the steps to the nearest door, up to the last entry: how safe an enemy leaves it. */
const DOOR_SAFETY = [0, 0, 0.2, 0.85, 1];
/** How many steps before a treasure its guard may stand. */
const GUARD_RANGE = 3;

/** How well the enemies and treasure are placed, from 1 downwards. */
export class Furnishing {
  readonly routes: Routes;
  /** Of the room last scored: the treasures that cannot be had without passing an enemy. */
  guardedCount = 0;
  private readonly room: RoomAnalyser;
  private readonly threatened: Plane;
  private readonly approaches: Plane;
  private readonly visited: Plane;
  private readonly spare: Plane;

  constructor(room: RoomAnalyser) {
    this.room = room;
    this.routes = new Routes(room);
    this.threatened = room.board.newPlane();
    this.approaches = room.board.newPlane();
    this.visited = room.board.newPlane();
    this.spare = room.board.newPlane();
  }

  /** What a tile offers a treasure, whatever else is in the room. Needs up-to-date routes. */
  treasureAppeal(tile: number): number {
    const { detour, fromDoor } = this.routes;
    return (
      (0.65 * SHELTER[this.openSides(tile)]! + 0.35 * Math.min(1, detour[tile]! / 6)) *
      Math.min(1, fromDoor[tile]! / 5)
    );
  }

  enemyAppeal(tile: number, isGuard = false): number {
    const { detour, fromDoor } = this.routes;
    const bearing = isGuard ? 1 : Math.max(0, 1 - detour[tile]! / 8);
    const safety = DOOR_SAFETY[Math.min(DOOR_SAFETY.length - 1, fromDoor[tile]!)]!;
    return safety * (0.65 * bearing + 0.35 * STANCE[this.openSides(tile)]!);
  }

  score(): number {
    const { enemyCount, treasureCount, openCount } = this.room;
    const { area } = this.room.board;
    if (enemyCount + treasureCount === 0) return 1;
    this.routes.update();
    const placing = (this.scoreTreasures() + this.scoreEnemies()) / (enemyCount + treasureCount);
    return (
      placing * (1 - (0.6 * this.countNeglected()) / openCount) -
      (12 * this.countEmptyNooks()) / area
    );
  }

  private openSides(tile: number): number {
    const { open } = this.room.layout;
    const { stride } = this.room.board;
    return (
      bitAt(open, tile - 1) |
      (bitAt(open, tile + 1) << 1) |
      (bitAt(open, tile - stride) << 2) |
      (bitAt(open, tile + stride) << 3)
    );
  }

  private scoreTreasures(): number {
    const { firstWord, endWord, stride } = this.room.board;
    const { enemy, treasure } = this.room.layout;
    for (let word = firstWord; word < endWord; word++) {
      this.threatened[word] = enemy[word]! | beside(enemy, word, stride);
      this.approaches[word] = 0;
    }
    this.guardedCount = 0;
    let sum = 0;
    for (let word = firstWord; word < endWord; word++) {
      const heaped = around(treasure, word, stride);
      for (let bits = treasure[word]!; bits !== 0; bits = withoutFirst(bits)) {
        const tile = firstTile(word, bits);
        const guarded = this.traceApproach(tile);
        this.guardedCount += guarded;
        const appeal = this.treasureAppeal(tile);
        sum += appeal + 0.45 * guarded * (1 - appeal) - 0.12 * ((heaped >>> tile) & 1);
      }
    }
    return sum;
  }

  /** Marks the last steps on the way to a treasure. Returns 1 if an enemy threatens one of them. */
  private traceApproach(treasure: number): number {
    const { fromDoor } = this.routes;
    const { sides } = this.room.board;
    let guarded = 0;
    let tile = treasure;
    for (let step = 0; step < GUARD_RANGE; step++) {
      let side = 0;
      while (side < 4 && fromDoor[tile + sides[side]!]! >= fromDoor[tile]!) side++;
      if (side === 4) break;
      tile += sides[side]!;
      add(this.approaches, tile);
      guarded |= bitAt(this.threatened, tile);
    }
    return guarded;
  }

  private scoreEnemies(): number {
    const { firstWord, endWord, stride } = this.room.board;
    const { enemy, treasure } = this.room.layout;
    let sum = 0;
    for (let word = firstWord; word < endWord; word++) {
      const guards = this.approaches[word]! | beside(this.approaches, word, stride);
      for (let bits = enemy[word]!; bits !== 0; bits = withoutFirst(bits)) {
        const tile = firstTile(word, bits);
        sum += this.enemyAppeal(tile, ((guards >>> tile) & 1) === 1);
      }
      sum -= 0.35 * countBits(enemy[word]! & around(enemy, word, stride));
      sum -= 0.1 * countBits(enemy[word]! & beside(treasure, word, stride));
    }
    return sum;
  }

  /** Tiles walled on three sides promise a reward. */
  private countEmptyNooks(): number {
    const { firstWord, endWord, stride, doorPlane } = this.room.board;
    const { open, treasure } = this.room.layout;
    let count = 0;
    for (let word = firstWord; word < endWord; word++) {
      const left = shifted(open, word, -1);
      const right = shifted(open, word, 1);
      const up = shifted(open, word, -stride);
      const down = shifted(open, word, stride);
      const hasTwoWays = (left & right) | (up & down) | ((left | right) & (up | down));
      count += countBits(open[word]! & ~(hasTwoWays | treasure[word]! | doorPlane[word]!));
    }
    return count;
  }

  /** The floor that is three steps from anything of interest, counted twice where it is also out of the way. */
  private countNeglected(): number {
    const { visited, spare } = this;
    const { firstWord, endWord, stride, doorPlane } = this.room.board;
    const { open, enemy, treasure } = this.room.layout;
    for (let word = firstWord; word < endWord; word++)
      visited[word] = enemy[word]! | treasure[word]! | doorPlane[word]!;
    for (let word = firstWord; word < endWord; word++)
      spare[word] = (visited[word]! | around(visited, word, stride)) & open[word]!;
    for (let word = firstWord; word < endWord; word++)
      visited[word] = (spare[word]! | beside(spare, word, stride)) & open[word]!;
    let count = 0;
    for (let word = firstWord; word < endWord; word++) {
      const neglected = open[word]! & ~(visited[word]! | beside(visited, word, stride));
      count += countBits(neglected) + countBits(neglected & this.routes.remote[word]!);
    }
    return count;
  }
}
