import type { RoomAnalyser } from './analyser.ts';
import { Clusters } from './clusters.ts';

const FULL_GROUP = 4;
const FULL_WALL = 6;

/** Where each kind's density stands in `values`; its sparsity follows. */
export const ENEMIES = 0;
export const TREASURES = 2;
const WALLS = 4;

/** How clumped (density) and how far apart (sparsity) the enemies, treasures and walls are. */
export class Distribution {
  readonly values = new Float64Array(6);
  private readonly room: RoomAnalyser;
  private readonly asPublished: boolean;
  private readonly clusters: Clusters;

  /** As published, every wall is its own cluster, and a kind with one tile has a density near 0. */
  constructor(room: RoomAnalyser, asPublished: boolean) {
    this.room = room;
    this.asPublished = asPublished;
    this.clusters = new Clusters(room.board);
  }

  measureContents(): this {
    const { layout, openCount } = this.room;
    this.record(ENEMIES, this.clusters.group(layout.enemy), FULL_GROUP, openCount);
    this.record(TREASURES, this.clusters.group(layout.treasure), FULL_GROUP, openCount);
    return this;
  }

  measureWalls(): this {
    const { clusters } = this;
    const { walls } = this.room;
    const { width, height } = this.room.board;
    this.record(
      WALLS,
      this.asPublished ? clusters.scatter(walls) : clusters.group(walls),
      FULL_WALL,
      (width - 1) * (height - 1),
    );
    return this;
  }

  private record(at: number, clusters: Clusters, fullSize: number, area: number): void {
    this.values[at] =
      this.asPublished && clusters.tileCount === 1 ? 1 / area : clusters.density(fullSize);
    this.values[at + 1] = this.asPublished ? clusters.sparsityByPairs() : clusters.sparsity();
  }
}
