import { isLockedLink } from '../../model/doors.ts';
import { endsOf, type Spot } from '../../model/dungeon.ts';
import { keyName } from '../../model/keys.ts';
import { linkLabel, roomLabel } from '../../model/labels.ts';
import { sumBy } from '../../model/numbers.ts';
import { counted } from '../../model/wording.ts';
import { areaAt, blockedPassages, blockingItems, explore, isKey, surveyed } from './area-graph.ts';
import type { AreaGraph, Passage, SurveyedRoom } from './area-graph.ts';
import type { Area } from './areas.ts';
import type { Problem } from './problem.ts';

export interface Reach {
  readonly graph: AreaGraph;
  readonly sources: readonly number[];
  /** For each area, whether a player can get there, and whether one with every key could. */
  readonly reached: Uint8Array;
  readonly connected: Uint8Array;
}

export function reachFrom(graph: AreaGraph, entrances: readonly Spot[]): Reach {
  const sources = entrances.map((spot) => areaAt(graph, spot));
  const connected = explore(graph, sources, () => 'open');
  return { graph, sources, reached: explore(graph, sources), connected };
}

function keyProblem({ graph, sources, connected }: Reach, index: number): Problem {
  const { dungeon } = graph;
  const { id, room, x, y } = dungeon.keys[index]!;
  const at = { room, x, y };
  const area = areaAt(graph, at);
  const key = `The ${keyName(dungeon, id)} in ${roomLabel(surveyed(graph, at.room).room)}`;
  const door = `the door between ${linkLabel(
    dungeon,
    dungeon.links.find((link) => link.key === id)!,
  )}`;
  if (!connected[area])
    return { kind: 'key-unreachable', message: `${key} is cut off, so ${door} never opens.`, at };
  if (!explore(graph, sources, (other) => (other === index ? 'shut' : 'open'))[area])
    return { kind: 'key-behind-own-door', message: `${key} lies behind its own door.`, at };
  const message = `${key} lies behind another door that never opens, so ${door} stays locked.`;
  return { kind: 'key-unreachable', message, at };
}

const isBehindOneWay = ({ graph, connected }: Reach, roomId: string): boolean =>
  graph.dungeon.links.some(
    ({ oneWay, from, to }) => oneWay && from.room === roomId && connected[areaAt(graph, to)],
  );

/** Why a door stays shut, where the reason is no key out of reach. */
function doorProblems({ graph, reached }: Reach, passage: Passage): Problem[] {
  const { link, needs, isForward } = passage;
  const at = isForward ? link.from : link.to;
  const door = `the door between ${linkLabel(graph.dungeon, link)}`;
  const lacking = needs.find((item) => !reached[areaAt(graph, graph.items[item]!)]);
  if (lacking !== undefined && isKey(graph, lacking)) return [];
  if (lacking !== undefined || !isLockedLink(link)) {
    const message = `The shutter on ${door} never opens: not all enemies in its room can be fought first.`;
    return [{ kind: 'shutter-stuck', message, at }];
  }
  if (link.smallKey)
    return [{ kind: 'small-key-lacking', message: `No small key can be brought to ${door}.`, at }];
  const message = `The ${keyName(graph.dungeon, link.key!)} cannot be brought to ${door}.`;
  return [{ kind: 'key-unreachable', message, at }];
}

function roomProblems(reach: Reach, surveyedRoom: SurveyedRoom, isLinked: boolean): Problem[] {
  const { room, terrain, firstArea } = surveyedRoom;
  const missed = (isConnected: number): Area[] =>
    terrain.areas.filter(
      (_, i) => !reach.reached[firstArea + i] && reach.connected[firstArea + i] === isConnected,
    );
  const [sealed, lockedAway] = [missed(0), missed(1)];
  const name = roomLabel(room);
  const at = ([area]: readonly Area[]): Spot => ({ room: room.id, x: 0, y: 0, ...area?.first });

  if (sealed.length + lockedAway.length === terrain.areas.length) {
    const cause = !isLinked
      ? 'it has no link'
      : lockedAway.length > 0
        ? 'a door on the way never opens'
        : isBehindOneWay(reach, room.id)
          ? 'a one-way door leads out of it, but none leads in'
          : 'nothing joins it to the start';
    const message = `${name} cannot be reached: ${cause}.`;
    return [{ kind: 'room-unreachable', message, at: at(terrain.areas) }];
  }

  const tiles = (areas: readonly Area[]): string => {
    const count = sumBy(areas, (area) => area.tiles);
    return `${counted(count, 'tile')} in ${name} cannot be reached`;
  };
  const problems: Problem[] = [];
  if (sealed.length > 0) {
    const pockets = sealed.length === 1 ? 'a sealed pocket' : `${sealed.length} sealed pockets`;
    problems.push({
      kind: 'sealed-pocket',
      message: `${tiles(sealed)}: ${pockets}.`,
      at: at(sealed),
    });
  }
  if (lockedAway.length > 0) {
    const message = `${tiles(lockedAway)}: a door on the way never opens.`;
    problems.push({ kind: 'tiles-locked-away', message, at: at(lockedAway) });
  }
  return problems;
}

/** Causes come before their effects: keys and pockets, then the exit, then whole rooms. */
export function reachProblems(reach: Reach): Problem[] {
  const { graph, reached } = reach;
  const { exit, links } = graph.dungeon;
  const linked = new Set(links.flatMap(endsOf).map((door) => door.room));
  const inRooms = [...graph.rooms.values()].flatMap((room) =>
    roomProblems(reach, room, linked.has(room.room.id)),
  );
  const ofExit: Problem[] =
    exit && !reached[areaAt(graph, exit)]
      ? [{ kind: 'exit-unreachable', message: 'The exit cannot be reached.', at: exit }]
      : [];
  return [
    ...blockingItems(graph, reached)
      .filter((item) => isKey(graph, item))
      .map((key) => keyProblem(reach, key)),
    ...blockedPassages(graph, reached).flatMap((passage) => doorProblems(reach, passage)),
    ...inRooms.filter(({ kind }) => kind !== 'room-unreachable'),
    ...ofExit,
    ...inRooms.filter(({ kind }) => kind === 'room-unreachable'),
  ];
}
