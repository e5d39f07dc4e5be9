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

/** The edges from `origin`, or the nearest of several, to each node, Infinity where there is no way. */
export function stepsFrom(
  lists: NeighbourLists,
  origin: number | readonly number[],
  canEnter: (node: number) => boolean = () => true,
): number[] {
  const steps = lists.map(() => Infinity);
  const queue = [origin].flat();
  for (const node of queue) steps[node] = 0;
  for (const node of queue)
    for (const next of lists[node]!) {
      if (steps[next] !== Infinity || !canEnter(next)) continue;
      steps[next] = steps[node]! + 1;
      queue.push(next);
    }
  return steps;
}

/** The nodes in the order in which a depth-first search is done with them. */
function finishingOrder(lists: NeighbourLists): number[] {
  const order: number[] = [];
  const followed = new Int32Array(lists.length).fill(-1);
  for (const root of lists.keys()) {
    if (followed[root]! >= 0) continue;
    followed[root] = 0;
    for (const stack = [root]; stack.length > 0;) {
      const node = stack.at(-1)!;
      const next = lists[node]![followed[node]!++];
      if (next === undefined) order.push(stack.pop()!);
      else if (followed[next]! < 0) {
        followed[next] = 0;
        stack.push(next);
      }
    }
  }
  return order;
}

/** Numbers the groups of nodes that can all reach each other along directed edges (Kosaraju). */
export function strongComponents(lists: NeighbourLists): Int32Array {
  const reversed = lists.map((): number[] => []);
  lists.forEach((list, node) => list.forEach((next) => reversed[next]!.push(node)));
  const numbers = new Int32Array(lists.length).fill(-1);
  let count = 0;
  for (const root of finishingOrder(lists).reverse()) {
    if (numbers[root]! >= 0) continue;
    numbers[root] = count;
    const members = [root];
    for (const node of members)
      for (const next of reversed[node]!) {
        if (numbers[next]! >= 0) continue;
        numbers[next] = count;
        members.push(next);
      }
    count++;
  }
  return numbers;
}
