import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { updateRoom } from '../../model/edit-room.ts';
import type { Rows } from '../../model/grid.ts';
import { mergeSuggestion, type Part } from '../../searches/room/merge.ts';
import { PRESETS } from '../../searches/room/presets.ts';
import {
  ROOM_AXES,
  targetFor,
  type RoomTarget,
  type Steering,
} from '../../searches/room/target.ts';
import { isAnalysisBehind, useAnalysed } from '../analysed.ts';
import { commit, currentDungeon, useDocument } from '../document.ts';
import { useSession } from '../library/session.ts';
import { currentRoom, useView } from '../view.ts';
import { SearchSession } from './session.ts';

export const roomSession = new SearchSession<RoomTarget, Rows>({
  kind: 'room',
  axes: ROOM_AXES,
});

export const starterSession = new SearchSession<RoomTarget, Rows>({
  kind: 'starters',
  axes: [{ dimension: 'preset', bins: PRESETS.length }],
  usesOneWorker: true,
});

interface RoomSuggesting {
  /** By subject: goals belong to a room, and must not follow the designer into the next. */
  readonly steering: Readonly<Record<string, Steering>>;
  readonly part: Part;
  /** Whether the starters were asked for, or put away. By default they show in an empty room. */
  readonly startersShown: Readonly<Record<string, boolean>>;
}

export const useRoomSuggesting = create<RoomSuggesting>(() => ({
  steering: {},
  part: 'all',
  startersShown: {},
}));

/** Names the room being edited. Room ids repeat between dungeons. */
export const roomSubject = (): string =>
  `${useSession.getState().openings} ${useView.getState().roomId}`;

/** The goals that are set for the room being edited. */
export const useSteering = (): Steering | undefined =>
  useSyncExternalStore(onRoomChange, () => useRoomSuggesting.getState().steering[roomSubject()]);

export function steer(change: Steering): void {
  const subject = roomSubject();
  useRoomSuggesting.setState(({ steering }) => ({
    steering: { ...steering, [subject]: { ...steering[subject], ...change } },
  }));
}

export function showStarters(isShown: boolean): void {
  useRoomSuggesting.setState(({ startersShown }) => ({
    startersShown: { ...startersShown, [roomSubject()]: isShown },
  }));
}

const BLANK_ROW = /^[.D_]*$/;

export function areStartersShown(): boolean {
  return (
    useRoomSuggesting.getState().startersShown[roomSubject()] ??
    currentRoom()?.rows.every((row) => BLANK_ROW.test(row)) ??
    false
  );
}

function currentTarget(): RoomTarget | null {
  const room = currentRoom();
  return room ? targetFor(currentDungeon(), room) : null;
}

/** The stores whose changes can alter the target, or what applying a suggestion would do. */
export const ROOM_STORES = [useDocument, useAnalysed, useView, useSession, useRoomSuggesting];

export function onRoomChange(listener: () => void): () => void {
  const subscriptions = ROOM_STORES.map((store) => store.subscribe(listener));
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}

/** Keeps a session on the room being edited, until the returned function is called. */
export function followRoom(session: SearchSession<RoomTarget, Rows>): () => void {
  function follow(): void {
    session.setOutrun(isAnalysisBehind());
    if (isAnalysisBehind()) return;
    const target = currentTarget();
    const subject = roomSubject();
    if (target)
      session.follow(subject, {
        ...target,
        steering: useRoomSuggesting.getState().steering[subject],
      });
  }
  follow();
  const unsubscribe = onRoomChange(follow);
  return () => {
    unsubscribe();
    session.stop();
  };
}

/** The room as it would be with the chosen part of a suggestion applied, to the selection if there is one. */
function outcomeOf(suggestion: Rows): Rows | null {
  const target = currentTarget();
  return (
    target &&
    mergeSuggestion(
      target,
      suggestion,
      useRoomSuggesting.getState().part,
      useView.getState().selection,
    )
  );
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

export function applySuggestion(suggestion: Rows): void {
  const room = currentRoom();
  const rows = outcomeOf(suggestion);
  if (room && rows)
    commit('Apply suggestion', (dungeon) =>
      updateRoom(dungeon, room.id, { rows, locked: room.locked }),
    );
}
