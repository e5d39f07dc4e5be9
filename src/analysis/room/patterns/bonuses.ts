import type { RoomAnalyser } from '../analyser.ts';
import type { Goals } from '../goals.ts';
import { close, hit } from '../scores.ts';
import {
  AMBUSH,
  GUARD_ROOM,
  guardOf,
  NO_ENCOUNTER,
  TREASURE_ROOM,
  type Encounters,
} from './encounters.ts';
import { CHAMBER } from './spatial.ts';
import { NO_NODE, type Topology } from './topology.ts';

function encounterQuality(
  { kind, enemies, treasures }: Encounters,
  node: number,
  goals: Goals,
): number {
  if (kind[node] === TREASURE_ROOM) return hit(treasures[node]!, goals.treasureRoomTreasures);
  if (kind[node] === GUARD_ROOM) return hit(enemies[node]!, goals.guardRoomEnemies);
  return kind[node] === AMBUSH ? hit(enemies[node]!, goals.ambushEnemies) : 0;
}

/** EDD pools all dead branches, once for each pattern with a door. Scores keep to that. */
const isInPool = (topology: Topology, node: number, entry: number): boolean =>
  topology.component[node] === topology.component[entry] &&
  !(topology.wayOut[node] === entry && topology.isOnLoop[entry] === 1);

/** What each spatial pattern earns from the meso-patterns that it belongs to. */
export class MesoBonuses {
  /** By pattern. A chamber's may exceed 1. */
  readonly bonus: Float64Array;
  deadEndCount = 0;
  /** By dead node: the number of pooled dead ends that hold it. */
  readonly pools: Int16Array;
  private readonly room: RoomAnalyser;

  constructor(room: RoomAnalyser) {
    this.room = room;
    this.bonus = new Float64Array(room.board.size);
    this.pools = room.board.newList();
  }

  find(goals: Goals): this {
    const { room, pools } = this;
    const encounters = room.encounters();
    const topology = room.topology();
    const { nodes, entryCount } = room.graph();
    for (let node = room.patterns().count - 1; node >= 0; node--) {
      this.bonus[node] = encounterQuality(encounters, node, goals);
      pools[node] = 0;
    }
    for (let i = 0; i < topology.deadCount; i++) {
      const node = topology.deadNodes[i]!;
      for (let entry = 0; entry < entryCount; entry++)
        if (isInPool(topology, node, nodes[entry]!)) pools[node]!++;
    }
    this.deadEndCount = 0;
    for (let entry = 0; entry < entryCount; entry++)
      this.scorePool(nodes[entry]!, topology, encounters, goals);
    return this;
  }

  private scorePool(entry: number, topology: Topology, encounters: Encounters, goals: Goals): void {
    const { deadNodes, deadCount, isAtChokePoint, wayOut } = topology;
    let size = 0;
    let used = 0;
    let enemies = 0;
    for (let i = 0; i < deadCount; i++) {
      const node = deadNodes[i]!;
      if (!isInPool(topology, node, entry)) continue;
      size++;
      enemies += encounters.enemies[node]!;
      if (
        this.pools[node]! > 1 ||
        isAtChokePoint[node] === 1 ||
        encounters.kind[node] !== NO_ENCOUNTER
      )
        used++;
    }
    if (size === 0) return;
    this.deadEndCount++;

    const { bonus } = this;
    const { kind } = this.room.patterns();
    const quality = 0.5 * close(used / size, goals.deadEndFill) + 0.5 * (1 - goals.deadEndBadness);
    for (let i = 0; i < deadCount; i++) {
      const node = deadNodes[i]!;
      if (!isInPool(topology, node, entry)) continue;
      // A corridor takes the best of its dead ends, even a bad one; a chamber adds them up.
      if (kind[node] === CHAMBER || bonus[node] === 0) bonus[node]! += quality;
      else bonus[node] = Math.max(bonus[node]!, quality);
      const guard = guardOf(node, encounters, wayOut);
      if (guard === NO_NODE || !isInPool(topology, guard, entry)) continue;
      bonus[node]! += hit(enemies, goals.guardedTreasureEnemies);
      bonus[guard]! += hit(enemies, goals.guardedTreasureEnemies);
    }
  }
}
