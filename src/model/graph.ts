/** Joins two nodes, by their numbers, both ways. */
export type Edge = readonly [number, number];

/** For each node, the nodes that it is joined to. */
export type NeighbourLists = readonly (readonly number[])[];

export function neighbourLists(count: number, edges: readonly Edge[]): number[][] {
  const lists = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of edges) {
    lists[a]!.push(b);
    lists[b]!.push(a);
  }
  return lists;
}

/** The edges from `origin` to each node, Infinity where there is no way. */
export function stepsFrom(
  lists: NeighbourLists,
  origin: number,
  canEnter: (node: number) => boolean = () => true,
): number[] {
  const steps = lists.map(() => Infinity);
  steps[origin] = 0;
  const queue = [origin];
  for (const node of queue)
    for (const next of lists[node]!) {
      if (steps[next] !== Infinity || !canEnter(next)) continue;
      steps[next] = steps[node]! + 1;
      queue.push(next);
    }
  return steps;
}
