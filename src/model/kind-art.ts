import { filled, lined, outlined, type Art, type Hex, type Paint } from './art.ts';
import { remembered } from './remembered.ts';
import { SYMBOLS } from './symbols.ts';
import * as art from './tile-art.ts';
import {
  FLOOR,
  isBuiltIn,
  isThingRole,
  VOID,
  WALL,
  type BuiltInTile,
  type Kind,
  type Role,
} from './tiles.ts';

const BUILT_IN_ART: Readonly<Record<BuiltInTile, Art>> = {
  '.': art.FLOOR_ART,
  '#': art.WALL_ART,
  $: art.TREASURE_ART,
  e: art.ENEMY_ART,
  D: art.DOOR_ART,
  _: art.VOID_ART,
  '!': art.POTION_ART,
  '^': art.TRAP_ART,
  O: art.PORTAL_ART,
  w: art.WIZARD_ART,
  b: art.BLOB_ART,
  o: art.OGRE_ART,
  m: art.MINITAUR_ART,
};

/** For a kind that names no colour or symbol. */
export const ROLE_LOOKS: Readonly<Record<Role, { colour: Hex; symbol: string }>> = {
  floor: { colour: '#c9a46a', symbol: 'weave' },
  solid: { colour: '#7a8296', symbol: 'block' },
  gap: { colour: '#4a90d9', symbol: 'waves' },
  hazard: { colour: '#e2701f', symbol: 'spikes' },
  enemy: { colour: '#d6403a', symbol: 'skull' },
  treasure: { colour: '#e39c0b', symbol: 'gem' },
  prop: { colour: '#b5773a', symbol: 'pot' },
};

const WHOLE_TILE = 'M0 0h24v24H0Z';
const BADGE = 'M3 3h18v18H3Z';

function contrastWith(colour: Hex): Paint {
  const channel = (at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5) > 150 ? 'ink' : 'paper';
}

function symbolArt({ role, ...kind }: Kind): Art {
  const colour = (kind.colour ?? ROLE_LOOKS[role].colour) as Hex;
  const name = Object.hasOwn(SYMBOLS, kind.symbol ?? '') ? kind.symbol! : ROLE_LOOKS[role].symbol;
  const { shape, lines = '' } = SYMBOLS[name]!;
  const contrast = contrastWith(colour);
  // A statue or a tree stands on the floor, though nobody can pass it.
  return isThingRole(role) || (shape && role === 'solid')
    ? [outlined(colour, shape ?? BADGE), lined(contrast, lines)]
    : [filled(colour, WHOLE_TILE), lined(contrast, `${shape ?? ''}${lines}`, 0.9)];
}

/** Terrain of the designer's own fills its tile; a thing is a shape on the ground. */
export const artOf = remembered((kind: Kind): Art => {
  const { char, colour, symbol, picture } = kind;
  if (picture) return [{ ...symbolArt(kind)[0], picture }];
  if (!isBuiltIn(char) || symbol) return symbolArt(kind);
  const [silhouette, ...details] = BUILT_IN_ART[char];
  return colour ? [{ ...silhouette, fill: colour as Hex }, ...details] : BUILT_IN_ART[char];
});

/** Floor, wall and void are laid as one mass, and not tile by tile, unless the designer gave them a look. */
export const isMasonry = ({ char, colour, symbol, picture }: Kind): boolean =>
  char === VOID || ((char === FLOOR || char === WALL) && !colour && !symbol && !picture);
