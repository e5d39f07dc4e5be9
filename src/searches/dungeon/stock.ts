import { NONE } from '../../analysis/dungeon/structure/structure.ts';
import type { Random } from '../../evolve/random.ts';
import { countInside, type Rows } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { leastBy, mostBy } from '../../model/lists.ts';
import type { NodeType } from '../../model/mission.ts';
import { clamp, sumBy } from '../../model/numbers.ts';
import { remembered } from '../../model/remembered.ts';
import { ENEMY, isBuiltIn, MONSTER_OF, POTION, TRAP, TREASURE } from '../../model/tiles.ts';
import type { Role, Tile } from '../../model/tiles.ts';
import type { Brief } from './brief.ts';
import type { PlanShape } from './gates.ts';
import { roomIndexes } from './plan.ts';

/** What a room is for, and the things that it gains. */
export interface Stock {
  readonly purpose: NodeType;
  readonly things: readonly Tile[];
}

/** The kit counts every built-in enemy as 1, but these two take more killing. */
const TOUGHNESS: Readonly<Record<Tile, number>> = {
  [MONSTER_OF.ogre]: 2,
  [MONSTER_OF.minitaur]: 3,
};
const TILES_PER_ENEMY = 6;
const ENEMIES_PER_FIGHT = 1.8;
const BOSS_ENEMIES = [3, 6] as const;

const dangerOf = (tile: Tile, kit: Kit): number =>
  Math.max(kit.dangerOf(tile), TOUGHNESS[tile] ?? 0);

const tally = remembered((kit: Kit) =>
  remembered((rows: Rows) => {
    const tiles = [...rows.join('')];
    return {
      danger: sumBy(tiles, (tile) => dangerOf(tile, kit)),
      enemies: tiles.filter((tile) => kit.roleOf(tile) === 'enemy').length,
      area: countInside(rows),
      hasTreasure: tiles.some((tile) => kit.roleOf(tile) === 'treasure'),
    };
  }),
);

export const dangerIn = (rows: Rows, kit: Kit): number => tally(kit)(rows).danger;

export const enemiesIn = (rows: Rows, kit: Kit): number => tally(kit)(rows).enemies;

export const isBareDeadEnd = (shape: PlanShape, room: number, kit: Kit): boolean =>
  shape.isDeadEnd(room) &&
  !tally(kit)(shape.of.rooms[room]!.rows).hasTreasure &&
  !shape.of.keys.some((key) => key.room === room);

/** The things of a role that the designer has placed, each as often as they did; else the kinds that they made. */
function ownThings({ dungeon, kit }: Brief, role: Role): Tile[] {
  const placed = dungeon.rooms
    .flatMap(({ rows }) => [...rows.join('')])
    .filter((tile) => kit.roleOf(tile) === role);
  const made = kit.all.filter((kind) => kind.role === role && !isBuiltIn(kind.char));
  return placed.length > 0 ? placed : made.map(({ char }) => char);
}

/** The kinds that new rooms are stocked with. */
const kindsFor = remembered((brief: Brief) => {
  const [enemies, treasures] = [ownThings(brief, 'enemy'), ownThings(brief, 'treasure')];
  const danger = (tile: Tile): number => dangerOf(tile, brief.kit);
  const strongest = mostBy(enemies, danger) ?? MONSTER_OF.ogre;
  const weakest = leastBy(enemies, danger) ?? ENEMY;
  const hasPotions = treasures.length === 0 || treasures.includes(POTION);
  const valuables = treasures.filter((tile) => tile !== POTION);
  return {
    strongest,
    weakest,
    // A minitaur cannot be killed, so one is never added by chance.
    enemies: [weakest, ...enemies.filter((tile) => tile !== MONSTER_OF.minitaur)],
    treasures: valuables.length > 0 ? valuables : [TREASURE],
    potions: hasPotions ? [POTION] : valuables,
  };
});

