import type { Rect } from '../../model/grid.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { BUILT_IN_TILES, DOOR, EXTRA_KINDS, FLOOR, isBuiltIn } from '../../model/tiles.ts';
import { ROLES, type BuiltInTile, type Role } from '../../model/tiles.ts';

const MARKERS = ['start', 'exit', 'key'] as const;
export type MarkerMeaning = (typeof MARKERS)[number];

/** Where a tile is ignored, what is below shows. */
export type BuiltInMeaning = BuiltInTile | MarkerMeaning | 'ignore';

/** A kind by its role and name, as in "enemy:Bat". A mapping may leave the name to the tile. */
export type KindMeaning = `${Role}:${string}`;

/** What another tool's tile or object stands for. */
export type Meaning = BuiltInMeaning | KindMeaning;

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
  /** What a mapping calls it together with its like, such as all objects of one class. */
  readonly groupId?: string;
  readonly label: string;
  /** What it is called if it becomes a kind. */
  readonly name: string;
  readonly count: number;
  readonly meaning: Meaning;
  /** False if the file or the designer said what it means. */
  readonly isGuess: boolean;
  readonly sprite?: Sprite;
  /** Where it lies in the dungeon: x and y by turns. */
  readonly places: () => Int32Array;
}

export const kindMeaning = (role: Role, name: string): KindMeaning => `${role}:${name.trim()}`;

export const isKindMeaning = (meaning: Meaning): meaning is KindMeaning => meaning.includes(':');

export const isMarker = (meaning: Meaning): meaning is MarkerMeaning =>
  MARKERS.some((marker) => marker === meaning);

export function partsOf(meaning: KindMeaning): { role: Role; name: string } {
  const colon = meaning.indexOf(':');
  return { role: meaning.slice(0, colon) as Role, name: meaning.slice(colon + 1) };
}

/** Water, a pit and a pot, with their kinds. */
export const EXTRA_MEANINGS = new Map(
  EXTRA_KINDS.map((kind) => [kindMeaning(kind.role, kind.name), kind]),
);

/** The meanings that have a word of their own. */
export const MEANINGS: readonly Meaning[] = [
  ...BUILT_IN_TILES,
  ...EXTRA_MEANINGS.keys(),
  ...MARKERS,
  'ignore',
];

/** "wall", "water", "enemy:Bat": its name in other tools' files and on the command line. */
export function wordFor(meaning: string): string {
  if (isBuiltIn(meaning)) return BUILT_IN_KIT.kindOf(meaning).name.toLowerCase();
  return EXTRA_MEANINGS.get(meaning as KindMeaning)?.name.toLowerCase() ?? meaning;
}

const BY_WORD = new Map(MEANINGS.map((meaning) => [wordFor(meaning), meaning]));

export function meaningNamed(word: string): BuiltInMeaning | undefined {
  const meaning = BY_WORD.get(word.toLowerCase());
  return meaning && !isKindMeaning(meaning) ? meaning : undefined;
}

/** As a designer types it: a word or a character of the default kit, a role, or "role:Name". */
export function parseMeaning(text: string): Meaning | undefined {
  if (isBuiltIn(text)) return text;
  const extra = [...EXTRA_MEANINGS].find(([, { char }]) => char === text)?.[0];
  const [first = '', ...name] = text.split(':');
  const role = ROLES.find((each) => each === first.trim().toLowerCase());
  return extra ?? BY_WORD.get(text.toLowerCase()) ?? (role && kindMeaning(role, name.join(':')));
}

/** What a mapping says of a tile, if anything. */
export function assignedTo(
  { id, groupId = id, name }: Pick<Swatch, 'id' | 'groupId' | 'name'>,
  mapping: Mapping,
): Meaning | undefined {
  const meaning = mapping.get(id) ?? mapping.get(groupId);
  if (!meaning || !isKindMeaning(meaning)) return meaning;
  const given = partsOf(meaning);
  return kindMeaning(given.role, given.name || name);
}

/** Whether it is a built-in tile that stands on the floor. */
export const isFurnishing = (meaning: string): meaning is BuiltInTile =>
  isBuiltIn(meaning) && BUILT_IN_KIT.isOpen(meaning) && meaning !== FLOOR && meaning !== DOOR;
