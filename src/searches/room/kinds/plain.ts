import { Board } from '../../../analysis/room/bits/board.ts';
import { splitIntoRegions } from '../../../analysis/room/bits/flood.ts';
import { tileAt, type Rows } from '../../../model/grid.ts';
import { kitOf } from '../../../model/kit.ts';
import { commonest } from '../../../model/lists.ts';
import { isBuiltIn, PLAIN_TILES, VOID, WALL, type Tile } from '../../../model/tiles.ts';
import type { RoomTarget } from '../target.ts';
import { withFeaturesLocked } from './ground.ts';

/** A target, and the same in built-in tiles alone, which is all that operators and scorers see. */
export interface PlainTarget {
  readonly own: RoomTarget;
  readonly plain: RoomTarget;
  readonly plainRows: (rows: Rows) => Rows;
}

/** A hazard that players can walk round is drawn like a wall. One that they must cross stays, as traps do. */
function hazardsToDraw(target: RoomTarget): Set<Tile> {
  const { rows, markers = [], kinds = [] } = target;
  const { isOpen } = kitOf(target);
  const board = new Board(rows);
  const drawn = new Set<Tile>();
  const countRegions = (blocked?: Tile): number => {
    const isClear = (tile: Tile) => isOpen(tile) && tile !== blocked && !drawn.has(tile);
    return splitIntoRegions(board, board.planeOf(rows, isClear)).length;
  };
  for (const { char, role } of kinds) {
    if (role !== 'hazard' || isBuiltIn(char)) continue;
    const isMarked = markers.some((marker) => tileAt(rows, marker) === char);
    if (!isMarked && countRegions(char) === countRegions()) drawn.add(char);
  }
  return drawn;
}

export function plainTarget(own: RoomTarget, drawsHazards = true): PlainTarget {
  if (!own.kinds) return { own, plain: own, plainRows: (rows) => rows };
  const { plainTile } = kitOf(own);
  const drawn = drawsHazards ? hazardsToDraw(own) : new Set();
  const plainRows = (rows: Rows): Rows =>
    rows.map((row) =>
      Array.from(row, (tile) => (drawn.has(tile) ? WALL : plainTile(tile))).join(''),
    );
  const {
    kinds: _kinds,
    ground: _ground,
    rows,
    imitate,
    otherRooms,
    ...rest
  } = withFeaturesLocked(own);
  const plain = {
    ...rest,
    rows: plainRows(rows),
    imitate: imitate?.map(plainRows),
    otherRooms: otherRooms?.map(plainRows),
  };
  return { own, plain, plainRows };
}

/** What to add to a room that has nothing of a role: where the designer has kinds for it, the one that they use most. */
export function usualKind(target: RoomTarget, role: 'solid' | 'enemy' | 'treasure'): Tile {
  const { rows, imitate = [], otherRooms = [], kinds = [] } = target;
  const { roleOf } = kitOf(target);
  const first = kinds.find((kind) => kind.role === role && !kind.builtIn);
  if (!first) return PLAIN_TILES[role];
  const used = Array.from([rows, ...imitate, ...otherRooms].flat().join('')).filter(
    (tile) => tile !== VOID && roleOf(tile) === role,
  );
  return commonest(used) ?? (role === 'solid' ? WALL : first.char);
}
