import type { Board } from '../../../analysis/room/bits/board.ts';
import type { Plane } from '../../../analysis/room/bits/plane.ts';
import { contains, type Rect } from '../../../model/grid.ts';
import { grown } from '../../../model/rects.ts';

/** The tiles along the edge of a field. */
export function rimOf(board: Board, field: Rect): Plane {
  const inner = grown(field, -1);
  return board.planeWhere((tile) => {
    const point = board.pointOf(tile);
    return contains(field, point) && !contains(inner, point);
  });
}
