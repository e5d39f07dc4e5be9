import { checkDungeon } from '../../analysis/dungeon/check.ts';
import { mendsFor } from '../../analysis/dungeon/progress/mends.ts';
import { isPatternAt } from '../../analysis/dungeon/structure/patterns.ts';
import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import { isLockedDoor, NONE } from '../../analysis/dungeon/structure/structure.ts';
import { countCells, OFF_GRID, type Axis } from '../../evolve/axes.ts';
import type { Candidate, Method } from '../../evolve/method.ts';
import type { Random } from '../../evolve/random.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { roomLabel } from '../../model/labels.ts';
import { groupBy } from '../../model/lists.ts';
import { sameData } from '../../model/same-data.ts';
import { Breeder } from './breeder.ts';
import type { Brief } from './brief.ts';
import type { Design } from './build.ts';
import type { LoopSort, PlanShape } from './gates.ts';
import { attach } from './placement.ts';
import { planOf, roomIndexes, withGate, type Plan } from './plan.ts';
import { countEnemies, type DungeonTarget } from './request.ts';
import { isBareDeadEnd } from './stock.ts';
import { isPlayable, suggestionOf, type DungeonSuggestion } from './suggestion.ts';

export interface TouchUp extends Candidate {
  readonly value: DungeonSuggestion;
  readonly caption: readonly string[];
}

/** One small change to a plan. */
interface Change {
  readonly plan: Plan;
  /** The rooms that it concerns. The caption names them, and no idea comes twice for the same ones. */
  readonly rooms: readonly number[];
  readonly rewarded?: number;
}

/** The designer's plan, mended if it cannot be played as it is. */
interface Base {
  readonly shape: PlanShape;
  readonly mend?: string;
}

interface Idea {
  readonly name: string;
  readonly score: number;
  readonly make: (shape: PlanShape) => Change | null;
}

/** Ideas are tried in turn, this many times each, and then the grid is dealt. */
const ROUNDS = 30;
const MOST_MENDS = 4;
/** How much a touch-up loses for each earlier one of its idea. */
const REPEAT_COST = 0.06;

/** Ends a soft-lock, in as many steps as it takes. */
function mended(dungeon: Dungeon, steps = MOST_MENDS): Dungeon[] {
  if (!checkDungeon(dungeon).softLock) return [dungeon];
  if (steps === 0) return [];
  return mendsFor(dungeon)
    .slice(0, steps === MOST_MENDS ? undefined : 1)
    .flatMap(({ links = dungeon.links, keys = dungeon.keys }) =>
      mended({ ...dungeon, links, keys }, steps - 1),
    );
}

/** Touch up: the designer's dungeon with one named idea in each suggestion. The axes give only the number of cells. */
export class TouchUpMethod implements Method<TouchUp, DungeonSuggestion, DungeonTarget> {
  obstacle: string | null;
  private readonly brief: Brief;
  private readonly axes: readonly Axis[];
  private readonly random: Random;
  private readonly breeder: Breeder;
  private readonly ideas: readonly Idea[];
  private readonly bases: readonly Base[];
  private readonly found = new Map<string, { idea: Idea; base: Base; change: Change }>();
  private waiting: { idea: Idea; base: Base; change: Change; score: number }[] | null = null;
  private tries = 0;
  private dealt = 0;

  constructor(brief: Brief, axes: readonly Axis[], random: Random) {
    this.brief = brief;
    this.axes = axes;
    this.random = random;
    this.breeder = new Breeder(brief, random);
    this.ideas = this.listIdeas();
    this.obstacle = brief.obstacle();
    this.bases = this.obstacle === null ? this.findBases() : [];
    if (this.bases.length === 0) this.obstacle ??= this.whyUnmendable();
  }

  get isFinished(): boolean {
    return this.dealt === countCells(this.axes) || (this.dealt > 0 && this.waiting?.length === 0);
  }

  propose(): TouchUp | null {
    if (this.tries < ROUNDS * this.ideas.length) return this.gather();
    this.waiting ??= this.ranked();
    const next = this.waiting.shift();
    if (!next) {
      this.obstacle =
        'No small change would do for these rooms. Try In my style, or let more rooms change.';
      return null;
    }
    const value = this.built(next.base, next.change);
    if (!this.isFit(value.dungeon)) return null;
    const names = next.change.rooms.map((room) =>
      roomLabel(this.brief.roomOf(next.change.plan.rooms[room]!)),
    );
    const caption = [
      next.idea.name || next.base.mend!,
      names.join(' to '),
      next.idea.name && next.base.mend,
    ];
    return {
      value,
      score: next.score,
      cell: this.nextCell(),
      caption: caption.filter((phrase): phrase is string => Boolean(phrase)),
    };
  }

