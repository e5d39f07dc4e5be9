import { create } from 'zustand';
import type { Dungeon } from '../model/dungeon.ts';
import { kitOf, type Kit } from '../model/kit.ts';

const HISTORY_LIMIT = 1000;

/** A state to go back or forward to, with the name of the change between there and here. */
export interface HistoryStep {
  readonly label: string;
  readonly dungeon: Dungeon;
}

interface DocumentState {
  readonly dungeon: Dungeon;
  readonly past: readonly HistoryStep[];
  readonly future: readonly HistoryStep[];
  /** The document as it was when the gesture under way began. */
  readonly beforeGesture: Dungeon | null;
}

/** An edit that changes nothing returns its argument, and so leaves no undo step. */
export type Edit = (dungeon: Dungeon) => Dungeon;

const withoutHistory = (dungeon: Dungeon): DocumentState => ({
  dungeon,
  past: [],
  future: [],
  beforeGesture: null,
});

export const useDocument = create<DocumentState>(() =>
  withoutHistory({ name: '', start: null, exit: null, rooms: [], links: [], keys: [] }),
);

export const currentDungeon = (): Dungeon => useDocument.getState().dungeon;

export const useKit = (): Kit => useDocument(({ dungeon }) => kitOf(dungeon));

export function openDocument(dungeon: Dungeon): void {
  useDocument.setState(withoutHistory(dungeon));
}

/** Shows a gesture's effect so far. `edit` always starts from the document before the gesture. */
export function updateGesture(edit: Edit): void {
  useDocument.setState(({ dungeon, beforeGesture }) => {
    const before = beforeGesture ?? dungeon;
    return { dungeon: edit(before), beforeGesture: before };
  });
}

export function finishGesture(label: string): void {
  useDocument.setState(({ dungeon, past, beforeGesture }) => {
    if (!beforeGesture || beforeGesture === dungeon) return { beforeGesture: null };
    const steps = [...past, { label, dungeon: beforeGesture }];
    return { past: steps.slice(-HISTORY_LIMIT), future: [], beforeGesture: null };
  });
}

export function cancelGesture(): void {
  const { beforeGesture } = useDocument.getState();
  if (beforeGesture) useDocument.setState({ dungeon: beforeGesture, beforeGesture: null });
}

/** Makes a change as one undo step. */
export function commit(label: string, edit: Edit): void {
  updateGesture(edit);
  finishGesture(label);
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  cancelGesture();
  const state = useDocument.getState();
  const step = state[from].at(-1);
  if (!step) return;
  useDocument.setState({
    dungeon: step.dungeon,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, dungeon: state.dungeon }],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
