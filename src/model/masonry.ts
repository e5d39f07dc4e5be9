import type { Colour } from './art.ts';
import { samePoint, tileAt, waysOut, type Point, type Rect, type Rows } from './grid.ts';
import type { Kit } from './kit.ts';
import { DOOR, VOID, WALL } from './tiles.ts';

/** The outer wall's thickness in tiles. The walls of two rooms a tile apart just meet. */
export const OUTER_WALL = 0.5;

const EDGE = 0.04;
const FACE = 0.28;
const SHADOW = 0.14;
const JAMB = 0.14;

/** Fills a rectangle given in tiles. */
export type Fill = (colour: Colour, x: number, y: number, width: number, height: number) => void;

export interface MasonryOptions {
  readonly kit: Kit;
  /** Only these tiles need be laid. */
  readonly area: Rect;
  /** Plain: flat walls and floor. Shaded: with depth. Fine: with stones and joints. */
  readonly detail: 'plain' | 'shaded' | 'fine';
  /** The side on which a door opens, where the caller knows better than `doorFacing`. */
  readonly facing?: ((door: Point) => Point | undefined) | undefined;
}

/** The side on which a door leaves its room; in a corner, the one with floor behind it. */
export function doorFacing(rows: Rows, { x, y }: Point, { isOpen }: Kit): Point | undefined {
  const outward = waysOut(rows, { x, y });
  return (
    outward.find((side) => isOpen(tileAt(rows, { x: x - side.x, y: y - side.y }))) ?? outward[0]
  );
}

type Test = (x: number, y: number) => boolean;

function forEachRun(area: Rect, test: Test, visit: (x: number, y: number, length: number) => void) {
  const right = area.x + area.width;
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < right; x++) {
      const start = x;
      while (x < right && test(x, y)) x++;
      if (x > start) visit(start, y, x - start);
    }
  }
}

function forEachTile(area: Rect, test: Test, visit: (x: number, y: number) => void) {
  forEachRun(area, test, (start, y, length) => {
    for (let x = start; x < start + length; x++) visit(x, y);
  });
}

/** A fixed number from 0 to 1 for each place, so that stones stay put as the room changes. */
function noiseAt(x: number, y: number): number {
  const mixed = Math.imul(Math.imul(x + 7, 0x9e3779b1) ^ Math.imul(y + 3, 0x85ebca6b), 0xc2b2ae35);
  return (mixed >>> 16) / 0x10000;
}

/** Door tiles side by side make one opening, without jambs between them. */
function layDoorway(rows: Rows, { x, y }: Point, side: Point, fill: Fill): void {
  const isJoined = (by: number): boolean => {
    const next = side.x === 0 ? { x: x + by, y } : { x, y: y + by };
    return tileAt(rows, next) === DOOR && waysOut(rows, next).some((way) => samePoint(way, side));
  };
  const depth = OUTER_WALL + EDGE;
  const start = side.x + side.y > 0 ? 1 : -depth;
  const across = (colour: Colour, jamb: number) => {
    const [before, after] = [isJoined(-1) ? 0 : jamb, isJoined(1) ? 0 : jamb];
    if (side.x === 0) fill(colour, x + before, y + start, 1 - before - after, depth);
    else fill(colour, x + start, y + before, depth, 1 - before - after);
  };
  across('wallEdge', JAMB - EDGE);
  across('floor', JAMB);
}

function layWallStones(x: number, y: number, fill: Fill): void {
  const shift = 0.2 * noiseAt(x, y);
  fill('wallDetail', x + 0.1 + shift, y + 0.14, 0.34, 0.16);
  fill('wallDetail', x + 0.56 - shift, y + 0.4, 0.3, 0.16);
}

function layFaceJoints(x: number, y: number, fill: Fill): void {
  const course = FACE / 2;
  fill('wallEdge', x, y - course, 1, 0.015);
  for (const along of [0.12, 0.62]) {
    fill('wallEdge', x + along, y - FACE, 0.015, course);
    fill('wallEdge', x + along + 0.25, y - course, 0.015, course);
  }
}

function layPebbles(x: number, y: number, fill: Fill): void {
  const [left, top] = [x + 0.15 + 0.5 * noiseAt(y, x), y + 0.3 + 0.45 * noiseAt(x + y, y)];
  fill('floorDetail', left, top, 0.09, 0.05);
  fill('floorDetail', left + 0.14, top + 0.08, 0.05, 0.04);
}

/**
 * A room's floor, walls, outer wall and doorways as rectangles, back to front. Walls are one mass
 * with the floor cut out of it, so they join up whatever their shape.
 */
export function layMasonry(rows: Rows, options: MasonryOptions, fill: Fill): void {
  const { area, detail, facing, kit } = options;
  const at = (x: number, y: number) => rows[y]?.[x] ?? VOID;
  const inRoom: Test = (x, y) => at(x, y) !== VOID;
  // The designer's own gaps and solids are drawn over floor.
  const open: Test = (x, y) => at(x, y) !== WALL && at(x, y) !== VOID;
  const belowWall: Test = (x, y) => open(x, y) && !open(x, y - 1);
  const layGrown = (colour: Colour, test: Test, by: number) =>
    forEachRun(area, test, (x, y, run) => fill(colour, x - by, y - by, run + 2 * by, 1 + 2 * by));

  if (detail !== 'plain') layGrown('wallEdge', inRoom, OUTER_WALL + EDGE);
  layGrown('wall', inRoom, OUTER_WALL);
  if (detail === 'fine') {
    forEachTile(
      area,
      (x, y) => inRoom(x, y) && !open(x, y),
      (x, y) => layWallStones(x, y, fill),
    );
  }
  if (detail !== 'plain') {
    forEachRun(area, belowWall, (x, y, run) => fill('wallFace', x, y - FACE, run, FACE));
    if (detail === 'fine') forEachTile(area, belowWall, (x, y) => layFaceJoints(x, y, fill));
    layGrown('wallEdge', open, EDGE);
  }
  layGrown('floor', open, 0);
  if (detail === 'fine') {
    forEachTile(area, open, (x, y) => {
      if ((x + y) % 2 === 1) fill('floorAlternate', x, y, 1, 1);
      if (noiseAt(x, y) < 0.16) layPebbles(x, y, fill);
    });
  }
  if (detail !== 'plain') {
    forEachRun(area, belowWall, (x, y, run) => fill('shadow', x, y, run, SHADOW));
  }
  forEachTile(
    area,
    (x, y) => at(x, y) === DOOR,
    (x, y) => {
      const side = facing?.({ x, y }) ?? doorFacing(rows, { x, y }, kit);
      if (side) layDoorway(rows, { x, y }, side, fill);
    },
  );
}
