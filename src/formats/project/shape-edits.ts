// Terrain that a map holds as shapes, such as walls drawn as rectangles.
import { pointOfCell, type Point, type Rect } from '../../model/grid.ts';
import { groupBy, mostBy } from '../../model/lists.ts';
import { DOOR, VOID, type Tile } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { forEachCell, isObject, type Patch } from '../grid/level.ts';
import type { ObjectEdit, ObjectPlace, Sides } from './author-map.ts';
import type { Differences } from './differences.ts';
import { refuseEdit } from './layout.ts';
import type { PlacedObject } from './placed-objects.ts';

/** Few rectangles that cover just these cells, which are in reading order. */
function rectanglesOf(cells: readonly number[], stride: number): Rect[] {
  const left = new Set(cells);
  return cells.flatMap((first) => {
    if (!left.has(first)) return [];
    let [width, height] = [1, 1];
    while ((first + width) % stride > 0 && left.has(first + width)) width++;
    const rowAt = (down: number) =>
      Array.from({ length: width }, (_, x) => first + down * stride + x);
    while (rowAt(height).every((cell) => left.has(cell))) height++;
    for (let down = 0; down < height; down++) for (const cell of rowAt(down)) left.delete(cell);
    return { ...pointOfCell(first, stride), width, height };
  });
}

const sidesOf = ({ x, y, width, height }: Rect): Required<Sides> => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});

/** A piece keeps those sides of the whole that it shares, to the pixel. */
function cutSides(piece: Rect, whole: Rect): Sides {
  const outer: Record<string, number> = sidesOf(whole);
  return Object.fromEntries(
    Object.entries(sidesOf(piece)).filter(([side, line]) => outer[side] !== line),
  );
}

/** Shapes lose the cells that are no longer their terrain, and a door goes once it is walled up. */
function cuts(
  { survey, levels, kit }: Differences,
  level: number,
  isPlaced: (object: ObjectPlace) => boolean,
) {
  const { map, whole } = survey;
  const [{ before, after }, { level: grid }] = [levels[level]!, whole.levels[level]!];
  return grid.patches.filter(isObject).flatMap((patch): ObjectEdit[] => {
    const { tile, meaning, name } = whole.tiles[patch.kinds as number]!;
    const object = { ...patch.origin!, level };
    if (tile === undefined || kit.isThing(tile) || isPlaced(object)) return [];
    const isLost = (cell: number): boolean =>
      meaning === DOOR || !kit.isOpen(tile)
        ? kit.isOpen(before.top[cell]!) === kit.isOpen(tile) &&
          kit.isOpen(after.top[cell]!) !== kit.isOpen(tile)
        : before.terrain[cell] === tile && after.terrain[cell] !== tile;
    const [all, kept]: [number[], number[]] = [[], []];
    forEachCell(grid, patch, (cell) => all.push(cell) && !isLost(cell) && kept.push(cell));
    if (kept.length === all.length) return [];
    if (kept.length === 0) return [{ action: 'remove', object, level }];
    if (!map.isResizable(object))
      refuseEdit(
        `${quoted(name)} at ${patch.x},${patch.y} is no plain rectangle, so a part of it cannot be cut away`,
      );
    return rectanglesOf(kept, before.width).map((piece, at) => ({
      action: at === 0 ? 'change' : 'copy',
      object,
      level,
      sides: cutSides(piece, patch),
    }));
  });
}

interface Model {
  readonly object: ObjectPlace;
  readonly patch: Patch;
}

/** For each terrain that the map holds mostly as shapes, a shape of its commonest sort. */
function modelsOf({ survey: { map, whole }, levels }: Differences): Map<Tile, Model> {
  const tiled = new Map<Tile, number>();
  const shaped: (Model & { readonly tile: Tile })[] = [];
  whole.levels.forEach(({ level: { patches }, terrainPatches }, level) =>
    terrainPatches.forEach((index, cell) => {
      const [patch, tile] = [patches[index], levels[level]!.before.terrain[cell]!];
      if (patch && isObject(patch))
        shaped.push({ tile, patch, object: { ...patch.origin!, level } });
      else tiled.set(tile, (tiled.get(tile) ?? 0) + 1);
    }),
  );
  return new Map(
    [...groupBy(shaped, ({ tile }) => tile)]
      .filter(([tile, cells]) => tile !== VOID && cells.length > (tiled.get(tile) ?? 0))
      .map(([tile, cells]) => {
        const usual = mostBy(
          groupBy(cells, ({ patch }) => patch.kinds).values(),
          (some) => some.length,
        )!;
        return [tile, usual.find(({ object }) => map.isResizable(object)) ?? usual[0]!];
      }),
  );
}

/** `objects` are dealt with as things, and so are new cells of their kinds. */
export function shapeEdits(
  differences: Differences,
  objects: readonly PlacedObject[],
): ObjectEdit[] {
  const { survey, levels } = differences;
  const nameOf = ({ level, layer, object }: ObjectPlace): string => `${level} ${layer} ${object}`;
  const [placed, placedKinds] = [
    new Set(objects.map(({ object }) => nameOf(object))),
    new Set(objects.map(({ tile }) => tile)),
  ];
  const models = modelsOf(differences);
  return levels.flatMap(({ before, after, cells }, level) => {
    if (cells.length === 0) return [];
    const changed = cells.filter((cell) => before.terrain[cell] !== after.terrain[cell]);
    const added = [...groupBy(changed, (cell) => after.terrain[cell]!)].flatMap(
      ([tile, some]): ObjectEdit[] => {
        const model = placedKinds.has(tile) ? undefined : models.get(tile);
        if (!model) return [];
        const { object, patch } = model;
        const shiftTo = (cell: number): Point => ({
          x: (cell % before.width) - patch.x,
          y: Math.floor(cell / before.width) - patch.y,
        });
        if (patch.width * patch.height === 1 && !survey.map.isResizable(object))
          return some.map((cell) => ({ action: 'copy', object, level, shift: shiftTo(cell) }));
        return rectanglesOf(some, before.width).map((area) => ({
          action: 'copy',
          object,
          level,
          sides: sidesOf(area),
        }));
      },
    );
    return [...cuts(differences, level, (object) => placed.has(nameOf(object))), ...added];
  });
}
