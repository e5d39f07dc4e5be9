import { filled, lined, outlined, type Art, type Hex, type Paint } from './art.ts';
import { remembered } from './remembered.ts';
import { SYMBOLS } from './symbols.ts';
import * as art from './tile-art.ts';
import {
  DOOR,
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

interface Look {
  readonly colour: Hex;
  readonly symbol: string;
}

const ROLE_LOOKS: Readonly<Record<Role, Look>> = {
  floor: { colour: '#c9a46a', symbol: 'weave' },
  solid: { colour: '#7a8296', symbol: 'block' },
  gap: { colour: '#4a90d9', symbol: 'waves' },
  hazard: { colour: '#e2701f', symbol: 'spikes' },
  enemy: { colour: '#d6403a', symbol: 'skull' },
  treasure: { colour: '#e39c0b', symbol: 'gem' },
  prop: { colour: '#b5773a', symbol: 'pot' },
};

const NAMED_LOOKS = new Map(
  (
    [
      ['water', 'waves', '#4a90d9'],
      ['lava', 'bubbles', '#e0561b'],
      ['acid', 'bubbles', '#7fb521'],
      ['pit hole chasm abyss', 'hole', '#2a2433'],
      ['sand', 'dots', '#e3c584'],
      ['grass moss', 'grass', '#9cc47a'],
      ['ice', 'ice', '#bfe3f2'],
      ['bridge', 'planks', '#b98d55'],
      ['stair', 'stairs', '#8d8577'],
      ['block', 'block', '#7f95a8'],
      ['statue pillar column', 'statue', '#5d8a80'],
      ['tree bush', 'tree', '#3f8f4f'],
      ['torch brazier fire', 'flame', '#f08a24'],
      ['crate box', 'crate', '#a9773f'],
      ['sign', 'sign', '#c9a46a'],
      ['bat', 'bat', '#7a54b3'],
      ['moth', 'moth', '#b08ad6'],
      ['spider', 'spider', '#5c5470'],
      ['skeleton', 'skull', '#e4dfd0'],
      ['ghost', 'ghost', '#b9d3e8'],
      ['slime', 'slime', '#58b05a'],
      ['knight guard soldier', 'helmet', '#8e98ad'],
      ['gem diamond', 'gem', '#2fb5c9'],
      ['coin gold', 'coin', '#e8b410'],
      ['heart', 'heart', '#e0475b'],
      ['sword weapon', 'sword', '#9aa3b5'],
      ['scroll map book', 'scroll', '#e8d9ae'],
    ] as const
  ).flatMap(([words, symbol, colour]) =>
    words.split(' ').map((word): [string, Look] => [word, { colour, symbol }]),
  ),
);

/** What a kind looks like until the designer says: by the last word of its name that is known, or else by its role. */
export function usualLook({ name, role }: Pick<Kind, 'name' | 'role'>): Look {
  const words = name.toLowerCase().split(/[^a-z]+/);
  return (
    words
      .map((word) => NAMED_LOOKS.get(word) ?? NAMED_LOOKS.get(word.replace(/s$/, '')))
      .findLast(Boolean) ?? ROLE_LOOKS[role]
  );
}

const WHOLE_TILE = 'M0 0h24v24H0Z';
const BADGE = 'M3 3h18v18H3Z';

function contrastWith(colour: Hex): Paint {
  const channel = (at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5) > 150 ? 'ink' : 'paper';
}

function symbolArt(kind: Kind): Art {
  const [{ role }, usual] = [kind, usualLook(kind)];
  const colour = (kind.colour ?? usual.colour) as Hex;
  const name = Object.hasOwn(SYMBOLS, kind.symbol ?? '') ? kind.symbol! : usual.symbol;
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

/** Whether it is no thing, and yet leaves the ground round it in view. */
export const showsGround = ({ char, role }: Kind): boolean =>
  char === DOOR || (role === 'solid' && !isBuiltIn(char));
