import { BUILT_IN_KIT } from '../../model/kit.ts';
import { isBuiltIn, isOpenRole, POTION, WALL, type Role } from '../../model/tiles.ts';
import { kindMeaning, meaningNamed, partsOf } from './meanings.ts';
import type { BuiltInMeaning, KindMeaning } from './meanings.ts';

const LONGEST_NAME = 200;

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** The first row with a matching word wins: "enemy spawn" is an enemy, "wall torch" no wall. */
const HINTS: readonly (readonly [BuiltInMeaning, string])[] = [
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

const HINT_WORDS = HINTS.map(([meaning, words]) => [meaning, setOf(words)] as const);

/** Scenery that one word names, with the role that it has unless the map says otherwise. */
const SCENERY = new Map(
  (
    [
      ['gap', 'water pit hole chasm abyss'],
      ['hazard', 'lava acid'],
      ['prop', 'pot vase urn jar barrel'],
      ['solid', 'crate pillar statue'],
    ] as const
  ).flatMap(([role, words]) => words.split(' ').map((word) => [word, role] as const)),
);

/** A "water wall" or a "lava bridge" is not water or lava. */
const STRUCTURES = setOf('wall floor ground path bridge');

/** These tell what sort of thing it is, and not which. */
const CLASS_WORDS = setOf(
  'enemy enemies monster mob treasure loot item pickup spawn spawner point type layer object tile',
);

/** The built-in kinds already are these. */
const BUILT_IN_NAMES = setOf('goblin wizard blob ogre minitaur chest');

const isKnownWord = (word: string): boolean =>
  [CLASS_WORDS, STRUCTURES, SCENERY].some((words) => words.has(word)) ||
  HINT_WORDS.some(([, words]) => words.has(word));

/** In lower case, and in the singular where that is a word known here. */
export function wordsOf(name: string): string[] {
  const words = name.slice(0, LONGEST_NAME).match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu);
  return (words ?? []).map((written) => {
    const word = written.toLowerCase();
    return [word, word.replace(/s$/, '')].find(isKnownWord) ?? word;
  });
}

const suggestedBy = (words: readonly string[]): BuiltInMeaning | undefined =>
  HINT_WORDS.find(([, hints]) => words.some((word) => hints.has(word)))?.[0];

/** What a name such as "SecretWall" or "enemy_spawns" suggests. */
export const meaningSuggestedBy = (name: string): BuiltInMeaning | undefined =>
  suggestedBy(wordsOf(name));

/** Whether a layer of this name says that what it holds blocks the way. */
export const namesCollisions = (name: string): boolean =>
  suggestedBy(wordsOf(name).filter((word) => !SCENERY.has(word))) === WALL;

const named = (role: Role, words: readonly string[]): KindMeaning =>
  kindMeaning(
    role,
    words.join(' ').replace(/./u, (first) => first.toUpperCase()),
  );

/** All of "water_edge" and "DeepWater" are one kind. */
function sceneryNamedBy(words: readonly string[]): KindMeaning | undefined {
  const word = words.findLast((each) => SCENERY.has(each));
  const others = words.filter((each) => !SCENERY.has(each));
  const isPlain =
    !others.some((each) => STRUCTURES.has(each)) &&
    [undefined, WALL, '^'].includes(suggestedBy(others));
  return word && isPlain ? named(SCENERY.get(word)!, [word]) : undefined;
}

/** Potions are left out, since a kind of the designer's cannot heal. */
export function thingRoleOf(meaning: BuiltInMeaning | undefined): Role | undefined {
  if (!meaning || !isBuiltIn(meaning) || meaning === POTION) return undefined;
  return BUILT_IN_KIT.isThing(meaning) ? BUILT_IN_KIT.roleOf(meaning) : undefined;
}

/** The enemy or treasure that a name stands for, if other evidence gives it such a meaning. */
export function thingNamedBy(name: string, meaning?: BuiltInMeaning): KindMeaning | undefined {
  const role = thingRoleOf(meaning);
  const own = wordsOf(name).filter((word) => !CLASS_WORDS.has(word));
  const isOwn = own.join('').length > 1 && !BUILT_IN_NAMES.has(own.join(' '));
  return role && isOwn ? named(role, own) : undefined;
}

/** Whether the name says which one of its class an object is, as "Bat" does of the class "enemy". */
export function isVarietyOf(className: string, name: string): boolean {
  const meaning = meaningSuggestedBy(className);
  const role = thingRoleOf(meaning);
  return (
    thingNamedBy(name, meaning) !== undefined &&
    thingRoleOf(meaningSuggestedBy(name) ?? meaning) === role &&
    wordsOf(className).every((word) => CLASS_WORDS.has(word))
  );
}

/** What a name, or a map's word on collisions, tells of a tile or an object. */
export interface Hint {
  /** The nearest in built-in terms. Absent if only the map's shape can tell. */
  readonly meaning?: BuiltInMeaning;
  /** Whether the file says so, rather than hints at it. */
  readonly isKnown?: boolean;
  /** The kind that it is plainly named as. */
  readonly kind?: KindMeaning;
  /** Whether it blocks the way, if the map says. */
  readonly collides?: boolean;
}

/** What a name says or hints. */
export function clueFromName(name: string): Hint {
  const said = meaningNamed(name) ?? meaningNamed(name.replace(/s$/i, ''));
  if (said) return { meaning: said, isKnown: true };
  const meaning = meaningSuggestedBy(name);
  const kind = sceneryNamedBy(wordsOf(name)) ?? thingNamedBy(name, meaning);
  return { meaning, isKnown: false, kind };
}

export const saysSomething = ({ meaning, kind }: Hint): boolean => Boolean(meaning ?? kind);

/** The hinted kind, in a role that agrees with the map: lava that collides is a gap, and a barrel solid. */
export function kindHinted({ kind, collides }: Hint): KindMeaning | undefined {
  if (!kind || collides === undefined) return kind;
  const { role, name } = partsOf(kind);
  if (collides !== isOpenRole(role)) return kind;
  if (collides) return kindMeaning(role === 'hazard' ? 'gap' : 'solid', name);
  return kindMeaning(role === 'gap' ? 'floor' : 'prop', name);
}
