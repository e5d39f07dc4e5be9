import { neighbourLists, type Edge } from '../../model/graph.ts';

/** An edge as the depth-first search met it. */
interface Arc {
  readonly from: number;
  readonly to: number;
  /** The heights of the lowest and the second lowest node that it, or a branch above it, returns to. */
  low: number;
  nextLow: number;
  /** The next lower return arc of its interval. */
  below?: Arc | undefined;
}

/** Return arcs that must lie on one side, from the lowest to the highest. */
interface Interval {
  low?: Arc | undefined;
  high?: Arc | undefined;
}

/** Two intervals that must lie on opposite sides. */
type Conflict = [left: Interval, right: Interval];

const nesting = ({ from, low, nextLow }: Arc, heights: readonly number[]): number =>
  2 * low + Number(nextLow < heights[from]!);

function passLowPoints(parent: Arc, { low, nextLow }: Arc): void {
  const second = low === parent.low ? nextLow : Math.max(low, parent.low);
  parent.nextLow = Math.min(low < parent.low ? nextLow : parent.nextLow, second);
  parent.low = Math.min(parent.low, low);
}

/** Directs the edges by a depth-first search, and sorts each node's arcs from the outermost in. */
function orient(count: number, edges: readonly Edge[]) {
  const neighbours = neighbourLists(count, edges);
  const heights = neighbours.map(() => Infinity);
  const arcs = neighbours.map((): Arc[] => []);
  function visit(from: number, height: number, parent?: Arc): void {
    heights[from] = height;
    for (const to of neighbours[from]!) {
      const isNew = heights[to] === Infinity;
      if (!isNew && heights[to]! >= height - 1) continue;
      const arc = { from, to, low: isNew ? height : heights[to]!, nextLow: height };
      if (isNew) visit(to, height + 1, arc);
      arcs[from]!.push(arc);
      if (parent) passLowPoints(parent, arc);
    }
    arcs[from]!.sort((a, b) => nesting(a, heights) - nesting(b, heights));
  }
  visit(0, 0);
  return { heights, arcs };
}

const clashes = ({ high }: Interval, arc: Arc): boolean => high !== undefined && high.low > arc.low;

function extend(interval: Interval, lower: Interval): void {
  if (!lower.high) return;
  if (interval.low) interval.low.below = lower.high;
  else interval.high = lower.high;
  interval.low = lower.low;
}

/** Merges the returns of `arc`, above `floor` on the stack, with those of its earlier siblings. */
function constrain(stack: Conflict[], floor: number, arc: Arc, parent: Arc): boolean {
  const merged: Conflict = [{}, {}];
  for (const [left, right] of stack.splice(floor).reverse()) {
    if (left.high && right.high) return false;
    const side = left.high ? left : right;
    if (side.low!.low > parent.low) extend(merged[1], side);
  }
  while (stack.at(-1)?.some((side) => clashes(side, arc))) {
    const pair = stack.pop()!;
    if (clashes(pair[1], arc)) pair.reverse();
    if (clashes(pair[1], arc)) return false;
    extend(merged[1], pair[1]);
    extend(merged[0], pair[0]);
  }
  if (merged.some(({ high }) => high)) stack.push(merged);
  return true;
}

/** Forgets the arcs that return to `node`, as the search backs into it. */
function trim(stack: Conflict[], node: number): void {
  for (; stack.length > 0; stack.pop()) {
    const top = stack.at(-1)!;
    for (const side of top) {
      while (side.high?.to === node) side.high = side.high.below;
      if (!side.high) side.low = undefined;
    }
    if (top.some(({ high }) => high)) return;
  }
}

/** Whether a connected graph can be drawn flat without a crossing, by the left-right test. */
export function isPlanar(count: number, edges: readonly Edge[]): boolean {
  const { heights, arcs } = orient(count, edges);
  const stack: Conflict[] = [];
  function test(node: number, parent?: Arc): boolean {
    for (const [index, arc] of arcs[node]!.entries()) {
      const floor = stack.length;
      if (heights[arc.to]! < heights[node]!) stack.push([{}, { low: arc, high: arc }]);
      else if (!test(arc.to, arc)) return false;
      const returns = arc.low < heights[node]!;
      if (returns && index > 0 && !constrain(stack, floor, arc, parent!)) return false;
    }
    if (parent) trim(stack, parent.from);
    return true;
  }
  return test(0);
}
