import { BUILT_IN_KIT } from '../../model/kit.ts';
import { isBuiltIn, isOpenRole, POTION, WALL, type Role } from '../../model/tiles.ts';
import type { Hint } from './evidence.ts';
import { kindMeaning, meaningNamed, partsOf } from './meanings.ts';
import type { BuiltInMeaning, KindMeaning } from './meanings.ts';

const LONGEST_NAME = 200;
/** As in "NPCs", "secretWall" and "BIG_BAT". */
const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu;

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** People who may be on either side. */
const FIGHTERS = 'wizard mage archer knight guard soldier witch warrior';
const STAIRS = 'stair staircase stairway upstairs downstairs';

/** The first row with a matching word wins: "enemy spawn" is an enemy, "wall torch" no wall. */
const HINTS: readonly (readonly [BuiltInMeaning, string])[] = [
  [
    'ignore',
    `deco decor decoration decal detail shadow light torch candle lamp banner overlay foreground
    roof ceiling music sound sfx audio hint camera waypoint label particle`,
  ],
  ['key', 'key keycard'],
  ['D', 'door doorway gate portcullis puerta porta'],
  ['w', 'wizard mage archer'],
  ['b', 'blob slime'],
  ['o', 'ogre troll'],
  ['m', 'minitaur minotaur'],
  [
    'e',
    `enemy enemies monster mob boss miniboss foe baddie creature enemigo inimigo ennemi gegner
    goblin orc skeleton zombie bat rat spider imp demon devil ghost ghoul wraith vampire mummy lich
    necromancer dragon lizard snake scorpion wolf beetle golem kobold bandit cultist mimic turret
    ${FIGHTERS}`,
  ],
  ['exit', `exit goal finish end ${STAIRS}`],
  ['start', 'start player hero spawn spawnpoint playerstart entrance entry begin'],
  ['!', 'potion health heart heal food flask elixir medkit'],
  ['^', 'trap spike lava hazard'],
  ['O', 'portal teleport teleporter'],
  ['$', 'treasure chest gold coin gem diamond jewel loot item pickup collectible collectable'],
  [
    '#',
    `wall collision collider solid block obstacle barrier boundary boundaries rock pillar water
    crate pared parede muro mur`,
  ],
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
      ['prop', 'pot vase urn jar barrel npc villager merchant shopkeeper kid child princess'],
      ['floor', 'ladder'],
      ['solid', 'crate pillar statue'],
    ] as const
  ).flatMap(([role, words]) => words.split(' ').map((word) => [word, role] as const)),
);

/** A "water wall" or a "lava bridge" is not water or lava. */
const STRUCTURES = setOf('wall floor ground path bridge');

/** These tell what sort of thing it is, and not which. */
const CLASS_WORDS = setOf(
  `enemy enemies monster mob treasure loot item pickup spawn spawner point type layer object tile
  entity entities thing`,
);

/** A "boss room" is no boss, though an "exit area" is the exit. */
const PLACES = setOf('area zone region room trigger sensor path route bound bounds text');

const [FIGHTER_WORDS, STAIR_WORDS] = [setOf(FIGHTERS), setOf(STAIRS)];

/** The built-in kinds already are these. */
const BUILT_IN_NAMES = setOf('goblin wizard blob ogre minitaur chest');

const isKnownWord = (word: string): boolean =>
  [CLASS_WORDS, STRUCTURES, SCENERY, PLACES].some((words) => words.has(word)) ||
  HINT_WORDS.some(([, words]) => words.has(word));

/** In lower case, and in the singular where that is a word known here. */
export function wordsOf(name: string): string[] {
  const words = name.slice(0, LONGEST_NAME).match(WORD);
  return (words ?? []).map((written) => {
    const word = written.toLowerCase();
    return [word, word.replace(/s$/, '')].find(isKnownWord) ?? word;
  });
}

/** A name is read whole: "exit door" is the exit, "stairs up" the way in, and "door key" a key. */
function suggestedBy(words: readonly string[]): BuiltInMeaning | undefined {
  const has = (...wanted: string[]): boolean => wanted.some((word) => words.includes(word));
  const all = HINT_WORDS.filter(([, hints]) => words.some((word) => hints.has(word)));
  const [first, second] = all.map(([meaning]) => meaning);
  if (first === 'key' && second === 'D' && words.at(-1) !== 'key') return 'D';
  if (first === 'D' && has('exit', 'entrance', 'entry')) return has('exit') ? 'exit' : 'start';
  if (first === 'exit' && !has('exit', 'goal', 'finish')) {
    // "wall end" is a piece of wall.
    if (has('end') && second && second !== 'start') return second;
    if (has('up', 'upstairs', 'entrance', 'entry', 'start') && !has('end')) return 'start';
  }
  const isPlace = words.some((word) => PLACES.has(word)) && !has('spawn');
  return isPlace && ['enemy', 'treasure'].includes(thingRoleOf(first) ?? '') ? 'ignore' : first;
}

/** What a name such as "SecretWall" or "enemy_spawns" suggests. */
export const meaningSuggestedBy = (name: string): BuiltInMeaning | undefined =>
  suggestedBy(wordsOf(name));

/** Whether a layer of this name suggests that what it holds blocks the way. */
export const namesWalls = (name: string): boolean =>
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
    isGeneral(className)
  );
}

/** Whether the name tells only what sort of thing it is, as "spawn" or "Object Layer 1" do. */
export const isGeneral = (name: string): boolean =>
  wordsOf(name).every((word) => CLASS_WORDS.has(word));

export const isNoThing = (name: string): boolean => wordsOf(name).some((word) => PLACES.has(word));

/** Whether the name is of somebody who fights, and does not say for whom. */
export function isFighter(name: string): boolean {
  const words = wordsOf(name);
  const others = words.filter((word) => !FIGHTER_WORDS.has(word));
  return others.length < words.length && suggestedBy(others) === undefined;
}

export const propNamedBy = (name: string): KindMeaning | undefined =>
  isGeneral(name) ? undefined : named('prop', wordsOf(name));

/** What a name says or hints. */
export function clueFromName(name: string): Hint {
  const said = meaningNamed(name) ?? meaningNamed(name.replace(/s$/i, ''));
  if (said) return { meaning: said, isKnown: true, evidence: 'name' };
  const words = wordsOf(name);
  const meaning = suggestedBy(words);
  const kind = sceneryNamedBy(words) ?? thingNamedBy(name, meaning);
  if (!meaning && !kind) return {};
  const isStairs = words.some((word) => STAIR_WORDS.has(word)) && !words.includes('exit');
  return { meaning, isKnown: false, kind, evidence: 'name', ...(isStairs && { isStairs }) };
}

/** The hinted kind, in a role that agrees with the map: lava that collides is a gap, and a barrel solid. */
export function kindHinted({ kind, collides }: Hint): KindMeaning | undefined {
  if (!kind || collides === undefined) return kind;
  const { role, name } = partsOf(kind);
  if (collides !== isOpenRole(role)) return kind;
  if (collides) return kindMeaning(role === 'hazard' ? 'gap' : 'solid', name);
  return kindMeaning(role === 'gap' ? 'floor' : 'prop', name);
}
