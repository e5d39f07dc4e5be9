import { RoomAnalyser } from '../../analysis/room/analyser.ts';
import { Board } from '../../analysis/room/bits/board.ts';
import { copyMasked, layoutOf, type Layout } from '../../analysis/room/bits/layout.ts';
import {
  has,
  remove,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../analysis/room/bits/plane.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { contains, tileAt, type Point, type Rows } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { FLOOR, WALL, type Tile } from '../../model/tiles.ts';
import { followOf } from '../follow.ts';
import { crop, type Frame } from './frame.ts';
import { plainTarget, usualKind } from './kinds/plain.ts';
import { Scenery } from './kinds/scenery.ts';
import type { RoomProfile } from './profiles.ts';
import { isFixed, type RoomTarget } from './target.ts';

export type Content = 'enemy' | 'treasure';

/** An enemy or a treasure, and where it stands. */
export interface Thing {
  readonly tile: number;
  readonly kind: Tile;
  readonly role: Content;
}

/** A target made ready for searching: what may change, and the way between its rows and layouts. */
export class PreparedTarget {
  /** In the designer's kinds. The frame is in built-in tiles. */
  readonly own: RoomTarget;
  readonly kit: Kit;
  readonly frame: Frame;
  readonly board: Board;
  /** The designer's room, analysed. */
  readonly original: RoomAnalyser;
  readonly fixed: Plane;
  readonly free: Plane;
  readonly freeTiles: Int16Array;
  readonly usualKinds: Readonly<Record<Content | 'solid', Tile>>;
  /** Null if the dungeon has built-in kinds alone. */
  readonly scenery: Scenery | null;
  private readonly plainRows: (rows: Rows) => Rows;
  /** The designer's enemies and treasures, whose mix of kinds the suggestions keep. */
  private readonly kinds: Readonly<Record<Content, Tile[]>>;

  constructor(
    own: RoomTarget,
    { frameOf, followsDesigner }: Pick<RoomProfile, 'frameOf' | 'followsDesigner'>,
  ) {
    const { plain, plainRows } = plainTarget(own, followsDesigner);
    const frame = frameOf(plain);
    const { target } = frame;
    const board = new Board(target.rows);
    this.own = own;
    this.kit = kitOf(own);
    this.plainRows = plainRows;
    this.frame = frame;
    this.board = board;
    this.original = RoomAnalyser.of(target.rows, board);
    this.fixed = board.planeOf(target.rows, (_, point) => isFixed(target, point));
    this.free = subtractPlanes(board.newPlane(), board.inside, this.fixed);
    this.freeTiles = tilesOf(this.free);
    const kindsOf = (role: Content): Tile[] =>
      Array.from(tilesOf(this.original.layout[role]), (tile) => this.kindAt(tile));
    this.kinds = { enemy: kindsOf('enemy'), treasure: kindsOf('treasure') };
    this.usualKinds = {
      solid: usualKind(own, 'solid'),
      enemy: usualKind(own, 'enemy'),
      treasure: usualKind(own, 'treasure'),
    };
    const keepsPlaces = !followsDesigner || followOf(own) === 'close';
    const imitated = (): PreparedTarget | null =>
      !keepsPlaces && own.imitate?.length === 1
        ? new PreparedTarget(
            { rows: own.imitate[0]!, kinds: own.kinds },
            { frameOf, followsDesigner },
          )
        : null;
    this.scenery = own.kinds ? new Scenery(this, keepsPlaces, imitated) : null;
  }

  /** Where a tile of the frame lies in the whole room. */
  placeOf(tile: number): Point {
    const { board, frame } = this;
    return { x: frame.origin.x + board.columnOf[tile]!, y: frame.origin.y + board.rowOf[tile]! };
  }

  kindAt(tile: number, wholeRows = this.own.rows): Tile {
    return tileAt(wholeRows, this.placeOf(tile));
  }

  /** The frame's part of a version of the whole room, made to agree with what is fixed. */
  layoutIn(wholeRows: Rows): Layout {
    return layoutOf(this.board, crop(this.frame, this.plainRows(wholeRows)));
  }

  isInField(tile: number): boolean {
    return contains(this.frame.field, this.board.pointOf(tile));
  }

  restoreFixed(layout: Layout): void {
    copyMasked(layout, this.original.layout, this.fixed);
  }

  /** The things of a version of the whole room that may be moved: the treasures, then the enemies. */
  thingsIn(wholeRows: Rows, layout: Layout): Thing[] {
    return (['treasure', 'enemy'] as const).flatMap((role) =>
      Array.from(tilesOf(layout[role]))
        .filter((tile) => has(this.free, tile))
        .map((tile) => ({ tile, kind: this.kindAt(tile, wholeRows), role })),
    );
  }

  /** The whole room. Where `things` does not tell an enemy's or a treasure's kind, it gets one of the designer's. */
  rowsOf(layout: Layout, things: readonly Thing[] = []): Rows {
    const tiles = this.own.rows.map((row) => row.split(''));
    const own = this.original.layout;
    const changed = layout.open.map(
      (open, word) =>
        ((open ^ own.open[word]!) |
          (layout.enemy[word]! ^ own.enemy[word]!) |
          (layout.treasure[word]! ^ own.treasure[word]!)) &
        this.free[word]!,
    );
    const put = (tile: number, kind: Tile): void => {
      const { x, y } = this.placeOf(tile);
      tiles[y]![x] = kind;
      remove(changed, tile);
    };
    for (const { tile, kind } of things) put(tile, kind);
    for (const [tile, kind] of this.scenery?.tilesIn(layout) ?? []) put(tile, kind);
    let unused: Record<Content, Tile[]> | undefined;
    for (const tile of tilesOf(changed)) {
      const role = contentIn(layout, tile);
      if (role)
        put(tile, (unused ??= this.kindsMovedIn(layout))[role].pop() ?? this.anyKind(role, tile));
      else put(tile, has(layout.open, tile) ? FLOOR : WALL);
    }
    return tiles.map((row) => row.join(''));
  }

  /** Prepares to find EDD's fitness of a version of the whole room. */
  fitnessFinder(): (wholeRows: Rows) => number {
    const { plainRows } = this.kit;
    const room = RoomAnalyser.of(plainRows(this.own.rows));
    const fitness = new RoomFitness(room, deriveGoals(room));
    return (wholeRows) => {
      room.load(layoutOf(room.board, plainRows(wholeRows)));
      return fitness.exact();
    };
  }

  private anyKind(role: Content, tile: number): Tile {
    const { x, y } = this.board.pointOf(tile);
    const kinds = this.kinds[role];
    return kinds[(x + y) % kinds.length] ?? this.usualKinds[role];
  }

  /** The kinds of the designer's enemies and treasures that are no longer where they stood. */
  private kindsMovedIn(layout: Layout): Record<Content, Tile[]> {
    const moved = (role: Content): Tile[] => {
      const places = tilesOf(this.original.layout[role]);
      return this.kinds[role].filter((_, i) => !has(layout[role], places[i]!));
    };
    return { enemy: moved('enemy'), treasure: moved('treasure') };
  }
}

function contentIn({ open, enemy, treasure }: Layout, tile: number): Content | null {
  if (!has(open, tile)) return null;
  return has(enemy, tile) ? 'enemy' : has(treasure, tile) ? 'treasure' : null;
}
