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
import { kitOf, type Kit } from '../../model/kit.ts';
import { leastBy } from '../../model/lists.ts';
import { DOOR, type Tile } from '../../model/tiles.ts';
import { flooringOf, withFeaturesLocked } from './kinds/ground.ts';
import { conform, isFixed, type RoomTarget } from './target.ts';

/** What to take from a suggestion. The rest stays the designer's. */
export type Part = 'all' | 'walls' | 'contents';

/** Puts the contents of `source` on the bare `ground`. One that meets a wall moves to the nearest floor. */
function furnish(
  ground: Rows,
  source: Rows,
  canChange: (point: Point) => boolean,
  { isGround, isThing }: Kit,
): Rows {
  const tiles = ground.map((row) => row.split(''));
  const floor = findTiles(ground, (tile, point) => isGround(tile) && canChange(point));
  const isDoorstep = (point: Point): boolean =>
    neighbours(point).some((next) => tileAt(ground, next) === DOOR);
  const items = findTiles(source, (tile, point) => isThing(tile) && canChange(point));
  const displaced = items.filter((point) => !isGround(tileAt(ground, point)));
  for (const item of items)
    if (isGround(tileAt(ground, item))) tiles[item.y]![item.x] = tileAt(source, item);
  for (const item of displaced) {
    const distance = ({ x, y }: Point): number => (x - item.x) ** 2 + (y - item.y) ** 2;
    const vacant = floor.filter(
      (point) => isGround(tiles[point.y]![point.x]!) && !isDoorstep(point),
    );
    const nearest = leastBy(vacant, distance);
    if (nearest) tiles[nearest.y]![nearest.x] = tileAt(source, item);
  }
  return tiles.map((row) => row.join(''));
}

/** The designer's room with a part of a suggestion applied, within `region` if one is given. */
export function mergeSuggestion(
  room: RoomTarget,
  suggestion: Rows,
  part: Part,
  region: Rect | null,
): Rows {
  const target = withFeaturesLocked(room);
  const own = target.rows;
  const offered = conform(suggestion, target);
  const canChange = (point: Point): boolean =>
    !isFixed(target, point) && (region === null || contains(region, point));
  const merged = (take: (point: Point) => Tile): Rows =>
    buildRows(sizeOf(own), (point) => (canChange(point) ? take(point) : tileAt(own, point)));
  if (part === 'all') return merged((point) => tileAt(offered, point));
  const [walls, contents] = part === 'walls' ? [offered, own] : [own, offered];
  const [kit, flooring] = [kitOf(target), flooringOf(target)];
  const bare = merged((point) =>
    tileAt(kit.isThing(tileAt(walls, point)) ? flooring : walls, point),
  );
  return furnish(bare, contents, canChange, kit);
}
