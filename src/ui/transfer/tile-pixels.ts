/** Draws a square of one colour for a tile, given in tiles. */
export type Plot = (x: number, y: number, pixel: number) => void;

/** A CSS colour as `Plot` takes it. */
export function pixelOf(colour: string): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0]!;
}

/** Sets a canvas's pixels directly, for millions of tiles that are too small for any art. */
export function plotTiles(context: CanvasRenderingContext2D, draw: (plot: Plot) => void): void {
  const { width, height } = context.canvas;
  const { a: scale, e: left, f: top } = context.getTransform();
  const side = Math.ceil(scale);
  const image = context.getImageData(0, 0, width, height);
  const pixels = new Uint32Array(image.data.buffer);
  draw((x, y, pixel) => {
    const corner = Math.floor(top + scale * y) * width + Math.floor(left + scale * x);
    for (let down = 0; down < side; down++)
      for (let across = 0; across < side; across++) pixels[corner + down * width + across] = pixel;
  });
  context.putImageData(image, 0, 0);
}
