import { MAX_DOOR_WIDTH } from '../doors.ts';
import type { Clearance } from './clearance.ts';
import { FREE, MAP_DOOR, OCCUPIED, OUTSIDE, type FloorPlan } from './floor-plan.ts';

/** By a passage's width, the side of the clear square that it must open into to end there. */
const CHAMBER_SIDES = [0, 3, 4, 5, 6, 9, 12];
/** How far a mouth may widen, as a cave's does, before that square begins. */
const LONGEST_FUNNEL = 2;
/** How far into a passage a cut may move, to keep clear of things. */
const LONGEST_SLIDE = 4;

/** A row or column of open cells from wall to wall. `across` is the step that passes through it. */
interface Span {
  readonly first: number;
  readonly width: number;
  readonly along: number;
  readonly across: number;
}

const moved = (span: Span, steps: number): Span => ({
  ...span,
  first: span.first + steps * span.across,
});

const turned = (span: Span): Span => ({ ...span, across: -span.across });

/** A gap in a wall is an archway from this width on. Narrower ones are common in mazes. */
const NARROWEST_ARCHWAY = 4;
const THICKEST_ARCHWAY = 4;

/** The steps between cells that part one room from another. */
export class Cuts {
  /** Bit 1 cuts the step to the right, bit 2 the step down. */
  private readonly bits: Uint8Array;

  constructor({ cells }: FloorPlan) {
    this.bits = new Uint8Array(cells.length);
  }

  add(a: number, b: number): void {
    this.bits[Math.min(a, b)]! |= Math.abs(a - b) === 1 ? 1 : 2;
  }

  has(a: number, b: number): boolean {
    return (this.bits[Math.min(a, b)]! & (Math.abs(a - b) === 1 ? 1 : 2)) !== 0;
  }
}

function isAtLeast(sort: number, { cells }: FloorPlan, { first, width, along }: Span): boolean {
  for (let at = 0; at < width; at++) if (!(cells[first + at * along]! >= sort)) return false;
  return true;
}

const isFree = (plan: FloorPlan, span: Span): boolean => isAtLeast(FREE, plan, span);
const isOpen = (plan: FloorPlan, span: Span): boolean => isAtLeast(OCCUPIED, plan, span);

/** The open cells at the two ends of a span. One from wall to wall has none. */
const flanksOf = ({ cells }: FloorPlan, { first, width, along }: Span): number[] =>
  [first - along, first + width * along].filter((cell) => cells[cell]! >= OCCUPIED);

/** Cuts between a span and the next, if both can become door tiles. Tells whether it did. */
function cutAfter(plan: FloorPlan, cuts: Cuts, span: Span): boolean {
  if (!isFree(plan, span) || !isFree(plan, moved(span, 1))) return false;
  const flanks = flanksOf(plan, span);
  if (flanks.some((cell) => plan.cells[cell + span.across]! < OCCUPIED)) return false;
  for (let at = 0, cell = span.first; at < span.width; at++, cell += span.along)
    cuts.add(cell, cell + span.across);
  for (const cell of flanks) cuts.add(cell, cell + (cell < span.first ? span.along : -span.along));
  return true;
}

/**
 * Cuts a passage at a span, or as near to it as things allow: behind it, so that the doorway
 * belongs to the room ahead; else ahead of it, further behind, or a step out into either room.
 */
function cutNear(plan: FloorPlan, cuts: Cuts, span: Span): void {
  const back = turned(span);
  const places = [back, span];
  for (let steps = 1; steps <= LONGEST_SLIDE; steps++) {
    const next = moved(back, steps);
    if (!isOpen(plan, next) || flanksOf(plan, next).length > 0) break;
    places.push(next);
  }
  places.push(moved(span, 1), moved(back, 1));
  places.some((place) => cutAfter(plan, cuts, place));
}

function forEachSpan(plan: FloorPlan, visit: (span: Span) => void): void {
  const { cells, stride } = plan;
  for (const along of [1, stride])
    for (let first = stride; first < cells.length - stride; first++) {
      if (cells[first]! < OCCUPIED || cells[first - along]! >= OCCUPIED) continue;
      let width = 1;
      while (width <= MAX_DOOR_WIDTH && cells[first + width * along]! >= OCCUPIED) width++;
      if (width <= MAX_DOOR_WIDTH) visit({ first, width, along, across: stride + 1 - along });
    }
}

function opensIntoChamber(plan: FloorPlan, squares: Uint8Array, span: Span): boolean {
  const { first, width, along, across } = span;
  const side = CHAMBER_SIDES[width]!;
  if (plan.cells[first + across]! < OCCUPIED) return false;
  for (let funnel = 0; funnel <= LONGEST_FUNNEL; funnel++) {
    const line = first + across * (funnel + (across > 0 ? side : 1));
    for (let at = width - 1; at < side; at++)
      if (squares[line + at * along]! >= side) return flanksOf(plan, moved(span, 1)).length > 0;
    if (!isOpen(plan, moved(span, funnel + 2))) break;
  }
  return false;
}

function isDoorSpan({ cells }: FloorPlan, { first, width, along, across }: Span): boolean {
  let doors = 0;
  for (let at = 0, cell = first; at < width; at++, cell += along)
    if (cells[cell] === MAP_DOOR && cells[cell - across] !== OUTSIDE) doors++;
  return doors * 2 >= width;
}

/** Whether the space beyond a span is at once two cells wider on both sides, and three deep. */
function opensSquarely(plan: FloorPlan, span: Span): boolean {
  const wider = { ...span, first: span.first - 2 * span.along, width: span.width + 4 };
  return [1, 2, 3].every((steps) => isOpen(plan, moved(wider, steps)));
}

/** The plan with a door in each archway: a gap in a built wall, too wide to count as a narrow passage. */
export function withArchways(plan: FloorPlan, { walls }: Clearance): FloorPlan {
  const cells = plan.cells.slice();
  const isWalled = ({ first, width, along }: Span): boolean =>
    walls[first - along] === 1 && walls[first + width * along] === 1;
  forEachSpan(plan, (span) => {
    if (span.width < NARROWEST_ARCHWAY || !isWalled(span) || !opensSquarely(plan, span)) return;
    let back = turned(span);
    for (let depth = 1; depth < THICKEST_ARCHWAY && isWalled(moved(back, 1)); depth++) {
      if (!isOpen(plan, moved(back, 1))) return;
      back = moved(back, 1);
    }
    if (!opensSquarely(plan, back)) return;
    for (let at = 0, cell = span.first; at < span.width; at++, cell += span.along)
      if (cells[cell] === FREE) cells[cell] = MAP_DOOR;
  });
  return { ...plan, cells };
}

/** Cuts at the map's doors, and wherever a narrow passage opens into a chamber. */
export function cutAtDoorways(plan: FloorPlan, { walls, squares }: Clearance): Cuts {
  const cuts = new Cuts(plan);
  forEachSpan(plan, (span) => {
    const { first, width, along } = span;
    const isNarrow =
      width < CHAMBER_SIDES.length && walls[first - along] && walls[first + width * along];
    const mouths = isNarrow
      ? [span, turned(span)].filter(
          (way) => opensIntoChamber(plan, squares, way) && isOpen(plan, moved(way, 1)),
        )
      : [];
    for (const mouth of mouths) cutNear(plan, cuts, mouth);
    const isPassed = (): boolean => [1, -1].every((steps) => isOpen(plan, moved(span, steps)));
    if (mouths.length === 0 && isDoorSpan(plan, span) && isPassed())
      cutNear(plan, cuts, turned(span));
  });
  return cuts;
}
