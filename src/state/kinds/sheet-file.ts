import { artPictureOf } from '../../formats/art/pictures.ts';
import { isPng } from '../../formats/art/png.ts';
import { isRefusal, orRefusal, type Refusal } from '../../formats/refusals.ts';
import type { ArtPicture } from '../../model/artwork.ts';
import { MAX_ART_MEGABYTES, validatePictureSize } from '../../model/validate-art.ts';
import { quoted } from '../../model/wording.ts';

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

async function convertToPng(file: File): Promise<Uint8Array | Refusal> {
  const image = await createImageBitmap(file);
  const size = orRefusal(() => {
    validatePictureSize(file.name, image.width, image.height);
    return image;
  });
  if (isRefusal(size)) return size;
  const canvas = new OffscreenCanvas(size.width, size.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return bytesOf(await canvas.convertToBlob());
}

/** Any picture that the browser can read, as a picture of the art. */
export async function readSheet(file: File): Promise<ArtPicture | Refusal> {
  if (file.size > MAX_ART_MEGABYTES * 2 ** 20)
    return { refusal: `${quoted(file.name)} is larger than the limit of ${MAX_ART_MEGABYTES} MB` };
  try {
    const bytes = await bytesOf(file);
    const png = isPng(bytes) ? bytes : await convertToPng(file);
    return isRefusal(png) ? png : orRefusal(() => artPictureOf(file.name, png));
  } catch {
    return { refusal: `${quoted(file.name)} is no picture that the browser can read. Try a PNG` };
  }
}
