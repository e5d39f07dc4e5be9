import { kitOf } from '../model/kit.ts';
import { ENEMY, PORTAL, POTION, TRAP, TREASURE, type Tile } from '../model/tiles.ts';
import { Geometry } from './geometry.ts';
import type { Entry } from './level.ts';
import { NOWHERE, type Terrain } from './terrain.ts';

export const MONSTER_TILES: readonly Tile[] = [ENEMY, 'w', 'b', 'o', 'm'];
/** Indices of MONSTER_TILES. */
export const WIZARD = 1;
export const BLOB = 2;
export const OGRE = 3;
export const MINITAUR = 4;

export const HAS_TREASURE = 1;
export const HAS_POTION = 2;
export const HAS_TRAP = 3;
export const HAS_PORTAL = 4;

const FIXTURES: Partial<Record<Tile, number>> = {
  [TREASURE]: HAS_TREASURE,
  [POTION]: HAS_POTION,
  [TRAP]: HAS_TRAP,
  [PORTAL]: HAS_PORTAL,
};

/** All about a level that play cannot change. Monsters are numbered in reading order. */
export class Board {
  readonly entry: Entry;
  readonly geometry: Geometry;
  readonly terrain: Terrain;
  readonly start: number;
  readonly exit: number;
  readonly monsterKinds: number[] = [];
  readonly monsterHomes: number[] = [];
  readonly treasures: number[] = [];
  readonly potions: number[] = [];
  /** What lies on each tile at the start: one of the `HAS_` values, or 0. */
  readonly fixtures: Uint8Array;
  /** For each tile, how many monsters a mover meets there before what lies on it. */
  readonly monstersBefore: Int16Array;
  /** For each treasure's or potion's tile, its place in `treasures` or `potions`. */
  readonly itemNumbers: Int16Array;
  private readonly portals: number[] = [];

  /** `geometry` may come from any room with the same walls. */
  constructor(entry: Entry, geometry = new Geometry(entry.rows, kitOf(entry))) {
    const { terrain } = geometry;
    this.entry = entry;
    this.geometry = geometry;
    this.terrain = terrain;
    this.start = terrain.tileAt(entry.start);
    this.exit = entry.exit ? terrain.tileAt(entry.exit) : NOWHERE;
    this.fixtures = new Uint8Array(terrain.size);
    this.monstersBefore = new Int16Array(terrain.size);
    this.itemNumbers = new Int16Array(terrain.size);
    const characters = (entry.kinds ? kitOf(entry).plainRows(entry.rows) : entry.rows).join('');
    for (let tile = 0; tile < terrain.size; tile++) this.place(tile, characters[tile]!);
  }

  /** Where a hero who steps on a tile comes out. Portals work only as one pair. */
  landingOf(tile: number): number {
    const { portals } = this;
    if (this.fixtures[tile] !== HAS_PORTAL || portals.length !== 2) return tile;
    return portals[0]! + portals[1]! - tile;
  }

  private place(tile: number, character: Tile): void {
    const monster = MONSTER_TILES.indexOf(character);
    this.monstersBefore[tile] = this.monsterKinds.length;
    if (monster >= 0) {
      this.monsterKinds.push(monster);
      this.monsterHomes.push(tile);
    }
    const fixture = FIXTURES[character] ?? 0;
    this.fixtures[tile] = fixture;
    if (fixture === HAS_TREASURE) this.itemNumbers[tile] = this.treasures.push(tile) - 1;
    else if (fixture === HAS_POTION) this.itemNumbers[tile] = this.potions.push(tile) - 1;
    else if (fixture === HAS_PORTAL) this.portals.push(tile);
  }
}
