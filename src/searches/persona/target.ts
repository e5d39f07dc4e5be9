import type { Axis } from '../../evolve/axes.ts';
import type { Level } from '../../game/level.ts';
import { PERSONA_IDS } from '../../game/personas.ts';
import type { Playtest } from '../../game/playtester.ts';
import { BUCKET_COUNT } from '../../game/verdict.ts';
import { kitOf } from '../../model/kit.ts';
import { DOOR, isBuiltIn, VOID } from '../../model/tiles.ts';
import { fixedTiles } from '../fixed-tiles.ts';
import { withFeaturesLocked } from '../room/kinds/ground.ts';
import type { RoomTarget } from '../room/target.ts';

/** The designer's room, as the persona search needs it. */
export interface PersonaTarget extends Omit<RoomTarget, 'steering'> {
  /** Where the personas come in and leave. Null lets the search place the two. */
  readonly ends: Pick<Level, 'start' | 'exit'> | null;
}

/** A level, and how the personas fared in it. */
export interface PlayedLevel extends Level {
  readonly playtest: Playtest;
  /** The fewest moves from the start to the exit. */
  readonly walk: number;
}

export const PERSONA_AXES: readonly Axis[] = PERSONA_IDS.map((dimension) => ({
  dimension,
  bins: BUCKET_COUNT,
}));

export const { isFixed, conform } = fixedTiles<PersonaTarget>({
  isFixture: (tile) => tile === DOOR || tile === VOID,
  markersOf: ({ markers = [], ends }) => (ends ? [...markers, ends.start, ends.exit] : markers),
});

/** The designer's own terrain and props stay where they are: this search arranges walls, monsters and loot. */
export function withSceneryLocked(target: PersonaTarget): PersonaTarget {
  const { roleOf } = kitOf(target);
  return withFeaturesLocked(
    target,
    (tile) => !isBuiltIn(tile) && !['floor', 'enemy', 'treasure'].includes(roleOf(tile)),
  );
}
