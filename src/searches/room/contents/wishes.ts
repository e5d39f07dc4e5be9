import { sumOf } from '../../../model/numbers.ts';
import type { Tile } from '../../../model/tiles.ts';
import type { Counts } from '../context.ts';
import type { Content, PreparedTarget } from '../prepared-target.ts';
import { Places, TRAITS, type Habit, type Trait } from './places.ts';

type ByTrait = Readonly<Partial<Record<Trait, number>>>;

const WEIGHTS: Required<ByTrait> = {
  shelter: 2.5,
  enclosure: 1.5,
  inset: 0.8,
  offCentre: 1,
  depth: 1.5,
  detour: 0.6,
  onAxis: 0.3,
  fromTreasure: 2,
  fromEnemy: 2,
};

/** A trait that is left out does not matter. */
function habitOf(values: ByTrait): Habit {
  const weights = TRAITS.map((trait) => (values[trait] === undefined ? 0 : WEIGHTS[trait]));
  const total = sumOf(weights);
  return {
    values: Float32Array.from(TRAITS, (trait) => values[trait] ?? 0),
    weights: Float32Array.from(weights, (weight) => weight / total),
  };
}

/** For a designer who has yet to show theirs: treasure out of the way, guards near it, and patrols on the routes. */
const USUAL = {
  hidden: { shelter: 0.7, enclosure: 0.8, depth: 1, detour: 1, fromTreasure: 1 },
  guard: { fromTreasure: 0.45, depth: 0.9, shelter: 0.1, detour: 0, fromEnemy: 1 },
  patrol: { detour: 0, depth: 0.8, offCentre: 0.3, fromEnemy: 1, fromTreasure: 1 },
} satisfies Record<string, ByTrait>;

/** One thing that a room is to hold, and where. */
export interface Wish {
  readonly kind: Tile;
  readonly role: Content;
  readonly habit: Habit;
  /** Whether it mirrors the thing before it, in a room that is symmetric. */
  readonly isTwin: boolean;
}

/** What the designer's enemies and treasures ask of a suggestion: their kinds and, if wanted, their places. */
export class Wishes {
  private readonly own: readonly Wish[];
  private readonly usualKinds: PreparedTarget['usualKinds'];
  private readonly keepsHabits: boolean;
  private readonly lists = new Map<number, readonly Wish[]>();

  constructor(target: PreparedTarget, keepsHabits: boolean) {
    this.own = ownWishes(target);
    this.usualKinds = target.usualKinds;
    this.keepsHabits = keepsHabits;
  }

  /** The treasures come first, since enemies guard them. */
  for({ enemies, treasures }: Counts): readonly Wish[] {
    const key = enemies * 2 ** 16 + treasures;
    if (!this.lists.has(key))
      this.lists.set(key, [
        ...this.ofRole('treasure', treasures, () => USUAL.hidden),
        ...this.ofRole('enemy', enemies, (i) =>
          i < Math.min(treasures, enemies / 2) ? USUAL.guard : USUAL.patrol,
        ),
      ]);
    return this.lists.get(key)!;
  }

  private ofRole(role: Content, count: number, usual: (index: number) => ByTrait): Wish[] {
    const own = this.own.filter((wish) => wish.role === role);
    return Array.from({ length: count }, (_, index) => {
      if (this.keepsHabits && index < own.length) return own[index]!;
      const isOdd = index === count - 1 && count % 2 === 1;
      return {
        kind: own[index % own.length]?.kind ?? this.usualKinds[role],
        role,
        habit: habitOf({ ...usual(index), onAxis: Number(isOdd) }),
        isTwin: index % 2 === 1,
      };
    });
  }
}

function ownWishes(target: PreparedTarget): Wish[] {
  const { board, original, frame } = target;
  const left = target.thingsIn(target.own.rows, original.layout);
  if (left.length === 0) return [];
  const places = new Places(original, frame.field).survey(original.layout);
  const wishes: Wish[] = [];
  for (let next = 0, isTwin = false; left.length > 0;) {
    const { tile, kind, role } = left.splice(next, 1)[0]!;
    const traits = places.traitsOf(tile);
    const values: ByTrait = Object.fromEntries(TRAITS.map((trait, i) => [trait, traits[i]]));
    const habit = habitOf(role === 'enemy' ? values : { ...values, fromEnemy: undefined });
    wishes.push({ kind, role, habit, isTwin });
    const twin = left.findIndex(
      (other) => other.role === role && board.images.some((image) => image[tile] === other.tile),
    );
    isTwin = twin >= 0;
    next = Math.max(0, twin);
  }
  return wishes;
}
