import { NONE } from '../../analysis/dungeon/structure/structure.ts';
import type { Random } from '../../evolve/random.ts';
import { END_NODE, isLock, START_NODE } from '../../model/mission.ts';
import { mostBy } from '../../model/lists.ts';
import { idMaker } from '../../model/dungeon.ts';
import { LAYOUT_AXES } from '../layout/dimensions.ts';
import { MAX_PLAN_ROOMS } from '../layout/genes.ts';
import { LayoutSearch, type LayoutResult } from '../layout/layout-search.ts';
import { goalOf, headingOf, newRoom, NO_KEY, NO_ROOM } from '../locked-door/level.ts';
import { Occupancy } from '../locked-door/occupancy.ts';
import { Repair } from '../locked-door/operators/repair.ts';
import { draftMission } from '../mission/drafts.ts';
import { survey } from '../mission/survey.ts';
import type { Brief } from './brief.ts';
import type { Growth } from './growth.ts';
import { emptied } from './outlines.ts';
import { attach } from './placement.ts';
import { emptyPlan, planOf, withGate, type Plan, type PlanRoom, type Source } from './plan.ts';
import { dangerIn } from './stock.ts';

/** A room of a tree, in which each comes after its parent. */
interface Branch {
  readonly parent: number;
  /** The side of the parent that it would rather be on, as an index of COMPASS. */
  readonly side?: number;
  readonly isLocked: boolean;
}

interface Tree {
  readonly branches: readonly Branch[];
  readonly goal: number;
}

/** The papers' methods make dungeons of this size. A larger one is several, end to end. */
const SECTION = { least: 6, most: 30 };
/** The share of a mission's nodes that lie on the way to its end. */
const SPINE_SHARE = 0.45;
/** Sections lead on in this direction, so that they do not wall each other in. */
const EAST = 1;
const FLOOR_PLAN = { evaluations: 1200, cellsPerRoom: 24 };

function lockedDoorTree(rooms: number, random: Random): Tree {
  const locks = Math.max(1, Math.round(rooms / 10));
  const request = {
    rooms,
    keys: locks,
    locks,
    enemies: 1,
    linearity: 1.15 + 0.25 * random.fraction(),
  };
  const level = new Repair(request, random, new Occupancy()).fit([newRoom(0, 0, NO_ROOM)]);
  const branches = level.map(({ parent, lock }, room) => ({
    parent,
    side: (headingOf(level, room) + EAST) & 3,
    isLocked: lock !== NO_KEY,
  }));
  return { branches, goal: goalOf(level) };
}

/** The way to the end is laid first, and the wings round it. */
function missionTree(rooms: number, random: Random): Tree {
  const mission = draftMission(random, rooms, SPINE_SHARE);
  const { neighbours, depths } = survey(mission);
  const parentOf = (node: number) =>
    neighbours[node]!.find((next) => depths[next]! < depths[node]!);
  const spine = [END_NODE];
  while (spine[0] !== START_NODE) spine.unshift(parentOf(spine[0]!)!);
  const wings = [...mission.nodes.keys()]
    .filter((node) => !spine.includes(node))
    .sort((a, b) => depths[a]! - depths[b]!);
  const order = [...spine, ...wings].slice(0, rooms);
  const branches = order.map((node) => ({
    parent: order.indexOf(parentOf(node) ?? NONE),
    isLocked: isLock(mission.nodes[node]!),
  }));
  return { branches, goal: order.indexOf(END_NODE) };
}

function inSections(rooms: number, makeTree: (rooms: number) => Tree): Tree {
  const sections = Math.ceil(rooms / SECTION.most);
  let whole: Tree = { branches: [], goal: NONE };
  for (let left = sections; left > 0; left--) {
    const first = whole.branches.length;
    const { branches, goal } = makeTree(Math.round((rooms - first) / left));
    const joined = branches.map((branch) =>
      branch.parent === NONE
        ? { ...branch, parent: whole.goal, side: EAST }
        : { ...branch, parent: branch.parent + first },
    );
    whole = { branches: [...whole.branches, ...joined], goal: goal + first };
  }
  return whole;
}

/** Asks the three papers' methods for first structures. What they give is still to be completed and gated. */
export class Sources {
  private readonly brief: Brief;
  private readonly growth: Growth;
  private readonly random: Random;
  private floorPlans: LayoutSearch | undefined;
  private readonly foundFloors: LayoutResult[] = [];

