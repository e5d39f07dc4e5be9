import type { Random } from '../../evolve/random.ts';
import type { Playtest } from '../../game/playtester.ts';
import { FLOOR, WALL, type Role } from '../../model/tiles.ts';
import { followOf, type Follow } from '../follow.ts';
import type { Breeder } from './breeder.ts';
import { isSameDraft, type Brief, type Draft } from './brief.ts';
import { Sketch } from './sketch.ts';
import * as stocking from './stocking.ts';
import type { Walling } from './walling.ts';

type Operator = (sketch: Sketch, playtest: Playtest, walling: Walling) => void;

const WEIGHTED: readonly (readonly [weight: number, operator: Operator])[] = [
  [16, stocking.waylay],
  [10, stocking.addPiece],
  [14, stocking.removePiece],
  [8, stocking.changePiece],
  [16, stocking.movePiece],
  [4, stocking.guardTreasure],
  [1, stocking.addPortals],
  [9, (sketch, _, walling) => walling.change(sketch)],
  [2, (sketch) => stocking.moveEnd(sketch, sketch.random.chance(0.5) ? 'start' : 'exit')],
];
const OPERATORS = WEIGHTED.flatMap(([weight, operator]) => Array<Operator>(weight).fill(operator));
const ANOTHER_CHANGE = 0.4;
const MOST_ATTEMPTS = 8;
/** How often a seed has new walls, in place of the designer's. */
const NEW_WALLS: Readonly<Record<Follow, number>> = { close: 0, style: 0.5, free: 1 };

/** Operators that make the changes a designer would: whole walls, guards, loot in nooks. */
export function craftedBreeder(brief: Brief, walling: Walling, random: Random): Breeder {
  function seed(): Draft {
    const sketch = new Sketch(brief, random, brief.own);
    if (!brief.hasOwnWalls || random.chance(NEW_WALLS[followOf(brief.target)]))
      walling.drawAnew(sketch);
    else if (random.chance(0.5)) walling.change(sketch);
    stocking.moveEnd(sketch, 'start');
    stocking.moveEnd(sketch, 'exit');
    brief.repair(sketch.draft, random);
    const kept = 2 * random.fraction();
    for (const tile of brief.freeTiles)
      if (sketch.isPiece(tile) && !random.chance(kept)) sketch.put(tile, FLOOR);
    const lacking = (role: Role, most: number): number =>
      random.between(1, most) -
      sketch.draft.tiles.filter((tile) => brief.kit.roleOf(tile) === role).length;
    for (let count = lacking('treasure', 2); count > 0; count--)
      stocking.place(sketch, brief.stock.treasure);
    for (let count = lacking('enemy', 4); count > 0; count--) stocking.addMonster(sketch);
    for (let count = random.between(0, 3); count > 0; count--) stocking.addPiece(sketch);
    walling.joinUp(sketch);
    return sketch.draft;
  }

  return {
    seed,
    mutate({ draft, level, constraint }) {
      const sketch = new Sketch(brief, random, draft);
      for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        random.pick(OPERATORS)(sketch, level.playtest, walling);
        if (!isSameDraft(sketch.draft, draft) && !random.chance(ANOTHER_CHANGE)) break;
      }
      const hasSameWalls = draft.tiles.every(
        (tile, at) => (tile === WALL) === (sketch.draft.tiles[at] === WALL),
      );
      if (!hasSameWalls || constraint < 1) walling.joinUp(sketch);
      return sketch.draft;
    },
  };
}
