import { pointOfCell, type Point } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { groupBy } from '../../model/lists.ts';
import { counted, listed } from '../../model/wording.ts';
import type { LevelPainting } from '../../tiling/paint.ts';
import { forEachCell, isObject } from '../grid/level.ts';
import type { MapEdits, Repainting } from './author-map.ts';
import type { Differences } from './differences.ts';
import type { LevelCell } from './layout.ts';
import type { NamedEdit, TileMove } from './object-edits.ts';

/** What writing into a map changes there. */
export interface ChangeReport {
  /** A sentence for each sort of change; none if nothing changes. */
  readonly changes: readonly string[];
  /** In the dungeon's tiles: the cells that the designer changed, and those beside them whose art follows. */
  readonly editedCells: readonly Point[];
  readonly retiledCells: readonly Point[];
  /** What the map does not get. */
  readonly notes: readonly string[];
}

interface OtherEdits {
  readonly named: readonly NamedEdit[];
  readonly moves: readonly TileMove[];
  readonly shapes: number;
  readonly notes: readonly string[];
}

const MOST_NAMED = 4;

/** The cells of one layer whose tiles differ. */
export function retiledIn(
  { before, after }: Pick<Repainting, 'before' | 'after'>,
  layer: number,
): Set<number> {
  const [old, now] = [before, after].map(({ layers, width }: LevelPainting) => {
    const stacks = new Map<number, string>();
    for (const { x, y, tile, dx, dy } of layers[layer]!.tiles)
      stacks.set(y * width + x, `${stacks.get(y * width + x) ?? ''} ${tile} ${dx} ${dy}`);
    return stacks;
  });
  return new Set(
    [...old!.keys(), ...now!.keys()].filter((cell) => old!.get(cell) !== now!.get(cell)),
  );
}

function verbOf({ action, shift }: NamedEdit): string {
  if (action !== 'change') return action === 'copy' ? 'Added' : 'Removed';
  return shift && (shift.x !== 0 || shift.y !== 0) ? 'Moved' : 'New values for';
}

function tally(names: readonly string[]): string {
  const groups = [...groupBy(names, (name) => name)];
  return listed(
    groups.map(([name, all]) => (all.length > 1 ? `${name} (${all.length})` : name)),
    MOST_NAMED,
  );
}

/** What the dungeon does not show, on cells that were open and are now closed. */
function coveredOver({ survey: { whole }, levels, kit }: Differences) {
  const covered = { tiles: 0, objects: [] as string[] };
  levels.forEach(({ before, after, cells }, index) => {
    const closed = new Set(
      cells.filter((cell) => kit.isOpen(before.top[cell]!) && !kit.isOpen(after.top[cell]!)),
    );
    const { level } = whole.levels[index]!;
    for (const patch of closed.size > 0 ? level.patches : []) {
      let count = 0;
      forEachCell(level, patch, (cell, kind) => {
        const { meaning, evidence } = whole.tiles[kind]!;
        if (closed.has(cell) && meaning === 'ignore' && evidence !== 'hidden') count++;
      });
      if (!isObject(patch)) covered.tiles += count;
      else if (count === patch.width * patch.height)
        covered.objects.push(whole.tiles[patch.kinds as number]!.name);
    }
  });
  return covered;
}

/** What Undercroft keeps for itself. */
function keptApart({ opened, dungeon }: Differences): string[] {
  const names = new Map(opened.rooms.map(({ id, name }) => [id, name]));
  const parts = {
    'the names of rooms': dungeon.rooms.some(({ id, name }) => (names.get(id) ?? name) !== name),
    notes: [dungeon, ...dungeon.rooms, ...dungeon.rooms.flatMap(({ things = [] }) => things)].some(
      ({ notes }) => notes,
    ),
    'enemies’ attributes': dungeon.rooms.some(({ enemies }) => enemies),
  };
  const kept = Object.entries(parts).flatMap(([part, isThere]) => (isThere ? part : []));
  return kept.length > 0
    ? [`The map has no place for these, which stay in the dungeon: ${kept.join(', ')}.`]
    : [];
}

export function reportOn(
  differences: Differences,
  { tiles }: MapEdits,
  others: OtherEdits,
): ChangeReport {
  const { survey, levels } = differences;
  const { named, moves, shapes } = others;
  const inDungeon = ({ level, x, y }: LevelCell): Point => ({
    x: survey.map.levels[level]!.x + x,
    y: survey.map.levels[level]!.y + y,
  });
  const placeOf = (level: number, cell: number): Point => {
    const { width } = levels[level]!.before;
    return inDungeon({ level, ...pointOfCell(cell, width) });
  };
  const retiledCells = tiles.flatMap((repainting) => {
    const cells = new Set(
      repainting.after.layers.flatMap((_, layer) => [...retiledIn(repainting, layer)]),
    );
    for (const cell of levels[repainting.level]!.cells) cells.delete(cell);
    return [...cells].map((cell) => placeOf(repainting.level, cell));
  });
  const redrawnRooms = levels.flatMap(({ before, after, cells }) =>
    cells
      .filter((cell) => before.terrain[cell] !== after.terrain[cell])
      .map((cell) => roomLabel(after.owners[cell] ?? before.owners[cell])),
  );
  const verbs = [
    ...named.map((edit) => ({ verb: verbOf(edit), name: edit.name })),
    ...moves.map(({ name }) => ({ verb: 'Moved', name })),
  ];
  const edited = levels.flatMap(({ cells }, level) => cells.map((cell) => placeOf(level, cell)));
  const covered = coveredOver(differences);
  const changes = [
    redrawnRooms.length > 0 &&
      `${counted(redrawnRooms.length, 'cell')} of terrain, in ${listed([...new Set(redrawnRooms)], MOST_NAMED)}.`,
    redrawnRooms.length + verbs.length === 0 &&
      edited.length > 0 &&
      `${counted(edited.length, 'cell')} with things painted as tiles.`,
    retiledCells.length > 0 && `The art of ${counted(retiledCells.length, 'cell')} beside them.`,
    covered.tiles > 0 &&
      `New walls take the place of ${counted(covered.tiles, 'tile')} of decoration.`,
    covered.objects.length > 0 &&
      `Left where they are, and now in a wall: ${tally(covered.objects)}.`,
    shapes > 0 && `${counted(shapes, 'shape')} of terrain added, cut or removed.`,
    ...[...groupBy(verbs, ({ verb }) => verb)].map(
      ([verb, some]) => `${verb}: ${tally(some.map(({ name }) => name))}.`,
    ),
  ];
  return {
    changes: changes.filter((sentence) => sentence !== false),
    editedCells: [
      ...edited,
      ...[...named.map(({ at }) => at), ...moves.map(({ to }) => to)].map(inDungeon),
    ],
    retiledCells,
    notes: [...others.notes, ...keptApart(differences)],
  };
}