  constructor(brief: Brief, growth: Growth, random: Random) {
    this.brief = brief;
    this.growth = growth;
    this.random = random;
  }

  /** Floor plans bring rooms of their own shapes, and no source knows of rooms that may not move. */
  available(): Source[] {
    const { fixedRooms, movableRooms, screen, counts } = this.brief;
    if (fixedRooms.length > 0 || counts.rooms < SECTION.least) return [];
    const hasFloors = movableRooms.length === 0 && !screen && counts.rooms <= MAX_PLAN_ROOMS;
    return ['locked-door', 'mission', ...(hasFloors ? (['floor-plan'] as const) : [])];
  }

  draft(source: Source, rooms: number): Plan {
    if (source === 'floor-plan') return this.floorPlan();
    const makeTree = source === 'mission' ? missionTree : lockedDoorTree;
    const count = Math.max(SECTION.least, rooms);
    return this.layOut(
      inSections(count, (size) => makeTree(size, this.random)),
      source,
    );
  }

  /** The search goes on between drafts, so its plans get better. Of their many doors, a tree is kept. */
  private floorPlan(): Plan {
    const { random, foundFloors } = this;
    const { rooms } = this.brief.counts;
    const side = Math.ceil(Math.sqrt(FLOOR_PLAN.cellsPerRoom * rooms));
    const target = { rooms, width: side, height: side };
    this.floorPlans ??= new LayoutSearch({
      target,
      axes: LAYOUT_AXES,
      profile: 'designer',
      seed: random.seed(),
    });
    this.floorPlans.advance(FLOOR_PLAN.evaluations);
    foundFloors.push(...this.floorPlans.takeChanges().map(({ value }) => value));
    const best = mostBy(foundFloors, ({ terms }) => terms.rooms + 3 * random.fraction());
    if (!best) return emptyPlan('floor-plan');
    foundFloors.splice(foundFloors.indexOf(best), 1);
    const plan = planOf(best.dungeon);
    const bare = plan.rooms.map(({ x, y, rows }) => ({
      x,
      y,
      rows: emptied(rows, this.brief.kit),
    }));
    const doors = plan.doors.map(({ a, b, from, to }) => ({ a, b, from, to }));
    return { ...plan, rooms: bare, doors, source: 'floor-plan' };
  }

  /** The designer's start and exit go to the tree's ends, and their most dangerous room before the exit. */
  private cast({ branches, goal }: Tree): (PlanRoom | undefined)[] {
    const { movableRooms, dungeon, kit } = this.brief;
    const waiting = this.random.shuffled(movableRooms);
    const cast: (PlanRoom | undefined)[] = [];
    const give = (branch: number, room: PlanRoom | undefined): void => {
      if (room && !cast[branch] && waiting.includes(room))
        cast[branch] = waiting.splice(waiting.indexOf(room), 1)[0];
    };
    give(
      0,
      waiting.find(({ id }) => id === dungeon.start?.room),
    );
    give(
      goal,
      waiting.find(({ id }) => id === dungeon.exit?.room),
    );
    give(
      branches[goal]!.parent,
      mostBy(waiting, ({ rows }) => dangerIn(rows, kit)),
    );
    for (const branch of this.random.shuffled([...branches.keys()])) give(branch, waiting[0]);
    return cast;
  }

  /** A room that finds no space is passed over, and its children go to its parent. */
  private layOut(tree: Tree, source: Source): Plan {
    const { brief, growth, random } = this;
    const cast = this.cast(tree);
    const keyId = idMaker('k', brief.dungeon.keys);
    const places = [0];
    let plan: Plan = { ...emptyPlan(source), rooms: [cast[0] ?? growth.newRoom()], start: 0 };
    for (const [branch, { parent, side, isLocked }] of [...tree.branches.entries()].slice(1)) {
      const host = places[parent]!;
      const sides = random
        .shuffled([0, 1, 2, 3])
        .sort((a, b) => Number(b === side) - Number(a === side));
      const room = cast[branch] ?? growth.newRoom(plan.rooms[host]);
      const larger = attach(plan, host, room, brief, random, sides);
      places[branch] = larger ? plan.rooms.length : host;
      if (!larger) continue;
      plan =
        isLocked && !brief.hasOwnRooms
          ? withGate(larger, plan.doors.length, { key: keyId() })
          : larger;
    }
    return source === 'mission' ? { ...plan, goal: places[tree.goal]! } : plan;
  }
}
