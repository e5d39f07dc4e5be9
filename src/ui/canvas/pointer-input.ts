import type { Point } from '../../model/grid.ts';
import type { Camera } from '../../state/camera.ts';

/** The pointer, in tiles and their fractions. */
export interface CanvasPointer extends Point {
  /** The whole tile under it. */
  readonly tile: Point;
  /** The right button, or a pen's eraser. */
  readonly isSecondary: boolean;
  readonly isTouch: boolean;
  readonly shift: boolean;
  /** Ctrl or Cmd. */
  readonly mod: boolean;
  readonly alt: boolean;
}

export interface PointerHandlers {
  /** Return 'pan' to let this drag move the view. */
  readonly onDown?: (pointer: CanvasPointer) => 'pan' | void;
  /** `trail` holds every tile sampled since the last call, this one included. */
  readonly onDrag?: (pointer: CanvasPointer, trail: readonly Point[]) => void;
  readonly onUp?: (pointer: CanvasPointer) => void;
  /** The drag is off: a second finger landed, or the browser took the pointer away. */
  readonly onCancel?: () => void;
  /** With no button down; null when the pointer leaves. */
  readonly onHover?: (pointer: CanvasPointer | null) => void;
  readonly onDoubleClick?: (pointer: CanvasPointer) => void;
}

const MIDDLE_BUTTON = 1;
const SECONDARY_BUTTONS = [2, 5];
/** Fingers must spread or close by this ratio before a two-finger pan also zooms. */
const PINCH_SLACK = 1.08;

export function pixelOf(element: HTMLElement, event: MouseEvent): Point {
  const box = element.getBoundingClientRect();
  return { x: event.clientX - box.left, y: event.clientY - box.top };
}

function gripOf(pixels: Iterable<Point>) {
  const [a = { x: 0, y: 0 }, b = a] = pixels;
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
}

/** Sorts pointer events into tool gestures and movements of the view, until `signal` aborts. */
export function listenToPointers(
  element: HTMLElement,
  camera: Camera,
  handlers: () => PointerHandlers,
  signal: AbortSignal,
): void {
  const pressed = new Map<number, Point>();
  let mode: 'idle' | 'tool' | 'pan' | 'pinch' = 'idle';
  let firstSpread = 0;
  let isSecondary = false;

  function describe(event: MouseEvent): CanvasPointer {
    const { x, y } = camera.toTiles(pixelOf(element, event));
    return {
      x,
      y,
      tile: { x: Math.floor(x), y: Math.floor(y) },
      isSecondary,
      isTouch: event instanceof PointerEvent && event.pointerType === 'touch',
      shift: event.shiftKey,
      mod: event.ctrlKey || event.metaKey,
      alt: event.altKey,
    };
  }

  function enter(next: typeof mode) {
    mode = next;
    element.toggleAttribute('data-panning', next === 'pan');
  }

  function press(event: PointerEvent) {
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(element, event));
    if (pressed.size > 1) {
      if (mode === 'tool') handlers().onCancel?.();
      firstSpread = gripOf(pressed.values()).spread;
      return enter('pan');
    }
    if (event.button === MIDDLE_BUTTON || element.hasAttribute('data-space')) return enter('pan');
    // Taking the focus first lets a half-typed field settle before the gesture begins.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    isSecondary = SECONDARY_BUTTONS.includes(event.button) && !event.ctrlKey;
    enter(handlers().onDown?.(describe(event)) === 'pan' ? 'pan' : 'tool');
  }

  function moveView(event: PointerEvent) {
    const before = gripOf(pressed.values());
    pressed.set(event.pointerId, pixelOf(element, event));
    const after = gripOf(pressed.values());
    camera.panBy(after.x - before.x, after.y - before.y);
    if (before.spread === 0 || after.spread === 0) return;
    if (Math.abs(Math.log(after.spread / firstSpread)) > Math.log(PINCH_SLACK)) enter('pinch');
    if (mode === 'pinch') camera.zoomBy(after.spread / before.spread, after);
  }

  function move(event: PointerEvent) {
    if (mode === 'idle') return handlers().onHover?.(describe(event));
    if (!pressed.has(event.pointerId)) return;
    if (mode !== 'tool') return moveView(event);
    pressed.set(event.pointerId, pixelOf(element, event));
    // Absent on pages served without TLS.
    const samples =
      'getCoalescedEvents' in PointerEvent.prototype ? event.getCoalescedEvents() : [];
    handlers().onDrag?.(
      describe(event),
      [...samples, event].map((sample) => describe(sample).tile),
    );
  }

  function release(event: PointerEvent) {
    if (!pressed.delete(event.pointerId) || pressed.size > 0) return;
    const wasTool = mode === 'tool';
    enter('idle');
    if (wasTool && event.type === 'pointerup') handlers().onUp?.(describe(event));
    else if (wasTool) handlers().onCancel?.();
    isSecondary = false;
  }

  const options = { signal };
  element.addEventListener('pointerdown', press, options);
  element.addEventListener('pointermove', move, options);
  element.addEventListener('pointerup', release, options);
  element.addEventListener('pointercancel', release, options);
  element.addEventListener('pointerleave', () => handlers().onHover?.(null), options);
  element.addEventListener(
    'dblclick',
    (event) => handlers().onDoubleClick?.(describe(event)),
    options,
  );
  // The browser would scroll by itself at the press, and on Linux paste at the release.
  for (const type of ['mousedown', 'mouseup'] as const)
    element.addEventListener(
      type,
      (event) => event.button === MIDDLE_BUTTON && event.preventDefault(),
      options,
    );
  element.addEventListener('contextmenu', (event) => event.preventDefault(), options);
  signal.addEventListener('abort', () => mode === 'tool' && handlers().onCancel?.());
}
