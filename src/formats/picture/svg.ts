import {
  ART_PALETTES,
  ART_SIZE,
  type Art,
  type ArtLayer,
  type ArtPalette,
  cssColour,
  type Colour,
  type Paint,
} from '../../model/art.ts';
import type { Point, Size } from '../../model/grid.ts';
import type { Fill } from '../../model/masonry.ts';
import type { Picture } from '../exporter.ts';
import { element, escapeXml, fitForXml } from '../markup.ts';

const PALETTE = ART_PALETTES.light;

const short = (value: number): number => Math.round(value * 1000) / 1000;

/** Older editors of SVG do not know colours of eight digits. */
function paint(colour: Paint, palette: ArtPalette = PALETTE) {
  const css = cssColour(palette, colour);
  const [fill, alpha] = [css.slice(0, 7), css.slice(7)];
  return { fill, 'fill-opacity': alpha ? short(parseInt(alpha, 16) / 255) : undefined };
}

const layerElement = ({ path, fill, stroke, width = 1, place }: ArtLayer): string =>
  element('path', {
    d: path,
    ...(fill ? paint(fill) : { fill: 'none' }),
    stroke: stroke && cssColour(PALETTE, stroke),
    'stroke-width': stroke && short(width / (place?.scale ?? 1)),
    transform: place && `translate(${place.x} ${place.y}) scale(${place.scale})`,
  });

/** Browsers keep pixel art crisp only for this word. resvg would blur it for that, but skips at-rules. */
const CRISP_PICTURES = '<style>@media all { image { image-rendering: pixelated } }</style>';

const pictureElement = (url: string, { width, height }: Size): string =>
  element('image', {
    width,
    height,
    preserveAspectRatio: 'none',
    'image-rendering': 'optimizeSpeed',
    'xlink:href': url,
  });

export interface Stamping {
  /** Clockwise, about the tile's middle. */
  readonly degrees?: number;
  /** In tiles; the art stays centred. */
  readonly size?: number;
}

/** Collects rectangles and art, in tiles and from back to front, into an SVG document. */
export class Sketch {
  private readonly ids = new Map<Art, string>();
  private readonly elements: string[] = [];
  private run: { colour: Colour; path: string } | null = null;

  private readonly masonry: ArtPalette;

  /** `masonry` changes the colours of what is filled. Art keeps its own. */
  constructor(masonry: Partial<ArtPalette> = {}) {
    this.masonry = { ...PALETTE, ...masonry };
  }

  /** Rectangles of one colour in a row become one path, which leaves no seams between them. */
  readonly fill: Fill = (colour, x, y, width, height) => {
    if (this.run?.colour !== colour) this.endRun();
    this.run ??= { colour, path: '' };
    this.run.path += `M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${-short(width)}Z`;
  };

  stamp(art: Art, { x, y }: Point, { degrees = 0, size = 1 }: Stamping = {}): void {
    if (!this.ids.has(art)) this.ids.set(art, `art${this.ids.size}`);
    const transform = [
      `translate(${short(x + 0.5)} ${short(y + 0.5)})`,
      degrees === 0 ? '' : ` rotate(${degrees})`,
      size === 1 ? '' : ` scale(${size})`,
    ].join('');
    this.add(element('use', { 'xlink:href': `#${this.ids.get(art)}`, transform }));
  }

  /** `d` is SVG path data. */
  stroke(d: string, colour: Colour, width: number, opacity?: number): void {
    const line = { stroke: PALETTE[colour], 'stroke-opacity': opacity, 'stroke-width': width };
    this.add(element('path', { d, fill: 'none', ...line }));
  }

  /** A PNG, as a data URL, that covers so many tiles from the first. */
  cover(url: string, size: Size): void {
    this.add(pictureElement(url, size));
  }

  add(markup: string): void {
    this.endRun();
    this.elements.push(markup);
  }

  finish({ width, height }: Size, tileSize: number, title: string): Picture {
    this.endRun();
    const transform = `translate(-.5 -.5) scale(${1 / ART_SIZE})`;
    const arts = [...this.ids].map(([art, id]) =>
      element(
        'g',
        { id, transform },
        art[0].picture
          ? [pictureElement(art[0].picture, { width: ART_SIZE, height: ART_SIZE })]
          : art.map(layerElement),
      ),
    );
    const pixels = { width: width * tileSize, height: height * tileSize };
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      ...pixels,
      viewBox: `0 0 ${width} ${height}`,
      'stroke-linejoin': 'round',
      'stroke-linecap': 'round',
    };
    const head = [`<title>${escapeXml(fitForXml(title))}</title>`, element('defs', {}, arts)];
    if ([...arts, ...this.elements].some((markup) => markup.includes('<image')))
      head.push(CRISP_PICTURES);
    return { ...pixels, svg: `${element('svg', root, [...head, ...this.elements])}\n` };
  }

  private endRun(): void {
    if (this.run)
      this.elements.push(
        element('path', { d: this.run.path, ...paint(this.run.colour, this.masonry) }),
      );
    this.run = null;
  }
}
