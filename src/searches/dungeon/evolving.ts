import { PATTERNS, patternsIn, type Pattern } from '../../analysis/dungeon/structure/patterns.ts';
import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import { NONE } from '../../analysis/dungeon/structure/structure.ts';
import { cellAt, countCells, type Axis } from '../../evolve/axes.ts';
import type { Phrases } from '../../evolve/captions.ts';
import type { Candidate, Grid, Method } from '../../evolve/method.ts';
import type { Random } from '../../evolve/random.ts';
import { clamp, sumOf } from '../../model/numbers.ts';
import { remembered } from '../../model/remembered.ts';
import { sameData } from '../../model/same-data.ts';
import { counted } from '../../model/wording.ts';
import { countedCellFinder } from '../dimensions.ts';
import { Breeder } from './breeder.ts';
import type { Brief } from './brief.ts';
import type { Design } from './build.ts';
import { DUNGEON_DIMENSIONS, usualLoops, type Figures } from './dimensions.ts';
import { flawsOf } from './flaws.ts';
import type { PlanShape } from './gates.ts';
import type { Plan, Source } from './plan.ts';
import { countEnemies, type DungeonTarget } from './request.ts';
import { isPlayable, suggestionOf, type DungeonSuggestion } from './suggestion.ts';

export interface Member extends Candidate {
  readonly shape: PlanShape;
  readonly design: Design;
  readonly figures: Figures;
  readonly patterns: readonly Pattern[];
  /** Its score before any cell's wishes, and the cell that its figures put it in. */
  readonly merit: number;
  readonly home: number;
}

/** The first plans all come from the sources. */
const FOUNDERS = 240;
/** Floor plans take longest to find, so they come seldom among the first. */
const FLOOR_PLAN_EVERY = 110;
/** A new plan cannot rival the grid's, so this share of the work goes to improving one apart, for so many steps. */
const NEWCOMER = { share: 0.4, steps: 160 };
const MOST_FRUITLESS = 600;
/** Each cell has a pattern and a source that it would rather show, so that the grid has them all. */
const WISHES = { pattern: 0.08, source: 0.2 };
/** A cell that no plan falls in takes a near one, at this share of its score for each bin between them. */
const STAND_IN_SHARE = 0.4;
const COSTS = { twin: 1, likeness: 0.25, unlikeFocus: 0.6 };

/** Where each door lies, as numbers that are equal for equal places. */
const doorPlaces = remembered(
  ({ doors, rooms }: Plan) =>
    new Set(
      doors.map(({ a, b }) => {
        const [first, second] = [rooms[a]!, rooms[b]!];
        return (first.x + second.x) * 65_536 + first.y + second.y;
      }),
    ),
);

/** The share of two plans' doors that both have. */
function likeness(one: Plan, other: Plan): number {
  const [mine, theirs] = [doorPlaces(one), doorPlaces(other)];
  let shared = 0;
  for (const place of mine) if (theirs.has(place)) shared++;
  return shared / Math.max(1, mine.size, theirs.size);
}

/** In my style and Surprise me: evolves whole plans, from the designer's own and from the three sources. */
export class EvolvingMethod implements Method<Member, DungeonSuggestion, DungeonTarget> {
  obstacle: string | null;
  readonly own: Member | null;
  readonly starters = [];
  private readonly target: DungeonTarget;
  private readonly brief: Brief;
  private readonly axes: readonly Axis[];
  private readonly axisNames: readonly string[];
  private readonly random: Random;
  private readonly breeder: Breeder;
  private readonly cellOf: (figures: Figures) => number;
  /** Whether the graph alone can tell a playable plan. The designer's own doors may be too subtle for it. */
  private readonly trustsGraph: boolean;
  private readonly suggestionOf = remembered((design: Design) =>
    suggestionOf(new Shape(design.plan), design, this.brief),
  );
  private tries = 0;
  private newcomer: Member | null = null;
  private newcomerSteps = 0;

  constructor(target: DungeonTarget, brief: Brief, axes: readonly Axis[], random: Random) {
    const { own, dungeon, fixedRooms } = brief;
    const ownShape = own.start !== NONE && own.goal !== NONE ? new Shape(own) : null;
    this.target = target;
    this.brief = brief;
    this.axes = axes;
    this.axisNames = axes.map(({ dimension }) => dimension);
    this.random = random;
    this.breeder = new Breeder(brief, random);
    this.cellOf = countedCellFinder(DUNGEON_DIMENSIONS, axes);
    this.obstacle = brief.obstacle();
    this.trustsGraph = fixedRooms.length === 0 || (ownShape?.isSound() ?? true);
    this.own = ownShape?.walk ? this.judge(ownShape, countEnemies(dungeon), 0) : null;
  }

