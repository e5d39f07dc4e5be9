import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { DIMENSIONS } from '../../analysis/room/dimensions/index.ts';
import { updateRoom } from '../../model/edit-room.ts';
import type { Rows } from '../../model/grid.ts';
import { mergeSuggestion, type Part } from '../../searches/room/merge.ts';
import {
  ROOM_AXES,
  targetFor,
  type RoomTarget,
  type Steering,
} from '../../searches/room/target.ts';
import { currentDungeon, useDocument } from '../document.ts';
import { useSession } from '../library/session.ts';
import { roomSetting, roomSubject } from '../subjects.ts';
import { commitAndExplain } from '../tools/explain.ts';
import { currentRoom, useView } from '../view.ts';
import { watch } from '../watch.ts';
import { followTarget } from './follow.ts';
import { selectedRegion } from './region.ts';
import { rememberAxes } from './remembered-axes.ts';
import { followedTarget, TARGET_STORES } from './room-target.ts';
import { SearchSession } from './session.ts';

export const roomSession = new SearchSession<RoomTarget, Rows>({
  kind: 'room',
  axes: ROOM_AXES,
  hasFollow: true,
  // The search keeps its grid varied as a whole, which the elites of other workers would spoil.
  usesOneWorker: true,
});

rememberAxes(roomSession, DIMENSIONS);

/** Which part of a suggestion a click applies. */
export const useRoomSuggesting = create<{ readonly part: Part }>(() => ({ part: 'all' }));

const steering = roomSetting<Steering>();
/** Whether the starters were asked for, or put away. By default they show in an empty room. */
const startersShown = roomSetting<boolean>();

/** The goals that are set for the room being edited. */
export const useSteering = (): Steering | undefined =>
  useSyncExternalStore(onRoomChange, steering.get);

export const steer = (change: Steering): void => steering.set({ ...steering.get(), ...change });

export const showStarters = (isShown: boolean): void => startersShown.set(isShown);

const BLANK_ROW = /^[.D_]*$/;

export const areStartersShown = (): boolean =>
  startersShown.get() ?? currentRoom()?.rows.every((row) => BLANK_ROW.test(row)) ?? false;

/** The stores whose changes can alter the target, or what applying a suggestion would do. */
export const ROOM_STORES = [
  useDocument,
  useView,
  useSession,
  useRoomSuggesting,
  steering,
  startersShown,
];

export const onRoomChange = (listener: () => void): (() => void) => watch(ROOM_STORES, listener);

function steeredTarget(): RoomTarget | null {
  const room = currentRoom();
  if (!room) return null;
  return { ...followedTarget(room), steering: steering.get() };
}

/** Keeps the search on the room being edited, until the returned function is called. */
export const followRoom = (): (() => void) =>
  followTarget(roomSession, [...ROOM_STORES, ...TARGET_STORES], steeredTarget, roomSubject);

/** The room as it would be with the chosen part of a suggestion applied, to the selection if there is one. */
function outcomeOf(suggestion: Rows): Rows | null {
  const room = currentRoom();
  if (!room) return null;
  const { part } = useRoomSuggesting.getState();
  return mergeSuggestion(targetFor(currentDungeon(), room), suggestion, part, selectedRegion());
}

export const previewSuggestion = (suggestion: Rows): (() => void) =>
  previewRows(outcomeOf(suggestion));

/** Shows other tiles on the canvas, until the returned function is called. */
export function previewRows(preview: Rows | null): () => void {
  useView.setState({ preview });
  // An edit or an undo must be seen, even with the pointer resting on a suggestion. And after a
  // change of selection, a click would apply something else.
  const subscriptions = [
    useDocument.subscribe(end),
    useView.subscribe((view, before) => view.selection !== before.selection && end()),
  ];
  function end(): void {
    for (const unsubscribe of subscriptions) unsubscribe();
    if (useView.getState().preview === preview) useView.setState({ preview: null });
  }
  return end;
}

export const applySuggestion = (suggestion: Rows): void =>
  applyRows('Apply suggestion', outcomeOf(suggestion));

/** Gives the room being edited other tiles, as one undo step. */
export function applyRows(label: string, rows: Rows | null): void {
  const room = currentRoom();
  if (room && rows)
    commitAndExplain(label, (dungeon) =>
      updateRoom(dungeon, room.id, { rows, locked: room.locked }),
    );
}
