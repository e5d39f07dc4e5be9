import { Board, MINITAUR } from '../../game/board.ts';
import { Geometry } from '../../game/geometry.ts';
import type { Level } from '../../game/level.ts';
import { Playtester, type Playtest } from '../../game/playtester.ts';
import { bucketsOf, type Buckets } from '../../game/verdict.ts';
import { shortestWalk, UNREACHED, walkFrom } from '../../game/walks.ts';
import type { Rows } from '../../model/grid.ts';
import { FLOOR } from '../../model/tiles.ts';
import type { Brief, Draft } from './brief.ts';

/** Pairs of tiles, over all the geometries that are kept. */
const MOST_PAIRS_KEPT = 1 << 21;

/** A level after the personas have played it. */
export interface Trial {
  readonly draft: Draft;
  readonly level: Level;
  readonly board: Board;
  /** The moves from the start to each tile, portals aside. */
  readonly reach: Int16Array;
  readonly walk: number;
  readonly playtest: Playtest;
  readonly buckets: Buckets;
}

export const killableOn = ({ monsterKinds }: Board): number =>
  monsterKinds.filter((kind) => kind !== MINITAUR).length;

/** Has the personas play drafts. Drafts with the same walls share what is known of sight and routes. */
export class Trials {
  private readonly brief: Brief;
  private readonly playtester = new Playtester();
  private readonly geometries = new Map<string, Geometry>();

  constructor(brief: Brief) {
    this.brief = brief;
  }

  /** Null if the exit cannot be reached. `known` spares the personas a level that they have played. */
  hold(draft: Draft, known?: Playtest): Trial | null {
    const level = this.brief.levelOf(draft);
    const geometry = this.geometryOf(draft, level.rows);
    const reach = walkFrom(geometry.terrain, draft.start);
    if (reach[draft.exit] === UNREACHED) return null;
    const board = new Board(level, geometry);
    const playtest = known ?? this.playtester.play(board);
    const walk = Math.max(0, shortestWalk(board));
    return { draft, level, board, reach, walk, playtest, buckets: bucketsOf(playtest) };
  }

  private geometryOf(draft: Draft, rows: Rows): Geometry {
    const { geometries } = this;
    const { kit } = this.brief;
    const walls = draft.tiles.map((tile) => (kit.isOpen(tile) ? FLOOR : tile)).join('');
    const geometry = geometries.get(walls) ?? new Geometry(rows, kit);
    // The map keeps the order of use, so that its first entry is the stalest.
    geometries.delete(walls);
    geometries.set(walls, geometry);
    if (geometries.size * walls.length ** 2 > MOST_PAIRS_KEPT)
      geometries.delete(geometries.keys().next().value!);
    return geometry;
  }
}
