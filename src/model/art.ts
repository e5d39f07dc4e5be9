/** Art is drawn on a square of this side, and scaled to the tile. */
export const ART_SIZE = 24;

const LIGHT = {
  floor: '#f3ecdc',
  floorAlternate: '#ede4d0',
  floorDetail: '#d3c7ab',
  shadow: '#3a2c101f',
  wall: '#5d6478',
  wallDetail: '#6b7388',
  wallFace: '#414759',
  wallEdge: '#2c303e',
  ink: '#2a2433',
  paper: '#fffaf0',
  steel: '#9aa3b5',
  wood: '#8f5420',
  gold: '#e39c0b',
  red: '#d6403a',
  blue: '#2f7bd9',
  green: '#2f9a55',
  violet: '#8a55d6',
  pink: '#dd5599',
  cyan: '#1aa3b8',
  orange: '#e2701f',
};

export type Colour = keyof typeof LIGHT;
export type ArtPalette = Readonly<Record<Colour, string>>;

export const ART_PALETTES: Readonly<Record<'light' | 'dark', ArtPalette>> = {
  light: LIGHT,
  dark: {
    floor: '#30333d',
    floorAlternate: '#2c2f38',
    floorDetail: '#444957',
    shadow: '#00000040',
    wall: '#7d8599',
    wallDetail: '#8b93a7',
    wallFace: '#535a6d',
    wallEdge: '#171920',
    ink: '#15131b',
    paper: '#fffaf0',
    steel: '#b4bccb',
    wood: '#a3632a',
    gold: '#f7c13d',
    red: '#f2635a',
    blue: '#559df2',
    green: '#4cbf75',
    violet: '#a87cf0',
    pink: '#f279b5',
    cyan: '#45c6da',
    orange: '#f58e42',
  },
};

export type Hex = `#${string}`;

/** A colour of the palette, which follows the theme, or one that the designer chose. */
export type Paint = Colour | Hex;

export const cssColour = (palette: ArtPalette, paint: Paint): string =>
  paint.startsWith('#') ? paint : palette[paint as Colour];

export interface ArtLayer {
  /** SVG path data. */
  readonly path: string;
  readonly fill?: Paint;
  readonly stroke?: Paint;
  /** A PNG as a data URL, which fills the tile in place of the path wherever it can be shown. */
  readonly picture?: string;
  /** Of the stroke; 1 if absent. */
  readonly width?: number;
  /** Scales the path about the origin, then moves it. */
  readonly place?: { readonly scale: number; readonly x: number; readonly y: number };
}

/** Layers from back to front. The first is the silhouette, which is all that a thumbnail shows. */
export type Art = readonly [ArtLayer, ...ArtLayer[]];

export const outlined = (fill: Paint, path: string): ArtLayer => ({ path, fill, stroke: 'ink' });
export const filled = (fill: Paint, path: string): ArtLayer => ({ path, fill });
export const lined = (stroke: Paint, path: string, width = 1): ArtLayer => ({
  path,
  stroke,
  width,
});

export const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;
