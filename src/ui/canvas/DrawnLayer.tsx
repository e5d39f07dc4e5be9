import { memo } from 'react';
import { Layer, Shape } from 'react-konva/es/ReactKonvaCore';

/** The context is in tiles; `zoom` is CSS pixels a tile, so `1 / zoom` is a hairline. */
export type Draw = (context: CanvasRenderingContext2D, zoom: number) => void;

/** A Konva layer of one node, which is drawn again when `draw` changes or the camera moves. */
export const DrawnLayer = memo(function DrawnLayer({ draw }: { readonly draw: Draw }) {
  return (
    <Layer listening={false}>
      <Shape sceneFunc={(context, shape) => draw(context._context, shape.getAbsoluteScale().x)} />
    </Layer>
  );
});
