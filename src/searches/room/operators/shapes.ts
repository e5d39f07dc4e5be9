import { HALF_TURN, LEFT_RIGHT, TOP_BOTTOM } from '../../../analysis/room/bits/board.ts';
import { FOURFOLD, mirrorOf, NO_MIRROR, type Pen } from './pen.ts';

/** Draws one feature, somewhere in the room. */
type Shape = (pen: Pen) => void;

const lengthUpTo = (pen: Pen, least: number, most: number): number =>
  pen.random.between(least, Math.min(pen.reach, most));

/** A free-standing wall. */
function run(pen: Pen): void {
  const length = pen.random.between(3, Math.min(2 * pen.reach - 1, pen.width - 2));
  pen.wall(pen.inset(length, pen.width), pen.inset(1, pen.height), length, 1);
}

/** A wall that stands out from the edge. */
function spur(pen: Pen): void {
  pen.wall(0, pen.inset(1, pen.height), lengthUpTo(pen, 2, pen.width - 2), 1);
}

function block(pen: Pen): void {
  const width = lengthUpTo(pen, 2, pen.width >> 1);
  const height = lengthUpTo(pen, 2, pen.height - 4);
  pen.wall(pen.inset(width, pen.width), pen.inset(height, pen.height), width, height);
}

/** Cuts off a corner, or narrows the room from one side. */
function buttress(pen: Pen): void {
  const width = lengthUpTo(pen, 2, pen.width >> 1);
  const x = pen.random.chance(0.5) ? 0 : pen.position(width, pen.width);
  pen.wall(x, 0, width, lengthUpTo(pen, 1, (pen.height / 3) | 0));
}

/** Bays along the edge, each a place for treasure. */
function alcoves(pen: Pen): void {
  const { random } = pen;
  const pitch = random.between(2, 4);
  const bays = random.between(1, Math.min(3, Math.floor((pen.width - 1) / pitch)));
  const x = pen.position(bays * pitch + 1, pen.width);
  const depth = random.between(2, Math.min(3, (pen.height - 3) >> 1));
  for (let i = 0; i <= bays; i++) pen.wall(x + i * pitch, 0, 1, depth);
}

/** A row of pillars or piers, and its twin across the room. */
function pillars(pen: Pen): void {
  const { random } = pen;
  if (pen.height < 5) return;
  const size = pen.height >= 8 && random.chance(0.5) ? 2 : 1;
  const pitch = size + random.between(1, 3);
  const count = random.between(1, Math.floor((pen.width - 2 - size) / pitch) + 1);
  const x = pen.inset((count - 1) * pitch + size, pen.width);
  const y = random.between(1, (pen.height >> 1) - 1 - size);
  for (let i = 0; i < count; i++) {
    pen.wall(x + i * pitch, y, size, size);
    pen.wall(x + i * pitch, pen.height - y - size, size, size);
  }
}

/** Divides the frame from wall to wall, but for a doorway. */
export function partition(pen: Pen): void {
  const { random, width } = pen;
  if (pen.height < 7 && (pen.height < 4 || random.chance(0.7))) return;
  const y = pen.inset(1, pen.height);
  const gap = width < 7 || random.chance(0.75) ? 1 : random.between(2, 3);
  pen.wall(0, y, width, 1);
  pen.floor(random.chance(0.85) ? pen.inset(gap, width) : 0, y, gap, 1);
}

/** A small room with one way in: in a corner, against the edge, or standing free. */
function vault(pen: Pen): void {
  const { random } = pen;
  const width = lengthUpTo(pen, random.chance(0.3) ? 1 : 3, pen.width - 3);
  const height = lengthUpTo(pen, random.chance(0.3) ? 1 : 3, pen.height - 3);
  const x = random.chance(0.4) ? 0 : pen.position(width, pen.width);
  const y = random.chance(0.5) ? 0 : pen.position(height, pen.height);
  const gap = width >= 3 && random.chance(0.25) ? width : 1;
  pen.wall(x - 1, y - 1, width + 2, height + 2);
  pen.floor(x, y, width, height);
  pen.floor(x + pen.position(gap, width), y + height, gap, 1);
}

/** An L, a T or a cross. */
function bracket(pen: Pen): void {
  const { random } = pen;
  const width = lengthUpTo(pen, 3, pen.width - 2);
  const height = lengthUpTo(pen, 3, pen.height - 2);
  const x = pen.inset(width, pen.width);
  const y = pen.inset(height, pen.height);
  const isCentred = width % 2 === 1 && random.chance(0.4);
  pen.wall(x, y + (isCentred && random.chance(0.5) ? height >> 1 : 0), width, 1);
  pen.wall(x + (isCentred ? width >> 1 : 0), y, 1, height);
}

/** Where the first of a few parallel walls stands, and how far apart they are. */
function spaceParallels(pen: Pen) {
  const { random } = pen;
  const pitch = random.between(2, 4);
  const count = random.between(2, Math.min(4, Math.floor((pen.width - 3) / pitch) + 1));
  const x = pen.inset((count - 1) * pitch + 1, pen.width);
  return { x, pitch, count };
}

/** Parallel walls from opposite sides in turn, which make the way wind. */
function switchback(pen: Pen): void {
  const { random } = pen;
  const { x, pitch, count } = spaceParallels(pen);
  const gap = random.between(1, Math.max(3, pen.height >> 1));
  for (let i = 0; i < count; i++)
    pen.wall(x + i * pitch, i % 2 === 0 ? 0 : gap, 1, pen.height - gap);
}

/** Parallel free-standing walls, with lanes between them. */
function aisles(pen: Pen): void {
  const { random } = pen;
  const { x, pitch, count } = spaceParallels(pen);
  const length = random.between(2, Math.min(2 * pen.reach, pen.height - 2));
  const y = pen.inset(length, pen.height);
  for (let i = 0; i < count; i++) pen.wall(x + i * pitch, y, 1, length);
}

export const SHAPES: readonly Shape[] = [
  run,
  spur,
  block,
  buttress,
  alcoves,
  pillars,
  partition,
  vault,
  bracket,
  switchback,
  aisles,
];

export function clearing(pen: Pen): void {
  const width = lengthUpTo(pen, 1, pen.width);
  const height = lengthUpTo(pen, 1, pen.height);
  pen.floor(pen.position(width, pen.width), pen.position(height, pen.height), width, height);
}

/** The mirrors that a new room is built on, each as often as it should come up. */
export const STYLES = [
  NO_MIRROR,
  NO_MIRROR,
  mirrorOf(LEFT_RIGHT),
  mirrorOf(LEFT_RIGHT),
  mirrorOf(TOP_BOTTOM),
  mirrorOf(HALF_TURN),
  FOURFOLD,
  FOURFOLD,
];
