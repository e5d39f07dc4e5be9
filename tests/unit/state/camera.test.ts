import { expect, test, vi } from 'vitest';
import { Camera } from '../../../src/state/camera.ts';

function cameraOnRoom() {
  const camera = new Camera({ largestFit: 64, limits: (fit) => [fit / 2, 160] });
  camera.setContent({ x: 0, y: 0, width: 20, height: 10 });
  camera.resize({ width: 864, height: 600 });
  return camera;
}

test('fits the content, and follows the viewport until the designer moves the view', () => {
  const camera = cameraOnRoom();
  expect(camera.toPixels({ x: 10, y: 5 })).toEqual({ x: 432, y: 300 });
  camera.resize({ width: 464, height: 600 });
  expect(camera.state.zoom).toBe(20);
  camera.panBy(5, 0);
  camera.resize({ width: 864, height: 600 });
  expect(camera.state.zoom).toBe(20);
});

test('zooming holds still the place under the pointer', () => {
  const camera = cameraOnRoom();
  const pixel = { x: 112, y: 180 };
  const before = camera.toTiles(pixel);
  camera.zoomBy(2, pixel);
  expect(camera.state.zoom).toBe(80);
  expect(camera.toTiles(pixel)).toEqual(before);
});

test('stops at its limit first, and reports only the next attempt', () => {
  const camera = cameraOnRoom();
  const listener = vi.fn();
  camera.onZoomPast(listener);
  camera.zoomBy(0.01);
  expect([camera.state.zoom, listener.mock.calls]).toEqual([20, []]);
  camera.zoomBy(0.9);
  expect(listener.mock.calls).toEqual([['out', { x: 10, y: 5 }]]);
});

test('cannot be panned away from all the content', () => {
  const camera = cameraOnRoom();
  camera.panBy(-1e6, 1e6);
  const corner = camera.toPixels({ x: 20, y: 0 });
  expect(corner.x).toBeGreaterThan(0);
  expect(corner.y).toBeLessThan(600);
});
