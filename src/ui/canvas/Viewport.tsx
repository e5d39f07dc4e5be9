import type Konva from 'konva';
import Core from 'konva/lib/Core';
import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { Stage } from 'react-konva/es/ReactKonvaCore';
import type { Point, Rect, Size } from '../../model/grid.ts';
import type { Camera, CameraState, ZoomDirection } from '../../state/camera.ts';
import { pixelRatioFor, watchPixelRatio } from '../art/pixel-ratio.ts';
import { listenToPointers, type PointerHandlers } from './pointer-input.ts';
import { listenToViewInput } from './view-input.ts';
import { ZoomControls } from './ZoomControls.tsx';

interface ViewportProps extends Omit<ComponentProps<'div'>, 'content'> {
  readonly camera: Camera;
  readonly label: string;
  /** What there is to see, in tiles. */
  readonly content: Rect;
  readonly pointer: PointerHandlers;
  /** The designer zoomed on at the camera's limit, at this place in tiles. */
  readonly onZoomPast?: (direction: ZoomDirection, at: Point) => void;
  /** HTML that lies over the canvas. */
  readonly overlay?: ReactNode;
  /** Konva layers, one unit a tile. */
  readonly children: ReactNode;
}

/** Konva reads the screen's pixel ratio only once, for each new layer. */
function fit(stage: Konva.Stage, size: Size): void {
  const ratio = pixelRatioFor(size);
  const stale = stage.getLayers().filter((layer) => layer.getCanvas().getPixelRatio() !== ratio);
  Core.pixelRatio = ratio;
  for (const layer of stale) layer.getCanvas().setPixelRatio(ratio);
  if (stage.width() !== size.width || stage.height() !== size.height) stage.size(size);
  else for (const layer of stale) layer.draw();
}

/** A Konva stage that pans and zooms. Further props go to the element that takes the focus. */
export function Viewport(props: ViewportProps) {
  const { camera, label, content, pointer, onZoomPast, overlay, children, ...rest } = props;
  const surface = useRef<HTMLDivElement>(null);
  const stage = useRef<Konva.Stage>(null);
  const handlers = useEffectEvent(() => pointer);

  const { x, y, width, height } = content;
  useLayoutEffect(() => camera.setContent({ x, y, width, height }), [camera, x, y, width, height]);

  useEffect(() => {
    camera.onZoomPast(onZoomPast);
    return () => camera.onZoomPast(undefined);
  }, [camera, onZoomPast]);

  useLayoutEffect(() => {
    const element = surface.current;
    if (!element) return undefined;

    // The camera moves the stage directly, so panning renders nothing in React.
    const follow = ({ x, y, zoom, size }: CameraState) => {
      stage.current?.setAttrs({ x, y, scaleX: zoom, scaleY: zoom });
      if (stage.current) fit(stage.current, size);
      Object.assign(element.dataset, { x, y, zoom });
    };
    const unsubscribe = camera.store.subscribe(follow);
    const unwatch = watchPixelRatio(() => follow(camera.store.getState()));
    const measure = () =>
      camera.resize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();

    const listening = new AbortController();
    listenToPointers(element, camera, () => handlers(), listening.signal);
    listenToViewInput(element, camera, listening.signal);
    // Changing scale removes the focused canvas; its successor carries on.
    if (document.activeElement === document.body) element.focus({ focusVisible: false });
    return () => {
      unsubscribe();
      unwatch();
      observer.disconnect();
      listening.abort();
    };
  }, [camera]);

  return (
    <div className="viewport">
      <div
        ref={surface}
        className="viewport-surface"
        role="application"
        aria-label={label}
        tabIndex={0}
        {...rest}
      >
        <Stage ref={stage} listening={false}>
          {children}
        </Stage>
      </div>
      {overlay}
      <ZoomControls />
    </div>
  );
}
