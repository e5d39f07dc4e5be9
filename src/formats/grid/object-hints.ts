import type { Size } from '../../model/grid.ts';
import { commonest } from '../../model/lists.ts';
import { DOOR, FLOOR, WALL } from '../../model/tiles.ts';
import { saysSomething, statesCollision, type Hint } from './evidence.ts';
import { isFurnishing, isMarker, partsOf, type BuiltInMeaning } from './meanings.ts';
import { clueFromName, isFighter, isGeneral, isNoThing, propNamedBy } from './names.ts';
import { thingNamedBy, thingRoleOf, wordsOf } from './names.ts';

/** Cells a side. Anything larger marks an area. */
const LARGEST_THING = 4;
/** The share of a layer's known objects that must agree, to speak for its unknown ones. */
const LEAST_AGREEMENT = 0.75;
const FIGHTING_PROPERTY = /^(hp|health|hitpoints|damage|dmg|attack|aggro|patrol|hostile)$/;

/** What a file tells of a placed object, whichever tool wrote it. */
export interface ObjectFacts {
  /** What its kind would be called. */
  readonly name: string;
  /** What its names, class, tags or tile say. */
  readonly hint: Hint;
  readonly propertyNames: readonly string[];
  /** In cells. Undefined for a line or a text, which is no thing. */
  readonly size: Size | undefined;
}

/** From the first word that tells anything. A bare "spawn" or "item" gives way to a later one. */
export function hintFromWords(classes: readonly string[], names: readonly string[]): Hint {
  const telling = [...classes, ...names].filter((word) => saysSomething(clueFromName(word)));
  const word = telling.find((each) => !isGeneral(each) || clueFromName(each).isKnown) ?? telling[0];
  if (word === undefined) return {};
  return { ...clueFromName(word), evidence: classes.includes(word) ? 'class' : 'name' };
}

const canBeThing = ({ size, name }: ObjectFacts): boolean =>
  size !== undefined && Math.max(size.width, size.height) <= LARGEST_THING && !isNoThing(name);

const isProp = ({ kind }: Hint): boolean => kind !== undefined && partsOf(kind).role === 'prop';

const standsForItself = ({ meaning }: Hint): boolean =>
  meaning !== undefined && (meaning === DOOR || isMarker(meaning) || isFurnishing(meaning));

const asThing = (name: string, meaning: BuiltInMeaning, evidence: Hint['evidence']): Hint => ({
  meaning,
  kind: thingNamedBy(name, meaning),
  evidence,
});

/** The layer's word for an object that has none of its own. */
function hintFromLayer(object: ObjectFacts, layer: Hint): Hint {
  const { meaning, kind, evidence } = layer;
  if (meaning === FLOOR || !saysSomething(layer)) return {};
  if (!thingRoleOf(meaning) && !isProp(layer)) return layer;
  if (!object.size || isNoThing(object.name)) return {};
  const own = meaning ? thingNamedBy(object.name, meaning) : propNamedBy(object.name);
  return { meaning, kind: own ?? kind, evidence };
}

function hintAlone(object: ObjectFacts, layer: Hint): Hint {
  const { name, hint, size } = object;
  const isUnsure = !hint.isKnown;
  if (isUnsure && thingRoleOf(hint.meaning) && !size) return {};
  // A "spawn" among the enemies is one of them, and a wizard among the villagers is none.
  if (hint.meaning === 'start' && isGeneral(name) && thingRoleOf(layer.meaning))
    return hintFromLayer(object, layer);
  if (isFighter(name) && isProp(layer)) return hintFromLayer(object, layer);
  // The collision shape of an enemy or a treasure is where it is touched, and no wall.
  if (hint.evidence === 'collision-tile' && !hint.kind && standsForItself(layer))
    return hintFromLayer(object, layer);
  // A "player blocker" among the collisions is no start.
  const isOverruled = layer.evidence === 'collision-layer' && isUnsure && hint.meaning !== DOOR;
  if (standsForItself(hint) && !isOverruled)
    return { ...hint, kind: thingNamedBy(name, hint.meaning) ?? hint.kind, collides: undefined };
  if (statesCollision(hint.evidence)) return { ...hint, kind: hint.kind ?? layer.kind };
  if (layer.collides && hint.collides !== false)
    return { ...layer, kind: hint.kind ?? layer.kind, evidence: 'collision-shape' };
  if (hint.meaning === WALL && hint.collides === false) return { ...hint, meaning: 'ignore' };
  // A "path" or a "ground" is drawn for the game's code, and lays no floor.
  if (saysSomething(hint) && !(isUnsure && hint.meaning === FLOOR)) return hint;
  if (layer.meaning === WALL && hint.collides === false) return {};
  const ofLayer = hintFromLayer(object, layer);
  const fights = object.propertyNames.flatMap(wordsOf).some((word) => FIGHTING_PROPERTY.test(word));
  return !saysSomething(ofLayer) && fights && canBeThing(object)
    ? asThing(name, 'e', 'properties')
    : ofLayer;
}

/** The enemy or the treasure that nearly all the known objects of a layer are. */
function prevailingIn(hints: readonly Hint[], layerName: string): BuiltInMeaning | undefined {
  const roles = hints
    .filter((hint) => saysSomething(hint) && !isMarker(hint.meaning ?? FLOOR))
    .map(({ meaning }) => thingRoleOf(meaning));
  const role = commonest(roles);
  const agreeing = roles.filter((each) => each === role).length;
  // A layer called "Objects" holds all sorts, so one example says little.
  if (agreeing < Math.max(isGeneral(layerName) ? 2 : 1, LEAST_AGREEMENT * roles.length))
    return undefined;
  return role === 'enemy' ? 'e' : role === 'treasure' ? '$' : undefined;
}

/** What each object of one layer is: by itself, by the layer, and last by the objects beside it. */
export function objectHints(objects: readonly ObjectFacts[], layer: Hint, layerName: string) {
  const alone = objects.map((object) => hintAlone(object, layer));
  const prevailing = prevailingIn(alone, layerName);
  const fighters = objects.filter(({ name }) => isFighter(name));
  const isAmongOthers = prevailing !== 'e' && thingRoleOf(layer.meaning) !== 'enemy';
  return alone.map((hint, at): Hint => {
    const object = objects[at]!;
    // One knight or wizard among other things is somebody to talk to, unless its class says more.
    if (
      isAmongOthers &&
      fighters.length === 1 &&
      object === fighters[0] &&
      hint.evidence === 'name'
    )
      return { kind: propNamedBy(object.name), evidence: 'alone' };
    if (saysSomething(hint)) return hint;
    return prevailing && canBeThing(object)
      ? asThing(object.name, prevailing, 'neighbours')
      : { meaning: 'ignore', evidence: 'none' };
  });
}