  examine(value: DungeonSuggestion): TouchUp {
    return { value, score: 0, cell: OFF_GRID, caption: ['locked'] };
  }

  describe({ value, score, caption }: TouchUp) {
    return { value, score, fitness: score, note: caption.join(', '), caption };
  }

  distance(): number {
    return 0;
  }

  survivors(): DungeonSuggestion[] {
    return [];
  }

  /** The best come first in reading order, and the grid's first row is its lowest. */
  private nextCell(): number {
    const columns = this.axes[0]!.bins;
    const place = this.dealt++;
    return countCells(this.axes) - columns * (1 + Math.floor(place / columns)) + (place % columns);
  }

  private gather(): null {
    const idea = this.ideas[this.tries++ % this.ideas.length]!;
    const base = this.random.pick(this.bases);
    const change = idea.make(base.shape);
    if (!change || !this.keepsLocks(base.shape, change.plan)) return null;
    const name = [
      idea.name || this.bases.indexOf(base),
      ...change.rooms.toSorted((a, b) => a - b),
    ].join();
    if (!this.found.has(name)) this.found.set(name, { idea, base, change });
    return null;
  }

  private ranked() {
    return [...groupBy(this.found.values(), ({ idea }) => idea).values()]
      .flatMap((group) =>
        group.map((each, rank) => ({
          ...each,
          score: each.idea.score * (1 - REPEAT_COST) ** rank,
        })),
      )
      .sort((a, b) => b.score - a.score);
  }

  /** No new door may lead round a lock that the designer made the player open. */
  private keepsLocks(before: PlanShape, plan: Plan): boolean {
    const after = new Shape(plan);
    const keysUsed = ({ walk, of }: PlanShape): number =>
      of.keys.filter(({ room }) => walk?.rooms.includes(room)).length;
    const isStaged = (room: number): boolean =>
      before.stages.ofRoom[room]! <= 0 || after.stages.ofRoom[room]! > 0;
    if (before.isSound() && !after.isSound()) return false;
    return roomIndexes(before.of).every(isStaged) && keysUsed(after) >= keysUsed(before);
  }

  private built(base: Base, { plan, rewarded }: Change): DungeonSuggestion {
    const { brief } = this;
    const spared = roomIndexes(base.shape.of).filter(
      (room) => room !== rewarded && isBareDeadEnd(base.shape, room, brief.kit),
    );
    const design: Design = {
      plan,
      enemies: countEnemies(brief.dungeon),
      seed: this.random.seed(),
      spared,
    };
    return suggestionOf(new Shape(plan), design, brief);
  }

  private isFit(dungeon: Dungeon): boolean {
    const own = this.brief.dungeon;
    const isIdle = (each: Dungeon) =>
      checkDungeon(each).warnings.filter(({ kind }) => kind === 'key-optional').length;
    return (
      isPlayable(dungeon, this.brief) && isIdle(dungeon) <= isIdle(own) && !sameData(dungeon, own)
    );
  }

  private findBases(): Base[] {
    const { dungeon, own, fixedRooms } = this.brief;
    const fixed = new Set(fixedRooms.map(({ id }) => id!));
    const whole = (plan: Plan) => this.breeder.growth.complete(plan, plan.rooms.length);
    const isTouched = (plan: Plan): boolean => {
      const ofFixed = ({ doors, keys, rooms }: Plan) => [
        doors.filter(({ a, b }) => rooms[a]!.isFixed || rooms[b]!.isFixed),
        keys.filter(({ room }) => rooms[room]!.isFixed),
      ];
      return !sameData(ofFixed(plan), ofFixed(own));
    };
    const mends = mended(dungeon).map((each) => planOf(each, fixed));
    const gentle = mends.filter((plan) => !isTouched(plan));
    return (gentle.length > 0 ? gentle : mends).flatMap((plan) => {
      const joined = whole(plan);
      const base = joined && this.withKeysInReach(new Shape(joined));
      if (!base) return [];
      const mend =
        base.of.doors.length > own.doors.length
          ? 'joins the rooms'
          : own.start === NONE || own.goal === NONE
            ? 'adds the ends'
            : base.of !== joined
              ? 'frees a key'
              : checkDungeon(dungeon).softLock && 'mends the soft-lock';
      return { shape: base, mend };
    });
  }

