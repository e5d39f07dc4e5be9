import { Board, MINITAUR } from '../../game/board.ts';
import { Geometry } from '../../game/geometry.ts';
import type { Level } from '../../game/level.ts';
import { PERSONA_IDS } from '../../game/personas.ts';
import { Playtester, type Playtest } from '../../game/playtester.ts';
import { bucketsOf, verdictOf, type Buckets } from '../../game/verdict.ts';
import { shortestWalk, UNREACHED, walkFrom } from '../../game/walks.ts';
import type { Rows } from '../../model/grid.ts';
import { DOOR, FLOOR, VOID, WALL, type Tile } from '../../model/tiles.ts';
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
    const geometry = this.geometryOf(level.rows);
    const reach = walkFrom(geometry.terrain, draft.start);
    if (reach[draft.exit] === UNREACHED) return null;
    const board = new Board(level, geometry);
    const playtest = known ?? this.playtester.play(board);
    const walk = Math.max(0, shortestWalk(board));
    return { draft, level, board, reach, walk, playtest, buckets: bucketsOf(playtest) };
  }

  private geometryOf(rows: Rows): Geometry {
    const { geometries } = this;
    const walls = rows.join('').replaceAll(/[^#_]/g, FLOOR);
    const geometry = geometries.get(walls) ?? new Geometry(rows);
    // The map keeps the order of use, so that its first entry is the stalest.
    geometries.delete(walls);
    geometries.set(walls, geometry);
    if (geometries.size * walls.length ** 2 > MOST_PAIRS_KEPT)
      geometries.delete(geometries.keys().next().value!);
    return geometry;
  }
}

/** The published constraint: the share of the open tiles that the hero can walk to. */
export function connectedness({ board: { terrain }, reach }: Trial): number {
  let open = 0;
  let reached = 0;
  for (let tile = 0; tile < terrain.size; tile++) {
    open += terrain.isOpen[tile]!;
    if (reach[tile] !== UNREACHED) reached++;
  }
  return reached / open;
}

/** A persona that stands out must do so by its own style, and not by a chance of tie-breaking. */
function hasEarnedLabels({ board, playtest, buckets }: Trial): boolean {
  const { rewards, punishes } = verdictOf(buckets);
  return !(
    (rewards === 'TC' && playtest.TC.treasures === 0) ||
    (punishes === 'TC' && board.treasures.length === 0) ||
    (rewards === 'MK' && playtest.MK.monstersDead === 0) ||
    (punishes === 'MK' && killableOn(board) === 0)
  );
}

/** 1 for a level with a long enough walk, earned labels and no persona that runs out of turns. */
export function soundness(trial: Trial, minimumWalk: number): number {
  const allFinish = PERSONA_IDS.every((id) => trial.playtest[id].outcome !== 'timeout');
  return (
    Math.min(1, trial.walk / minimumWalk) *
    (hasEarnedLabels(trial) ? 1 : 0.5) *
    (allFinish ? 1 : 0.5)
  );
}

const AS_WRITTEN: Partial<Record<Tile, Tile>> = { [DOOR]: FLOOR, [VOID]: WALL };

/** The published fitness: one less the entropy of the level's characters, its border included. */
export function simplicity({ draft, board }: Trial): number {
  const { width, height, size } = board.terrain;
  const total = (width + 2) * (height + 2);
  const counts = new Map<Tile, number>([[WALL, total - size]]);
  draft.tiles.forEach((tile, at) => {
    const written = AS_WRITTEN[tile] ?? tile;
    if (at !== draft.start && at !== draft.exit)
      counts.set(written, (counts.get(written) ?? 0) + 1);
  });
  const heroAndExit = [1, 1];
  return [...heroAndExit, ...counts.values()]
    .sort((a, b) => a - b)
    .reduce((sum, count) => sum + (count / total) * Math.log10(count / total), 1);
}
