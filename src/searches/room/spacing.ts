import { countDifferences, countTiles } from '../../analysis/room/bits/plane.ts';
import { countInside } from '../../model/grid.ts';
import type { Member, SearchContext } from './context.ts';

/** The share of the tiles that may change, and of all, in which two suggestions' walls should differ. */
const SPACING = { ofFree: 0.15, ofRoom: 0.13 };
/** Rooms that take after one suggestion must lie closer together. */
const FOCUSED_SHARE = 0.4;
/** What a room loses for having another's very walls. */
const CROWDING = { style: 0.5, motifs: 0.25 };
/** And for each other room of its family, in a grid with one cell for each family. */
const SAME_FAMILY = 0.06;
/** And for differing from the focus in every tile. */
const FROM_FOCUS = 1.2;

/** The number of tiles in which two suggestions' walls should differ. */
export function spacingFor({ target, model }: SearchContext): number {
  const { freeTiles, frame, original } = target;
  // The eye takes in the outer wall too, so the same difference looks smaller within one.
  const seen = frame.whole.region
    ? 0
    : Math.min(countInside(frame.whole.rows), 2 * freeTiles.length);
  const wanted = Math.max(SPACING.ofFree * freeTiles.length, SPACING.ofRoom * seen);
  // With only so much lava to move, more difference could come only from breaking it up.
  const spacing = Math.max(1, Math.min(wanted, target.scenery?.fixedAmount ?? Infinity));
  return model === original ? spacing : FOCUSED_SHARE * spacing;
}

/** From 1, for no difference, to 0 at the spacing. */
export const closeness = (differences: number, spacing: number): number =>
  Math.max(0, 1 - differences / spacing);

/** Keeps the rooms of a grid unlike each other, and spread over the motifs or exemplars. */
export class Spacing {
  private readonly spacing: number;
  private readonly area: number;
  private readonly wholeArea: number;
  private readonly isFree: boolean;
  private readonly familyCost: number;
  /** By cell: the family of its elite. */
  private readonly families: Int16Array;
  private readonly familySizes: Int16Array;

  constructor(context: SearchContext, cellCount: number, familyCount: number) {
    this.spacing = spacingFor(context);
    this.area = Math.max(1, context.target.freeTiles.length);
    this.wholeArea = context.target.board.area;
    this.isFree = context.style === null;
    this.familyCost = familyCount > 1 ? (SAME_FAMILY * familyCount) / cellCount : 0;
    this.families = new Int16Array(cellCount).fill(-1);
    this.familySizes = new Int16Array(familyCount);
  }

  crowding({ layout, family, cell }: Member, elite: Member): number {
    const relatives = (this.familySizes[family] ?? 0) - Number(this.families[cell] === family);
    const differences = countDifferences(layout.open, elite.layout.open);
    // Two sparse motifs that share no wall are unlike enough.
    const walls = this.isFree
      ? 2 * this.wholeArea - countTiles(layout.open) - countTiles(elite.layout.open)
      : Infinity;
    return (
      (this.isFree ? CROWDING.motifs : CROWDING.style) *
        closeness(differences, Math.min(this.spacing, Math.max(1, walls))) +
      this.familyCost * relatives
    );
  }

  distance(member: Member, focus: Member): number {
    return (FROM_FOCUS * countDifferences(member.layout.open, focus.layout.open)) / this.area;
  }

  noteElite({ cell, family }: Member, displaced: Member | undefined): void {
    if (displaced) this.familySizes[displaced.family]!--;
    this.familySizes[family]!++;
    this.families[cell] = family;
  }
}
