import type { Point, Rect } from '../../model/grid.ts';
import { forEachCell, topKinds, type Level } from './level.ts';
import type { Swatch } from './meanings.ts';

/** A part of a level, and where its room lies in the dungeon. */
export interface Cutout {
  readonly level: Level;
  readonly area: Rect;
  readonly at: Point;
}

/** Visits every use of every kind, also where another covers it. */
function forEachUse(level: Level, visit: (cell: number, kind: number) => void): void {
  for (const patch of level.patches) forEachCell(level, patch, visit);
  if (level.empty === undefined) return;
  topKinds(level).forEach((kind, cell) => kind === level.empty && visit(cell, kind));
}

/** For each cell of a level, the index of the cutout that has it, or -1. */
function ownersIn(level: Level, cutouts: readonly Cutout[]): Int16Array {
  const owners = new Int16Array(level.width * level.height).fill(-1);
  cutouts.forEach(({ level: whole, area }, index) => {
    if (whole !== level) return;
    for (let y = area.y; y < area.y + area.height; y++)
      owners.fill(index, y * level.width + area.x, y * level.width + area.x + area.width);
  });
  return owners;
}

function placesByKind(levels: readonly Level[], counts: Int32Array, cutouts: readonly Cutout[]) {
  const places = Array.from(counts, (count) => new Int32Array(2 * count));
  const lengths = new Int32Array(counts.length);
  for (const level of levels) {
    const owners = ownersIn(level, cutouts);
    forEachUse(level, (cell, kind) => {
      if (owners[cell]! < 0) return;
      const { area, at } = cutouts[owners[cell]!]!;
      places[kind]![lengths[kind]!++] = at.x + (cell % level.width) - area.x;
      places[kind]![lengths[kind]!++] = at.y + Math.floor(cell / level.width) - area.y;
    });
  }
  return places.map((list, kind) => list.subarray(0, lengths[kind]));
}

/** How often each kind is used, and where. The places of all are found when the first is asked for. */
export function usesOf(
  levels: readonly Level[],
  kindCount: number,
  cutouts: readonly Cutout[],
): Pick<Swatch, 'count' | 'places'>[] {
  const counts = new Int32Array(kindCount);
  for (const level of levels) forEachUse(level, (_, kind) => counts[kind]!++);
  let places: Int32Array[] | undefined;
  return Array.from(counts, (count, kind) => ({
    count,
    places: () => (places ??= placesByKind(levels, counts, cutouts))[kind]!,
  }));
}
