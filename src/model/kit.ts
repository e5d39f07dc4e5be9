import { findTiles, type Rows } from './grid.ts';
import { remembered } from './remembered.ts';
import {
  BUILT_IN_KINDS,
  DOOR,
  FLOOR,
  isBuiltIn,
  isOpenRole,
  isThingRole,
  MONSTER_OF,
  PLAIN_TILES,
  PORTAL,
  type Kind,
  type Role,
  type Tile,
} from './tiles.ts';

/** A dungeon, or a part of one sent elsewhere, with the kinds that its rows need. */
export interface HasKinds {
  readonly kinds?: readonly Kind[] | undefined;
}

/** The kinds of a dungeon, built in and its own, ready for look-ups. */
export interface Kit {
  /** The built-in kinds, then the dungeon's own. */
  readonly all: readonly Kind[];
  readonly has: (tile: Tile) => boolean;
  /** A tile without a kind reads as floor: a suggestion can outlive one of its kinds by a moment. */
  readonly kindOf: (tile: Tile) => Kind;
  readonly roleOf: (tile: Tile) => Role;
  /** Whether it can be walked on. */
  readonly isOpen: (tile: Tile) => boolean;
  /** Whether it is an enemy, a treasure or a prop. */
  readonly isThing: (tile: Tile) => boolean;
  /** Whether a thing can stand on it. */
  readonly isGround: (tile: Tile) => boolean;
  readonly count: (rows: Rows, role: Role) => number;
  /** 0 for anything but an enemy. */
  readonly dangerOf: (tile: Tile) => number;
  /** The built-in tile that acts most like it. A gap becomes wall, and a prop floor. */
  readonly plainTile: (tile: Tile) => Tile;
  /** The rows in built-in tiles alone: the same array if they already are. */
  readonly plainRows: (rows: Rows) => Rows;
}

function plainTileOf({ char, role, playsAs = 'goblin' }: Kind): Tile {
  if (isBuiltIn(char)) return char;
  return role === 'enemy' ? MONSTER_OF[playsAs] : PLAIN_TILES[role];
}

function makeKit(own: readonly Kind[]): Kit {
  const byTile = new Map([...BUILT_IN_KINDS, ...own].map((kind) => [kind.char, kind]));
  const floor = byTile.get(FLOOR)!;
  const kindOf = (tile: Tile): Kind => byTile.get(tile) ?? floor;
  const roleOf = (tile: Tile): Role => kindOf(tile).role;
  const plainTile = (tile: Tile): Tile => plainTileOf(kindOf(tile));
  return {
    all: [...byTile.values()],
    has: (tile) => byTile.has(tile),
    kindOf,
    roleOf,
    isOpen: (tile) => isOpenRole(roleOf(tile)),
    isThing: (tile) => isThingRole(roleOf(tile)),
    isGround: (tile) => roleOf(tile) === 'floor' && tile !== DOOR && tile !== PORTAL,
    count: (rows, role) => findTiles(rows, (tile) => roleOf(tile) === role).length,
    dangerOf: (tile) => (roleOf(tile) === 'enemy' ? (kindOf(tile).danger ?? 1) : 0),
    plainTile,
    plainRows: remembered((rows: Rows): Rows => {
      const plain = rows.map((row) => Array.from(row, plainTile).join(''));
      return plain.every((row, y) => row === rows[y]) ? rows : plain;
    }),
  };
}

export const BUILT_IN_KIT = makeKit([]);

const kitWith = remembered(makeKit);

/** The same kit for as long as the list of kinds is the same. */
export const kitOf = ({ kinds }: HasKinds): Kit => (kinds ? kitWith(kinds) : BUILT_IN_KIT);

const rulesOf = remembered((kinds: readonly Kind[]): Kind[] =>
  kinds.map(
    ({ colour: _colour, symbol: _symbol, picture: _picture, properties: _properties, ...rules }) =>
      rules,
  ),
);

/** What searches and play need of a dungeon's kinds, to spread into a target or a level. Looks and art would only weigh them down. */
export const kindRules = ({
  kinds,
  art,
}: HasKinds & { readonly art?: unknown }): HasKinds & { readonly art?: undefined } => ({
  ...(kinds && { kinds: rulesOf(kinds) }),
  ...(art !== undefined && { art: undefined }),
});

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const SPARE_CHARACTERS = `${LETTERS}${LETTERS.toUpperCase()}0123456789%&*+=?@~:;-/|<>()[]{}`;
const FIRST_ACCENTED = 0xc0;

/** A character that no kind has: one from the name if possible, so that files stay readable. */
export function freeCharacter(isTaken: (tile: Tile) => boolean, name: string): Tile {
  const ofName = name.toLowerCase().replaceAll(/[^a-z]/g, '');
  const wished = `${ofName.slice(0, 1)}${ofName.toUpperCase()}${ofName}${SPARE_CHARACTERS}`;
  const found = Array.from(wished).find((tile) => !isTaken(tile));
  if (found) return found;
  let code = FIRST_ACCENTED;
  while (isTaken(String.fromCharCode(code))) code++;
  return String.fromCharCode(code);
}
