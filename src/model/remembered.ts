/** Computes a result once for each immutable value, and keeps it for as long as the value lives. */
export function remembered<In extends object, Out>(
  compute: (value: In) => Out,
): (value: In) => Out {
  const results = new WeakMap<In, Out>();
  return (value) => {
    if (!results.has(value)) results.set(value, compute(value));
    return results.get(value) as Out;
  };
}