  propose(grid: Grid<Member>): Member | null {
    const { random } = this;
    if (++this.tries > MOST_FRUITLESS && grid.count === 0) this.obstacle = this.whyFruitless();
    const isFounding = grid.count === 0 || this.tries <= FOUNDERS;
    const member = isFounding
      ? this.founder(this.earlySource(grid))
      : random.chance(NEWCOMER.share)
        ? this.improveNewcomer()
        : this.childOf(grid.pick());
    const placed = member && this.placed(member, grid);
    return placed && this.passesChecks(placed) ? placed : null;
  }

  /** A plan made for other rooms, or for these as they were, is of no use. */
  examine({ design }: DungeonSuggestion): Member | null {
    const { brief } = this;
    const { rooms } = design.plan;
    const isCurrent = ({ id, rows, isFixed }: Plan['rooms'][number]): boolean =>
      id === undefined ||
      brief.own.rooms.some(
        (own) => own.id === id && own.isFixed === isFixed && sameData(own.rows, rows),
      );
    const keepsFixed = brief.fixedRooms.every((fixed) =>
      rooms.some((room) => sameData(room, fixed)),
    );
    if (!keepsFixed || !rooms.every(isCurrent)) return null;
    return this.judge(new Shape(design.plan), design.enemies, design.seed);
  }

  /** A favourite may date from another request. It breeds, but takes no cell. */
  refit(member: Member): Member | null {
    const { rooms, enemies } = this.brief.counts;
    const fits = (axis: string, value: number, asked: number) =>
      this.axisNames.includes(axis) || value === asked;
    const isAsked =
      fits('size', member.figures.rooms, rooms) && fits('danger', member.figures.enemies, enemies);
    return isAsked && this.passesChecks(member) ? member : null;
  }

  describe({ design, merit }: Member) {
    return {
      value: this.suggestionOf(design),
      fitness: merit,
      score: merit,
      note: '',
    };
  }

  phrases({ patterns, figures, cell, design }: Member): Phrases {
    const wished = patterns.filter((pattern) => pattern === this.patternFor(cell));
    const present = design.plan.rooms.filter(
      ({ id, isFixed }) => id !== undefined && !isFixed,
    ).length;
    const dropped = this.brief.movableRooms.length - present;
    const counts = [
      ...(this.axisNames.includes('size') ? [counted(figures.rooms, 'room')] : []),
      ...(this.axisNames.includes('danger') ? [counted(figures.enemies, 'enemy', 'enemies')] : []),
    ];
    return {
      needed: [...(dropped > 0 ? [`drops ${counted(dropped, 'room')}`] : []), ...wished, ...counts],
      optional: patterns.filter((pattern) => !wished.includes(pattern)),
      lastResort: figures.loops === 0 ? 'no loops' : counted(figures.loops, 'loop'),
    };
  }

  distance(member: Member, focus: Member): number {
    return COSTS.unlikeFocus * (1 - likeness(member.design.plan, focus.design.plan));
  }

  crowding(member: Member, elite: Member): number {
    const share = likeness(member.design.plan, elite.design.plan);
    return member.score * (share === 1 ? COSTS.twin : COSTS.likeness * share ** 2);
  }

  survivors(elites: readonly Member[], next: DungeonTarget): DungeonSuggestion[] {
    return sameData(next, this.target) ? elites.map(({ design }) => this.suggestionOf(design)) : [];
  }

  private patternFor(cell: number): Pattern {
    return PATTERNS[cell % PATTERNS.length]!;
  }

  private sourceFor(cell: number): Source {
    const { sources } = this.breeder;
    return sources[sumOf(cellAt(this.axes, cell)) % sources.length]!;
  }

  /** The count that was asked for or, along its own axis, any in the range. */
  private varied(axis: 'size' | 'danger', inherited: number | undefined): number {
    const { counts: asked, fixedRooms } = this.brief;
    if (!this.axisNames.includes(axis)) return axis === 'size' ? asked.rooms : asked.enemies;
    const [low, high] = DUNGEON_DIMENSIONS[axis].range({ asked });
    const count =
      inherited === undefined
        ? this.random.between(low, high)
        : inherited + this.random.between(-1, 1);
    return Math.max(clamp(count, low, high), axis === 'size' ? fixedRooms.length : 0);
  }

