/** Adds a value to the list that a map holds for a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The first of the items that cost least. Only an empty list has none. */
export function leastBy<Item>(
  items: Iterable<Item>,
  costOf: (item: Item) => number,
): Item | undefined {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (best !== undefined && cost >= least) continue;
    best = item;
    least = cost;
  }
  return best;
}

export const mostBy = <Item>(
  items: Iterable<Item>,
  worthOf: (item: Item) => number,
): Item | undefined => leastBy(items, (item) => -worthOf(item));

/** The groups are in the order of their first items. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export const commonest = <Item>(items: Iterable<Item>): Item | undefined =>
  mostBy([...groupBy(items, (item) => item)], ([, group]) => group.length)?.[0];
