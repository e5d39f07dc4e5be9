import { COMPASS, pointId, samePoint, tileAt, type Point, type Rows } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import type { TileMap } from './tile-map.ts';

/** Between two corners of cells. */
export type Edge = readonly [Point, Point];

const middleOf = ([a, b]: Edge): string => pointId({ x: a.x + b.x, y: a.y + b.y });

/** One side of a cell, running clockwise round it. */
export function edgeOf({ x, y }: Point, side: Point): Edge {
  const corner = (along: number): Point => ({
    x: x + (1 + side.x - along * side.y) / 2,
    y: y + (1 + side.y + along * side.x) / 2,
  });
  return [corner(-1), corner(1)];
}

/** A map as floor, wall and void, where floor is whatever can be seen across. */
export function sightRowsOf({ dungeon, terrain }: TileMap): Rows {
  const { roleOf } = kitOf(dungeon);
  return terrain.map((row) =>
    Array.from(row, (tile) =>
      tile === VOID ? VOID : roleOf(tile) === 'solid' ? WALL : FLOOR,
    ).join(''),
  );
}

function solidEdges(rows: Rows): Edge[] {
  const edges: Edge[] = [];
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      if (tileAt(rows, { x, y }) !== FLOOR) continue;
      for (const side of COMPASS)
        if (tileAt(rows, { x: x + side.x, y: y + side.y }) !== FLOOR)
          edges.push(edgeOf({ x, y }, side));
    }
  });
  return edges;
}

const isInLine = (a: Point, b: Point, c: Point): boolean =>
  (a.x === b.x && b.x === c.x) || (a.y === b.y && b.y === c.y);

/**
 * The edges between open and solid cells as polylines, straight runs merged. They leave a gap for
 * each door and end at its posts. A loop repeats its first point.
 */
export function traceWalls(rows: Rows, doors: readonly Edge[]): Point[][] {
  const gaps = new Set(doors.map(middleOf));
  const posts = doors.flat();
  const postNames = new Set(posts.map(pointId));
  const edges = solidEdges(rows).filter((edge) => !gaps.has(middleOf(edge)));
  const onward = new Map<string, Point[]>();
  for (const [from, to] of edges) append(onward, pointId(from), to);

  const follow = (start: Point): Point[] => {
    const line = [start];
    for (let next; (next = onward.get(pointId(line.at(-1)!))?.shift());) {
      if (line.length > 1 && isInLine(line.at(-2)!, line.at(-1)!, next)) line.pop();
      line.push(next);
      if (postNames.has(pointId(next)) || samePoint(next, start)) break;
    }
    return line;
  };
  // Two walls can leave one post.
  const starts = [...posts, ...posts, ...edges.map(([from]) => from)];
  return starts.map(follow).filter((line) => line.length > 1);
}
