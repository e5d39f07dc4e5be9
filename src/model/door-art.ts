import { circle, filled, lined, outlined, type Art } from './art.ts';
import type { Point } from './grid.ts';

// Each sort of door has a shape of its own, so that none relies on colour.

export const SMALL_KEY_ART: Art = [
  outlined('steel', 'M10.9 11.5a3.4 3.4 0 1 1 2.2 0V15h2.4v1.8h-2.4v1h2.4v1.8h-4.6Z'),
  filled('ink', circle(12, 8.2, 1.2)),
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
  outlined('paper', 'M12 1.5L22.5 12 12 22.5 1.5 12Z'),
  lined('ink', 'M14.8 8.7C12 5.5 6.5 9.5 12 12s0 6.5-2.8 3.3', 1.8),
];

export const SHUTTER_ART: Art = [
  outlined(
    'steel',
    'M3.5 4h17v12l-2.1 4.5-2.15-4.5-2.1 4.5L12 16l-2.15 4.5L7.75 16 5.6 20.5 3.5 16Z',
  ),
  lined('ink', 'M7.75 4v12M12 4v12M16.25 4v12M3.5 10h17', 1.2),
];

const arrow = (path: string): Art => [outlined('paper', path)];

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
