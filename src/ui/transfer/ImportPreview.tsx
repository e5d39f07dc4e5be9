import { useEffect, useRef } from 'react';
import type { Swatch } from '../../formats/grid/meanings.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { usePalette } from '../art/index.ts';
import { drawFitted } from '../library/DungeonThumbnail.tsx';

const PIXEL_RATIO = 2;

interface ImportPreviewProps {
  readonly dungeon: Dungeon;
  /** Its tiles stand out, and the rest fades. */
  readonly shown: Swatch | undefined;
}

export function ImportPreview({ dungeon, shown }: ImportPreviewProps) {
  const map = useRef<HTMLCanvasElement>(null);
  const veil = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();

  useEffect(() => {
    const context = map.current?.getContext('2d');
    if (!context) return;
    const { canvas } = context;
    const { clientWidth, clientHeight } = canvas;
    Object.assign(canvas, { width: clientWidth * PIXEL_RATIO, height: clientHeight * PIXEL_RATIO });
    drawFitted(context, dungeon, palette);
  }, [dungeon, palette]);

  useEffect(() => {
    const [below, context] = [map.current?.getContext('2d'), veil.current?.getContext('2d')];
    if (!below || !context) return;
    const { width, height } = below.canvas;
    Object.assign(context.canvas, { width, height });
    if (!shown?.places) return;
    Object.assign(context, { fillStyle: palette.backdrop, globalAlpha: 0.7 });
    context.fillRect(0, 0, width, height);
    context.setTransform(below.getTransform());
    Object.assign(context, { strokeStyle: palette.accent, globalAlpha: 1, lineWidth: 0.12 });
    for (const { x, y } of shown.places()) {
      context.clearRect(x, y, 1, 1);
      context.strokeRect(x + 0.06, y + 0.06, 0.88, 0.88);
    }
  }, [dungeon, palette, shown]);

  return (
    <div className="import-canvases" role="img" aria-label="Preview of the import">
      <canvas ref={map} />
      <canvas ref={veil} />
    </div>
  );
}
