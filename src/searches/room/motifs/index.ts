import {
  ACROSS,
  DOWN,
  FOURFOLD,
  MIRRORS,
  NO_MIRROR,
  TURNED,
  type Mirror,
} from '../../../analysis/room/wall-symmetry.ts';
import { approaches, screens, sideRoom, zigzag } from './at-doors.ts';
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
  screens,
  approaches,
  zigzag,
  sideRoom,
];

const MIRRORED = [ACROSS, DOWN, FOURFOLD];

/** Loose pieces look meant only with a twin to the side or below. Half a spiral is no spiral, and doors have no twins. */
const ONLY_MIRRORS = new Map<Motif, readonly Mirror[]>([
  [pillars, MIRRORED],
  [piers, MIRRORED],
  [islands, [TURNED, ...MIRRORED]],
  [alcoves, MIRRORED],
  [diagonals, MIRRORED],
  [spiral, [NO_MIRROR]],
  [screens, [NO_MIRROR]],
  [approaches, [NO_MIRROR]],
  [zigzag, [NO_MIRROR]],
  [sideRoom, [NO_MIRROR, TURNED, ACROSS]],
]);

export const mirrorsFor = (motif: Motif): readonly Mirror[] => ONLY_MIRRORS.get(motif) ?? MIRRORS;
