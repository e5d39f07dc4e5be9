import { useSyncExternalStore } from 'react';
import type { Size } from '../../model/grid.ts';

/** iOS draws nothing on a canvas of more pixels. */
const MAX_CANVAS_AREA = 4096 ** 2;

/** The screen's ratio, or less where a canvas of this size would pass the limit. */
export const pixelRatioFor = ({ width, height }: Size): number =>
  Math.min(devicePixelRatio, Math.sqrt(MAX_CANVAS_AREA / (width * height)));

/** Tells of browser zoom, and of a move to another screen. Returns how to stop. */
export function watchPixelRatio(listener: () => void): () => void {
  const listening = new AbortController();
  const watch = (): void =>
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => {
        watch();
        listener();
      },
      { once: true, signal: listening.signal },
    );
  watch();
  return () => listening.abort();
}

export const usePixelRatio = (): number =>
  useSyncExternalStore(watchPixelRatio, () => devicePixelRatio);
