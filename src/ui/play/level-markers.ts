import type { Level } from '../../game/level.ts';
import { EXIT_ART, START_ART } from '../../model/marker-art.ts';
import { remembered } from '../../model/remembered.ts';
import type { Marker } from '../art/index.ts';

/** The way in and the way out, even where they are doors. */
export const endMarkers = remembered(({ start, exit }: Level): readonly Marker[] => [
  { ...start, art: START_ART },
  { ...exit, art: EXIT_ART },
]);
