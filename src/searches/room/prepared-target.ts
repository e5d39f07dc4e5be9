import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { Board } from '../../analysis/room/bits/board.ts';
import {
  copyLayout,
  copyMasked,
  layoutOf,
  newLayout,
  type Layout,
} from '../../analysis/room/bits/layout.ts';
import {
  bitAt,
  has,
  remove,
  setBit,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../analysis/room/bits/plane.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { contains, tileAt, type Rows } from '../../model/grid.ts';
import type { Tile, TileRole } from '../../model/tiles.ts';
import type { Frame } from './frame.ts';
import { isFixed, PLAIN_TILES } from './target.ts';

/** An enemy or a treasure, and where it stands. */
export interface Thing {
  readonly tile: number;
  readonly kind: Tile;
}

/** A frame made ready for searching: what may change, and the way between its rows and layouts. */
export class PreparedTarget {
  readonly frame: Frame;
  readonly board: Board;
  /** The designer's room, analysed. */
  readonly original: RoomAnalyser;
  readonly fixed: Plane;
  readonly free: Plane;
  readonly freeTiles: Int16Array;
  /** The designer's enemies and treasures, whose mix of kinds the suggestions keep. */
  private readonly kinds: Partial<Record<TileRole, Tile[]>>;

  constructor(frame: Frame) {
    const { target } = frame;
    const board = new Board(target.rows);
    this.frame = frame;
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

  isInField(tile: number): boolean {
    return contains(this.frame.field, this.board.pointOf(tile));
  }

  restoreFixed(layout: Layout): void {
    copyMasked(layout, this.original.layout, this.fixed);
  }

  /** The things of a version of the frame that may be moved: the treasures, then the enemies. */
  thingsIn(rows: Rows, { treasure, enemy }: Layout): Thing[] {
    return [...tilesOf(treasure), ...tilesOf(enemy)]
      .filter((tile) => has(this.free, tile))
      .map((tile) => ({ tile, kind: tileAt(rows, this.board.pointOf(tile)) }));
  }

  /** Where `things` does not tell an enemy's or a treasure's kind, it gets one of the designer's. */
  rowsOf(layout: Layout, things: readonly Thing[] = []): Rows {
    const { board, frame, original } = this;
    const tiles = frame.target.rows.map((row) => row.split(''));
    const own = original.layout;
    const changed = layout.open.map(
      (open, word) =>
        (open ^ own.open[word]!) |
        (layout.enemy[word]! ^ own.enemy[word]!) |
        (layout.treasure[word]! ^ own.treasure[word]!),
    );
    for (const { tile, kind } of things) {
      tiles[board.rowOf[tile]!]![board.columnOf[tile]!] = kind;
      remove(changed, tile);
    }
    let unused: Partial<Record<TileRole, Tile[]>> | undefined;
    for (const tile of tilesOf(changed)) {
      const { x, y } = board.pointOf(tile);
      const role = roleIn(layout, tile);
      const kinds = this.kinds[role];
      const kind =
        kinds &&
        ((unused ??= this.kindsMovedIn(layout))[role]!.pop() ?? kinds[(x + y) % kinds.length]);
      tiles[y]![x] = kind ?? PLAIN_TILES[role];
    }
    return tiles.map((row) => row.join(''));
  }

  /** Prepares to find EDD's fitness of the whole room, with a layout of the frame in its place. */
  fitnessFinder(): (layout: Layout) => number {
    const { whole, target, origin } = this.frame;
    const board = whole === target ? this.board : new Board(whole.rows);
    const own = whole === target ? this.original.layout : layoutOf(board, whole.rows);
    const room = new RoomAnalyser(board).load(own);
    const fitness = new RoomFitness(room, deriveGoals(room));
    if (whole === target)
      return (layout) => {
        room.load(layout);
        return fitness.exact();
      };
    const pasted = newLayout(board);
    copyLayout(pasted, own);
    return (layout) => {
      for (const tile of this.freeTiles) {
        const { x, y } = this.board.pointOf(tile);
        const place = board.tileAt(origin.x + x, origin.y + y);
        setBit(pasted.open, place, bitAt(layout.open, tile));
        setBit(pasted.enemy, place, bitAt(layout.enemy, tile));
        setBit(pasted.treasure, place, bitAt(layout.treasure, tile));
      }
      room.load(pasted);
      return fitness.exact();
    };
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
