/** A character of a room's rows, which stands for a kind. */
export type Tile = string;

/** What a kind counts as. It is all that analysis, checks and searches know of it. */
export const ROLES = ['floor', 'solid', 'gap', 'hazard', 'enemy', 'treasure', 'prop'] as const;
export type Role = (typeof ROLES)[number];

/** The monsters of the game's rules, and the built-in tile of each. */
export const MONSTER_OF = {
  goblin: 'e',
  wizard: 'w',
  blob: 'b',
  ogre: 'o',
  minitaur: 'm',
} as const;
export type Monster = keyof typeof MONSTER_OF;
export const MONSTERS = Object.keys(MONSTER_OF) as readonly Monster[];

export const PROPERTY_TYPES = ['text', 'integer', 'number', 'boolean', 'choice'] as const;
export type PropertyType = (typeof PROPERTY_TYPES)[number];
export type PropertyValue = string | number | boolean;

/** A field of a kind, for the designer's game. One placed thing can override its value. */
export interface Property {
  readonly name: string;
  readonly type: PropertyType;
  readonly value: PropertyValue;
  /** The values that a choice offers. */
  readonly options?: readonly string[];
}

/** A sort of terrain or thing. */
export interface Kind {
  readonly char: Tile;
  readonly name: string;
  readonly role: Role;
  /** Set on an entry that restyles the built-in kind of its character, whose role it must keep. */
  readonly builtIn?: boolean;
  /** As "#rrggbb". */
  readonly colour?: string;
  /** The name of one of `SYMBOLS`. */
  readonly symbol?: string;
  /** A PNG as a data URL, shown in place of the symbol. */
  readonly picture?: string;
  /** Of an enemy; 1 if absent. */
  readonly danger?: number;
  /** Of an enemy; a goblin if absent. */
  readonly playsAs?: Monster;
  readonly properties?: readonly Property[];
}

const BUILT_IN = {
  '.': ['Floor', 'floor'],
  '#': ['Wall', 'solid'],
  $: ['Treasure', 'treasure'],
  e: ['Enemy', 'enemy'],
  D: ['Door', 'floor'],
  _: ['Void', 'solid'],
  '!': ['Potion', 'treasure'],
  '^': ['Trap', 'hazard'],
  O: ['Portal', 'floor'],
  w: ['Wizard', 'enemy'],
  b: ['Blob', 'enemy'],
  o: ['Ogre', 'enemy'],
  m: ['Minitaur', 'enemy'],
} as const satisfies Record<Tile, readonly [name: string, Role]>;

export type BuiltInTile = keyof typeof BUILT_IN;

export const BUILT_IN_TILES = Object.keys(BUILT_IN) as readonly BuiltInTile[];

/** The kinds that every dungeon has, without an entry in its file. */
export const BUILT_IN_KINDS: readonly Kind[] = BUILT_IN_TILES.map((char) => ({
  char,
  name: BUILT_IN[char][0],
  role: BUILT_IN[char][1],
}));

/** The rest of the default kit. A dungeon takes an entry for one when it first uses it. */
export const EXTRA_KINDS: readonly Kind[] = [
  { char: '~', name: 'Water', role: 'gap', symbol: 'waves' },
  { char: ':', name: 'Pit', role: 'gap', colour: '#2a2433', symbol: 'hole' },
  { char: 'u', name: 'Pot', role: 'prop', symbol: 'pot' },
];

export const FLOOR = '.';
export const WALL = '#';
export const TREASURE = '$';
export const ENEMY = 'e';
export const DOOR = 'D';
export const VOID = '_';
export const PORTAL = 'O';
export const POTION = '!';
export const TRAP = '^';

export const isBuiltIn = (tile: Tile): tile is BuiltInTile => Object.hasOwn(BUILT_IN, tile);

export const isOpenRole = (role: Role): boolean => role !== 'solid' && role !== 'gap';

/** Things stand on ground; the other roles are terrain. */
export const isThingRole = (role: Role): boolean =>
  role === 'enemy' || role === 'treasure' || role === 'prop';

/** The built-in tile that stands for a role. */
export const PLAIN_TILES: Readonly<Record<Role, Tile>> = {
  floor: FLOOR,
  solid: WALL,
  gap: WALL,
  hazard: TRAP,
  enemy: ENEMY,
  treasure: TREASURE,
  prop: FLOOR,
};

// These two are for rows of built-in tiles, as room analysis has them. Other rows need their `Kit`.

export const roleOf = (tile: Tile): Role => BUILT_IN[tile as BuiltInTile][1];

export const isOpen = (tile: Tile): boolean => isOpenRole(roleOf(tile));
