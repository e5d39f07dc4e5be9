import { FLOOR, POTION, WALL } from '../../model/tiles.ts';
import { saysSomething, type Hint } from './evidence.ts';
import { clueFromName, meaningSuggestedBy, namesWalls, thingRoleOf, wordsOf } from './names.ts';

const COLLISION_WORD =
  /^(coll?i[sd].*|kollision.*|solids?|block(ed|ing|ers?)|impassables?|unwalkable|hitbox(es)?|physics)$/;
const DENIAL = /^(no|non|not|without)$/;
/** As in "Above player": they tell the order of drawing. */
const OVER = /^(above|over|overhead|front)$/;
const UNDER = /^(below|under|behind)$/;

/** What one name of a layer says of all that it holds. */
function hintFromName(name: string): Hint {
  const words = wordsOf(name);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(COLLISION_WORD))
    return has(DENIAL) ? { collides: false, evidence: 'no-collision' } : COLLISION_LAYER;
  if (has(OVER)) return { meaning: 'ignore', evidence: 'layer-name' };
  const { meaning, kind, isStairs } = clueFromName(name);
  const isMixed = meaning === WALL && words.some((word) => meaningSuggestedBy(word) === FLOOR);
  if (has(UNDER) || isMixed || !saysSomething({ meaning, kind })) return {};
  const collides = namesWalls(name) || undefined;
  return { meaning, kind, isStairs, collides, evidence: 'layer-name' };
}

export const COLLISION_LAYER: Hint = {
  meaning: WALL,
  isKnown: true,
  collides: true,
  evidence: 'collision-layer',
};

/** From the first name that tells anything: the layer's class, its own, or one of its groups'. */
export const layerHint = (names: readonly string[]): Hint =>
  names.map(hintFromName).find(({ evidence }) => evidence) ?? {};

/** For painted tiles. A layer called "items" holds trees and tables too, so it makes no loot. */
export function asTileLayer(hint: Hint): Hint {
  const { meaning } = hint;
  const isLoot = thingRoleOf(meaning) === 'treasure' || meaning === POTION || meaning === 'key';
  return isLoot ? { meaning: 'ignore', evidence: 'layer-name' } : hint;
}
