import { circle } from './art.ts';

/** Path data on the art's square: a shape that takes the kind's colour, and lines drawn over it. */
export interface KindSymbol {
  readonly shape?: string;
  readonly lines?: string;
}

/** What a kind can look like, by the name that stands for each in files. */
export const SYMBOLS: Readonly<Record<string, KindSymbol>> = {
  waves: { lines: 'M3 8.5q2.25-2.5 4.5 0t4.5 0t4.5 0M7.5 16q2.25-2.5 4.5 0t4.5 0t4.5 0' },
  hole: { lines: 'M4 4l4 4M20 4l-4 4M4 20l4-4M20 20l-4-4M8 8h8v8H8Z' },
  block: { lines: 'M2 2h20v20H2ZM6 6h12v12H6ZM2 2l4 4M22 2l-4 4M2 22l4-4M22 22l-4-4' },
  weave: { lines: 'M12 5l7 7-7 7-7-7ZM12 10l2 2-2 2-2-2Z' },
  spikes: { lines: 'M3 11l3-7 3 7M14 11l3-7 3 7M8.5 20l3-7 3 7' },
  stairs: { lines: 'M3 3h18v18H3ZM3 7.5h18M3 12h18M3 16.5h18' },
  pot: { shape: 'M8 4h8v2.5c6 3 5 11 0 14H8c-5-3-6-11 0-14Z', lines: 'M8 6.5h8M5.5 12h13' },
  gem: { shape: 'M7 4.5h10l4.5 5.5L12 21 2.5 10Z', lines: 'M2.5 10h19M9 10l3 11 3-11' },
  skull: {
    shape: 'M12 3c10 0 10 11 5 13v4.5H7V16C2 14 2 3 12 3Z',
    lines: `${circle(8.8, 11, 1.6)}${circle(15.2, 11, 1.6)}M10.3 17.5v3M13.7 17.5v3`,
  },
};
