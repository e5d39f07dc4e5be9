import { circle, filled, lined, outlined, type Art, type ArtLayer, type Colour } from './art.ts';
import { KEY_SYMBOLS } from './keys.ts';

export const START_ART: Art = [
  outlined('green', circle(12, 12, 9)),
  filled('paper', 'M8 6.5h9.5L15 10l2.5 3.5H9.7V18H8Z'),
];

export const EXIT_ART: Art = [
  outlined(
    'violet',
    'M6 3.5h12A2.5 2.5 0 0 1 20.5 6v12a2.5 2.5 0 0 1-2.5 2.5H6A2.5 2.5 0 0 1 3.5 18V6A2.5 2.5 0 0 1 6 3.5Z',
  ),
  filled('paper', 'M6.5 7h3.7v3.5h3.6V14h3.7v3.5h-11Z'),
];

/** Each symbol is centred on the origin, about 12 across. */
const KEY_LOOKS: Record<(typeof KEY_SYMBOLS)[number], { colour: Colour; symbol: string }> = {
  Circle: { colour: 'gold', symbol: circle(0, 0, 5.5) },
  Triangle: { colour: 'cyan', symbol: 'M0-6.5L6.5 5h-13Z' },
  Square: { colour: 'pink', symbol: 'M-5-5H5V5H-5Z' },
  Diamond: { colour: 'green', symbol: 'M0-6.5L6.5 0 0 6.5-6.5 0Z' },
  Star: {
    colour: 'orange',
    symbol: 'M0-7l2.1 4.4L7-2 3.4 1.4l.9 4.8L0 3.9l-4.3 2.3.9-4.8L-7-2l4.9-.6Z',
  },
  Cross: { colour: 'blue', symbol: 'M-2.2-6h4.4v3.8H6v4.4H2.2V6h-4.4V2.2H-6v-4.4h3.8Z' },
  Moon: { colour: 'violet', symbol: 'M0-6A6 6 0 1 0 6 1 4.7 4.7 0 0 1 0-6Z' },
  Heart: { colour: 'red', symbol: 'M0 6C-11-1.5-4-9.5 0-3.5 4-9.5 11-1.5 0 6Z' },
};

const placed = (layer: ArtLayer, scale: number, x: number, y: number): ArtLayer => ({
  ...layer,
  place: { scale, x, y },
});

function artFor({ colour, symbol }: { colour: Colour; symbol: string }) {
  const bow = placed(outlined(colour, symbol), 1, 12, 8.5);
  const key: Art = [bow, outlined(colour, 'M10.7 11h2.6v5.2h3v2h-3v1.5h3.5v2.3h-6.1Z'), bow];
  const padlock: Art = [
    outlined(colour, 'M4.5 9.5h15v12h-15Z'),
    outlined('steel', 'M7 9.5V7.5a5 5 0 0 1 10 0v2h-2.4v-2a2.6 2.6 0 0 0-5.2 0v2Z'),
    placed(outlined('paper', symbol), 0.7, 12, 15.5),
  ];
  return { colour, key, padlock };
}

const KEY_ART = KEY_SYMBOLS.map((name) => artFor(KEY_LOOKS[name]));

/** A key and the padlock that it opens, by `keyNumber`. */
export const keyLook = (number: number) =>
  KEY_ART[number % KEY_ART.length] ?? artFor(KEY_LOOKS.Circle);

/** The small padlock in the corner of a locked tile. */
export const TILE_LOCK_ART: Art = [
  { path: 'M16.2 4.4h6v4.4h-6Z', fill: 'paper', stroke: 'ink', width: 0.7 },
  lined('ink', 'M17.6 4V3.4a1.6 1.6 0 0 1 3.2 0V4', 1.7),
  lined('paper', 'M17.6 4.4v-1a1.6 1.6 0 0 1 3.2 0v1', 0.6),
  lined('ink', 'M19.2 6.1v1', 0.9),
];

/** Hatching that runs on from tile to tile. */
export const UNREACHABLE_ART: Art = [
  lined('red', 'M-1 13L13-1M-1 25L25-1M11 25l14-14M-1 1l2-2M23 25l2-2', 0.7),
];

/** A folded corner on a tile that has notes or values of its own. */
export const DETAILS_ART: Art = [
  { path: 'M1 1h7.5L1 8.5Z', fill: 'gold', stroke: 'ink', width: 0.7 },
];

export const NOTES_ART: Art = [
  outlined('gold', 'M4.5 3.5h15v12l-5 5h-10Z'),
  lined('ink', 'M8 8h8M8 11.5h8M14.5 20.5v-5h5'),
];

/** A pin. */
export const KEPT_ART: Art = [
  outlined('cyan', 'M7.5 2.5h9v2.5H15v5l3.5 3v2.5h-5.3L12 22l-1.2-6.5H5.5V13L9 10V5H7.5Z'),
];
