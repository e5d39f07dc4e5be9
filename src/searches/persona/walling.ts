import { has, samePlane } from '../../analysis/room/bits/plane.ts';
import type { Random } from '../../evolve/random.ts';
import { NOWHERE, Terrain } from '../../game/terrain.ts';
import { UNREACHED, walkFrom } from '../../game/walks.ts';
import type { Rows } from '../../model/grid.ts';
import { mostBy } from '../../model/lists.ts';
import { FLOOR, WALL, type Tile } from '../../model/tiles.ts';
import {
  keep,
  newDraft,
  UNFIT,
  type Draft as Walls,
  type Operators,
  type SearchContext,
} from '../room/context.ts';
import { tidinessScorer } from '../room/motifs/scorer.ts';
import { contextFor } from '../room/search-context.ts';
import { styleScorer } from '../room/style/scorer.ts';
import { wallOperators } from '../room/walls/operators.ts';
import { ROOM_PROFILES } from '../room/profiles.ts';
import type { Brief } from './brief.ts';
import type { Sketch } from './sketch.ts';
import { moveEnd, place } from './stocking.ts';

/** Playing a level costs far more than drawing its walls, so only the best of this many drawings is played. */
const DRAWS = { seed: 12, change: 6 };

/** The designer's room as the room search should see it: only walls and what is fixed, with the ends as markers. */
function roomContext(brief: Brief, random: Random): SearchContext {
  const { target, own, isFree, kit } = brief;
  const { ends, markers = [] } = target;
  const tiles = own.tiles.map((tile, at) => (isFree[at] && kit.isOpen(tile) ? FLOOR : tile));
  const room = {
    ...target,
    rows: brief.rowsOf({ ...own, tiles }),
    markers: ends ? [...markers, ends.start, ends.exit] : markers,
  };
  return contextFor({ target: room, axes: [], focus: null }, ROOM_PROFILES.designer, random);
}

/** Draws and scores a level's walls as the room search does: in the designer's style, or from motifs. */
export class Walling {
  private readonly brief: Brief;
  private readonly context: SearchContext;
  private readonly operators: Operators;
  private readonly scoreWalls: (walls: Walls) => number;
  private readonly spare: Walls;

  constructor(brief: Brief, random: Random) {
    const context = roomContext(brief, random);
    const { room, target, style } = context;
    this.brief = brief;
    this.context = context;
    this.operators = wallOperators(context);
    this.scoreWalls = style
      ? styleScorer(room, target.frame.field, style.exemplars)
      : tidinessScorer(context);
    this.spare = newDraft(target.board);
  }

  /** Up to 1, for walls that could be the designer's. */
  score(rows: Rows): number {
    const { room, target } = this.context;
    room.load(target.layoutIn(rows));
    return this.scoreWalls(this.spare);
  }

  drawAnew(sketch: Sketch): void {
    this.build(
      sketch,
      this.bestOf(DRAWS.seed, this.spare, (walls) => this.operators.seed(walls)),
    );
  }

  change(sketch: Sketch): void {
    const parent = this.wallsOf(sketch);
    this.build(
      sketch,
      this.bestOf(DRAWS.change, parent, (walls) => this.operators.mutate(walls)),
    );
  }

  /** Joins the floor up, if it is not, and fills in what stays out of reach. */
  joinUp(sketch: Sketch): void {
    if (this.strandedIn(sketch).length === 0) return;
    const walls = this.wallsOf(sketch);
    this.operators.refit(walls);
    this.build(sketch, walls);
    const stranded = this.strandedIn(sketch);
    if (stranded.every((tile) => sketch.canChange(tile)))
      for (const tile of stranded) sketch.put(tile, WALL);
  }

  private bestOf(count: number, from: Walls, draw: (walls: Walls) => void): Walls {
    const drawn = Array.from({ length: count }, () => keep(from));
    for (const walls of drawn) {
      draw(walls);
      const isSame = samePlane(walls.layout.open, from.layout.open);
      this.context.room.load(walls.layout);
      walls.score = isSame ? UNFIT : this.scoreWalls(walls);
    }
    return mostBy(drawn, ({ score }) => score)!;
  }

  private strandedIn(sketch: Sketch): number[] {
    const { draft } = sketch;
    const reach = walkFrom(new Terrain(this.brief.rowsOf(draft), this.brief.kit), draft.start);
    return [...draft.tiles.keys()].filter(
      (tile) => sketch.isOpen(tile) && reach[tile] === UNREACHED,
    );
  }

  private wallsOf({ draft }: Sketch): Walls {
    if (draft.walls) return keep(draft.walls);
    const { room, target } = this.context;
    const layout = target.layoutIn(this.brief.rowsOf(draft));
    return { ...this.spare, layout, mirror: room.load(layout).wallSymmetry().mirror };
  }

  /** Whatever a new wall would bury is put somewhere else. */
  private build(sketch: Sketch, walls: Walls): void {
    const { board, frame, freeTiles } = this.context.target;
    const { draft } = sketch;
    const buried: Tile[] = [];
    for (const free of freeTiles) {
      const { x, y } = board.pointOf(free);
      const tile = this.brief.outline.tileAt({ x: frame.origin.x + x, y: frame.origin.y + y });
      if (has(walls.layout.open, free) === sketch.isOpen(tile)) continue;
      if (sketch.isPiece(tile)) buried.push(draft.tiles[tile]!);
      draft.tiles[tile] = sketch.isOpen(tile) ? WALL : FLOOR;
    }
    draft.walls = walls;
    for (const end of ['start', 'exit'] as const) {
      if (draft[end] === NOWHERE || sketch.isOpen(draft[end])) continue;
      moveEnd(sketch, end);
      draft.tiles[draft[end]] = FLOOR;
    }
    for (const kind of buried) place(sketch, kind);
  }
}
