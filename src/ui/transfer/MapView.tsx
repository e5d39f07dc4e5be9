import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { MapPart } from '../../formats/services/map-picture.ts';
import { shifted, sizeOf, type Point, type Rect } from '../../model/grid.ts';
import { centreOf, enclose } from '../../model/rects.ts';
import { FittedCanvas, type Surface } from '../art/index.ts';
import { IconButton } from '../kit/index.ts';
import { RIM, type Mark } from './map-marks.ts';

const MOST_ZOOM = 64;
const ZOOM_STEP = 1.5;
const WHEEL_PIXELS_A_STEP = 150;
const DRAG_FROM_PIXELS = 4;
const LONG_STEP = 5;
const STEPS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const boundsOfParts = (parts: readonly MapPart[]): Rect =>
  enclose(parts.map(({ x, y, rows }) => ({ x, y, ...sizeOf(rows) }))) ?? {
    x: 0,
    y: 0,
    width: 1,
    height: 1,
  };

const within = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

const around = (centre: Point, width: number, height: number): Rect => ({
  x: centre.x - width / 2,
  y: centre.y - height / 2,
  width,
  height,
});

interface MapViewProps {
  readonly label: string;
  /** In tiles: all that there is, and what is shown at first. */
  readonly bounds: Rect;
  readonly first?: Rect | undefined;
  readonly draw: (surface: Surface) => void;
  /** With these, a click or the arrow keys choose a cell. Without, the keys move the view. */
  readonly cell?: Point | undefined;
  readonly onCell?: (cell: Point) => void;
  readonly onEnter?: () => void;
}

/** A map that can be dragged and zoomed. */
export function MapView({ label, bounds, first, draw, cell, onCell, onEnter }: MapViewProps) {
  const [moved, setView] = useState<Rect>();
  const view = moved ?? first ?? bounds;
  const centre = centreOf(view);
  const press = useRef<{ at: Point; view: Rect; isDrag: boolean }>(undefined);
  const frame = useRef<HTMLDivElement>(null);

  const box = () => frame.current!.getBoundingClientRect();
  const zoomOf = ({ width, height }: Rect): number =>
    Math.min(MOST_ZOOM, box().width / width, box().height / height);
  const tileUnder = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => ({
    x: centre.x + (clientX - centreOf(box()).x) / zoomOf(view),
    y: centre.y + (clientY - centreOf(box()).y) / zoomOf(view),
  });
  const onMap = ({ x, y }: Point): Point => ({
    x: within(x, bounds.x, bounds.x + bounds.width - 0.5),
    y: within(y, bounds.y, bounds.y + bounds.height - 0.5),
  });
  const cellAt = (point: Point): Point => ({
    x: Math.floor(onMap(point).x),
    y: Math.floor(onMap(point).y),
  });
  const moveTo = (to: Point): void => setView(around(onMap(to), view.width, view.height));

  function zoomBy(steps: number, fixed = cell ?? centre): void {
    const zoom = within(zoomOf(view) * ZOOM_STEP ** steps, zoomOf(bounds), MOST_ZOOM);
    const share = zoomOf(view) / zoom;
    const to = {
      x: fixed.x + (centre.x - fixed.x) * share,
      y: fixed.y + (centre.y - fixed.y) * share,
    };
    setView(zoom === zoomOf(bounds) ? bounds : around(to, box().width / zoom, box().height / zoom));
  }

  function step(by: Point): void {
    if (!onCell) return moveTo(shifted(centre, by));
    const next = cellAt(cell ? shifted(cell, by) : centre);
    onCell(next);
    const isInView =
      (2 * Math.abs(next.x + 0.5 - centre.x) + 1) * zoomOf(view) <= box().width + 1 &&
      (2 * Math.abs(next.y + 0.5 - centre.y) + 1) * zoomOf(view) <= box().height + 1;
    if (!isInView) moveTo(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const [by, length] = [STEPS[key], shiftKey ? LONG_STEP : 1];
    if (ctrlKey || metaKey) return;
    if (by) step({ x: by.x * length, y: by.y * length });
    else if ('+=-'.includes(key)) zoomBy(key === '-' ? -1 : 1);
    else if (key === 'Enter') onEnter?.();
    else return;
    event.preventDefault();
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    if (!press.current) return;
    const { at, view: from } = press.current;
    const [dx, dy] = [at.x - clientX, at.y - clientY];
    press.current.isDrag ||= Math.hypot(dx, dy) >= DRAG_FROM_PIXELS;
    if (press.current.isDrag)
      moveTo(shifted(centreOf(from), { x: dx / zoomOf(from), y: dy / zoomOf(from) }));
  }

  return (
    <div className="map-view">
      <div
        ref={frame}
        role="application"
        aria-label={label}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onWheel={(event) => zoomBy(-event.deltaY / WHEEL_PIXELS_A_STEP, tileUnder(event))}
        onPointerDown={({ clientX: x, clientY: y, currentTarget, pointerId }) => {
          currentTarget.setPointerCapture(pointerId);
          press.current = { at: { x, y }, view, isDrag: false };
        }}
        onPointerMove={onPointerMove}
        onPointerUp={(event) =>
          press.current?.isDrag === false && onCell?.(cellAt(tileUnder(event)))
        }
        onLostPointerCapture={() => (press.current = undefined)}
      >
        <FittedCanvas content={view} zoomFor={(fit) => Math.min(MOST_ZOOM, fit)} draw={draw} />
      </div>
      <div className="floating map-zoom">
        <IconButton label="Zoom in" icon={ZoomIn} onClick={() => zoomBy(1)} />
        <IconButton label="Zoom out" icon={ZoomOut} onClick={() => zoomBy(-1)} />
        <IconButton label="Show the whole map" icon={Maximize} onClick={() => setView(bounds)} />
      </div>
    </div>
  );
}

interface MapLegendProps {
  readonly marks: readonly Mark[];
  readonly children?: ReactNode;
}

export function MapLegend({ marks, children }: MapLegendProps) {
  return (
    <div className="map-legend">
      <ul aria-label="Marks on the map">
        {marks.map(({ label, path, colour }) => (
          <li key={label}>
            <svg viewBox="-.25 -.25 1.5 1.5" aria-hidden>
              <rect x={-0.25} y={-0.25} width={1.5} height={1.5} rx={0.25} fill={RIM} />
              <path d={path} fill="none" stroke={colour} strokeWidth={0.13} />
            </svg>
            {label}
          </li>
        ))}
      </ul>
      {children}
    </div>
  );
}
