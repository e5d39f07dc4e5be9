import { MINITAUR, OGRE, type Board } from './board.ts';

/** The places of `Position.hero`. */
export const TILE = 0;
export const HIT_POINTS = 1;
export const JAVELIN = 2;
export const HAS_WON = 3;
export const COLLECTED = 4;
const HERO_VALUES = 5;

/** Where the javelin is, when it lies on no tile of this room. */
export const IN_HAND = -1;
export const ELSEWHERE = -2;

export type Status = 'playing' | 'won' | 'lost';

/** All about a level that play changes: views of one block of memory, which is quick to copy. */
export class Position {
  readonly words: Int32Array;
  readonly hero: Int16Array;
  readonly monsterTiles: Int16Array;
  /** Hit points, or 0 for a corpse. For a minitaur, the turns that it stays stunned. */
  readonly vigour: Int16Array;
  /** 1 for each that is still there. */
  readonly treasures: Int16Array;
  readonly potions: Int16Array;

  constructor(board: Board, hitPoints: number) {
    const { monsterKinds, monsterHomes, treasures, potions } = board;
    const length = HERO_VALUES + 2 * monsterKinds.length + treasures.length + potions.length;
    this.words = new Int32Array(Math.ceil(length / 2));
    const { buffer } = this.words;
    let used = 0;
    function next(count: number): Int16Array {
      const view = new Int16Array(buffer, used, count);
      used += view.byteLength;
      return view;
    }
    this.hero = next(HERO_VALUES);
    this.monsterTiles = next(monsterKinds.length);
    this.vigour = next(monsterKinds.length);
    this.treasures = next(treasures.length).fill(1);
    this.potions = next(potions.length).fill(1);
    this.hero.set([board.start, hitPoints, IN_HAND]);
    this.monsterTiles.set(monsterHomes);
    this.vigour.set(monsterKinds.map((kind) => (kind === MINITAUR ? 0 : kind === OGRE ? 2 : 1)));
  }

  get status(): Status {
    if (this.hero[HIT_POINTS]! <= 0) return 'lost';
    return this.hero[HAS_WON] ? 'won' : 'playing';
  }
}