/** The new room for the last fight: the one before the goal if it leads nowhere else, or the goal. NONE if both are the designer's. */
export function bossRoomOf(shape: PlanShape): number {
  const { rooms, start, goal } = shape.of;
  const lastDoor = shape.directWay.at(-1);
  const before = lastDoor === undefined ? start : shape.nearRoom(lastDoor);
  const isNew = (room: number): boolean => rooms[room]!.id === undefined && room !== start;
  if (isNew(before) && (shape.degree(before) === 2 || !isNew(goal))) return before;
  return isNew(goal) ? goal : NONE;
}

/** Decides what each room of a plan is for, and shares out enemies and rewards. The designer's rooms only gain. */
class Stocking {
  readonly things: Tile[][];
  private readonly shape: PlanShape;
  private readonly brief: Brief;
  private readonly random: Random;
  private readonly kinds: ReturnType<typeof kindsFor>;
  private readonly boss: number;

  constructor(shape: PlanShape, brief: Brief, random: Random) {
    this.shape = shape;
    this.brief = brief;
    this.random = random;
    this.kinds = kindsFor(brief);
    this.boss = brief.follow === 'close' ? NONE : bossRoomOf(shape);
    this.things = shape.of.rooms.map(() => []);
  }

  /** The last fight gets its share first, and any enemy that would make another room as dangerous. */
  placeEnemies(count: number): void {
    const { boss, kinds, random } = this;
    const fights = this.chooseFights(count);
    const worstOwn = Math.max(
      0,
      ...this.shape.of.rooms.map(({ rows }) => dangerIn(rows, this.brief.kit)),
    );
    const bossShare = clamp(Math.round(count / 7), ...BOSS_ENEMIES);
    for (let placed = 0; placed < count; placed++) {
      const tile = random.pick(kinds.enemies);
      const room = leastBy(
        fights.filter((fight) => this.hasSpace(fight.room)),
        (fight) => this.danger(fight.room) / fight.weight,
      )?.room;
      const isBossDue =
        boss !== NONE &&
        this.hasSpace(boss) &&
        (room === undefined ||
          placed < bossShare ||
          this.bossDanger() <=
            Math.max(worstOwn, this.danger(room) + dangerOf(tile, this.brief.kit)));
      if (isBossDue)
        this.things[boss]!.push(
          placed === 0 || worstOwn > this.bossDanger() ? kinds.strongest : tile,
        );
      else if (room !== undefined) this.things[room]!.push(boss === NONE ? kinds.weakest : tile);
    }
  }

  purposeOf(room: number): NodeType {
    const { shape, random } = this;
    const { start, goal, keys, doors } = shape.of;
    const enemies = this.things[room]!.length;
    if (room === start) return 'start';
    if (room === this.boss && enemies > 0) return 'boss';
    if (room === goal) return 'end';
    if (keys.some((key) => key.room === room)) return enemies > 0 ? 'champion' : 'riddle';
    if (shape.isDeadEnd(room)) {
      const { secret, key } = doors[shape.doors.at[room]![0]!]!;
      if (secret || key !== undefined) return 'treasure';
      return random.pick(
        enemies > 0
          ? (['treasure', 'equipment'] as const)
          : (['potion', 'altar', 'equipment'] as const),
      );
    }
    if (enemies > 0) return random.chance(0.3) ? 'ambush' : 'skirmish';
    return shape.degree(room) < 4 && random.chance(0.5) ? 'potion' : 'empty';
  }

  reward(room: number, purpose: NodeType): void {
    const { treasures, potions } = this.kinds;
    const rewards: Partial<Record<NodeType, readonly (readonly Tile[])[]>> = {
      end: [treasures, treasures],
      boss: room === this.shape.of.goal ? [treasures, treasures] : [],
      treasure: [treasures, treasures, potions],
      equipment: [treasures, treasures],
      altar: [treasures, potions, potions],
      potion: [potions, potions],
      ambush: [treasures],
      champion: [potions],
    };
    this.things[room]!.push(...(rewards[purpose] ?? []).map((kinds) => this.random.pick(kinds)));
  }

