import { EAST, SOUTH } from '../../game/actions.ts';
import { NOWHERE, Terrain } from '../../game/terrain.ts';
import { UNREACHED, walkFrom } from '../../game/walks.ts';
import type { Rect } from '../../model/grid.ts';
import { FLOOR, WALL } from '../../model/tiles.ts';
import type { Sketch } from './sketch.ts';

const NARROWEST_CHAMBER = 2;
/** An area of this many tiles is divided half the time. */
const USUAL_CHAMBER = 26;
const LONGEST_RUN = 5;

const isWall = ({ draft }: Sketch, tile: number): boolean => draft.tiles[tile] === WALL;

/** Divides an area into chambers, with a gap or two in each dividing wall. */
export function divide(sketch: Sketch, area: Rect): void {
  const { random, brief } = sketch;
  const { x, y, width, height } = area;
  const isUpright = width + random.between(-2, 2) > height;
  const [span, length] = isUpright ? [width, height] : [height, width];
  if (span <= 2 * NARROWEST_CHAMBER || width * height < USUAL_CHAMBER * (0.5 + random.fraction()))
    return;
  const cut = random.between(NARROWEST_CHAMBER, span - 1 - NARROWEST_CHAMBER);
  const rest = span - cut - 1;
  divide(sketch, isUpright ? { ...area, width: cut } : { ...area, height: cut });
  divide(
    sketch,
    isUpright
      ? { ...area, x: x + cut + 1, width: rest }
      : { ...area, y: y + cut + 1, height: rest },
  );

  const line = Array.from({ length }, (_, i) =>
    brief.outline.tileAt(isUpright ? { x: x + cut, y: y + i } : { x: x + i, y: y + cut }),
  );
  const across = isUpright ? EAST : SOUTH;
  const joinsFloors = (tile: number): boolean =>
    [across, (across + 2) % 4].every((side) => sketch.isOpen(sketch.beside(tile, side)));
  // A gap next to the end of a wall would leave a stub of one tile.
  const leavesNoStub = (tile: number): boolean => tile !== line[1] && tile !== line.at(-2);
  for (const tile of line) sketch.put(tile, WALL);
  for (let gaps = length > 5 ? random.between(1, 2) : 1; gaps > 0; gaps--)
    sketch.put(
      sketch.any((tile) => joinsFloors(tile) && leavesNoStub(tile), line),
      FLOOR,
    );
}

/** Draws a straight wall out from another, or from the edge, and stops short of closing the way. */
export function raiseWall(sketch: Sketch): void {
  const direction = sketch.random.below(4);
  const hasElbowRoom = (tile: number): boolean =>
    [0, 1, 3].every((turn) => sketch.isOpen(sketch.beside(tile, (direction + turn) % 4)));
  let tile = sketch.any(
    (each) =>
      sketch.isVacant(each) &&
      hasElbowRoom(each) &&
      !sketch.isOpen(sketch.beside(each, (direction + 2) % 4)),
  );
  for (let left = sketch.random.between(1, LONGEST_RUN); left > 0 && hasElbowRoom(tile); left--) {
    if (!sketch.canChange(tile)) return;
    sketch.put(tile, WALL);
    tile = sketch.beside(tile, direction);
  }
}

/** Takes away part of a wall: a gap, or a whole run. */
export function razeWall(sketch: Sketch): void {
  const direction = sketch.random.below(4);
  let tile = sketch.any((each) => isWall(sketch, each) && sketch.openSides(each) >= 2);
  for (let left = sketch.random.between(1, LONGEST_RUN); left > 0 && isWall(sketch, tile); left--) {
    sketch.put(tile, FLOOR);
    tile = sketch.beside(tile, direction);
  }
}

/** Walls up a doorway, and opens another. */
export function moveGap(sketch: Sketch): void {
  const isBetween = (tile: number, side: number): boolean =>
    [0, 1, 2, 3].every((each) => sketch.isOpen(sketch.beside(tile, each)) === (each % 2 === side));
  const isInLine = (tile: number): boolean => isBetween(tile, 0) || isBetween(tile, 1);
  const gap = sketch.any((tile) => sketch.isOpen(tile) && isInLine(tile));
  sketch.put(
    sketch.any((tile) => isWall(sketch, tile) && isInLine(tile)),
    FLOOR,
  );
  sketch.put(gap, WALL);
}

/** Opens a wall that parts the floor within reach from floor beyond it. Returns whether one did. */
function breakThrough(sketch: Sketch, reach: Int16Array): boolean {
  const borders = (tile: number, isReached: boolean): boolean =>
    [0, 1, 2, 3].some((side) => {
      const next = sketch.beside(tile, side);
      return sketch.isOpen(next) && (reach[next] !== UNREACHED) === isReached;
    });
  if (!sketch.draft.tiles.some((_, tile) => sketch.isOpen(tile) && reach[tile] === UNREACHED))
    return false;
  const wall = sketch.any(
    (tile) => isWall(sketch, tile) && borders(tile, true) && borders(tile, false),
  );
  sketch.put(wall, FLOOR);
  return wall !== NOWHERE;
}

/** Joins what one gap can join to the start, and fills in the floor that stays out of reach. */
export function joinUp(sketch: Sketch): void {
  const { brief, draft } = sketch;
  const flood = () => walkFrom(new Terrain(brief.rowsOf(draft)), draft.start);
  let reach = flood();
  while (breakThrough(sketch, reach)) reach = flood();
  const isStranded = (tile: number) => sketch.isOpen(tile) && reach[tile] === UNREACHED;
  const stranded = draft.tiles.map((_, tile) => tile).filter(isStranded);
  if (stranded.every((tile) => sketch.canChange(tile)))
    for (const tile of stranded) sketch.put(tile, WALL);
}
