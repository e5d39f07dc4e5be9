// The tiles of an edited level, and the check that they mean what the designer drew.
import type { Artwork } from '../../model/artwork.ts';
import { pointId, pointOfCell, stepsBetween, type Point, type Rows } from '../../model/grid.ts';
import { roomLabel } from '../../model/labels.ts';
import { groupBy, leastBy } from '../../model/lists.ts';
import { FLOOR, isBuiltIn, WALL, type Tile } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { paintLevel } from '../../tiling/paint.ts';
import { isObject } from '../grid/level.ts';
import type { Repainting } from './author-map.ts';
import type { Differences } from './differences.ts';
import { refuseEdit } from './layout.ts';
import type { TileMove } from './object-edits.ts';
import type { Survey } from './survey.ts';

/** Refuses terrain of which the map has no cell to learn from. */
export function checkTerrain({ levels, kit }: Differences): void {
  const known = new Set([
    FLOOR,
    WALL,
    ...levels.flatMap(({ before }) => [...new Set(before.terrain)]),
  ]);
  for (const { after, cells } of levels)
    for (const cell of cells)
      if (!known.has(after.terrain[cell]!))
        refuseEdit(
          `${roomLabel(after.owners[cell])} has ${quoted(kit.kindOf(after.terrain[cell]!).name)}, which the map has nowhere. Paint some in the map itself first`,
        );
}

/** Gives each cell of `models` the author's tiles of another cell. Layers of rules follow their grids instead. */
function withTilesOf(
  { level, before, after }: Repainting,
  models: ReadonlyMap<number, number>,
): Repainting {
  const { width } = after;
  const layers = after.layers.map((painting, index) => {
    if (painting.layer.source.type === 'rules' || models.size === 0) return painting;
    const authors = groupBy(before.layers[index]!.tiles, ({ x, y }) => y * width + x);
    const copied = [...models].flatMap(([cell, model]) =>
      (authors.get(model) ?? []).map((tile) => ({ ...tile, ...pointOfCell(cell, width) })),
    );
    return {
      ...painting,
      tiles: [...painting.tiles.filter(({ x, y }) => !models.has(y * width + x)), ...copied],
    };
  });
  return { level, before, after: { ...after, layers } };
}

/** For each level that has an edit. */
export function repaint(
  { survey, levels, kinds }: Differences,
  art: Artwork,
  moves: readonly TileMove[],
): Repainting[] {
  return levels.flatMap(({ after: { top, terrain, width }, cells }, level) => {
    const own = moves.filter(({ from }) => from.level === level);
    if (cells.length + own.length === 0) return [];
    const { id, rows, ground } = art.levels[level]!;
    const edited = (base: Rows, tiles: readonly Tile[]): Rows => {
      const drawn = base.map((row) => row.split(''));
      for (const cell of cells) drawn[Math.floor(cell / width)]![cell % width] = tiles[cell]!;
      return drawn.map((row) => row.join(''));
    };
    const whole = {
      id,
      name: survey.map.levels[level]!.name,
      x: 0,
      y: 0,
      origin: { level: id, x: 0, y: 0 },
      rows: edited(rows, top),
      ground: edited(ground ?? rows.map((row) => FLOOR.repeat(row.length)), terrain),
    };
    const [before, after] = [[], [whole]].map((rooms) => paintLevel({ art, kinds, rooms }, id));
    const cellOf = ({ x, y }: Point): number => y * width + x;
    const traded = own.flatMap(
      ({ from, to }) =>
        [
          [cellOf(from), cellOf(to)],
          [cellOf(to), cellOf(from)],
        ] as const,
    );
    return withTilesOf({ level, before: before!, after: after! }, new Map(traded));
  });
}

/** A cell of the written map that is not what the dungeon has there. */
export interface Misfit {
  readonly level: number;
  readonly cell: number;
  /** Whether one would be open and the other not. */
  readonly isBlocking: boolean;
  readonly fault: string;
}

