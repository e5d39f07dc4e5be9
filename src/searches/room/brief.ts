import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { Board } from '../../analysis/room/bits/board.ts';
import { copyMasked, layoutOf, type Layout } from '../../analysis/room/bits/layout.ts';
import { has, subtractPlanes, tilesOf, type Plane } from '../../analysis/room/bits/plane.ts';
import { buildRows, tileAt, type Rows } from '../../model/grid.ts';
import { roleOf, type Tile, type TileRole } from '../../model/tiles.ts';
import { conform, isFixed, PLAIN_TILES, type RoomTarget } from './target.ts';

/** A target made ready for searching: what may change, and the way between rows and layouts. */
export class Brief {
  readonly target: RoomTarget;
  readonly board: Board;
  /** The designer's room, analysed. */
  readonly original: RoomAnalyser;
  readonly fixed: Plane;
  readonly free: Plane;
  readonly freeTiles: Int16Array;
  /** The designer's enemies and treasures, whose mix of kinds the suggestions keep. */
  private readonly kinds: Partial<Record<TileRole, Tile[]>>;

  constructor(target: RoomTarget) {
    const board = new Board(target.rows);
    this.target = target;
    this.board = board;
    this.original = RoomAnalyser.of(target.rows, board);
    this.fixed = board.planeOf(target.rows, (_, point) => isFixed(target, point));
    this.free = subtractPlanes(board.newPlane(), board.inside, this.fixed);
    this.freeTiles = tilesOf(this.free);
    const kindsOn = (plane: Plane): Tile[] =>
      Array.from(tilesOf(plane), (tile) => tileAt(target.rows, board.pointOf(tile)));
    this.kinds = {
      enemy: kindsOn(this.original.layout.enemy),
      treasure: kindsOn(this.original.layout.treasure),
    };
  }

  restoreFixed(layout: Layout): void {
    copyMasked(layout, this.original.layout, this.fixed);
  }

  layoutOf(rows: Rows): Layout {
    return layoutOf(this.board, conform(rows, this.target));
  }

  rowsOf(layout: Layout): Rows {
    const unused = this.kindsMovedIn(layout);
    return buildRows(this.board, (point) => {
      const own = tileAt(this.target.rows, point);
      const role = roleIn(layout, this.board.tileAt(point.x, point.y));
      if (role === roleOf(own)) return own;
      const kinds = this.kinds[role] ?? [];
      return unused[role]?.pop() ?? kinds[(point.x + point.y) % kinds.length] ?? PLAIN_TILES[role];
    });
  }

  /** The kinds of the designer's enemies and treasures that are no longer where they stood. */
  private kindsMovedIn(layout: Layout): Partial<Record<TileRole, Tile[]>> {
    const moved = (role: 'enemy' | 'treasure'): Tile[] => {
      const places = tilesOf(this.original.layout[role]);
      return this.kinds[role]!.filter((_, i) => !has(layout[role], places[i]!));
    };
    return { enemy: moved('enemy'), treasure: moved('treasure') };
  }
}

function roleIn({ open, enemy, treasure }: Layout, tile: number): TileRole {
  if (!has(open, tile)) return 'solid';
  if (has(enemy, tile)) return 'enemy';
  return has(treasure, tile) ? 'treasure' : 'floor';
}
