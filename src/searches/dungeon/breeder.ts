import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import { isGated, NONE } from '../../analysis/dungeon/structure/structure.ts';
import type { Random } from '../../evolve/random.ts';
import { mostBy } from '../../model/lists.ts';
import type { Brief } from './brief.ts';
import { Gates, type PlanShape } from './gates.ts';
import { Growth } from './growth.ts';
import { emptied } from './outlines.ts';
import { possibleDoors } from './placement.ts';
import { roomIndexes, withDoor, withGate, withoutDoor, withoutRooms } from './plan.ts';
import type { Plan, Source } from './plan.ts';
import { Sources } from './sources.ts';

type Move = (shape: PlanShape) => Plan | null;

const LOOP_TRIES = 6;
const FURTHER_MOVE_CHANCE = 0.3;
const OWN_MOVE_CHANCE = 0.5;

/** Makes finished plans: first ones from the sources, and changed ones from those. */
export class Breeder {
  readonly sources: readonly Source[];
  readonly gates: Gates;
  readonly growth: Growth;
  private readonly brief: Brief;
  private readonly random: Random;
  private readonly drafts: Sources;
  private readonly moves: readonly Move[];

  constructor(brief: Brief, random: Random) {
    this.brief = brief;
    this.random = random;
    this.gates = new Gates(brief, random);
    this.growth = new Growth(brief, random);
    this.drafts = new Sources(brief, this.growth, random);
    const others = this.drafts.available();
    this.sources = brief.hasOwnRooms || others.length === 0 ? ['own', ...others] : others;
    const weighted: [Move, number][] = [
      [(shape) => this.liftRoom(shape, (room) => shape.isDeadEnd(room)), 4],
      [(shape) => this.liftRoom(shape, () => true), 2],
      [(shape) => this.lengthenWay(shape), 2],
      [(shape) => this.addLoop(shape), 3],
      [(shape) => this.removeLoop(shape), 2],
      [(shape) => this.moveDoor(shape), 3],
      [(shape) => this.moveEnd(shape), 1],
      [(shape) => this.gates.moveKey(shape), 3],
      [(shape) => this.gates.unlock(shape.of), 2],
      [(shape) => this.gates.closeWing(shape, 'secret'), 1],
      [(shape) => this.openGate(shape), 2],
    ];
    this.moves = weighted.flatMap(([move, weight]) => Array<Move>(weight).fill(move));
  }

  found(source: Source, rooms: number, loops: number): Plan | null {
    const draft = source === 'own' ? this.ownDraft() : this.drafts.draft(source, rooms);
    let plan = this.growth.complete(draft, rooms);
    for (let left = plan?.doors.length ?? 0; plan && left > 0; left--) {
      const shape: PlanShape = new Shape(plan);
      if (shape.loops === loops) break;
      const next = shape.loops < loops ? this.addLoop(shape) : this.removeLoop(shape);
      if (!next) break;
      plan = next;
    }
    // The designer's plan may come through all that unchanged, and is then no suggestion.
    if (plan && source === 'own' && this.random.chance(OWN_MOVE_CHANCE))
      return this.childOf(new Shape(plan), rooms);
    return plan && this.gates.finish(plan);
  }

  childOf(parent: PlanShape, rooms: number): Plan | null {
    const moved = this.random.pick(this.moves)(parent);
    const whole = moved && this.growth.complete(moved, rooms);
    if (whole && this.random.chance(FURTHER_MOVE_CHANCE))
      return this.childOf(new Shape(whole), rooms);
    return whole && this.gates.finish(whole);
  }

  /** Adds a plain door between two rooms that are a long walk apart, but no nearer the goal for it than need be. */
  addLoop({ of: plan, doors, flood }: PlanShape): Plan | null {
    const { random } = this;
    const free = roomIndexes(plan).filter((room) => !plan.rooms[room]!.isFixed);
    for (let tries = 0; tries < LOOP_TRIES; tries++) {
      const room = free.length > 0 ? random.pick(free) : random.below(plan.rooms.length);
      const choices = possibleDoors(plan, room, this.brief).filter(
        ({ a, b }) => a !== plan.goal && b !== plan.goal,
      );
      if (choices.length === 0) continue;
      const { steps } = doors.flood(room);
      const appeal = ({ a, b }: (typeof choices)[number]): number =>
        Math.min(5, steps[a]! + steps[b]!) -
        0.3 * Math.abs(flood.steps[a]! - flood.steps[b]!) +
        2 * random.fraction();
      return withDoor(plan, mostBy(choices, appeal)!);
    }
    return null;
  }

  /** In my style it is the designer's plan. Otherwise their rooms give way to bare ones, or to nothing. */
  private ownDraft(): Plan {
    const { own, follow, kit, hasOwnRooms, screen } = this.brief;
    if (follow !== 'free') return own;
    if (!hasOwnRooms || this.random.chance(0.6))
      return withoutRooms(own, (room) => !own.rooms[room]!.isFixed);
    const rooms = own.rooms.map((room) =>
      room.isFixed ? room : { x: room.x, y: room.y, rows: emptied(room.rows, kit) },
    );
    return withoutRooms({ ...own, rooms }, (room) => screen !== undefined && !rooms[room]!.isFixed);
  }

  private pickRoom(plan: Plan, suits: (room: number) => boolean): number {
    const rooms = roomIndexes(plan).filter((room) => !plan.rooms[room]!.isFixed && suits(room));
    return rooms.length > 0 ? this.random.pick(rooms) : NONE;
  }

  /** Completing the plan puts it back somewhere else. */
  private liftRoom({ of: plan }: PlanShape, suits: (room: number) => boolean): Plan | null {
    const lifted = this.pickRoom(plan, suits);
    return lifted === NONE ? null : withoutRooms(plan, (room) => room === lifted);
  }

  private lengthenWay(shape: PlanShape): Plan | null {
    const plan = shape.of;
    const lifted = this.pickRoom(plan, (room) => shape.isDeadEnd(room));
    const canLiftGoal = !plan.rooms[plan.goal]!.isFixed;
    return withoutRooms(plan, (room) => room === lifted || (room === plan.goal && canLiftGoal));
  }

  private removeLoop({ of: plan, isBridge }: PlanShape): Plan | null {
    const door = this.gates.pickDoor(plan, (each) => !isBridge[each]);
    return door === NONE ? null : withoutDoor(plan, door);
  }

  private moveDoor(shape: PlanShape): Plan | null {
    const looped = this.addLoop(shape);
    return looped && this.removeLoop(new Shape(looped));
  }

  /** Completing the plan puts the designer's own ends back. */
  private moveEnd(shape: PlanShape): Plan | null {
    const plan = shape.of;
    const room = this.pickRoom(plan, (each) => shape.degree(each) <= 2);
    if (room === NONE || room === plan.start || room === plan.goal) return null;
    return shape.isDeadEnd(room) && this.random.chance(0.6)
      ? { ...plan, goal: room }
      : { ...plan, start: room };
  }

  /** Finishing the plan gates it again, perhaps in another way. */
  private openGate({ of: plan }: PlanShape): Plan | null {
    const door = this.gates.pickDoor(plan, (each) => isGated(plan.doors[each]!));
    return door === NONE ? null : withGate(plan, door, {});
  }
}
