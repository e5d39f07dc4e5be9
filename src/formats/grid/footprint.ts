import type { Point, Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { append } from '../../model/lists.ts';
import { sumBy } from '../../model/numbers.ts';
import { enclose } from '../../model/rects.ts';
import { MAX_CELLS } from '../limits.ts';

/** The cells that a shape covers. */
export interface Footprint extends Rect {
  /** 1 for each covered cell of the box, row by row. Absent if all are covered. */
  readonly mask?: Uint8Array;
}

/** A polygon or a line, measured in cells. */
export interface Outline {
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

type Axis = 'x' | 'y';
type Edge = readonly [Point, Point];

/** The cells under a box that is measured in cells; for a point or a sliver, the one at its middle. */
export function cellsUnder({ x, y, width, height }: Rect): Rect {
  const span = (from: number, length: number): [number, number] => {
    const [first, end] = [Math.round(from), Math.round(from + length)];
    return end > first && length >= 1 ? [first, end - first] : [Math.floor(from + length / 2), 1];
  };
  const [[left, wide], [top, high]] = [span(x, width), span(y, height)];
  return { x: left, y: top, width: wide, height: high };
}

export const boxAround = (points: readonly Point[]): Rect =>
  enclose(points.map(({ x, y }) => ({ x, y, width: 0, height: 0 })))!;

const edgesOf = ({ points, isClosed }: Outline): Edge[] =>
  points.slice(isClosed ? 0 : 1).map((to, at) => [points.at(isClosed ? at - 1 : at)!, to]);

const lengthOf = (edges: readonly Edge[]): number =>
  sumBy(edges, ([a, b]) => Math.hypot(b.x - a.x, b.y - a.y));

const areaOf = (edges: readonly Edge[]): number =>
  Math.abs(sumBy(edges, ([a, b]) => a.x * b.y - b.x * a.y)) / 2;

/** For each row or column of cells, where the edges cross the line through its centres. */
function crossingsOf(edges: readonly Edge[], across: Axis): Map<number, number[]> {
  const along = across === 'y' ? 'x' : 'y';
  const crossings = new Map<number, number[]>();
  for (const [a, b] of edges) {
    const slope = (b[along] - a[along]) / (b[across] - a[across]);
    const end = Math.round(Math.max(a[across], b[across]));
    for (let line = Math.round(Math.min(a[across], b[across])); line < end; line++)
      append(crossings, line, a[along] + (line + 0.5 - a[across]) * slope);
  }
  for (const list of crossings.values()) list.sort((a, b) => a - b);
  return crossings;
}

/**
 * Covers the cells whose centres are inside. Where the shape passes between two centres, it covers
 * the cell that it passes through, so that a line or a thin wall has no holes.
 */
function scan(outline: Outline, box: Rect): Footprint | undefined {
  const edges = edgesOf(outline);
  const isThin = !outline.isClosed || 4 * areaOf(edges) < lengthOf(edges);
  const corner = { x: Math.floor(box.x), y: Math.floor(box.y) };
  const width = Math.floor(box.x + box.width) - corner.x + 1;
  const height = Math.floor(box.y + box.height) - corner.y + 1;
  const mask = new Uint8Array(width * height);
  const step = outline.isClosed ? 2 : 1;
  for (const across of ['y', 'x'] as const) {
    const [low, high] = [box[across], box[across] + (across === 'y' ? box.height : box.width)];
    const cellAt = (line: number, at: number): number =>
      across === 'y'
        ? (line - corner.y) * width + at - corner.x
        : (at - corner.y) * width + line - corner.x;
    for (const [line, crossings] of crossingsOf(edges, across)) {
      // The tip of a broad shape is no thin wall.
      const isTip = !isThin && (line - 0.5 < low || line + 1.5 > high);
      for (let next = 0; next + step <= crossings.length; next += step) {
        const [from, to] = [crossings[next]!, crossings[next + step - 1]!];
        const [first, end] = [Math.round(from), Math.round(to)];
        if (first === end && !isTip && !mask[cellAt(line, first - 1)] && !mask[cellAt(line, first)])
          mask[cellAt(line, Math.floor((from + to) / 2))] = 1;
        if (across === 'y' && end > first) mask.fill(1, cellAt(line, first), cellAt(line, end));
      }
    }
  }
  return mask.includes(1) ? { ...corner, width, height, mask } : undefined;
}

const isUprightBox = (outline: Outline): boolean =>
  outline.isClosed &&
  outline.points.length === 4 &&
  edgesOf(outline).every(([a, b]) => a.x === b.x || a.y === b.y);

/** Finds the cells of a file's shapes, up to a limit on the work for all of them together. */
export function footprintFinder(): (outline: Outline) => Footprint {
  let work = 0;
  return (outline) => {
    const box = boxAround(outline.points);
    if (isUprightBox(outline) || Math.max(box.width, box.height) <= 1) return cellsUnder(box);
    work += (box.width + 2) * (box.height + 2) + 8 * lengthOf(edgesOf(outline));
    if (work > 8 * MAX_CELLS)
      throw new InputError(`its shapes span over ${(8 * MAX_CELLS) / 1e6} million cells`);
    return scan(outline, box) ?? cellsUnder(box);
  };
}
