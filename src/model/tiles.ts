import type { Art } from './art.ts';
import * as art from './tile-art.ts';

/** What a tile counts as in analysis and search. */
export type TileRole = 'floor' | 'solid' | 'treasure' | 'enemy';

export interface TileKind {
  readonly name: string;
  readonly role: TileRole;
  readonly art: Art;
}

/** Every kind of tile, by the character that stands for it in files. */
export const TILE_KINDS = {
  '.': { name: 'Floor', role: 'floor', art: art.FLOOR_ART },
  '#': { name: 'Wall', role: 'solid', art: art.WALL_ART },
  $: { name: 'Treasure', role: 'treasure', art: art.TREASURE_ART },
  e: { name: 'Enemy', role: 'enemy', art: art.ENEMY_ART },
  D: { name: 'Door', role: 'floor', art: art.DOOR_ART },
  _: { name: 'Void', role: 'solid', art: art.VOID_ART },
  '!': { name: 'Potion', role: 'treasure', art: art.POTION_ART },
  '^': { name: 'Trap', role: 'floor', art: art.TRAP_ART },
  O: { name: 'Portal', role: 'floor', art: art.PORTAL_ART },
  w: { name: 'Wizard', role: 'enemy', art: art.WIZARD_ART },
  b: { name: 'Blob', role: 'enemy', art: art.BLOB_ART },
  o: { name: 'Ogre', role: 'enemy', art: art.OGRE_ART },
  m: { name: 'Minitaur', role: 'enemy', art: art.MINITAUR_ART },
} as const satisfies Record<string, TileKind>;

export type Tile = keyof typeof TILE_KINDS;

export const FLOOR = '.';
export const WALL = '#';
export const TREASURE = '$';
export const ENEMY = 'e';
export const DOOR = 'D';
export const VOID = '_';

export const isTile = (character: string): character is Tile =>
  Object.hasOwn(TILE_KINDS, character);

export const roleOf = (tile: Tile): TileRole => TILE_KINDS[tile].role;

export const isOpen = (tile: Tile): boolean => roleOf(tile) !== 'solid';
