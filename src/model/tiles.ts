import type { Art } from './art.ts';
import * as art from './tile-art.ts';

/** What a tile counts as in analysis and search. */
export type TileRole = 'floor' | 'solid' | 'treasure' | 'enemy';

interface TileKind {
  readonly name: string;
  readonly role: TileRole;
  readonly art: Art;
  /** What it does in play, in a line. */
  readonly effect: string;
}

/** Every kind of tile, by the character that stands for it in files. */
export const TILE_KINDS = {
  '.': { name: 'Floor', role: 'floor', art: art.FLOOR_ART, effect: 'Open ground.' },
  '#': { name: 'Wall', role: 'solid', art: art.WALL_ART, effect: 'Blocks the way, and the view.' },
  $: {
    name: 'Treasure',
    role: 'treasure',
    art: art.TREASURE_ART,
    effect: 'The hero collects it, unless an ogre gets there first.',
  },
  e: {
    name: 'Enemy',
    role: 'enemy',
    art: art.ENEMY_ART,
    effect: 'A goblin. Chases the hero on sight, hits for 1, dies to one blow.',
  },
  D: {
    name: 'Door',
    role: 'floor',
    art: art.DOOR_ART,
    effect: 'A way in or out, on the outline. Link it to another room.',
  },
  _: {
    name: 'Void',
    role: 'solid',
    art: art.VOID_ART,
    effect: 'No part of the room. Shapes its outline.',
  },
  '!': {
    name: 'Potion',
    role: 'treasure',
    art: art.POTION_ART,
    effect: 'Gives the hero 2 hit points, or makes a blob grow.',
  },
  '^': {
    name: 'Trap',
    role: 'floor',
    art: art.TRAP_ART,
    effect: 'Hits for 1 whoever steps on it, except wizards.',
  },
  O: {
    name: 'Portal',
    role: 'floor',
    art: art.PORTAL_ART,
    effect: 'Takes the hero to the other one. A room has two, or none.',
  },
  w: {
    name: 'Wizard',
    role: 'enemy',
    art: art.WIZARD_ART,
    effect: 'Casts for 1 within three tiles in sight. Dies to one blow.',
  },
  b: {
    name: 'Blob',
    role: 'enemy',
    art: art.BLOB_ART,
    effect: 'Eats potions and blobs to grow to 3. Hits for its size.',
  },
  o: {
    name: 'Ogre',
    role: 'enemy',
    art: art.OGRE_ART,
    effect: 'Smashes treasure, hits for 2, and takes two blows.',
  },
  m: {
    name: 'Minitaur',
    role: 'enemy',
    art: art.MINITAUR_ART,
    effect: 'Always hunts, hits for 1, never dies. A blow stuns it for 5 turns.',
  },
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

/** Whether it is an enemy or a treasure, which stand on the floor. */
export const isContent = (tile: Tile): boolean =>
  roleOf(tile) === 'enemy' || roleOf(tile) === 'treasure';

/** Floor in place of any open tile. */
export const groundOf = (tile: Tile): Tile => (isOpen(tile) ? FLOOR : tile);