  /** The dangers of a room whose purpose the designer chose. */
  arm(room: number, purpose: NodeType): void {
    const { strongest, weakest } = this.kinds;
    const dangers: Partial<Record<NodeType, readonly Tile[]>> = {
      skirmish: [weakest, weakest],
      ambush: [weakest, weakest, weakest],
      champion: [strongest],
      boss: [strongest, weakest, weakest, weakest],
      'trap-room': [TRAP, TRAP, TRAP],
    };
    this.things[room]!.push(...(dangers[purpose] ?? []));
  }

  addTreasure(room: number): void {
    this.things[room]!.push(this.random.pick(this.kinds.treasures));
  }

  /** Keys are guarded, later rooms are harder, and the start and the room before the last fight are quiet. */
  private chooseFights(enemies: number): { room: number; weight: number }[] {
    const { shape, boss, random } = this;
    const { rooms, start, goal, keys } = shape.of;
    const loose = roomIndexes(shape.of).filter(
      (room) => !rooms[room]!.isFixed && room !== boss && room !== start,
    );
    const fresh = loose.filter((room) => rooms[room]!.id === undefined);
    const lull = boss === NONE ? NONE : shape.nearRoom(shape.flood.lastDoor[boss]!);
    const weightOf = (room: number): number =>
      room === lull || room === goal
        ? 0.05
        : 1 +
          shape.depth(room) / Math.max(1, shape.depth(goal)) +
          (keys.some((key) => key.room === room) ? 1.5 : 0) +
          1.5 * random.fraction();
    const ranked = (fresh.length > 0 || boss !== NONE ? fresh : loose)
      .map((room) => ({ room, weight: weightOf(room) }))
      .sort((a, b) => b.weight - a.weight);
    return ranked.slice(
      0,
      Math.ceil((enemies - (boss === NONE ? 0 : BOSS_ENEMIES[0])) / ENEMIES_PER_FIGHT) || 1,
    );
  }

  private danger(room: number): number {
    const { kit } = this.brief;
    return (
      dangerIn(this.shape.of.rooms[room]!.rows, kit) +
      sumBy(this.things[room]!, (tile) => dangerOf(tile, kit))
    );
  }

  /** By the kit's count, which is the lower, so that the peak shows in the pacing too. */
  private bossDanger(): number {
    return sumBy(this.things[this.boss]!, this.brief.kit.dangerOf);
  }

  private hasSpace(room: number): boolean {
    const share = room === this.boss ? TILES_PER_ENEMY / 2 : TILES_PER_ENEMY;
    const { area } = tally(this.brief.kit)(this.shape.of.rooms[room]!.rows);
    return (this.things[room]!.length + 1) * share <= area;
  }
}

/** `enemies` is for the whole dungeon. `spared` are the designer's dead ends that may stay bare. */
export function stockRooms(
  shape: PlanShape,
  brief: Brief,
  enemies: number,
  spared: readonly number[],
  random: Random,
): Stock[] {
  const { rooms } = shape.of;
  const stocking = new Stocking(shape, brief, random);
  stocking.placeEnemies(
    Math.max(0, enemies - sumBy(rooms, ({ rows }) => enemiesIn(rows, brief.kit))),
  );
  return rooms.map(({ id, isFixed, purpose: chosen }, room) => {
    const purpose = chosen ?? stocking.purposeOf(room);
    if (chosen) stocking.arm(room, chosen);
    if (id === undefined) stocking.reward(room, purpose);
    else if (!isFixed && !spared.includes(room) && isBareDeadEnd(shape, room, brief.kit))
      stocking.addTreasure(room);
    return { purpose, things: stocking.things[room]! };
  });
}
