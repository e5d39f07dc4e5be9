import { circle } from './art.ts';

/** Path data on the art's square: a shape that takes the kind's colour, and lines drawn over it. */
export interface KindSymbol {
  readonly shape?: string;
  readonly lines?: string;
}

/** What a kind can look like, by the name that stands for each in files. */
export const SYMBOLS: Readonly<Record<string, KindSymbol>> = {
  // Terrain
  waves: { lines: 'M3 8.5q2.25-2.5 4.5 0t4.5 0t4.5 0M7.5 16q2.25-2.5 4.5 0t4.5 0t4.5 0' },
  bubbles: {
    lines: `${circle(7.5, 8, 2.6)}${circle(16.5, 15.5, 3.2)}${circle(17, 6, 1)}${circle(6.5, 17.5, 1.2)}`,
  },
  hole: { lines: 'M4 4l4 4M20 4l-4 4M4 20l4-4M20 20l-4-4M8 8h8v8H8Z' },
  block: { lines: 'M2 2h20v20H2ZM6 6h12v12H6ZM2 2l4 4M22 2l-4 4M2 22l4-4M22 22l-4-4' },
  bricks: { lines: 'M0 4h24M0 12h24M0 20h24M6 4v8M18 4v8M12 12v8M12 0v4M6 20v4M18 20v4' },
  bars: { lines: 'M4 1v22M12 1v22M20 1v22M0 7h24M0 17h24' },
  weave: { lines: 'M12 5l7 7-7 7-7-7ZM12 10l2 2-2 2-2-2Z' },
  planks: { lines: 'M0 6h24M0 14h24M0 22h24M8 6v8M17 14v8M19 0v6' },
  grass: { lines: 'M4.5 7l1.5 3.5 1-5 1 5L10 7M14 15.5l1.5 3.5 1-5 1 5 2-3.5' },
  dots: { lines: 'M5 6h.6M14 4h.6M19 10h.6M9 12h.6M4 18h.6M15 17h.6M20 21h.6' },
  ice: { lines: 'M5 12l7-7M8 15L18 5M13 19l6-6' },
  spikes: { lines: 'M3 11l3-7 3 7M14 11l3-7 3 7M8.5 20l3-7 3 7' },
  stairs: { lines: 'M3 3h18v18H3ZM3 7.5h18M3 12h18M3 16.5h18' },
  // Props
  pot: { shape: 'M8 4h8v2.5c6 3 5 11 0 14H8c-5-3-6-11 0-14Z', lines: 'M8 6.5h8M5.5 12h13' },
  crate: { shape: 'M4 4h16v16H4Z', lines: 'M7 7h10v10H7ZM7 17L17 7' },
  statue: { shape: 'M5.5 21.5v-4H8l1-8a4 4 0 1 1 6 0l1 8h2.5v4Z', lines: 'M8 17.5h8M9 9.5h6' },
  tree: { shape: 'M12 2l6 8h-2.5l5 7.5H14v4h-4v-4H3.5l5-7.5H6Z', lines: 'M10 17.5h4' },
  flame: {
    shape: 'M12 2c1 5 7 7 7 13a7 6.5 0 0 1-14 0c0-3 1.5-5 3-6.5.5 2 1 2.5 2 3C10 8 10 5 12 2Z',
    lines: 'M12 14c3 3 1.5 5 0 5s-3-2 0-5Z',
  },
  sign: { shape: 'M3.5 4h17v11h-7v6.5h-3V15h-7Z', lines: 'M7 8h10M7 11.5h7' },
  // Treasure
  gem: { shape: 'M7 4.5h10l4.5 5.5L12 21 2.5 10Z', lines: 'M2.5 10h19M9 10l3 11 3-11' },
  coin: { shape: circle(12, 12, 8), lines: `${circle(12, 12, 5.2)}M12 9.5v5` },
  heart: { shape: 'M12 21C-4 10.5 6-1.5 12 7.5c6-9 16 3 0 13.5Z' },
  sword: {
    shape: 'M21 3l-1 5-8 8 2 2-2 2-2.5-2.5L5.5 21.5l-3-3 4-4L4 12l2-2 2 2 8-8Z',
    lines: 'M18 6l-8 8',
  },
  scroll: { shape: 'M7 3h13.5v4H18v14H3.5v-4H6V4Z', lines: 'M9 8h6M9 11.5h6M9 15h4' },
  // Enemies
  skull: {
    shape: 'M12 3c10 0 10 11 5 13v4.5H7V16C2 14 2 3 12 3Z',
    lines: `${circle(8.8, 11, 1.6)}${circle(15.2, 11, 1.6)}M10.3 17.5v3M13.7 17.5v3`,
  },
  bat: {
    shape:
      'M9.5 6l1.5 2h2l1.5-2 .5 3.5C18 9.5 20 8 21 6c2 3 2 7 1 10-2-2-4-2-5 0-2-1-4 1-5 3-1-2-3-4-5-3-1-2-3-2-5 0C1 13 1 9 3 6c1 2 3 3.5 6 3.5Z',
    lines: 'M10.5 11v.8M13.5 11v.8',
  },
  moth: {
    shape:
      'M12 9C9 3 2 3 2.5 7.5 3 11 5 12.5 7 13c-4 5 2 10 5 3 3 7 9 2 5-3 2-.5 4-2 4.5-5.5C22 3 15 3 12 9Z',
    lines: `M12 9v7${circle(7, 8.5, 1.2)}${circle(17, 8.5, 1.2)}`,
  },
  helmet: { shape: 'M5 21V10a7 7.5 0 0 1 14 0v11l-7-2Z', lines: 'M7.5 11h9M12 11v6M12 3v5' },
  ghost: {
    shape: 'M4.5 21V10.5a7.5 7.5 0 0 1 15 0V21l-3.7-3-3.8 3-3.8-3Z',
    lines: 'M9.5 9v3M14.5 9v3',
  },
  slime: { shape: 'M2.5 19.5C2.5 12 7 6 12 6s9.5 6 9.5 13.5Z', lines: 'M9.5 12v2M14.5 12v2' },
  spider: {
    shape:
      'M12 6.5l3 2 5-4 1.5 1.5-4.5 4.5 5.5.5v2l-5.5.5 4.5 5L20 20l-5-4-3 2-3-2-5 4-1.5-1.5 4.5-5-5.5-.5v-2l5.5-.5L2.5 6 4 4.5l5 4Z',
    lines: 'M10.5 11v1.5M13.5 11v1.5',
  },
  eye: {
    shape: 'M1.5 12C7 3 17 3 22.5 12 17 21 7 21 1.5 12Z',
    lines: `${circle(12, 12, 4)}M12 10.5v3`,
  },
};
