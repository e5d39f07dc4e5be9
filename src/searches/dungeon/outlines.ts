import type { Random } from '../../evolve/random.ts';
import {
  buildRows,
  countInside,
  findTiles,
  isOnOutline,
  sizeOf,
  tileAt,
  type Point,
  type Rows,
  type Size,
} from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { commonest } from '../../model/lists.ts';
import type { NodeType } from '../../model/mission.ts';
import { sameData } from '../../model/same-data.ts';
import type { Room } from '../../model/room.ts';
import { FLOOR, VOID, WALL } from '../../model/tiles.ts';
import { outlineOfSize, sizes } from '../lattice.ts';
import { isWalled } from './doorways.ts';

/** The bare rooms that a plan can add. */
export interface Outlines {
  /** For a plan on a lattice. Null where the designer's rooms give the shapes. */
  readonly cell: Rows | null;
  /** For a plan whose rooms lie anywhere. */
  readonly varied: readonly Rows[];
}

const box = (size: Size): Rows => buildRows(size, () => FLOOR);

/** A room on the lattice is planned at this size, and trimmed to suit its purpose. */
export const CELL: Size = { width: 11, height: 9 };

const SMALL = sizes([7, 7], [9, 5], [7, 5], [9, 7]);
const MIDDLING = sizes([9, 7], [11, 7], [9, 9], [7, 9]);
const USUAL: Outlines = { cell: box(CELL), varied: [...SMALL, ...MIDDLING, CELL].map(box) };

/** The designer's corridors and whole maps are no models for a new room. */
const MODEL_AREA = [25, 400] as const;

/** A room without what is drawn in it, but for its usual ground and its outer wall. */
export function emptied(rows: Rows, kit: Kit): Rows {
  const tilesWhere = (matches: (tile: string, at: Point) => boolean) =>
    findTiles(rows, matches).map((at) => tileAt(rows, at));
  const ground = commonest(tilesWhere(kit.isGround)) ?? FLOOR;
  const wall = isWalled(rows, kit)
    ? (commonest(tilesWhere((tile, at) => kit.roleOf(tile) === 'solid' && isOnOutline(rows, at))) ??
      WALL)
    : ground;
  return buildRows(sizeOf(rows), (at) =>
    tileAt(rows, at) === VOID ? VOID : isOnOutline(rows, at) ? wall : ground,
  );
}

export function outlinesFor(models: readonly Room[], kit: Kit, screen?: Size): Outlines {
  const own = models
    .filter(
      ({ rows }) =>
        screen || (countInside(rows) >= MODEL_AREA[0] && countInside(rows) <= MODEL_AREA[1]),
    )
    .map(({ rows }) => emptied(rows, kit));
  // Equal outlines become one, so that their doorways are found once.
  const varied = own.map((rows) => own.find((other) => sameData(other, rows))!);
  if (varied.length > 0) return { cell: null, varied };
  return screen ? { cell: null, varied: [box(screen)] } : USUAL;
}

const SIZES: Partial<Record<NodeType, readonly Size[]>> = {
  boss: [CELL],
  champion: sizes([9, 9], [11, 7], [11, 9]),
  skirmish: [...MIDDLING, CELL],
  ambush: MIDDLING,
  end: MIDDLING,
};

export const outlineFor = (purpose: NodeType, isCrowded: boolean, random: Random): Rows =>
  outlineOfSize(isCrowded ? CELL : random.pick(SIZES[purpose] ?? SMALL), random);
