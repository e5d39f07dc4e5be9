import type { Point } from '../../model/grid.ts';
import type { Camera } from '../../state/camera.ts';
import { isKeyboardTaken } from '../../state/commands/dispatch.ts';
import { pixelOf } from './pointer-input.ts';

export const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const PIXELS_A_LINE = 16;
const PIXELS_A_KEY = 64;
const ZOOM_A_PIXEL = 0.01;
/** A mouse wheel's notch is many times a trackpad's step. */
const LARGEST_ZOOM_STEP = 22;
/** Wheel events closer than this are one movement. */
const WHEEL_PAUSE_MS = 250;

let lastWheel: { element: HTMLElement; time: number } | undefined;

/** A spin that zoomed from one scale into the other must not run on in the new one. */
function isLeftOver(element: HTMLElement, { timeStamp: time }: WheelEvent): boolean {
  const owner = lastWheel && time - lastWheel.time < WHEEL_PAUSE_MS ? lastWheel.element : element;
  lastWheel = { element: owner, time };
  return owner !== element;
}

/** The wheel, the trackpad, Ctrl with the arrows, and Space as the key that makes a drag pan. */
export function listenToViewInput(element: HTMLElement, camera: Camera, signal: AbortSignal): void {
  function wheel(event: WheelEvent) {
    event.preventDefault();
    if (isLeftOver(element, event)) return;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      const step = Math.sign(y) * Math.min(Math.abs(y), LARGEST_ZOOM_STEP);
      camera.zoomBy(Math.exp(-step * ZOOM_A_PIXEL), pixelOf(element, event));
    } else if (event.shiftKey && x === 0) camera.panBy(-y, 0);
    else camera.panBy(-x, -y);
  }

  function panByKey(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    camera.panBy(-arrow.x * PIXELS_A_KEY, -arrow.y * PIXELS_A_KEY);
  }

  function trackSpace(event: KeyboardEvent) {
    if (event.key !== ' ') return;
    element.toggleAttribute('data-space', event.type === 'keydown' && !isKeyboardTaken(event));
  }

  element.addEventListener('wheel', wheel, { signal, passive: false });
  element.addEventListener('keydown', panByKey, { signal });
  addEventListener('keydown', trackSpace, { signal });
  addEventListener('keyup', trackSpace, { signal });
  addEventListener('blur', () => element.removeAttribute('data-space'), { signal });
}
