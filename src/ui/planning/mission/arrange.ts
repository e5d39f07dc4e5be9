import { stepsFrom } from '../../../model/graph.ts';
import type { Point } from '../../../model/grid.ts';
import { END_NODE, START_NODE } from '../../../model/mission.ts';
import type { Survey } from '../../../searches/mission/survey.ts';

/**
 * A column and a row for each node. The shortest way to the end runs along one row, and branches
 * take turns above and below it. A node's column is its distance from the start.
 */
export function arrange({ neighbours, depths }: Survey): Point[] {
  const main = [END_NODE];
  while (main[0] !== START_NODE)
    main.unshift(neighbours[main[0]!]!.find((next) => depths[next]! < depths[main[0]!]!)!);
  const rows = new Map(main.map((node) => [node, 0]));
  /** On each side, the furthest row taken in each column. */
  const [above, below] = [new Map<number, number>(), new Map<number, number>()];
  const extentOf = (side: typeof above): number => Math.max(0, ...side.values());
  const onward = (node: number): number[] =>
    neighbours[node]!.filter((next) => depths[next]! > depths[node]!);

  function place(node: number, side: typeof above, nearest: number): void {
    if (rows.has(node)) return;
    const row = Math.max(nearest, (side.get(depths[node]!) ?? 0) + 1);
    side.set(depths[node]!, row);
    rows.set(node, side === above ? -row : row);
    for (const next of onward(node)) place(next, side, row);
  }
  /** A branch that joins one already drawn goes on its side. */
  function sideFor(node: number): typeof above {
    const steps = stepsFrom(neighbours, node, (next) => rows.get(next) !== 0);
    const [, row] = [...rows].find(([drawn]) => steps[drawn]! < Infinity) ?? [];
    return (row === undefined ? extentOf(above) <= extentOf(below) : row < 0) ? above : below;
  }
  // Late branches go nearest the main row, so that early ones pass outside them without crossing.
  for (const node of main.toReversed())
    for (const next of onward(node)) place(next, sideFor(next), 1);

  const top = Math.min(...rows.values());
  return depths.map((depth, node) => ({ x: depth, y: rows.get(node)! - top }));
}

/** The node that an arrow key leads to: the nearest that way, favouring those straight ahead. */
export function nodeTowards(places: readonly Point[], from: number, way: Point): number {
  const costs = places.map(({ x, y }) => {
    const [dx, dy] = [x - places[from]!.x, y - places[from]!.y];
    const ahead = dx * way.x + dy * way.y;
    const aside = Math.abs(dx * way.y + dy * way.x);
    // Left and right go a column at a time, and up and down keep to it, so every node can be reached.
    if (ahead <= 0 || (way.y !== 0 && aside > 0)) return Infinity;
    return ahead * places.length + aside;
  });
  const least = Math.min(...costs);
  return least === Infinity ? from : costs.indexOf(least);
}
