export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export const clampToUnit = (value: number): number => clamp(value, 0, 1);

/** How far a value lies outside a range. */
export const miss = (value: number, low: number, high: number): number =>
  Math.max(0, low - value, value - high);

export const sumOf = (numbers: readonly number[]): number =>
  numbers.reduce((sum, each) => sum + each, 0);

export const sumBy = <Item>(items: readonly Item[], amountOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + amountOf(item), 0);

export const isWholeWithin = (value: number, low: number, high: number): boolean =>
  Number.isInteger(value) && value >= low && value <= high;
