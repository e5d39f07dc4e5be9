import { groupBy } from '../../model/lists.ts';
import { sumBy } from '../../model/numbers.ts';
import { DOOR, FLOOR, POTION, PORTAL, VOID, WALL, type Role } from '../../model/tiles.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import type { Evidence } from './evidence.ts';
import type { Interpretation, InterpretedLevel, InterpretedTile } from './interpret.ts';
import { forEachCell, isObject, type Patch } from './level.ts';
import { isKindMeaning, isMarker, partsOf, type Meaning } from './meanings.ts';
import type { PaintedLevel } from './paint.ts';

const MOST_NAMED = 6;

/** The sorts that an account tells apart, in its order, with the words for one and for several. */
const SORTS = {
  wall: ['wall'],
  solid: ['solid cell'],
  gap: ['gap cell'],
  floor: ['cell of special floor', 'cells of special floor'],
  door: ['door'],
  start: ['start'],
  exit: ['exit'],
  key: ['key'],
  enemy: ['enemy', 'enemies'],
  treasure: ['treasure'],
  potion: ['potion'],
  hazard: ['hazard'],
  portal: ['portal'],
  prop: ['prop'],
} as const satisfies Record<Role, unknown> & Record<string, readonly [string, string?]>;

type Sort = keyof typeof SORTS;

/** So many cells or objects that became one sort of thing for one reason, or that were left out. */
export interface AccountEntry {
  readonly as: Sort | 'left-out';
  readonly count: number;
  readonly evidence: Evidence;
  /** The `Swatch.id` of each kind of tile or object among them. */
  readonly ids: readonly string[];
  readonly text: string;
  /** Whether something that may matter to the game is lost. */
  readonly isWarning: boolean;
}

/** How often one kind of tile or object counts on one layer. */
interface Use {
  readonly tile: InterpretedTile;
  readonly meaning: Meaning;
  readonly layer: string | undefined;
  readonly isObject: boolean;
  readonly count: number;
}

const REASONS: Record<Evidence, (layers: string) => string> = {
  choice: () => 'as you chose',
  'collision-tile': () => 'by the collision shapes or properties of their tiles',
  'collision-layer': (layers) => `by the collision layer ${layers}`,
  'collision-shape': (layers) => `by the shapes on the layer ${layers}`,
  'int-grid': (layers) => `by the IntGrid ${layers}`,
  'no-collision': (layers) => `on the layer ${layers}, where nothing says that they collide`,
  overruled: (layers) => `of the layer ${layers}, which the map’s collisions do not cover`,
  class: () => 'by class',
  symbol: () => 'by symbol',
  name: () => 'by name',
  'layer-name': (layers) => `by the name of the layer ${layers}`,
  properties: () => 'by properties such as health',
  neighbours: (layers) => `by the other objects on the layer ${layers}`,
  alone: () => 'as a lone figure who may be a friend',
  look: () => 'by their look',
  layout: () => 'guessed from where they lie',
  hidden: () => 'on a hidden layer',
  none: () => 'of no known meaning',
};

function usesIn(painted: PaintedLevel, { tiles, kinds: { kit } }: Interpretation): Use[] {
  const { level, rows } = painted;
  const isOpenAt = (cell: number): boolean =>
    kit.isOpen(rows[Math.floor(cell / level.width)]![cell % level.width]!);
  const useOf = (patch: Patch, kind: number, count: number): Use => {
    const [tile, layer] = [tiles[kind]!, patch.origin?.layerName];
    return { tile, meaning: tile.meaning, layer, isObject: isObject(patch), count };
  };
  const ofPatches = level.patches.flatMap((patch, index) => {
    const { kinds } = patch;
    if (typeof kinds === 'number' && tiles[kinds]!.meaning === 'ignore')
      return useOf(patch, kinds, 1);
    const counts = new Map<number, number>();
    forEachCell(level, patch, (cell, kind) => {
      const { meaning, evidence } = tiles[kind]!;
      const shows = painted.patches[cell] === index && meaning !== FLOOR && !isMarker(meaning);
      // The art of a wall is lost only where no wall is.
      const isTold = evidence === 'overruled' ? isOpenAt(cell) : shows || meaning === 'ignore';
      if (isTold) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    });
    const isOneDoor = (kind: number): boolean => isObject(patch) && tiles[kind]!.meaning === DOOR;
    return [...counts].map(([kind, count]) => useOf(patch, kind, isOneDoor(kind) ? 1 : count));
  });
  const ofMarkers = painted.markers.map(({ patch, kind, meaning }) => ({
    ...useOf(patch, kind, 1),
    meaning,
  }));
  return [...ofPatches, ...ofMarkers];
}

const OWN_SORTS: Partial<Record<Meaning, Sort>> = {
  [WALL]: 'wall',
  [DOOR]: 'door',
  [POTION]: 'potion',
  [PORTAL]: 'portal',
};

