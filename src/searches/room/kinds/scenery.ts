import type { Layout } from '../../../analysis/room/bits/layout.ts';
import { has } from '../../../analysis/room/bits/plane.ts';
import { tileAt, type Rows } from '../../../model/grid.ts';
import type { Tile } from '../../../model/tiles.ts';
import type { PreparedTarget } from '../prepared-target.ts';
import { flooringOf } from './ground.ts';
import { ObstacleKinds } from './obstacles.ts';
import { placeProps } from './props.ts';

/** What a layout does not tell: the kinds of its obstacles, its flooring, and its props. */
export class Scenery {
  private readonly target: PreparedTarget;
  private readonly keepsPlaces: boolean;
  private readonly obstacles: ObstacleKinds;
  private readonly flooring: Rows;

  /** With `keepsPlaces`, whatever a layout leaves room for stays as the designer put it. */
  constructor(target: PreparedTarget, keepsPlaces: boolean, imitated: () => PreparedTarget | null) {
    this.target = target;
    this.keepsPlaces = keepsPlaces;
    this.obstacles = new ObstacleKinds(target, imitated);
    this.flooring = flooringOf(target.own);
  }

  /** The number of obstacles, if all are gaps or hazards, whose amount must stay about the same. */
  get fixedAmount(): number | undefined {
    return this.obstacles.fixedAmount;
  }

  /** The kind of every free tile that holds no enemy or treasure. */
  tilesIn(layout: Layout): Map<number, Tile> {
    const { target, keepsPlaces } = this;
    const floors = Array.from(target.freeTiles)
      .filter((tile) => !has(layout.enemy, tile) && !has(layout.treasure, tile))
      .map((tile) => [tile, tileAt(this.flooring, target.placeOf(tile))] as const);
    return new Map([
      ...floors,
      ...this.obstacles.kindsIn(layout.open, keepsPlaces),
      ...placeProps(target, layout, keepsPlaces),
    ]);
  }

  /** What a layout's score loses for suiting the designer's kinds badly. Infinite if it must not be suggested. */
  costOf({ open }: Layout): number {
    return this.obstacles.costOf(open, this.keepsPlaces);
  }
}
