import { clamp } from '../../model/numbers.ts';

interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Reads a number with a decimal point or a decimal comma; null for anything else. */
export function parseNumber(text: string): number | null {
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : null;
}

/** The nearest step within the range. */
export function fitToRange(value: number, { min, max, step }: NumberRange): number {
  const stepped = Number((Math.round(value / step) * step).toPrecision(12));
  return clamp(stepped, min, max);
}
