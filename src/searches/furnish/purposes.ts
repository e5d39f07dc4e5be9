import type { NodeType } from '../../model/mission.ts';
import { approaches, screens, zigzag } from '../room/motifs/at-doors.ts';
import { alcoves, barriers, cave, corners, maze } from '../room/motifs/built-in.ts';
import type { Motif } from '../room/motifs/drawing.ts';
import {
  aisles,
  centrepiece,
  diagonals,
  islands,
  piers,
  pillars,
  rings,
  spiral,
  steppedWalls,
} from '../room/motifs/freestanding.ts';
import { MOTIFS } from '../room/motifs/index.ts';

/** What a room's walls are drawn from, and the range of their complexity. */
interface Look {
  readonly motifs: readonly Motif[];
  readonly complexity: readonly [low: number, high: number];
}

/** From a few pillars to a small maze. */
const ANY: Look = { motifs: MOTIFS, complexity: [0.25, 0.55] };
const HALL: Look = { motifs: [pillars, piers, corners, aisles], complexity: [0.15, 0.3] };
const ARENA: Look = { motifs: [pillars, rings, corners, diagonals], complexity: [0.2, 0.35] };
const STORE: Look = { motifs: [alcoves, piers, centrepiece, corners], complexity: [0.25, 0.45] };

const LOOKS: Partial<Record<NodeType, Look>> = {
  start: HALL,
  end: HALL,
  empty: HALL,
  boss: ARENA,
  champion: ARENA,
  skirmish: { motifs: [islands, diagonals, barriers, steppedWalls, cave], complexity: [0.3, 0.5] },
  ambush: { motifs: [alcoves, screens, approaches, zigzag], complexity: [0.35, 0.55] },
  riddle: { motifs: [maze, spiral], complexity: [0.6, 0.8] },
  treasure: STORE,
  equipment: STORE,
  potion: STORE,
  altar: { motifs: [centrepiece, rings, aisles], complexity: [0.25, 0.4] },
};

export const lookFor = (purpose: NodeType | undefined): Look => (purpose && LOOKS[purpose]) ?? ANY;