/** For each cell, its terrain by a name that two readings share, and any marker that is painted on it. */
function meaningsIn({ whole }: Survey, level: number): (cell: number) => string {
  const {
    rows,
    ground,
    markers,
    patches,
    level: { width, patches: all },
  } = whole.levels[level]!;
  const painted = new Map(
    markers
      .filter(({ patch }) => !isObject(patch))
      .map(({ x, y, meaning }) => [y * width + x, meaning]),
  );
  const { kit } = whole.kinds;
  return (cell) => {
    const { x, y } = pointOfCell(cell, width);
    const [tile, patch] = [rows[y]![x]!, all[patches[cell]!]];
    const isObjectThing = patch && isObject(patch) && kit.isThing(tile);
    return painted.get(cell) ?? nameOf(isObjectThing ? (ground?.[y]?.[x] ?? FLOOR) : tile, whole);
  };
}

const nameOf = (tile: Tile, { kinds }: Survey['whole']): string =>
  isBuiltIn(tile) ? tile : kinds.kit.kindOf(tile).name;

export function findMisfits(
  { survey, levels, kit }: Differences,
  written: Survey,
  moves: readonly TileMove[],
): Misfit[] {
  return levels.flatMap(({ after, cells }, level) => {
    const [own, read] = [survey.whole.levels[level]!, written.whole.levels[level]!];
    const [was, is] = [meaningsIn(survey, level), meaningsIn(written, level)];
    // A large map is cropped to its used cells, and so may now begin elsewhere.
    const [dx, dy] = (['x', 'y'] as const).map(
      (axis) => (own.level.corner?.[axis] ?? 0) - (read.level.corner?.[axis] ?? 0),
    );
    const moved = moves
      .filter(({ from }) => from.level === level)
      .flatMap(({ from, to }) => [from, to].map(pointId));
    const edited = new Set(cells);
    const misfits: Misfit[] = [];
    after.top.forEach((tile, cell) => {
      const { x, y } = pointOfCell(cell, after.width);
      const found = read.rows[y + dy!]?.[x + dx!];
      const isOpen = found !== undefined && written.whole.kinds.kit.isOpen(found);
      const meaning = found && is((y + dy!) * read.level.width + x + dx!);
      const fits = edited.has(cell)
        ? [tile, after.terrain[cell]!].some((each) => nameOf(each, survey.whole) === meaning)
        : meaning === was(cell);
      const isBlocking = isOpen !== kit.isOpen(tile);
      if (!isBlocking && (fits || moved.includes(pointId({ x, y })))) return;
      const place = after.owners[cell] ? ` in ${roomLabel(after.owners[cell])}` : '';
      const fault = `The map has no way to make its cell ${x},${y}${place} ${isOpen ? 'block the way' : 'open'}`;
      misfits.push({ level, cell, isBlocking, fault });
    });
    return misfits;
  });
}

/** A misfit that was not edited gets its own tiles back, and any other those of the nearest cell of its terrain. */
export function withModels(
  repaintings: readonly Repainting[],
  misfits: readonly Misfit[],
  { survey, levels }: Differences,
): Repainting[] {
  return repaintings.map((repainting) => {
    const { before, after } = levels[repainting.level]!;
    const markers = new Set(
      survey.whole.levels[repainting.level]!.markers.map(({ x, y }) => y * before.width + x),
    );
    const alike = groupBy(
      [...before.top.keys()].filter((cell) => !markers.has(cell)),
      (cell) => before.top[cell]!,
    );
    const modelFor = (cell: number): number => {
      if (before.terrain[cell] === after.terrain[cell] && before.top[cell] === after.top[cell])
        return cell;
      const place = pointOfCell(cell, before.width);
      return (
        leastBy(alike.get(after.terrain[cell]!) ?? [], (other) =>
          stepsBetween(place, pointOfCell(other, before.width)),
        ) ?? cell
      );
    };
    const own = misfits.filter(({ level }) => level === repainting.level);
    return withTilesOf(repainting, new Map(own.map(({ cell }) => [cell, modelFor(cell)])));
  });
}
