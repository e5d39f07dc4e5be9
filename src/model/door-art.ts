import { circle, filled, outlined, type Art } from './art.ts';
import type { Point } from './grid.ts';

// Each sort of door has a shape of its own, so that none relies on colour. From afar only the
// first layer is drawn, so that is a strong colour and an outline unlike the others.

/** It lies on its side, where kept keys stand upright. */
export const SMALL_KEY_ART: Art = [
  outlined('steel', 'M11.6 10.3H21.5v6.7h-2.6v-3.3h-1.5V16h-2.6v-2.3h-3.2a4.8 4.8 0 1 1 0-3.4Z'),
  filled('ink', circle(7, 12, 1.7)),
];

export const SMALL_LOCK_ART: Art = [
  outlined('steel', circle(12, 12, 8.5)),
  filled('ink', 'M10.8 11.9a2.7 2.7 0 1 1 2.4 0l1 5.1H9.8Z'),
];

/** As `keyLook` gives for a kept key. */
export const SMALL_KEY_LOOK = {
  colour: 'steel',
  key: SMALL_KEY_ART,
  padlock: SMALL_LOCK_ART,
} as const;

/** The letter that maps for the table use. */
export const SECRET_DOOR_ART: Art = [
  outlined(
    'violet',
    'M19.5 2.5h-9a5.9 5.9 0 0 0 0 11.8h3a1.3 1.3 0 0 1 0 2.6h-9v4.6h9a5.9 5.9 0 0 0 0-11.8h-3a1.3 1.3 0 0 1 0-2.6h9Z',
  ),
];

/** A portcullis. */
export const SHUTTER_ART: Art = [
  outlined('orange', 'M3 3h18v15l-2 3.5-2-3.5v-3h-3v3l-2 3.5-2-3.5v-3H7v3l-2 3.5L3 18Z'),
  filled('ink', 'M7 6.5h3V12H7ZM14 6.5h3V12h-3Z'),
];

const arrow = (path: string): Art => [outlined('cyan', path)];

const ARROWS = {
  east: arrow('M3 8.5h8V3l10.5 9L11 21v-5.5H3Z'),
  west: arrow('M21 8.5h-8V3L2.5 12 13 21v-5.5h8Z'),
  south: arrow('M8.5 3v8H3l9 10.5L21 11h-5.5V3Z'),
  north: arrow('M8.5 21v-8H3l9-10.5L21 13h-5.5v8Z'),
};

/** An arrow in the direction in which a one-way door is passed. */
export function oneWayArt({ x, y }: Point): Art {
  if (Math.abs(x) >= Math.abs(y)) return x < 0 ? ARROWS.west : ARROWS.east;
  return y < 0 ? ARROWS.north : ARROWS.south;
}
