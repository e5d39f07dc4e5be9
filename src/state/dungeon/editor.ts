import { create } from 'zustand';
import type { PathMode } from '../../analysis/dungeon/paths/path.ts';
import type { Spot } from '../../model/dungeon.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { onOpening } from '../library/session.ts';
import { useView } from '../view.ts';
import { showWholeDungeon } from './framing.ts';

export type DungeonTool =
  'select' | 'room' | 'link' | 'key' | 'small-key' | 'start' | 'exit' | 'path' | 'split';
export type PaneTab = 'suggestions' | 'playtest' | 'checks' | 'paths' | 'rooms';

/** What is selected may since have been deleted: read it through `presentSelection`. */
export type Selection =
  | {
      readonly kind: 'rooms';
      readonly ids: readonly string[];
      /** It only shows where the designer has been, so it does not narrow the suggestions. */
      readonly isLastVisited?: boolean;
    }
  | { readonly kind: 'link'; readonly id: string }
  | { readonly kind: 'key'; readonly id: string }
  | { readonly kind: 'start' | 'exit' };

/** The first half of an action that takes two clicks. */
export type Pending =
  | { readonly kind: 'link' | 'path' | 'split'; readonly from: Spot }
  | { readonly kind: 'lock'; readonly linkId: string }
  | { readonly kind: 'move-key'; readonly keyId: string };

export interface EditorState {
  readonly tool: DungeonTool;
  readonly selection: Selection;
  readonly pending: Pending | null;
  /** The tile that the pointer or the arrow keys aim at. */
  readonly cursor: Point | null;
  /** The rectangle being dragged out, to select rooms or to draw one. */
  readonly band: Rect | null;
  /** The place of the problem that was last jumped to. */
  readonly spotlight: Spot | null;
  readonly tab: PaneTab;
  /** Null for the start and the exit. */
  readonly pathEnds: { readonly from: Spot; readonly to: Spot } | null;
  readonly pathMode: PathMode;
  readonly sideTrips: boolean;
}

export const NOTHING: Selection = { kind: 'rooms', ids: [] };

export const useDungeonEditor = create<EditorState>(() => ({
  tool: 'select',
  selection: NOTHING,
  pending: null,
  cursor: null,
  band: null,
  spotlight: null,
  tab: 'suggestions',
  pathEnds: null,
  pathMode: 'fastest',
  sideTrips: true,
}));

export function select(selection: Selection): void {
  useDungeonEditor.setState({ selection, spotlight: null });
}

export const selectRooms = (ids: readonly string[]): void => select({ kind: 'rooms', ids });

export function chooseDungeonTool(tool: DungeonTool, pending: Pending | null = null): void {
  useDungeonEditor.setState(({ tab, cursor }) => ({
    tool,
    pending,
    tab: tool === 'path' ? 'paths' : tab,
    // The next tool's cursor then begins at whatever is selected by that time.
    cursor: tool === 'select' ? null : cursor,
  }));
}

onOpening(() => {
  useDungeonEditor.setState(({ tab }) => ({ ...useDungeonEditor.getInitialState(), tab }));
  showWholeDungeon();
});

// Coming back from a room, the designer finds it selected.
useView.subscribe(({ roomId }, before) => {
  if (roomId === null || roomId === before.roomId) return;
  select({ kind: 'rooms', ids: [roomId], isLastVisited: true });
  chooseDungeonTool('select');
});
