import type { BuiltInMeaning, KindMeaning } from './meanings.ts';

/** The forms in which a map can say what blocks the way. */
const STATED_COLLISIONS = [
  'collision-tile',
  'collision-layer',
  'collision-shape',
  'int-grid',
] as const;

/** Why a tile or an object has its meaning, from the strongest reason to the weakest. */
export type Evidence =
  | 'choice'
  | (typeof STATED_COLLISIONS)[number]
  | 'no-collision'
  | 'overruled'
  | 'class'
  | 'symbol'
  | 'name'
  | 'layer-name'
  | 'properties'
  | 'neighbours'
  | 'alone'
  | 'look'
  | 'layout'
  | 'hidden'
  | 'none';

export const statesCollision = (evidence: Evidence | undefined): boolean =>
  STATED_COLLISIONS.some((each) => each === evidence);

/** Whether it is open only because the map's collisions leave it so, even if it is named as a wall. */
export const isLeftOpen = (evidence: Evidence): boolean =>
  evidence === 'no-collision' || evidence === 'overruled';

/** What a file tells of a tile or an object, before the layout of the map is looked at. */
export interface Hint {
  /** The nearest in built-in terms. Absent if only the layout can tell. */
  readonly meaning?: BuiltInMeaning;
  /** Whether the file says so, rather than hints at it. */
  readonly isKnown?: boolean;
  /** The kind that it is plainly named as. */
  readonly kind?: KindMeaning;
  /** Whether it blocks the way, if the map says. */
  readonly collides?: boolean;
  readonly evidence?: Evidence;
  /** Stairs are the start or the exit only if nothing else is. */
  readonly isStairs?: boolean;
}

export const saysSomething = ({ meaning, kind }: Hint): boolean => Boolean(meaning ?? kind);

export const HIDDEN: Hint = { meaning: 'ignore', evidence: 'hidden' };
