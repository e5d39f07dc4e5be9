import Konva from 'konva/lib/Core.js';
import type { Shape } from 'konva/lib/Shape.js';
import type { Stage } from 'konva/lib/Stage.js';
import { createContext, use, useLayoutEffect, useRef } from 'react';

/** The context is in tiles; `zoom` is CSS pixels a tile, so `1 / zoom` is a hairline. */
export type Draw = (context: CanvasRenderingContext2D, zoom: number) => void;

export const StageContext = createContext<Stage | null>(null);

/**
 * A Konva layer of one node, which is drawn again when `draw` changes or the camera moves. Layers
 * stack in the order in which they mount.
 */
export function DrawnLayer({ draw }: { readonly draw: Draw }) {
  const stage = use(StageContext);
  const shape = useRef<Shape>(null);

  useLayoutEffect(() => {
    const layer = new Konva.Layer({ listening: false });
    layer.add((shape.current = new Konva.Shape()));
    stage?.add(layer);
    return () => void layer.destroy();
  }, [stage]);

  useLayoutEffect(() => {
    shape.current?.sceneFunc((context, node) => draw(context._context, node.getAbsoluteScale().x));
  }, [stage, draw]);

  return null;
}