  private earlySource(grid: Grid<Member>): Source {
    const { sources } = this.breeder;
    const isFloorsTurn = grid.count > 0 && this.tries % FLOOR_PLAN_EVERY === 0;
    return isFloorsTurn && sources.includes('floor-plan')
      ? 'floor-plan'
      : this.random.pick(sources.filter((source) => source !== 'floor-plan'));
  }

  private founder(source: Source): Member | null {
    const rooms = this.varied('size', undefined);
    const loops = this.random.between(...usualLoops(rooms));
    return this.judgeSound(this.breeder.found(source, rooms, loops));
  }

  private childOf(parent: Member): Member | null {
    const rooms = this.varied('size', parent.figures.rooms);
    return this.judgeSound(this.breeder.childOf(parent.shape, rooms), parent);
  }

  /** The sources take turns to give the newcomer. */
  private improveNewcomer(): Member | null {
    const { sources } = this.breeder;
    const step = this.newcomerSteps++;
    if (step % NEWCOMER.steps === 0) this.newcomer = null;
    const { newcomer } = this;
    const source = sources.at(-1 - (Math.floor(step / NEWCOMER.steps) % sources.length))!;
    const member = newcomer ? this.childOf(newcomer) : this.founder(source);
    if (member && member.merit >= (newcomer?.merit ?? 0)) this.newcomer = member;
    return member;
  }

  private judgeSound(plan: Plan | null, parent?: Member): Member | null {
    const shape = plan && new Shape(plan);
    if (!shape || (this.trustsGraph && !(shape.isSound() && shape.walk))) return null;
    const enemies = this.varied('danger', parent?.figures.enemies);
    return this.judge(shape, enemies, parent?.design.seed ?? this.random.seed());
  }

  private judge(shape: PlanShape, enemies: number, seed: number): Member {
    const plan = shape.of;
    const rooms = plan.rooms.length;
    const { loops, returns, neededRooms } = shape;
    const figures = {
      rooms,
      loops,
      returns,
      optional: rooms - neededRooms,
      enemies,
      asked: this.brief.counts,
    };
    const merit = Math.exp(-flawsOf(shape, figures, this.brief, this.axisNames));
    const home = this.cellOf(figures);
    const design = { plan, enemies, seed };
    return this.inCell(
      { shape, design, figures, patterns: patternsIn(shape), merit, home, cell: home, score: 0 },
      home,
    );
  }

  private inCell(member: Member, cell: number): Member {
    const [home, place] = [cellAt(this.axes, member.home), cellAt(this.axes, cell)];
    const bins = sumOf(home.map((bin, axis) => Math.abs(bin - place[axis]!)));
    const missed =
      (member.patterns.includes(this.patternFor(cell)) ? 0 : WISHES.pattern) +
      (member.design.plan.source === this.sourceFor(cell) ? 0 : WISHES.source);
    return { ...member, cell, score: member.merit * (1 - missed) * STAND_IN_SHARE ** bins };
  }

  /** In its own cell if it wins there, or else as a stand-in elsewhere. Null if it wins nowhere. */
  private placed(member: Member, grid: Grid<Member>): Member | null {
    const wins = (each: Member): boolean => {
      const bar = Math.max(0, grid.scoreToBeat(each.cell));
      return each.score > bar && each.score - grid.handicap(each) > bar;
    };
    if (
      this.own &&
      likeness(member.design.plan, this.own.design.plan) === 1 &&
      this.brief.follow === 'style'
    )
      return null;
    if (wins(member)) return member;
    const cell = this.random.below(countCells(this.axes));
    if (grid.scoreToBeat(cell) > STAND_IN_SHARE) return null;
    const standIn = this.inCell(member, cell);
    return wins(standIn) ? standIn : null;
  }

  private passesChecks({ design }: Member): boolean {
    const isSubtle = this.brief.hasOwnRooms || design.plan.doors.some(({ smallKey }) => smallKey);
    return !isSubtle || isPlayable(this.suggestionOf(design).dungeon, this.brief);
  }

  private whyFruitless(): string {
    const { fixedRooms, counts } = this.brief;
    const asked = `${counted(counts.rooms, 'room')} and ${counted(counts.locks, 'lock')}`;
    return fixedRooms.length > 0
      ? `No other playable dungeon of ${asked} fits round the rooms that must stay. Ask for more rooms, let more of them change, or choose Touch up.`
      : `No playable dungeon of ${asked} was found. Ask for more rooms or fewer locks.`;
  }
}
