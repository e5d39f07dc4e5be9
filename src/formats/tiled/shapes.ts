import type { Point, Rect } from '../../model/grid.ts';
import type { Fields } from '../fields.ts';
import type { Outline } from '../grid/footprint.ts';
import type { Shape } from './map.ts';

const ELLIPSE_CORNERS = 128;
const STATED_SHAPES = ['polygon', 'polyline', 'ellipse', 'point', 'text'] as const;

export const shapeOf = (object: Fields): Shape | undefined =>
  STATED_SHAPES.find((shape) => object.raw(shape));

export const boxOutline = ({ x, y, width, height }: Rect): Outline => ({
  points: [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ],
  isClosed: true,
});

/** In pixels from the object's place, before it is turned. */
export function outlineOf(object: Fields): Outline {
  const shape = shapeOf(object);
  const [width, height] = [object.number('width', 0), object.number('height', 0)];
  if (shape === 'polygon' || shape === 'polyline') {
    const points = object.list(shape).map((at) => ({ x: at.number('x'), y: at.number('y') }));
    return {
      points: points.length > 0 ? points : [{ x: 0, y: 0 }],
      isClosed: shape === 'polygon',
    };
  }
  if (shape === 'point') return boxOutline({ x: 0, y: 0, width: 0, height: 0 });
  if (shape !== 'ellipse') return boxOutline({ x: 0, y: 0, width, height });
  const points = Array.from({ length: ELLIPSE_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / ELLIPSE_CORNERS;
    return { x: (width * (1 + Math.cos(angle))) / 2, y: (height * (1 + Math.sin(angle))) / 2 };
  });
  return { points, isClosed: true };
}

/** The points turned as the object is, and moved to its place. */
export function placedAs(object: Fields, points: readonly Point[]): Point[] {
  const degrees = object.number('rotation', 0);
  // Quarter turns must be exact, for a box to stay one.
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [exact(Math.cos(angle)), exact(Math.sin(angle))];
  const [left, top] = [object.number('x', 0), object.number('y', 0)];
  return points.map(({ x, y }) => ({ x: left + x * cos - y * sin, y: top + x * sin + y * cos }));
}
