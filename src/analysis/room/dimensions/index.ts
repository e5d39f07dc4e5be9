import type { ProfileName } from '../../../evolve/search.ts';
import type { RoomAnalyser } from '../analyser.ts';
import { innerSimilarity } from './inner-similarity.ts';
import { leniency } from './leniency.ts';
import { linearity } from './linearity.ts';
import { meso } from './meso.ts';
import { similarity } from './similarity.ts';
import { spatial } from './spatial.ts';
import { symmetry } from './symmetry.ts';

export const DIMENSIONS = {
  symmetry,
  similarity,
  spatial,
  meso,
  linearity,
  leniency,
  innerSimilarity,
};

export type DimensionId = keyof typeof DIMENSIONS;

export const DIMENSION_IDS = Object.keys(DIMENSIONS) as DimensionId[];

export function measureDimensions(
  room: RoomAnalyser,
  target: RoomAnalyser,
  profile: ProfileName,
): Record<DimensionId, number> {
  const values = DIMENSION_IDS.map((id) => [id, DIMENSIONS[id].measures[profile](room, target)()]);
  return Object.fromEntries(values) as Record<DimensionId, number>;
}
