import { useEffect, useRef, useState } from 'react';
import type { Rect, Size } from '../../model/grid.ts';
import { usePalette } from './palette.ts';
import { wipe, type Surface } from './surface.ts';

interface FittedCanvasProps {
  /** What there is to see, in tiles. */
  readonly content: Rect;
  /** In pixels: the space left round it. */
  readonly margin?: number;
  /** Chooses the pixels a tile, given the most that fit. */
  readonly zoomFor: (fit: number) => number;
  readonly draw: (surface: Surface) => void;
}

/** A still picture, centred in its parent, which must have a size of its own. Each render draws it again. */
export function FittedCanvas({ content, margin = 0, zoomFor, draw }: FittedCanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState<Size | null>(null);
  const palette = usePalette();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry?.contentRect ?? null));
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !size) return;
    const { x, y, width, height } = content;
    const zoom = zoomFor(
      Math.min((size.width - 2 * margin) / width, (size.height - 2 * margin) / height),
    );
    if (zoom <= 0) return;
    wipe(context, size);
    const scale = zoom * devicePixelRatio;
    const left = Math.round(context.canvas.width / 2 - (x + width / 2) * scale);
    const top = Math.round(context.canvas.height / 2 - (y + height / 2) * scale);
    context.setTransform(scale, 0, 0, scale, left, top);
    draw({ context, zoom, palette });
  });

  return <canvas ref={canvas} className="filling-canvas" aria-hidden />;
}
