import { Bandit } from '../../../evolve/bandit.ts';
import type { Parents } from '../../../evolve/method.ts';
import type { Random } from '../../../evolve/random.ts';
import type { Bred, Breeder } from '../breeder.ts';
import { craftCost } from '../craft.ts';
import { draftOf, newRoom, NO_KEY, NO_ROOM, redraft, type Draft, type Level } from '../level.ts';
import { countFights, explorationOf, hopedFitness } from '../measures.ts';
import { Occupancy } from '../occupancy.ts';
import type { Request } from '../request.ts';
import { Tree } from '../tree.ts';
import { spreadEnemies } from './enemies.ts';
import * as moves from './moves.ts';
import { Repair } from './repair.ts';

const SEEDS = 300;
const MOST_FRUITLESS_SEEDS = 20_000;
const SCOUT_STEPS = 2500;
/** The exploration at which a scout has arrived. */
const SUMMIT = 0.92;
const FURTHER_MOVE_CHANCE = 0.35;
const FIGHTS_CHANGE_CHANCE = 0.1;
/** How much more a child may cost than its parent and still be measured, and the chance that any is. */
const SLACK = 0.1;
const LONG_SHOT_CHANCE = 0.03;
/** So many are all measured on a carried-over grid: few rival its elites, but some find new cells. */
const OPEN_CHILDREN = 4000;

const MOVES = [
  moves.moveLeaf,
  moves.moveBranch,
  moves.turnBranch,
  moves.shortenBranch,
  moves.moveMarker,
  moves.exchangeMarkers,
  moves.slideMarker,
];

/** Makes only levels with the rooms, keys, locks and enemies asked for, so no effort goes on finding those. */
export class DirectBreeder implements Breeder {
  obstacle: string | null = null;
  private readonly request: Request;
  private readonly random: Random;
  private readonly occupancy = new Occupancy();
  private readonly tree = new Tree();
  private readonly repair: Repair;
  private readonly bandit = new Bandit(MOVES.map(() => 1));
  private lastMove: number | null = null;
  private spent: Draft | null = null;
  private seeds = 0;
  private openChildrenLeft = 0;
  private scoutStepsLeft = SCOUT_STEPS;
  private leader: { readonly level: Level; readonly exploration: number } | null = null;

  constructor(request: Request, random: Random) {
    this.request = request;
    this.random = random;
    this.repair = new Repair(request, random, this.occupancy);
  }

  breed(parents: Parents<Bred>): Level | null {
    this.lastMove = null;
    // A cold start has at most the designer's own level.
    if (this.seeds === 0 && parents.count > 1) this.openChildrenLeft = OPEN_CHILDREN;
    if (parents.count === 0 && this.seeds >= MOST_FRUITLESS_SEEDS)
      this.obstacle =
        'No dungeon of this kind falls on the grid. Ask for more rooms, or choose other axes.';
    if (this.scoutStepsLeft > 0 && this.seeds >= SEEDS) return this.scout();
    if (parents.count === 0 || this.seeds < SEEDS) return this.seed();
    const favourite = parents.favourite();
    // A favourite may date from another request.
    if (favourite && !this.fits(favourite.level)) return this.refit(draftOf(favourite.level));
    return this.childOf(favourite ?? parents.elite(this.random.below(parents.count)));
  }

  refit(draft: Draft): Level {
    return this.complete(draft, countFights(draft) / draft.length);
  }

  reward(): void {
    if (this.lastMove !== null) this.bandit.reward(this.lastMove, 1);
  }

  /** Most children are plainly worse than their parents, and seeing that is far cheaper than walking them. */
  private childOf(parent: Bred): Level | null {
    const { random, request, tree } = this;
    this.lastMove = this.bandit.choose(random);
    const draft = this.mutated(parent.level, MOVES[this.lastMove]!);
    if (!draft) return null;
    const isOpen = this.openChildrenLeft-- > 0;
    const slack = isOpen || random.chance(LONG_SHOT_CHANCE) ? Infinity : SLACK;
    const extraCost = craftCost(tree, request) - parent.cost;
    if (extraCost > slack) return null;
    const reach = random.chance(FIGHTS_CHANGE_CHANCE) ? Math.ceil(draft.length / 8) : 0;
    spreadEnemies(draft, request.enemies, countFights(draft) + random.between(-reach, reach));
    const isHopeless = hopedFitness(tree, request) + extraCost > parent.fitness + slack;
    return isHopeless && reach === 0 ? null : draftOf(draft);
  }

  /** Null for a deadlock. Otherwise the result, explored in the tree, lasts until the next call. */
  private mutated(level: Level, move: moves.Move): Draft | null {
    const { random, occupancy } = this;
    let draft = move(this.spent ? redraft(this.spent, level) : draftOf(level), random, occupancy);
    while (random.chance(FURTHER_MOVE_CHANCE)) draft = random.pick(MOVES)(draft, random, occupancy);
    this.spent = draft;
    return this.tree.load(draft).explore() === draft.length ? draft : null;
  }

  /** With many locks, chance never puts every key far from its door. So one line climbs to that, and another. */
  private scout(): Level | null {
    const { random, leader } = this;
    this.scoutStepsLeft--;
    const draft = this.mutated(leader?.level ?? this.seed(), random.pick(MOVES));
    if (!draft) return null;
    const exploration = explorationOf(this.tree);
    if (exploration >= (leader?.exploration ?? 0))
      this.leader = exploration < SUMMIT ? { level: draftOf(draft), exploration } : null;
    spreadEnemies(draft, this.request.enemies, Math.round(this.anyFightShare() * draft.length));
    return draftOf(draft);
  }

  private anyFightShare(): number {
    return 0.4 + 0.5 * this.random.fraction();
  }

  private seed(): Level {
    this.seeds++;
    return this.complete([newRoom(0, 0, NO_ROOM)], this.anyFightShare());
  }

  private complete(draft: Draft, fightShare: number): Level {
    const { rooms, enemies } = this.request;
    const fitted = this.repair.fit(draft);
    this.lastMove = null;
    spreadEnemies(fitted, enemies, Math.round(fightShare * rooms));
    return fitted;
  }

  private fits(level: Level): boolean {
    const keys = level.filter(({ key }) => key !== NO_KEY).length;
    const locks = level.filter(({ lock }) => lock !== NO_KEY).length;
    const { request } = this;
    return level.length === request.rooms && keys === request.keys && locks === request.locks;
  }
}
