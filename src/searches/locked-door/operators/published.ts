import type { Parents } from '../../../evolve/method.ts';
import type { Random } from '../../../evolve/random.ts';
import { sumBy } from '../../../model/numbers.ts';
import type { Bred, Breeder } from '../breeder.ts';
import {
  draftOf,
  goalOf,
  isMarked,
  newRoom,
  NO_KEY,
  NO_ROOM,
  relisted,
  SLOTS,
  unusedKey,
} from '../level.ts';
import type { Draft, Level, LevelRoom } from '../level.ts';
import { Occupancy } from '../occupancy.ts';
import type { Request } from '../request.ts';
import { crossover } from './crossover.ts';

const CELLS_TO_SEED = 20;
const MOST_SEEDS = 2000;
const LEAST_CELLS = 3;
const DEEPEST_PARENT = 5;
const KEY_CHANCE = 0.15;
const LOCK_CHANCE = 0.15;
const PAIR_CHANCE = 0.31;
const MUTATION_CHANCE = 0.15;

function addPair(draft: Draft, random: Random): void {
  const id = unusedKey(draft);
  const [first, second] = draft.filter(
    (room, index) => index > 0 && !isMarked(room) && random.chance(PAIR_CHANCE),
  );
  if (first) first.key = id;
  if (second) second.lock = id;
}

function removePair(draft: Draft, random: Random): void {
  const keyRooms = draft.filter(({ key }) => key !== NO_KEY);
  if (keyRooms.length === 0) return;
  const holder = random.pick(keyRooms);
  for (const room of draft) if (room.lock === holder.key) room.lock = NO_KEY;
  holder.key = NO_KEY;
}

function mutate(draft: Draft, random: Random): void {
  (random.chance(0.5) ? addPair : removePair)(draft, random);
  for (const unpicked = draft.slice(1); unpicked.length >= 4;) {
    const [a, b] = [random.take(unpicked), random.take(unpicked)];
    const [giver, taker] = a.enemies >= b.enemies ? [a, b] : [b, a];
    const moved = giver.enemies === 0 ? 0 : random.between(1, giver.enemies);
    giver.enemies -= moved;
    taker.enemies += moved;
  }
}

function roomsForEnemies(draft: Draft): LevelRoom[] {
  const goal = goalOf(draft);
  return draft.filter((_, room) => room > 0 && room !== goal);
}

/** Empties the start and the goal, and brings the enemies back to their total. */
function restoreEnemies(draft: Draft, total: number): Draft {
  const goal = draft[goalOf(draft)];
  if (goal) goal.enemies = 0;
  draft[0]!.enemies = 0;
  const rooms = roomsForEnemies(draft);
  const share = Math.floor(total / draft.length);
  let missing = total - sumBy(rooms, ({ enemies }) => enemies);
  const occupied = rooms.filter(({ enemies }) => enemies > 0);
  const light = occupied.filter(({ enemies }) => enemies <= share);
  const takers = [light, occupied, rooms].find(({ length }) => length > 0) ?? [];
  for (let turn = 0; missing > 0 && takers.length > 0; missing--)
    takers[turn++ % takers.length]!.enemies++;
  const heavy = occupied.filter(({ enemies }) => enemies > share);
  // The heavy rooms may run out before the excess does.
  for (const givers of [heavy, occupied])
    while (missing < 0 && givers.some(({ enemies }) => enemies > 0))
      for (const room of givers) {
        if (missing === 0 || room.enemies === 0) continue;
        room.enemies--;
        missing++;
      }
  return draft;
}

function randomTree(random: Random, occupancy: Occupancy): Draft {
  const draft = [newRoom(0, 0, NO_ROOM)];
  const depths = [0];
  const unpaired: number[] = [];
  let keys = 0;
  occupancy.load(draft);
  for (let parent = 0; parent < draft.length && depths[parent]! <= DEEPEST_PARENT; parent++) {
    const slots = [...SLOTS];
    for (let tries = random.between(1, 3); tries > 0; tries--) {
      if (!occupancy.grow(draft, parent, random.take(slots))) continue;
      depths.push(depths[parent]! + 1);
      const draw = random.fraction();
      if (draw < LOCK_CHANCE && unpaired.length > 0) draft.at(-1)!.lock = unpaired.shift()!;
      else if (draw < LOCK_CHANCE + KEY_CHANCE) {
        draft.at(-1)!.key = ++keys;
        unpaired.push(keys);
      }
    }
  }
  return relisted(draft);
}

/** The operators of Viana, Pereira and Toledo, which leave it to selection to meet the request. */
export class PublishedBreeder implements Breeder {
  obstacle: string | null = null;
  private readonly enemies: number;
  private readonly random: Random;
  private readonly occupancy = new Occupancy();
  private seedsLeft = MOST_SEEDS;
  private children: Draft[] = [];

  constructor({ enemies }: Request, random: Random) {
    this.enemies = enemies;
    this.random = random;
  }

  breed(parents: Parents<Bred>): Level | null {
    if (parents.count >= CELLS_TO_SEED) this.seedsLeft = 0;
    if (this.seedsLeft > 0) return this.seed();
    if (parents.count < LEAST_CELLS) {
      this.obstacle =
        'The published search found too few dungeons on the grid to breed from. It usually means too few enemies, or too many.';
      return null;
    }
    if (this.children.length === 0) this.children = this.mate(parents);
    return this.refit(this.children.shift()!);
  }

  refit(draft: Draft): Level {
    return restoreEnemies(draft, this.enemies);
  }

  private seed(): Level {
    const { random } = this;
    const draft = randomTree(random, this.occupancy);
    this.seedsLeft--;
    if (goalOf(draft) === NO_ROOM) {
      removePair(draft, random);
      addPair(draft, random);
    }
    const rooms = roomsForEnemies(draft);
    for (let enemy = 0; enemy < this.enemies; enemy++) random.pick(rooms).enemies++;
    return draft;
  }

  private mate(parents: Parents<Bred>): Draft[] {
    const { random } = this;
    const pool = Array.from({ length: parents.count }, (_, index) => parents.elite(index));
    const first = parents.favourite() ?? this.tournament(pool);
    const second = this.tournament(pool.filter((elite) => elite !== first));
    const crossed = crossover(first.level, second.level, random, this.occupancy);
    const children = crossed ?? [draftOf(first.level), draftOf(second.level)];
    if (!crossed || random.chance(MUTATION_CHANCE))
      for (const child of children) mutate(child, random);
    return children;
  }

  private tournament(pool: readonly Bred[]): Bred {
    const left = [...pool];
    const [a, b] = [this.random.take(left), this.random.take(left)];
    return b.fitness < a.fitness ? b : a;
  }
}
