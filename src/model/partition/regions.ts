import type { Clearance } from './clearance.ts';
import { extentsOf, forEachCrossing, MAP_DOOR } from './floor-plan.ts';
import type { Extent, FloorPlan, Labels } from './floor-plan.ts';

/** All the openings between two regions. */
export interface Border {
  /** In cells, summed. */
  width: number;
  hasDoor: boolean;
}

export interface Region {
  readonly extent: Extent;
  readonly borders: Map<Region, Border>;
  /** One of its cells. */
  readonly cell: number;
  /** The side of the largest clear square in its largest part, with pillars and without. */
  clearance: number;
  bareClearance: number;
  /** Its cells that lie in a corner of the walls: four in a rectangle, many in a cave. */
  corners: number;
  mergedInto?: Region;
}

function addBorder(a: Region, b: Region, { width, hasDoor }: Border): void {
  const border = a.borders.get(b) ?? { width: 0, hasDoor: false };
  border.width += width;
  border.hasDoor ||= hasDoor;
  a.borders.set(b, border);
  b.borders.set(a, border);
}

function rootOf(region: Region): Region {
  let root = region;
  while (root.mergedInto) root = root.mergedInto;
  if (root !== region) region.mergedInto = root;
  return root;
}

/** The longer side of the rectangle round two regions. */
export const sideOfBoth = ({ extent }: Region, { extent: other }: Region): number =>
  extent.sideWith(other, other.width, other.height);

/** Labelled groups of open cells, with the openings between them, to be merged into rooms. */
export class RegionGraph {
  private readonly labels: Labels;
  /** By label, less 1. */
  private readonly regions: Region[];

  constructor(plan: FloorPlan, labels: Labels, { walls, squares, bareSquares }: Clearance) {
    const { of, count } = labels;
    const extents = extentsOf(plan, labels);
    const regions = Array.from<Region>({ length: count });
    of.forEach((label, cell) => {
      if (label === 0) return;
      regions[label - 1] ??= {
        extent: extents[label]!,
        borders: new Map(),
        cell,
        clearance: 0,
        bareClearance: 0,
        corners: 0,
      };
      const region = regions[label - 1]!;
      region.clearance = Math.max(region.clearance, squares[cell]!);
      region.bareClearance = Math.max(region.bareClearance, bareSquares[cell]!);
      const isWalled = (step: number): number => walls[cell - step]! | walls[cell + step]!;
      region.corners += isWalled(1) & isWalled(plan.stride);
    });
    forEachCrossing(plan, of, (cell, step) => {
      const hasDoor = plan.cells[cell] === MAP_DOOR || plan.cells[cell + step] === MAP_DOOR;
      addBorder(regions[of[cell]! - 1]!, regions[of[cell + step]! - 1]!, { width: 1, hasDoor });
    });
    this.labels = labels;
    this.regions = regions;
  }

  regionAt(cell: number): Region | undefined {
    const region = this.regions[(this.labels.of[cell] ?? 0) - 1];
    return region && rootOf(region);
  }

  /** Those that are left, in reading order. */
  all(): Region[] {
    return [...new Set(this.regions.map(rootOf))];
  }

  merge(a: Region, b: Region): void {
    const [kept, gone] = a.extent.area >= b.extent.area ? [a, b] : [b, a];
    const { x, y, width, height, area } = gone.extent;
    kept.extent.add(x, y, width, height, area);
    kept.corners += gone.corners;
    for (const [other, border] of gone.borders) {
      other.borders.delete(gone);
      if (other !== kept) addBorder(kept, other, border);
    }
    gone.mergedInto = kept;
  }

  /** Merges each region with the one that `hostOf` names, the smallest first, until it names none. */
  mergeAll(hostOf: (region: Region) => Region | undefined): void {
    for (let hasMerged = true; hasMerged;) {
      hasMerged = false;
      for (const region of this.all().sort((a, b) => a.extent.area - b.extent.area)) {
        const host = region.mergedInto ? undefined : hostOf(region);
        if (host) this.merge(region, host);
        hasMerged ||= host !== undefined;
      }
    }
  }

  /** The cells, labelled by the place of their region in `order`. */
  labelled(order = this.all()): Labels {
    const places = new Map(order.map((region, at) => [region, at + 1]));
    const renamed = [0, ...this.regions.map((region) => places.get(rootOf(region))!)];
    return { of: this.labels.of.map((label) => renamed[label]!), count: order.length };
  }
}
