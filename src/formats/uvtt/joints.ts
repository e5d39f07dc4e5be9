import { pointId, samePoint, type Point } from '../../model/grid.ts';

type Line = readonly Point[];

/** Lines that run on from each other, as one. */
function chained(lines: readonly Line[]): Line[] {
  const left = new Set(lines);
  const byStart = new Map(lines.map((line) => [pointId(line[0]!), line]));
  const ends = new Set(lines.map((line) => pointId(line.at(-1)!)));
  const heads = lines.filter((line) => !ends.has(pointId(line[0]!)));
  return [...heads, ...lines].flatMap((head) => {
    const chain = [head[0]!];
    for (let next = head as Line | undefined; next && left.delete(next);) {
      for (const point of next.slice(1)) chain.push(point);
      next = byStart.get(pointId(chain.at(-1)!));
    }
    return chain.length > 1 ? [chain] : [];
  });
}

/** Two lines that meet at a corner of this one that is no other's end, or else within its first stretch. */
function halves(line: Line, isEnd: (point: Point) => boolean): [Line, Line] {
  const at = line.findIndex((point) => !isEnd(point));
  if (at > 0) return [line.slice(0, at + 1), line.slice(at).toReversed()];
  const [from, to] = [line[0]!, line[1]!];
  const half = {
    x: from.x + Math.sign(to.x - from.x) / 2,
    y: from.y + Math.sign(to.y - from.y) / 2,
  };
  return [[from, half], [half, ...line.slice(1)].toReversed()];
}

/**
 * Where one line ends and another begins, Foundry's importer adds a wall of no length. So lines are
 * joined, turned round or halved until only beginnings or only ends meet. `apart` stay lines of their own.
 */
export function withoutJoints(apart: readonly Line[], walls: readonly Line[]): Line[] {
  const lines = [...apart, ...chained(walls)];
  const uses = new Map<string, number>();
  for (const line of lines)
    for (const id of new Set([line[0]!, line.at(-1)!].map(pointId)))
      uses.set(id, (uses.get(id) ?? 0) + 1);
  const begins = new Map<string, boolean>();
  return lines.flatMap((line) => {
    const [first, last] = [pointId(line[0]!), pointId(line.at(-1)!)];
    const isLoop = samePoint(line[0]!, line.at(-1)!);
    if (isLoop && uses.get(first) === 1) return [line];
    const isForward = begins.get(first) ?? !begins.get(last);
    begins.set(first, isForward);
    if (!begins.has(last)) begins.set(last, !isForward);
    if (begins.get(last) !== isForward) return [isForward ? line : line.toReversed()];
    const parts = halves(line, (point) => uses.has(pointId(point)));
    const middle = pointId(parts[0].at(-1)!);
    uses.set(middle, 2);
    return parts.map((part) => (isForward ? part : part.toReversed()));
  });
}
