export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export const sumOf = (numbers: readonly number[]): number =>
  numbers.reduce((sum, each) => sum + each, 0);
