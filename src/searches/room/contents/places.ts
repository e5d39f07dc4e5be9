import type { RoomAnalyser } from '../../../analysis/room/analyser.ts';
import type { Layout } from '../../../analysis/room/bits/layout.ts';
import { bitAt, listTiles, tilesOf } from '../../../analysis/room/bits/plane.ts';
import { Routes } from '../../../analysis/room/craft/routes.ts';
import type { Rect } from '../../../model/grid.ts';

/** What can be said of the place where something stands. Each runs from 0 to 1. */
export const TRAITS = [
  /** The walls round it, and those at its sides alone. */
  'shelter',
  'enclosure',
  /** How far it is from the room's edge, and from its middle. */
  'inset',
  'offCentre',
  /** How far it is from the doors, and from the ways between them. */
  'depth',
  'detour',
  /** Whether it lies on a middle line. */
  'onAxis',
  /** How far it is from the nearest other treasure, and enemy. */
  'fromTreasure',
  'fromEnemy',
] as const;

export type Trait = (typeof TRAITS)[number];

const TRAIT_COUNT = TRAITS.length;
const [SHELTER, ENCLOSURE, INSET, OFF_CENTRE, DEPTH, DETOUR, ON_AXIS, FROM_TREASURE, FROM_ENEMY] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/** The distances, in tiles, beyond which more makes no difference. */
const FAR = { inset: 3, depth: 6, detour: 8, thing: 4 };

/** The kind of place that a designer likes for something: a value and a weight for each trait. */
export interface Habit {
  readonly values: Float32Array;
  readonly weights: Float32Array;
}

/** The traits of every place in whatever room an analyser holds. */
export class Places {
  private readonly room: RoomAnalyser;
  private readonly routes: Routes;
  private readonly traits: Float32Array;
  private readonly tiles: Int16Array;
  private wallsVersion = -1;

  constructor(room: RoomAnalyser, { x, y, width, height }: Rect) {
    const { board } = room;
    this.room = room;
    this.routes = new Routes(room);
    this.traits = new Float32Array(board.size * TRAIT_COUNT);
    this.tiles = board.newList();
    for (const tile of tilesOf(board.inside)) {
      const across = Math.abs(board.columnOf[tile]! - x - (width - 1) / 2);
      const down = Math.abs(board.rowOf[tile]! - y - (height - 1) / 2);
      const inset = Math.min((width - 1) / 2 - across, (height - 1) / 2 - down);
      const first = tile * TRAIT_COUNT;
      this.traits[first + INSET] = Math.min(1, inset / FAR.inset);
      this.traits[first + OFF_CENTRE] = across / width + down / height;
      this.traits[first + ON_AXIS] = Number(across === 0 || down === 0);
    }
  }

  /** Surveys the room's walls, with the contents of a layout. */
  survey({ enemy, treasure }: Layout): this {
    const { room, tiles, traits } = this;
    const count = listTiles(room.reached(), tiles);
    if (this.wallsVersion !== room.wallsVersion) this.surveyWalls(count);
    this.wallsVersion = room.wallsVersion;
    for (let i = 0; i < count; i++) {
      const first = tiles[i]! * TRAIT_COUNT;
      traits[first + FROM_TREASURE] = traits[first + FROM_ENEMY] = 1;
    }
    for (let i = listTiles(treasure, tiles) - 1; i >= 0; i--) this.notice(tiles[i]!, false);
    for (let i = listTiles(enemy, tiles) - 1; i >= 0; i--) this.notice(tiles[i]!, true);
    return this;
  }

  /** Takes in one more enemy or treasure. */
  notice(tile: number, isEnemy: boolean): void {
    const { board } = this.room;
    const { traits } = this;
    const reach = FAR.thing - 1;
    const column = board.columnOf[tile]!;
    const row = board.rowOf[tile]!;
    const trait = isEnemy ? FROM_ENEMY : FROM_TREASURE;
    for (let y = Math.max(0, row - reach); y <= Math.min(board.height - 1, row + reach); y++) {
      const right = Math.min(board.width - 1, column + reach);
      for (let x = Math.max(0, column - reach); x <= right; x++) {
        const index = board.tileAt(x, y) * TRAIT_COUNT + trait;
        const distance = (Math.abs(x - column) + Math.abs(y - row)) / FAR.thing;
        if (distance > 0 && distance < traits[index]!) traits[index] = distance;
      }
    }
  }

  trait(tile: number, name: Trait): number {
    return this.traits[tile * TRAIT_COUNT + TRAITS.indexOf(name)]!;
  }

  traitsOf(tile: number): Float32Array {
    return this.traits.slice(tile * TRAIT_COUNT, (tile + 1) * TRAIT_COUNT);
  }

  /** From 0, for a place just like the habit's, to 1. */
  misfit(tile: number, { values, weights }: Habit): number {
    const { traits } = this;
    const first = tile * TRAIT_COUNT;
    let sum = 0;
    for (let trait = 0; trait < TRAIT_COUNT; trait++)
      sum += weights[trait]! * Math.abs(traits[first + trait]! - values[trait]!);
    return sum;
  }

  private surveyWalls(count: number): void {
    const { traits, tiles } = this;
    const { open } = this.room.layout;
    const { stride } = this.room.board;
    const { fromDoor, detour } = this.routes.update();
    for (let i = 0; i < count; i++) {
      const tile = tiles[i]!;
      const first = tile * TRAIT_COUNT;
      const openSides = pairAround(open, tile, 1) + pairAround(open, tile, stride);
      const openCorners = pairAround(open, tile, stride - 1) + pairAround(open, tile, stride + 1);
      traits[first + SHELTER] = 1 - (openSides + openCorners) / 8;
      traits[first + ENCLOSURE] = Math.min(1, (4 - openSides) / 3);
      traits[first + DEPTH] = Math.min(1, fromDoor[tile]! / FAR.depth);
      traits[first + DETOUR] = Math.min(1, detour[tile]! / FAR.detour);
    }
  }
}

const pairAround = (open: Int32Array, tile: number, step: number): number =>
  bitAt(open, tile - step) + bitAt(open, tile + step);
