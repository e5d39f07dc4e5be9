import { pointId, samePoint, shifted, sizeOf, tileAt, type Point } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { commonest, mostBy } from '../../model/lists.ts';
import { tilesIn } from '../../model/shapes.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import type { Stowed } from '../round-trip/stowed.ts';
import type { Ground } from './ground.ts';

const MOST_TRIED = 64;
const STILL: Point = { x: 0, y: 0 };

/** A room's rectangle as the edited map has it. */
export interface Frame extends Point {
  readonly id: string;
}

/** Steps that may lead from where the topmost floor was exported to where it is. */
function stepsToFirstFloor({ dungeon, places }: Stowed, ground: Ground): Point[] {
  const { isOpen } = kitOf(dungeon);
  const firsts = dungeon.rooms.flatMap(({ id, rows }) => {
    const first = [...tilesIn({ ...STILL, ...sizeOf(rows) })].find((at) =>
      isOpen(tileAt(rows, at)),
    );
    return first && places.has(id) ? shifted(first, places.get(id)!) : [];
  });
  const [was] = firsts.sort((a, b) => a.y - b.y || a.x - b.x);
  // A corridor may now come first, or a doorway in the outer wall, so several are tried.
  const steps: Point[] = [];
  for (const { x, y } of ground.floor())
    if (!was || steps.push({ x: x - was.x, y: y - was.y }) === MOST_TRIED) break;
  return steps;
}

/** How far Tiled's Resize Map or Offset Map has moved all the tiles since the export. */
export function driftOf(stowed: Stowed, ground: Ground, frames: readonly Frame[]): Point {
  const { dungeon, places } = stowed;
  const { isOpen } = kitOf(dungeon);
  const rooms = dungeon.rooms.filter(({ id }) => places.has(id));
  const misfits = ({ id, rows }: (typeof rooms)[number], step: Point): number => {
    const corner = shifted(places.get(id)!, step);
    let count = 0;
    for (const at of tilesIn({ ...STILL, ...sizeOf(rows) })) {
      const was = tileAt(rows, at);
      if (was !== VOID && ground.at(shifted(at, corner)) !== (isOpen(was) ? FLOOR : WALL)) count++;
    }
    return count;
  };
  if (2 * rooms.filter((room) => misfits(room, STILL) === 0).length >= rooms.length) return STILL;

  const ofFrames = frames.flatMap(({ id, x, y }) => {
    const place = places.get(id);
    return place ? { x: x - place.x, y: y - place.y } : [];
  });
  const usual = commonest(ofFrames.map(pointId));
  const framed = ofFrames.filter((step) => pointId(step) === usual);
  if (2 * framed.length > ofFrames.length && !samePoint(framed[0]!, STILL)) return framed[0]!;
  // The frames lie on a hidden layer, which Offset Map may pass over. Then only the tiles tell.
  const fitting = (step: Point): number => rooms.filter((room) => misfits(room, step) === 0).length;
  const best = mostBy(stepsToFirstFloor(stowed, ground), fitting);
  return best && 2 * fitting(best) > rooms.length ? best : STILL;
}
