import { notify } from '../notices.ts';

/** In pixels. It is stored in the dungeon's file, so it is kept small. */
const LARGEST_SIDE = 64;

/** Any picture that the browser can read, centred on a square, as the PNG data URL that a kind holds. Null if it cannot be read. */
export async function pictureFrom(file: File): Promise<string | null> {
  const image = await createImageBitmap(file).catch(() => null);
  if (!image) {
    notify(`${file.name} is no picture that the browser can read. Try a PNG.`, { tone: 'error' });
    return null;
  }
  const longest = Math.max(image.width, image.height);
  const side = Math.min(LARGEST_SIDE, longest);
  const [width, height] = [(image.width * side) / longest, (image.height * side) / longest];
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(
    image,
    Math.floor((side - width) / 2),
    Math.floor((side - height) / 2),
    width,
    height,
  );
  return canvas.toDataURL('image/png');
}
