import {
  buildRows,
  contains,
  findTiles,
  neighbours,
  sizeOf,
  tileAt,
  type Point,
  type Rect,
  type Rows,
} from '../../model/grid.ts';
import { leastBy } from '../../model/lists.ts';
import { groundOf, DOOR, FLOOR, isContent, type Tile } from '../../model/tiles.ts';
import { conform, isFixed, type RoomTarget } from './target.ts';

/** What to take from a suggestion. The rest stays the designer's. */
export type Part = 'all' | 'walls' | 'contents';

/** Puts the contents of `source` on the bare `ground`. One that meets a wall moves to the nearest floor. */
function furnish(ground: Rows, source: Rows, canChange: (point: Point) => boolean): Rows {
  const tiles = ground.map((row) => row.split(''));
  const floor = findTiles(ground, (tile, point) => tile === FLOOR && canChange(point));
  const isDoorstep = (point: Point): boolean =>
    neighbours(point).some((next) => tileAt(ground, next) === DOOR);
  const items = findTiles(source, (tile, point) => isContent(tile) && canChange(point));
  const displaced = items.filter((point) => tileAt(ground, point) !== FLOOR);
  for (const item of items)
    if (tileAt(ground, item) === FLOOR) tiles[item.y]![item.x] = tileAt(source, item);
  for (const item of displaced) {
    const distance = ({ x, y }: Point): number => (x - item.x) ** 2 + (y - item.y) ** 2;
    const vacant = floor.filter(
      (point) => tiles[point.y]![point.x] === FLOOR && !isDoorstep(point),
    );
    const nearest = leastBy(vacant, distance);
    if (nearest) tiles[nearest.y]![nearest.x] = tileAt(source, item);
  }
  return tiles.map((row) => row.join(''));
}

/** The designer's room with a part of a suggestion applied, within `region` if one is given. */
export function mergeSuggestion(
  target: RoomTarget,
  suggestion: Rows,
  part: Part,
  region: Rect | null,
): Rows {
  const own = target.rows;
  const offered = conform(suggestion, target);
  const canChange = (point: Point): boolean =>
    !isFixed(target, point) && (region === null || contains(region, point));
  const merged = (take: (point: Point) => Tile): Rows =>
    buildRows(sizeOf(own), (point) => (canChange(point) ? take(point) : tileAt(own, point)));
  if (part === 'all') return merged((point) => tileAt(offered, point));
  const [walls, contents] = part === 'walls' ? [offered, own] : [own, offered];
  return furnish(
    merged((point) => groundOf(tileAt(walls, point))),
    contents,
    canChange,
  );
}
