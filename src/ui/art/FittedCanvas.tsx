import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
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
  const size = useRef<Size>(undefined);
  const palette = usePalette();

  const redraw = useEffectEvent(() => {
    const context = canvas.current?.getContext('2d');
    const box = size.current;
    if (!context || !box) return;
    const { x, y, width, height } = content;
    const zoom = zoomFor(
      Math.min((box.width - 2 * margin) / width, (box.height - 2 * margin) / height),
    );
    if (zoom <= 0) return;
    wipe(context, box);
    const scale = zoom * devicePixelRatio;
    const left = Math.round(context.canvas.width / 2 - (x + width / 2) * scale);
    const top = Math.round(context.canvas.height / 2 - (y + height / 2) * scale);
    context.setTransform(scale, 0, 0, scale, left, top);
    draw({ context, zoom, palette });
  });

  useEffect(() => redraw());

  useLayoutEffect(() => {
    // Drawn from here, and not by a further render, a new picture shows in its first frame.
    const observer = new ResizeObserver(([entry]) => {
      size.current = entry?.contentRect;
      redraw();
    });
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  return <canvas ref={canvas} className="filling-canvas" aria-hidden />;
}
