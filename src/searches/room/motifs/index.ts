import { alcoves, cave, chambersOf, corners, maze } from './built-in.ts';
import type { Motif } from './drawing.ts';
import { aisles, centrepiece, diagonals, islands, pillars, rings, spiral } from './freestanding.ts';

export const MOTIFS: readonly Motif[] = [
  pillars,
  centrepiece,
  islands,
  diagonals,
  rings,
  spiral,
  aisles,
  alcoves,
  corners,
  chambersOf(15, 60),
  cave,
  maze,
];
