import type { Rows } from '../../model/grid.ts';
import { Board } from './bits/board.ts';
import { flood, floodFrom } from './bits/flood.ts';
import { layoutOf, newLayout, type Layout } from './bits/layout.ts';
import {
  addPlane,
  copyPlane,
  countBits,
  has,
  nthTile,
  samePlane,
  type Plane,
} from './bits/plane.ts';
import { Encounters } from './patterns/encounters.ts';
import { PatternGraph } from './patterns/graph.ts';
import { SpatialPatterns } from './patterns/spatial.ts';
import { Topology } from './patterns/topology.ts';
import { Symmetry } from './symmetry.ts';
import { WallSymmetry } from './wall-symmetry.ts';

const NO_TILES = new Int16Array(0);

/**
 * Analyses one version of a room after another, in arrays that it reuses. Each stage runs when it
 * is first asked for, and those that depend on the walls alone are kept until the walls change.
 */
export class RoomAnalyser {
  readonly board: Board;
  readonly layout: Layout;
  /** The solid tiles, less the void. */
  readonly walls: Plane;
  /** Grows whenever the walls change, so that others can keep results in the same way. */
  wallsVersion = 0;
  openCount = 0;
  enemyCount = 0;
  treasureCount = 0;

  private readonly reachedPlane: Plane;
  private readonly spatialPatterns: SpatialPatterns;
  private readonly patternGraph: PatternGraph;
  private readonly graphTopology: Topology;
  private readonly chamberEncounters: Encounters;
  private mirrorFit: Symmetry | undefined;
  private wallMirrorFit: WallSymmetry | undefined;
  private readonly soleEntry = new Int16Array(1);
  private isWhole = false;
  private reachVersion = -1;
  private patternsVersion = -1;
  private graphVersion = -1;
  private symmetryVersion = -1;
  private wallSymmetryVersion = -1;
  private hasEncounters = false;
  private hasSymmetry = false;

  constructor(board: Board) {
    this.board = board;
    this.layout = newLayout(board);
    this.walls = board.inside.slice();
    this.reachedPlane = board.newPlane();
    this.spatialPatterns = new SpatialPatterns(board);
    this.patternGraph = new PatternGraph(board);
    this.graphTopology = new Topology(board, this.spatialPatterns, this.patternGraph);
    this.chamberEncounters = new Encounters(board);
  }

  static of(rows: Rows, board = new Board(rows)): RoomAnalyser {
    return new RoomAnalyser(board).load(layoutOf(board, rows));
  }

  load(layout: Layout): this {
    const { open, enemy, treasure } = this.layout;
    let changedWalls = 0;
    this.enemyCount = this.treasureCount = 0;
    for (let word = this.board.firstWord; word < this.board.endWord; word++) {
      changedWalls |= open[word]! ^ layout.open[word]!;
      this.enemyCount += countBits((enemy[word] = layout.enemy[word]!));
      this.treasureCount += countBits((treasure[word] = layout.treasure[word]!));
    }
    if (changedWalls !== 0) this.loadWalls(layout.open);
    this.hasEncounters = this.hasSymmetry = false;
    return this;
  }

  /** Where a player comes in: the doors or, in a room without any, the first open tile. */
  entries(): Int16Array {
    if (this.board.doors.length > 0) return this.board.doors;
    this.soleEntry[0] = nthTile(this.layout.open, 0);
    return this.openCount > 0 ? this.soleEntry : NO_TILES;
  }

  /** The tiles that can be walked to from an entry. */
  reached(): Plane {
    if (this.reachVersion !== this.wallsVersion) this.findReached();
    return this.reachedPlane;
  }

  /** Whether every open tile can be walked to from every other. */
  isOneRegion(): boolean {
    this.reached();
    return this.isWhole;
  }

  patterns(): SpatialPatterns {
    if (this.patternsVersion !== this.wallsVersion) this.spatialPatterns.find(this.layout.open);
    this.patternsVersion = this.wallsVersion;
    return this.spatialPatterns;
  }

  /** The number of nodes in the pattern graph, found without building it. */
  reachedPatternCount(): number {
    const { count, first } = this.patterns();
    if (this.isOneRegion()) return count;
    let reached = 0;
    for (let pattern = 0; pattern < count; pattern++)
      if (has(this.reachedPlane, first[pattern]!)) reached++;
    return reached;
  }

  graph(): PatternGraph {
    if (this.graphVersion !== this.wallsVersion) {
      this.patternGraph.build(this.layout.open, this.patterns(), this.entries());
      this.graphTopology.find();
      this.graphVersion = this.wallsVersion;
    }
    return this.patternGraph;
  }

  topology(): Topology {
    this.graph();
    return this.graphTopology;
  }

  encounters(): Encounters {
    if (!this.hasEncounters)
      this.chamberEncounters.find(this.layout, this.patterns(), this.reached());
    this.hasEncounters = true;
    return this.chamberEncounters;
  }

  symmetry(): Symmetry {
    this.mirrorFit ??= new Symmetry(this.board);
    if (this.symmetryVersion !== this.wallsVersion) this.mirrorFit.measureWalls(this.walls);
    if (!this.hasSymmetry) this.mirrorFit.measureContents(this.layout);
    this.symmetryVersion = this.wallsVersion;
    this.hasSymmetry = true;
    return this.mirrorFit;
  }

  wallSymmetry(): WallSymmetry {
    this.wallMirrorFit ??= new WallSymmetry(this.board);
    if (this.wallSymmetryVersion !== this.wallsVersion) this.wallMirrorFit.measure(this.walls);
    this.wallSymmetryVersion = this.wallsVersion;
    return this.wallMirrorFit;
  }

  private loadWalls(open: Plane): void {
    const { firstWord, endWord, inside } = this.board;
    this.wallsVersion++;
    this.openCount = 0;
    for (let word = firstWord; word < endWord; word++) {
      this.openCount += countBits((this.layout.open[word] = open[word]!));
      this.walls[word] = inside[word]! & ~open[word]!;
    }
  }

  private findReached(): void {
    const { board, reachedPlane } = this;
    const { open } = this.layout;
    this.reachVersion = this.wallsVersion;
    if (this.openCount > 0) floodFrom(board, open, this.entries()[0]!, reachedPlane);
    else copyPlane(reachedPlane, open);
    this.isWhole = samePlane(reachedPlane, open);
    if (this.isWhole) return;
    addPlane(reachedPlane, board.doorPlane);
    flood(board, open, reachedPlane);
  }
}
