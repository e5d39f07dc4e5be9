import { cssColour, type ArtPalette } from '../../model/art.ts';
import { sizeOf, type Rows } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import type { Kit } from '../../model/kit.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { remembered } from '../../model/remembered.ts';
import { VOID } from '../../model/tiles.ts';

/** Two pixels a tile, so that the outer wall is one. */
const GRAIN = 1 / OUTER_WALL;

const scratch = document.createElement('canvas');

function pixelOf(colour: string): number {
  const channel = (at: number) => parseInt(colour.slice(at, at + 2), 16);
  return new Uint32Array(Uint8Array.of(channel(1), channel(3), channel(5), 255).buffer)[0] ?? 0;
}

/** By a tile's character code: its silhouette's colour as image data holds it; none for void. */
const pixelsOf = remembered((palette: ArtPalette) =>
  remembered(({ all }: Kit) => {
    const pixels: number[] = [];
    for (const kind of all)
      if (kind.char !== VOID)
        pixels[kind.char.charCodeAt(0)] = pixelOf(
          cssColour(palette, artOf(kind)[0].fill ?? 'floor'),
        );
    return pixels;
  }),
);

/** Draws each tile as a dot of colour, in one copy. For scales at which shapes cannot be seen. */
export function drawMosaic(
  context: CanvasRenderingContext2D,
  rows: Rows,
  palette: ArtPalette,
  kit: Kit,
) {
  const { width, height } = sizeOf(rows);
  const image = new ImageData(GRAIN * width + 2, GRAIN * height + 2);
  const pixels = new Uint32Array(image.data.buffer);
  const colours = pixelsOf(palette)(kit);

  function layTiles(margin: number, instead?: number): void {
    const side = GRAIN + 2 * margin;
    rows.forEach((row, y) => {
      for (let x = 0; x < width; x++) {
        const colour = colours[row.charCodeAt(x)];
        if (!colour) continue;
        const corner = (GRAIN * y + 1 - margin) * image.width + GRAIN * x + 1 - margin;
        for (let down = 0; down < side; down++)
          for (let across = 0; across < side; across++)
            pixels[corner + down * image.width + across] = instead ?? colour;
      }
    });
  }
  layTiles(1, pixelOf(palette.wall));
  layTiles(0);

  Object.assign(scratch, { width: image.width, height: image.height });
  scratch.getContext('2d')?.putImageData(image, 0, 0);
  context.drawImage(scratch, -OUTER_WALL, -OUTER_WALL, image.width / GRAIN, image.height / GRAIN);
}
