import type { Axis } from '../../evolve/axes.ts';
import type { Level } from '../../game/level.ts';
import { PERSONA_IDS } from '../../game/personas.ts';
import type { Playtest } from '../../game/playtester.ts';
import { BUCKET_COUNT } from '../../game/verdict.ts';
import { buildRows, samePoint, sizeOf, tileAt, type Point, type Rows } from '../../model/grid.ts';
import { isLocked, type RoomTiles } from '../../model/room.ts';
import { DOOR, FLOOR, VOID, type Tile } from '../../model/tiles.ts';

/** The designer's room, as the persona search needs it. */
export interface PersonaTarget extends RoomTiles {
  /** The start, exit and keys in the room. Their tiles stay as they are. */
  readonly markers?: readonly Point[];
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

const isOutline = (tile: Tile): boolean => tile === DOOR || tile === VOID;

/** Whether every level must leave this tile as it is. */
export function isFixed(target: PersonaTarget, point: Point): boolean {
  const { rows, markers = [], ends } = target;
  return (
    isLocked(target, point) ||
    isOutline(tileAt(rows, point)) ||
    [...markers, ...(ends ? [ends.start, ends.exit] : [])].some((each) => samePoint(each, point))
  );
}

/** Makes rows, however old, agree with the target's size, outline, doors, markers and locks. */
export function conform(rows: Rows, target: PersonaTarget): Rows {
  return buildRows(sizeOf(target.rows), (point) => {
    if (isFixed(target, point)) return tileAt(target.rows, point);
    return isOutline(tileAt(rows, point)) ? FLOOR : tileAt(rows, point);
  });
}
