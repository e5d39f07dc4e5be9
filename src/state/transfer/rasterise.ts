import type { Picture, Rasteriser } from '../../formats/exporter.ts';
import { InputError } from '../../model/input-error.ts';

/** Revoke it when it has been drawn. */
export const addressOf = ({ svg }: Picture): string =>
  URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));

/** A worker cannot draw SVG, so this part of an export stays with the page. */
export const rasterise: Rasteriser = async (picture) => {
  const { width, height } = picture;
  const image = Object.assign(new Image(), { src: addressOf(picture) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // iOS gives no context for a canvas of over 4096x4096 in area.
  const context = canvas.getContext('2d');
  context?.drawImage(image, 0, 0);
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (png) return new Uint8Array(await png.arrayBuffer());
  throw new InputError(`this browser cannot draw ${width}x${height} pixels. Use fewer a tile`);
};