  /** Moves keys that lie behind their own doors, until the dungeon can be played. */
  private withKeysInReach(first: PlanShape): PlanShape | null {
    const works = (shape: PlanShape): boolean =>
      isPlayable(this.built({ shape }, { plan: shape.of, rooms: [] }).dungeon, this.brief);
    const unreached = ({ stages }: PlanShape): number =>
      stages.ofRoom.filter((stage) => stage === NONE).length;
    let shape = first;
    if (works(shape)) return shape;
    for (let tries = 0; tries < ROUNDS * MOST_MENDS && unreached(shape) > 0; tries++) {
      const moved = this.breeder.gates.moveKey(shape);
      if (moved && unreached(new Shape(moved)) < unreached(shape)) shape = new Shape(moved);
    }
    return shape !== first && works(shape) ? shape : null;
  }

  private whyUnmendable(): string {
    const [problem] = checkDungeon(this.brief.dungeon).problems;
    return `Touching up starts from a dungeon that can be played. ${problem?.message ?? 'Give it a second room.'}`;
  }

  private listIdeas(): Idea[] {
    const { gates } = this.breeder;
    return [
      { name: '', score: 1, make: ({ of }) => ({ plan: of, rooms: [] }) },
      { name: 'reward in a dead end', score: 0.95, make: (shape) => this.reward(shape) },
      { name: 'locked shortcut', score: 0.92, make: (shape) => this.shortcut(shape, 'locked') },
      { name: 'one-way return', score: 0.9, make: (shape) => this.shortcut(shape, 'oneWay') },
      { name: 'hidden shortcut', score: 0.88, make: (shape) => this.shortcut(shape, 'secret') },
      { name: 'secret wing', score: 0.86, make: (shape) => this.wing(shape, true) },
      { name: 'key moved', score: 0.84, make: (shape) => this.movedKey(shape) },
      {
        name: 'new lock and key',
        score: 0.82,
        make: (shape) => this.gated(shape, gates.lockTheWay(shape)),
      },
      {
        name: 'door made secret',
        score: 0.8,
        make: (shape) => this.gated(shape, gates.closeWing(shape, 'secret')),
      },
      { name: 'side room', score: 0.74, make: (shape) => this.wing(shape, false) },
    ];
  }

  private reward(shape: PlanShape): Change | null {
    const plan = shape.of;
    const bare = roomIndexes(plan).filter(
      (room) => !plan.rooms[room]!.isFixed && isBareDeadEnd(shape, room, this.brief.kit),
    );
    if (bare.length === 0) return null;
    const rewarded = this.random.pick(bare);
    return { plan, rooms: [rewarded], rewarded };
  }

  private shortcut(shape: PlanShape, sort: LoopSort): Change | null {
    const looped = this.breeder.addLoop(shape);
    const door = shape.of.doors.length;
    const plan = looped && this.breeder.gates.gateLoop(new Shape(looped), door, sort);
    const pattern = (
      { locked: 'locked shortcut', oneWay: 'one-way return', secret: 'hidden shortcut' } as const
    )[sort];
    if (!plan || !isPatternAt(new Shape(plan), pattern, door)) return null;
    return { plan, rooms: [plan.doors[door]!.a, plan.doors[door]!.b] };
  }

  /** A secret wing has up to two rooms. */
  private wing({ of: own }: PlanShape, isSecret: boolean): Change | null {
    const { brief, random } = this;
    const extend = (plan: Plan, room: number) =>
      attach(plan, room, this.breeder.growth.newRoom(plan.rooms[room]), brief, random);
    const hosts = roomIndexes(own).filter(
      (room) => !own.rooms[room]!.isFixed && (room !== own.goal || room === own.start),
    );
    if (hosts.length === 0) return null;
    const host = random.pick(hosts);
    const plan = extend(own, host);
    if (!plan || !isSecret) return plan && { plan, rooms: [host] };
    const longer = (random.chance(0.4) ? extend(plan, own.rooms.length) : null) ?? plan;
    return { plan: withGate(longer, own.doors.length, { secret: true }), rooms: [host] };
  }

  private movedKey(shape: PlanShape): Change | null {
    const plan = this.breeder.gates.moveKey(shape);
    const index = plan?.keys.findIndex((key, at) => key !== shape.of.keys[at]) ?? NONE;
    return plan && { plan, rooms: [shape.of.keys[index]!.room, plan.keys[index]!.room] };
  }

  /** A door that had a gate of the designer's keeps it. */
  private gated({ of: own }: PlanShape, plan: Plan | null): Change | null {
    const door = plan?.doors.findIndex((each, at) => each !== own.doors[at]) ?? NONE;
    if (!plan || own.doors[door]!.shutter || isLockedDoor(own.doors[door]!)) return null;
    return { plan, rooms: [own.doors[door]!.a, own.doors[door]!.b] };
  }
}
