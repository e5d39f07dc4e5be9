import { missionOf, type RoomMission } from '../../analysis/dungeon/structure/mission-of.ts';
import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import { isLockedDoor, NONE } from '../../analysis/dungeon/structure/structure.ts';
import { Random } from '../../evolve/random.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { setMeaning } from '../../model/edit-meaning.ts';
import { renameRoom } from '../../model/arrange-rooms.ts';
import { END_NODE, isLock, nodeName, type Mission } from '../../model/mission.ts';
import { survey } from '../mission/survey.ts';
import { Brief } from './brief.ts';
import { Gates } from './gates.ts';
import { Growth } from './growth.ts';
import { attach, doorBetween, farDoor } from './placement.ts';
import { roomIndexes, withDoor, withGate, withoutRooms, type Plan } from './plan.ts';
import { isPlayable, suggestionOf, type DungeonSuggestion } from './suggestion.ts';

/** For each node of an edited mission, its node in the dungeon's own; NONE if it is new. */
function matchNodes(edited: Mission, own: Mission): number[] {
  const taken = new Set<number>();
  const take = (suits: (node: number) => boolean): number => {
    const node = own.nodes.findIndex((_, each) => !taken.has(each) && suits(each));
    taken.add(node);
    return node;
  };
  const byName = edited.nodes.map(({ name }, node) =>
    take((each) =>
      node <= END_NODE ? each === node : each > END_NODE && own.nodes[each]!.name === name,
    ),
  );
  // A node under another name is known by its neighbours.
  const [before, after] = [survey(own).neighbours, survey(edited).neighbours];
  const staysAmong = (node: number, old: number): boolean =>
    after[node]!.every((next) => byName[next] === NONE || before[old]!.includes(byName[next]!));
  return byName.map((old, node) =>
    old === NONE && edited.nodes[node]!.name ? take((each) => staysAmong(node, each)) : old,
  );
}

/** Makes in the designer's own rooms the edits that they made to the graph of those rooms. */
class Refit {
  private readonly brief: Brief;
  private readonly own: RoomMission;
  private readonly mission: Mission;
  private readonly matches: readonly number[];
  private readonly random: Random;
  /** By node, the place of its room in the plan. */
  private readonly places: number[];

  constructor(brief: Brief, own: RoomMission, mission: Mission, random: Random) {
    this.brief = brief;
    this.own = own;
    this.mission = mission;
    this.random = random;
    this.matches = matchNodes(mission, own.mission);
    this.places = this.matches.map((old) => own.rooms[old] ?? NONE);
  }

  /** Null if a room or a door finds no place. */
  plan(): Plan | null {
    const { brief, own, places } = this;
    const isWanted = (a: number, b: number): boolean =>
      !own.rooms.includes(a) ||
      this.mission.edges.some((edge) =>
        [a, b].every((room) => edge.some((node) => places[node] === room)),
      );
    let plan: Plan | null = {
      ...brief.own,
      doors: brief.own.doors.filter(({ a, b }) => isWanted(a, b)),
    };
    const { depths } = survey(this.mission);
    const nodes = [...depths.keys()].sort((a, b) => depths[a]! - depths[b]!);
    for (const node of nodes) if (plan && places[node] === NONE) plan = this.withRoom(plan, node);
    for (const [a, b] of this.mission.edges) plan &&= this.withEdge(plan, places[a]!, places[b]!);
    for (const node of nodes) plan &&= this.withLocks(plan, node);
    if (!plan) return null;
    const trimmed = withoutRooms(
      plan,
      (room) => own.rooms.includes(room) && !places.includes(room),
    );
    return new Gates(brief, this.random).fitKeys(trimmed);
  }

  /** The designer's rooms take the names and the types that their nodes were given. */
  withMeanings(dungeon: Dungeon): Dungeon {
    return this.mission.nodes.reduce((next, { name, type }, node) => {
      const old = this.own.mission.nodes[this.matches[node]!];
      const id = this.brief.dungeon.rooms[this.own.rooms[this.matches[node]!]!]?.id;
      if (!old || id === undefined) return next;
      const named = name && name !== old.name ? renameRoom(next, id, name) : next;
      return type === old.type ? named : setMeaning(named, [id], 'purpose', type);
    }, dungeon);
  }

  private withRoom(plan: Plan, node: number): Plan | null {
    const { brief, random, places } = this;
    const growth = new Growth(brief, random);
    const given = this.mission.nodes[node]!;
    const hosts = survey(this.mission)
      .neighbours[node]!.map((next) => places[next]!)
      .filter((room) => room !== NONE);
    places[node] = plan.rooms.length;
    // With no space beside a neighbour it goes beside any room, and a longer link joins it up.
    for (const host of [...hosts, ...new Shape(plan).doors.flood(hosts[0]!).order]) {
      const room = {
        ...growth.newRoom(plan.rooms[host]),
        purpose: given.type,
        name: nodeName(given),
      };
      const larger = attach(plan, host, room, brief, random);
      if (larger) return hosts.includes(host) ? larger : { ...larger, doors: plan.doors };
    }
    return null;
  }

  private withEdge(plan: Plan, a: number, b: number): Plan | null {
    if (plan.doors.some((door) => [door.a, door.b].includes(a) && [door.a, door.b].includes(b)))
      return plan;
    const door = doorBetween(plan, a, b, this.brief) ?? farDoor(plan, a, b, this.brief);
    return door && withDoor(plan, door);
  }

  /** A lock node has every door locked that leads into it from nearer the start. */
  private withLocks(draft: Plan, node: number): Plan | null {
    const room = this.places[node]!;
    const old = this.own.mission.nodes[this.matches[node]!];
    const isLocked = isLock(this.mission.nodes[node]!);
    if (!isLocked && !(old && isLock(old))) return draft;
    const shape = new Shape(draft);
    const entrances = shape.doors.at[room]!.filter((door) => shape.farRoom(door) === room);
    return entrances.reduce<Plan | null>((plan, door) => {
      if (!plan || isLockedDoor(plan.doors[door]!) === isLocked) return plan;
      return isLocked
        ? new Gates(this.brief, this.random).lock(new Shape(plan), door, false)
        : withGate(plan, door, {});
    }, draft);
  }
}

const TRIES = 8;

/** The dungeon with its own rooms changed to match a mission, or why that cannot be. */
export function followMission(dungeon: Dungeon, mission: Mission): DungeonSuggestion | string {
  const own = missionOf(dungeon);
  if (!own) return 'Your rooms need a start and an exit, in two rooms that are joined.';
  const { mission: _edited, ...rest } = dungeon;
  const brief = new Brief({ dungeon: rest, follow: 'close' });
  for (let seed = 1; seed <= TRIES; seed++) {
    const refit = new Refit(brief, own, mission, new Random(seed));
    const plan = refit.plan();
    if (!plan) continue;
    const design = { plan, enemies: 0, seed, spared: roomIndexes(plan) };
    const suggestion = suggestionOf(new Shape(plan), design, brief);
    if (isPlayable(suggestion.dungeon, brief))
      return { ...suggestion, dungeon: refit.withMeanings(suggestion.dungeon) };
  }
  return 'Your rooms cannot be changed to match this and stay playable.';
}
