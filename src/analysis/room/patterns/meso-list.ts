import type { Point } from '../../../model/grid.ts';
import type { RoomAnalyser } from '../analyser.ts';
import { guardOf } from './encounters.ts';
import { NO_NODE } from './topology.ts';

const ENCOUNTER_KINDS = [undefined, 'treasureRoom', 'guardRoom', 'ambush'] as const;

export type MesoKind =
  NonNullable<(typeof ENCOUNTER_KINDS)[number]> | 'chokePoint' | 'deadEnd' | 'guardedTreasure';

export interface MesoPattern {
  readonly kind: MesoKind;
  /** Its spatial patterns. A guarded treasure lists the treasure room, then the guard room. */
  readonly patterns: readonly number[];
  /** Of a choke point: the tile that everyone must pass. */
  readonly at?: Point;
}

/** Each branch that leads nowhere, by itself. */
function listDeadEnds(room: RoomAnalyser): MesoPattern[] {
  const { deadNodes, deadCount, wayOut } = room.topology();
  const branchOf = new Map<number, number[]>();
  for (const node of deadNodes.slice(0, deadCount).reverse()) {
    const branch = branchOf.get(wayOut[node]!) ?? [];
    branch.push(node);
    branchOf.set(node, branch);
  }
  return [...new Set(branchOf.values())].map((patterns) => ({ kind: 'deadEnd', patterns }));
}

export function listMesoPatterns(room: RoomAnalyser): MesoPattern[] {
  const { nodes, nodeCount, leadsTo, openingAt } = room.graph();
  const { chokePoints, chokePointCount, wayOut } = room.topology();
  const encounters = room.encounters();
  const found = listDeadEnds(room);
  for (const node of nodes.subarray(0, nodeCount)) {
    const kind = ENCOUNTER_KINDS[encounters.kind[node]!];
    if (kind) found.push({ kind, patterns: [node] });
    const guard = guardOf(node, encounters, wayOut);
    if (guard !== NO_NODE) found.push({ kind: 'guardedTreasure', patterns: [node, guard] });
  }
  for (const edge of chokePoints.subarray(0, chokePointCount)) {
    const patterns = [leadsTo[2 * edge + 1]!, leadsTo[2 * edge]!];
    found.push({ kind: 'chokePoint', patterns, at: room.board.pointOf(openingAt[edge]!) });
  }
  return found;
}
