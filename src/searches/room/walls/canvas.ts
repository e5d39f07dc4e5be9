import { copyPlane, countDifferences, type Plane } from '../../../analysis/room/bits/plane.ts';
import type { Random } from '../../../evolve/random.ts';
import { NO_THINGS, type Draft } from '../context.ts';
import type { PreparedTarget } from '../prepared-target.ts';
import { Repair } from './repair.ts';
import { CLEAR, WallMap } from './wall-map.ts';

/** A map the size of the target's field, and the way between it and a draft. */
export class Canvas {
  readonly map: WallMap;
  private readonly target: PreparedTarget;
  private readonly repair: Repair;
  private readonly drawn: Plane;

  constructor(target: PreparedTarget, random: Random) {
    const { width, height } = target.frame.field;
    this.target = target;
    this.map = new WallMap(width, height);
    this.repair = new Repair(target, random);
    this.drawn = target.board.newPlane();
  }

  /** Reads a room's walls. The void reads as floor, so that the outline is not taken for a drawing. */
  read(open: Plane, map = this.map): WallMap {
    const { board, frame } = this.target;
    const { drawn } = this;
    for (let word = 0; word < drawn.length; word++)
      drawn[word] = open[word]! | ~board.inside[word]!;
    return map.read(board, frame.field, drawn, CLEAR);
  }

  /** Gives a draft the map's walls, repaired, and no contents but the fixed. Returns the tiles that the repair changed. */
  write(draft: Draft): number {
    const { board, frame, original, fixed } = this.target;
    const { open, enemy, treasure } = draft.layout;
    copyPlane(open, original.layout.open);
    this.map.write(board, frame.field, open);
    for (let word = 0; word < open.length; word++) {
      this.drawn[word] = open[word]! & board.inside[word]!;
      enemy[word] = original.layout.enemy[word]! & fixed[word]!;
      treasure[word] = original.layout.treasure[word]! & fixed[word]!;
    }
    draft.things = NO_THINGS;
    this.repair.apply(open, draft.mirror);
    return countDifferences(open, this.drawn);
  }
}
