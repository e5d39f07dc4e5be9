import type { Rect } from '../../model/grid.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { DOOR, FLOOR, isOpen, isBuiltIn, type Tile, BUILT_IN_TILES } from '../../model/tiles.ts';

/** What another tool's tile or object stands for: a tile, "start", "exit", "key" or "ignore". Where it is ignored, what is below shows. */
export type Meaning = string;

export const MEANINGS: readonly Meaning[] = [...BUILT_IN_TILES, 'start', 'exit', 'key', 'ignore'];

export type Mapping = ReadonlyMap<string, Meaning>;

/** Where a tile's own picture is: a part of an image file, or all of it. */
export interface Sprite {
  readonly path: string;
  readonly rect?: Rect;
}

/** One kind of tile or object in an imported map. */
export interface Swatch {
  /** What a mapping calls it. */
  readonly id: string;
  readonly label: string;
  readonly count: number;
  readonly meaning: Meaning;
  /** False if the file or the designer said what it means. */
  readonly isGuess: boolean;
  readonly sprite?: Sprite;
  /** Where it lies in the dungeon: x and y by turns. */
  readonly places: () => Int32Array;
}

/** "wall", "wizard": its name in other tools' files and on the command line. */
export const wordFor = (meaning: Meaning): string =>
  isBuiltIn(meaning) ? BUILT_IN_KIT.kindOf(meaning).name.toLowerCase() : meaning;

const BY_WORD = new Map(MEANINGS.map((meaning) => [wordFor(meaning), meaning]));

export const meaningNamed = (word: string): Meaning | undefined => BY_WORD.get(word.toLowerCase());

/** Whether it is a tile that stands on the floor. */
export const isFurnishing = (meaning: Meaning): meaning is Tile =>
  isBuiltIn(meaning) && isOpen(meaning) && meaning !== FLOOR && meaning !== DOOR;

/** The first row with a matching word wins: "enemy spawn" is an enemy, "wall torch" no wall. */
const HINTS: readonly (readonly [Meaning, string])[] = [
  ['ignore', 'deco decor decoration detail shadow light torch overlay foreground'],
  ['D', 'door doorway gate'],
  ['key', 'key'],
  ['w', 'wizard mage archer'],
  ['b', 'blob slime'],
  ['o', 'ogre troll'],
  ['m', 'minitaur minotaur'],
  ['e', 'enemy enemies monster mob boss goblin orc skeleton zombie bat rat spider'],
  ['exit', 'exit goal finish stair staircase'],
  ['start', 'start player hero spawn entrance'],
  ['!', 'potion health heart heal food'],
  ['^', 'trap spike lava hazard'],
  ['O', 'portal teleport teleporter'],
  ['$', 'treasure chest gold coin gem loot item pickup'],
  ['#', 'wall collision collider solid block obstacle rock pillar water crate'],
  ['.', 'floor ground path grass walkable'],
  ['_', 'void'],
];

const HINT_WORDS = HINTS.map(([meaning, words]) => [meaning, new Set(words.split(' '))] as const);

/** What a name such as "SecretWall" or "enemy_spawns" suggests. */
export function meaningSuggestedBy(name: string): Meaning | undefined {
  const words = (name.slice(0, 200).match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [])
    .map((word) => word.toLowerCase())
    .flatMap((word) => [word, word.replace(/s$/, '')]);
  return HINT_WORDS.find(([, hints]) => words.some((word) => hints.has(word)))?.[0];
}
