import { filled, lined, outlined, type Art } from './art.ts';

export const STAIRS_ART: Art = [
  outlined('steel', 'M2.5 2.5h19v19h-19Z'),
  filled('wall', 'M3 12h18v9H3Z'),
  filled('wallEdge', 'M3 16.6h18V21H3Z'),
  lined('ink', 'M2.5 7.3h19M2.5 12h19M2.5 16.6h19', 0.8),
];

/** A closed door seen from above, along the top edge of its tile. */
export const DOOR_LEAF_ART: Art = [
  outlined('wood', 'M0 .5h24v6H0Z'),
  lined('ink', 'M8 .5v6M16 .5v6', 0.5),
  outlined('steel', 'M0 .5h2.5v6H0ZM21.5 .5H24v6h-2.5Z'),
];

/** Strokes in a box of 4 by 8, so that a picture needs no font. */
const DIGITS = [
  'M0 2a2 2 0 0 1 4 0v4a2 2 0 0 1-4 0Z',
  'M.7 1.5L2.5 0v8',
  'M0 2a2 2 0 1 1 3.6 1.2L0 8h4',
  'M0 0h4L2 3a2.5 2.5 0 1 1-2.2 4.2',
  'M3 8V0L0 5.5h4.2',
  'M3.8 0H.5L.2 3.6A2.4 2.4 0 1 1 0 7.4',
  'M3 0L.2 5a2.1 2.1 0 1 0 1-.9',
  'M0 0h4L1.3 8',
  'M2 3.6a1.8 1.8 0 1 1 .01 0M2 3.6a2.2 2.2 0 1 0 .01 0',
  'M1 8l2.8-5a2.1 2.1 0 1 0-1 .9',
];
const DIGIT_PITCH = 6;

/** A number on a plate, which tells the two ends of a flight of stairs from all others. */
export function numberArt(number: number): Art {
  const digits = [...String(number)];
  const width = digits.length * DIGIT_PITCH + 4;
  const left = 12 - width / 2;
  return [
    outlined('paper', `M${left} 6h${width}v12h${-width}Z`),
    ...digits.map((digit, index) => ({
      ...lined('ink', DIGITS[Number(digit)]!, 1.2),
      place: { scale: 1, x: left + 3 + index * DIGIT_PITCH, y: 8 },
    })),
  ];
}
