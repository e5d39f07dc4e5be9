import { useState, type PointerEvent } from 'react';
import type { Point, Rect, Size } from '../../model/grid.ts';
import { OUTER_WALL } from '../../model/masonry.ts';
import { clampSide } from '../../model/resize-room.ts';
import { roomCamera } from '../../state/camera.ts';
import { resizeCurrentRoom } from '../../state/tools/room-actions.ts';
import { pinnedAt } from '../canvas/index.ts';

/** 0 is the left or top side, 1 the right or bottom. */
const CORNERS: readonly Point[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: 1, y: 1 },
];

function stretched(size: Size, corner: Point, by: Point): Rect {
  const width = clampSide(size.width + (corner.x ? by.x : -by.x));
  const height = clampSide(size.height + (corner.y ? by.y : -by.y));
  return {
    x: corner.x ? 0 : size.width - width,
    y: corner.y ? 0 : size.height - height,
    width,
    height,
  };
}

/** For the pointer only: the size button in the bar does the same by keyboard. */
export function ResizeHandles(size: Size) {
  const [drag, setDrag] = useState<{ readonly from: Point; readonly bounds: Rect } | null>(null);
  const placeOf = (event: PointerEvent) =>
    roomCamera.toTiles({ x: event.clientX, y: event.clientY });

  const handlersFor = (corner: Point) => ({
    onPointerDown(event: PointerEvent) {
      event.currentTarget.setPointerCapture(event.pointerId);
      setDrag({ from: placeOf(event), bounds: { x: 0, y: 0, ...size } });
    },
    onPointerMove(event: PointerEvent) {
      if (!drag) return;
      const { x, y } = placeOf(event);
      setDrag({
        ...drag,
        bounds: stretched(size, corner, { x: x - drag.from.x, y: y - drag.from.y }),
      });
    },
    onPointerUp: () => drag && resizeCurrentRoom(drag.bounds),
    onLostPointerCapture: () => setDrag(null),
  });

  return (
    <>
      {CORNERS.map((corner, index) => (
        <div
          key={index}
          className="resize-handle"
          title="Drag to resize the room"
          style={{
            ...pinnedAt({
              x: corner.x ? size.width + OUTER_WALL : -OUTER_WALL,
              y: corner.y ? size.height + OUTER_WALL : -OUTER_WALL,
            }),
            cursor: corner.x === corner.y ? 'nwse-resize' : 'nesw-resize',
          }}
          {...handlersFor(corner)}
        />
      ))}
      {drag && (
        <div
          className="resize-ghost"
          style={{
            ...pinnedAt(drag.bounds),
            width: `calc(${drag.bounds.width} * var(--zoom))`,
            height: `calc(${drag.bounds.height} * var(--zoom))`,
          }}
        >
          <span className="floating tooltip">
            {drag.bounds.width} × {drag.bounds.height}
          </span>
        </div>
      )}
    </>
  );
}