function sortOf({ meaning, tile }: Use, { kinds }: Interpretation): AccountEntry['as'] {
  if (meaning === 'ignore' || tile.evidence === 'overruled') return 'left-out';
  return isMarker(meaning) ? meaning : (OWN_SORTS[meaning] ?? kinds.kit.roleOf(tile.tile!));
}

/** "7 Imp, 4 goblin": objects by their own names, and tiles by those of their kinds. */
function namesIn(uses: readonly Use[], sort = ''): string {
  const nameOf = ({ meaning, tile, isObject: isNamed }: Use): string =>
    isNamed && meaning !== WALL ? tile.name : isKindMeaning(meaning) ? partsOf(meaning).name : '';
  const named = [...groupBy(uses, nameOf)]
    .filter(([name]) => name !== '')
    .map(([name, group]) => ({ name, count: sumBy(group, ({ count }) => count) }))
    .sort((a, b) => b.count - a.count);
  if (named.every(({ name }) => name.toLowerCase() === sort)) return '';
  const isAllOne = named[0]!.count === sumBy(uses, ({ count }) => count);
  const words = named.map(({ name, count }) => `${isAllOne ? '' : `${count} `}${quoted(name)}`);
  return `: ${listed(words, MOST_NAMED)}`;
}

function sentenceFor(
  as: AccountEntry['as'],
  uses: readonly Use[],
  count: number,
  keepsDoors: boolean,
): string {
  const [{ tile, isObject: areObjects }] = uses as [Use];
  const layers = listed([...new Set(uses.map(({ layer = '' }) => quoted(layer)))], MOST_NAMED);
  const reason = REASONS[tile.evidence](layers);
  if (as !== 'left-out') {
    const [one, several] = SORTS[as] as readonly [string, string?];
    const fate = tile.isInnerDoor && !keepsDoors ? '. Inside a room, a door is open floor' : '';
    return `${counted(count, one, several)}, ${reason}${namesIn(uses, as)}${fate}.`;
  }
  if (tile.evidence === 'hidden') return `Left out the hidden layer ${layers}.`;
  const what = counted(count, areObjects ? 'object' : 'tile');
  if (tile.evidence === 'overruled') return `Left open ${what} ${reason}.`;
  if (tile.evidence === 'none') return `Left out ${what} ${reason}${namesIn(uses)}.`;
  const role = tile.evidence === 'choice' ? '' : ' as decoration';
  return `Left out ${what}${role}, ${reason}${namesIn(uses)}.`;
}

/** What found no place in a level. */
function lossesIn({
  level,
  buried,
  crowded,
  outside,
  outranked,
}: InterpretedLevel): AccountEntry[] {
  const losses = [
    [buried, `${counted(buried, 'object')} in a wall or off the map`, true],
    [crowded, `${counted(crowded, 'thing')} under another, since a cell holds one`, true],
    [outranked, `${counted(outranked, 'weaker mark')} of a start or an exit`, false],
    [outside, `${counted(outside, 'tile')} of art outside the walls`, false],
  ] as const;
  return losses
    .filter(([count]) => count > 0)
    .map(([count, what, isWarning]) => {
      const text = `${level.name}: left out ${what}.`;
      return { as: 'left-out', count, evidence: 'layout', ids: [], text, isWarning };
    });
}

/** What became of all that a map holds beside plain floor, and why. */
export function accountOf(
  interpretation: Interpretation,
  { keepsDoors = false } = {},
): AccountEntry[] {
  const { levels } = interpretation;
  const uses = levels.flatMap((level) => usesIn(level, interpretation));
  const groups = groupBy(
    uses.filter(({ meaning }) => meaning !== VOID),
    (use) => {
      const [as, { evidence, isInnerDoor }] = [sortOf(use, interpretation), use.tile];
      const part = evidence === 'hidden' ? use.layer : as === 'left-out' && use.isObject;
      return [as, evidence, isInnerDoor, part].join();
    },
  );
  const entries = [...groups.values()].map((group): AccountEntry => {
    const [as, { evidence }] = [sortOf(group[0]!, interpretation), group[0]!.tile];
    const count = sumBy(group, (use) => use.count);
    const ids = [...new Set(group.map(({ tile }) => tile.id))];
    const isWarning = ['hidden', 'none', 'overruled'].includes(evidence);
    return { as, count, evidence, ids, text: sentenceFor(as, group, count, keepsDoors), isWarning };
  });
  const order = [...Object.keys(SORTS), 'left-out'];
  entries.sort((a, b) => order.indexOf(a.as) - order.indexOf(b.as) || b.count - a.count);
  return [...entries, ...levels.flatMap(lossesIn)];
}

/** The notes of an import that its account does not hold. */
export function notesBeside(account: readonly AccountEntry[], notes: readonly string[]): string[] {
  const told = new Set(account.map(({ text }) => text));
  return notes.filter((note) => !told.has(note));
}
