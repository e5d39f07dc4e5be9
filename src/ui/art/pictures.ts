import { create } from 'zustand';

const MOST_KEPT = 1000;

const pictures = new Map<string, HTMLImageElement>();

/** It grows when pictures, or the code that draws them, have arrived, so that canvases draw again. */
export const usePictureCount = create(() => 0);

let frame = 0;

export function reportLoaded(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => usePictureCount.setState((count) => count + 1));
}

/** A kind's picture, once it is decoded. One that is damaged never is. */
export function pictureOf(url: string): HTMLImageElement | undefined {
  let image = pictures.get(url);
  if (!image) {
    if (pictures.size >= MOST_KEPT) pictures.clear();
    pictures.set(url, (image = new Image()));
    image.addEventListener('load', reportLoaded);
    image.src = url;
  }
  return image.complete && image.naturalWidth > 0 ? image : undefined;
}
