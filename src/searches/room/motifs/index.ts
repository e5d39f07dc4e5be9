import {
  ACROSS,
  DOWN,
  FOURFOLD,
  MIRRORS,
  NO_MIRROR,
  type Mirror,
} from '../../../analysis/room/wall-symmetry.ts';
import { alcoves, barriers, cave, chambersOf, corners, maze } from './built-in.ts';
import type { Motif } from './drawing.ts';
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
} from './freestanding.ts';

export const MOTIFS: readonly Motif[] = [
  pillars,
  piers,
  centrepiece,
  islands,
  diagonals,
  steppedWalls,
  rings,
  spiral,
  aisles,
  alcoves,
  corners,
  barriers,
  chambersOf(15, 60),
  cave,
  maze,
];

/** A wall of one tile looks meant only with a twin to its side or below it, and half a spiral is no spiral. */
const ONLY_MIRRORS = new Map<Motif, readonly Mirror[]>([
  [pillars, [ACROSS, DOWN, FOURFOLD]],
  [diagonals, [ACROSS, DOWN, FOURFOLD]],
  [spiral, [NO_MIRROR]],
]);

export const mirrorsFor = (motif: Motif): readonly Mirror[] => ONLY_MIRRORS.get(motif) ?? MIRRORS;
