import type { Dungeon } from '../../../model/dungeon.ts';
import { kitOf, type Kit } from '../../../model/kit.ts';
import { roomLabel } from '../../../model/labels.ts';
import { isLock, MAX_MISSION_EDGES, MAX_MISSION_NODES } from '../../../model/mission.ts';
import type { Mission, MissionEdge, NodeType } from '../../../model/mission.ts';
import { remembered } from '../../../model/remembered.ts';
import type { Room } from '../../../model/room.ts';
import { Shape } from './shape.ts';
import { isLockedDoor, structureOf } from './structure.ts';

/** A dungeon read as a mission. */
export interface RoomMission {
  readonly mission: Mission;
  /** For each node, the place of its room in the dungeon's list. */
  readonly rooms: readonly number[];
}

/** A room's purpose or, without one, what its contents suggest. */
function typeOf({ purpose, rows }: Room, { count }: Kit): NodeType {
  if (purpose && purpose !== 'start' && purpose !== 'end') return purpose;
  if (count(rows, 'enemy') > 0) return 'skirmish';
  if (count(rows, 'hazard') > 0) return 'trap-room';
  return count(rows, 'treasure') > 0 ? 'treasure' : 'empty';
}

/** A node for each room that is joined to the start. Null without two ends in different rooms, or if it is too large. */
export const missionOf = remembered((dungeon: Dungeon): RoomMission | null => {
  const structure = structureOf(dungeon);
  const { start, goal, doors, keys } = structure;
  if (!dungeon.start || !dungeon.exit || start === goal) return null;
  const shape = new Shape(structure);
  const rooms = [
    start,
    goal,
    ...shape.flood.order.filter((room) => room !== start && room !== goal),
  ];
  const edges = new Map<string, MissionEdge>();
  for (const { a, b } of doors) {
    const [first, second] = [rooms.indexOf(a), rooms.indexOf(b)].sort((p, q) => p - q) as [
      number,
      number,
    ];
    if (shape.depth(a) >= 0) edges.set(`${first},${second}`, [first, second]);
  }
  if (shape.depth(goal) < 0 || rooms.length > MAX_MISSION_NODES || edges.size > MAX_MISSION_EDGES)
    return null;

  const isBehindLocks = (room: number): boolean =>
    shape.doors.at[room]!.every(
      (door) => shape.nearRoom(door) === room || isLockedDoor(doors[door]!),
    );
  const nodes = rooms.map((room, node) => {
    const own = typeOf(dungeon.rooms[room]!, kitOf(dungeon));
    const inner = isBehindLocks(room) && !isLock({ type: own }) ? 'locked-door' : own;
    const type = (['start', 'end'] as const)[node] ?? inner;
    const holdsKey = keys.some((key) => key.room === room);
    return { type, name: roomLabel(dungeon.rooms[room]), ...(holdsKey && { holdsKey }) };
  });
  return { mission: { nodes, edges: [...edges.values()] }, rooms };
});
