/** What a tile counts as in analysis and search. */
export type TileRole = 'floor' | 'solid' | 'treasure' | 'enemy';

export interface TileKind {
  readonly name: string;
  readonly role: TileRole;
}

/** Every kind of tile, by the character that stands for it in files. */
export const TILE_KINDS = {
  '.': { name: 'Floor', role: 'floor' },
  '#': { name: 'Wall', role: 'solid' },
  $: { name: 'Treasure', role: 'treasure' },
  e: { name: 'Enemy', role: 'enemy' },
  D: { name: 'Door', role: 'floor' },
  _: { name: 'Void', role: 'solid' },
  '!': { name: 'Potion', role: 'treasure' },
  '^': { name: 'Trap', role: 'floor' },
  O: { name: 'Portal', role: 'floor' },
  w: { name: 'Wizard', role: 'enemy' },
  b: { name: 'Blob', role: 'enemy' },
  o: { name: 'Ogre', role: 'enemy' },
  m: { name: 'Minitaur', role: 'enemy' },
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
