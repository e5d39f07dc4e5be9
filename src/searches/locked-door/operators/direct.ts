import { Bandit } from '../../../evolve/bandit.ts';
import type { Parents } from '../../../evolve/method.ts';
import type { Random } from '../../../evolve/random.ts';
import type { Bred, Breeder } from '../breeder.ts';
import { Floor } from '../floor.ts';
import { draftOf, newRoom, NO_ROOM, type Draft, type Level } from '../level.ts';
import { countQuietRooms } from '../measures.ts';
import type { Request } from '../request.ts';
import { spreadEnemies } from './garrison.ts';
import * as moves from './moves.ts';
import { Repair } from './repair.ts';

const SEEDS = 1000;
const MOST_FRUITLESS_SEEDS = 20_000;
const FURTHER_MOVE_CHANCE = 0.35;
const FIGHTS_CHANGE_CHANCE = 0.12;

const MOVES = [
  moves.moveLeaf,
  moves.moveBranch,
  moves.turnBranch,
  moves.shortenBranch,
  moves.moveMarker,
  moves.exchangeMarkers,
  moves.slideMarker,
];

const countFights = (level: Level): number => level.length - countQuietRooms(level);

/** Makes only levels with the rooms, keys, locks and enemies asked for, so no effort goes on finding those. */
export class DirectBreeder implements Breeder {
  obstacle: string | null = null;
  private readonly request: Request;
  private readonly random: Random;
  private readonly floor = new Floor();
  private readonly repair: Repair;
  private readonly bandit = new Bandit(MOVES.map(() => 1));
  private lastMove: number | null = null;
  private seeds = 0;

  constructor(request: Request, random: Random) {
    this.request = request;
    this.random = random;
    this.repair = new Repair(request, random, this.floor);
  }

  breed(parents: Parents<Bred>): Level {
    if (parents.count === 0 && this.seeds >= MOST_FRUITLESS_SEEDS)
      this.obstacle =
        'No dungeon of this kind falls on the grid. Ask for more rooms, or choose other axes.';
    if (parents.count === 0 || this.seeds < SEEDS) return this.seed();
    const { random, floor } = this;
    let draft = draftOf(parents.pick().level);
    // A favourite may date from another request.
    if (!this.fits(draft)) return this.refit(draft);
    let fights = countFights(draft);
    if (random.chance(FIGHTS_CHANGE_CHANCE))
      fights += (random.chance(0.5) ? 1 : -1) * random.between(1, Math.ceil(draft.length / 8));
    this.lastMove = this.bandit.choose(random);
    draft = MOVES[this.lastMove]!(draft, random, floor);
    while (random.chance(FURTHER_MOVE_CHANCE)) draft = random.pick(MOVES)(draft, random, floor);
    spreadEnemies(draft, this.request.enemies, fights);
    return draft;
  }

  refit(draft: Draft): Level {
    return this.complete(draft, countFights(draft) / draft.length);
  }

  reward(): void {
    if (this.lastMove !== null) this.bandit.reward(this.lastMove, 1);
  }

  private seed(): Level {
    this.seeds++;
    return this.complete([newRoom(0, 0, NO_ROOM)], 0.4 + 0.5 * this.random.fraction());
  }

  private complete(draft: Draft, fightShare: number): Level {
    const { rooms, enemies } = this.request;
    const fitted = this.repair.fit(draft);
    this.lastMove = null;
    spreadEnemies(fitted, enemies, Math.round(fightShare * rooms));
    return fitted;
  }

  private fits(level: Level): boolean {
    let [keys, locks] = [0, 0];
    for (const { key, lock } of level) {
      keys += Math.sign(key);
      locks += Math.sign(lock);
    }
    const { request } = this;
    return level.length === request.rooms && keys === request.keys && locks === request.locks;
  }
}
