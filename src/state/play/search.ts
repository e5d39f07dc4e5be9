import { create } from 'zustand';
import type { Axis, Cell } from '../../evolve/axes.ts';
import { byPersona, type PersonaId } from '../../game/personas.ts';
import { BUCKET_COUNT, verdictOf, type Buckets, type Verdict } from '../../game/verdict.ts';
import { buildRows, contains, sizeOf, tileAt, type Rows } from '../../model/grid.ts';
import { conform, PERSONA_AXES } from '../../searches/persona/target.ts';
import type { PersonaTarget, PlayedLevel } from '../../searches/persona/target.ts';
import { roomSubject } from '../subjects.ts';
import { followTarget } from '../suggestions/follow.ts';
import { selectedRegion } from '../suggestions/region.ts';
import { followedTarget, TARGET_STORES } from '../suggestions/room-target.ts';
import { applyRows, previewRows } from '../suggestions/room.ts';
import { SearchSession } from '../suggestions/session.ts';
import { currentRoom } from '../view.ts';
import { COURSE_STORES, currentLevel } from './course.ts';

const SLICED_AXIS = 2;

export const personaSession = new SearchSession<PersonaTarget, PlayedLevel>({
  kind: 'persona',
  axes: PERSONA_AXES,
  hasFollow: true,
});

export type Filter = 'all' | 'balanced' | `${keyof Verdict} ${PersonaId}`;

interface PersonaView {
  readonly filter: Filter;
  /** The bucket of the third persona that the grid shows. Null follows the designer's room. */
  readonly bucket: number | null;
  readonly showsRange: boolean;
}

export const usePersonaView = create<PersonaView>(() => ({
  filter: 'all',
  bucket: null,
  showsRange: false,
}));

export const sliceBy = (dimension: PersonaId): void =>
  personaSession.setAxis(SLICED_AXIS, { dimension, bins: BUCKET_COUNT });

const partsOf = (filter: Filter) => filter.split(' ') as [keyof Verdict, PersonaId?];

/** A filter about one persona turns to the slice where most of its rooms are. */
export function chooseFilter(filter: Filter): void {
  const [effect, persona] = partsOf(filter);
  usePersonaView.setState({ filter });
  if (!persona) return;
  usePersonaView.setState({ bucket: effect === 'rewards' ? BUCKET_COUNT - 1 : 0 });
  sliceBy(persona);
}

export const bucketsAt = (axes: readonly Axis[], cell: Cell): Buckets =>
  byPersona((id) => cell[axes.findIndex(({ dimension }) => dimension === id)]!);

export function passes(filter: Filter, buckets: Buckets): boolean {
  const verdict = verdictOf(buckets);
  const [effect, persona] = partsOf(filter);
  if (persona) return verdict[effect] === persona;
  return filter === 'all' || (!verdict.rewards && !verdict.punishes);
}

export function currentTarget(): PersonaTarget | null {
  const [room, level] = [currentRoom(), currentLevel()];
  if (!room || typeof level === 'string') return null;
  return { ...followedTarget(room), ends: { start: level.start, exit: level.exit } };
}

/** Keeps the search on the room being edited, until the returned function is called. */
export const followWithSearch = (): (() => void) =>
  followTarget(personaSession, [...COURSE_STORES, ...TARGET_STORES], currentTarget, roomSubject);

/** A level may be older than the last edit, or than the selection. */
function outcomeOf({ rows }: PlayedLevel): Rows | null {
  const [target, region] = [currentTarget(), selectedRegion()];
  if (!target) return null;
  const offered = conform(rows, target);
  return buildRows(sizeOf(offered), (point) =>
    tileAt(!region || contains(region, point) ? offered : target.rows, point),
  );
}

export const previewLevel = (level: PlayedLevel): (() => void) => previewRows(outcomeOf(level));

export const applyLevel = (level: PlayedLevel): void =>
  applyRows('Apply persona suggestion', outcomeOf(level));
