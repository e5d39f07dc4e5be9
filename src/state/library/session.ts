import { create } from 'zustand';
import { dungeonText } from '../../formats/native/write.ts';
import { findRoom, type Dungeon } from '../../model/dungeon.ts';
import { openDocument, useDocument } from '../document.ts';
import { openRoom } from '../view.ts';
import { partsOf } from './storage/art-parts.ts';
import { RECORD_VERSION, freshId, type Draft, type SoundEntry } from './storage/records.ts';

/** Ties the open document to its record in the library. */
interface Session extends Pick<Draft, 'id' | 'writer' | 'base'> {
  /** The document that storage is known to hold; null while that is in doubt. */
  readonly stored: Dungeon | null;
  /** A document that also exists outside the browser, as a file or an example. */
  readonly onFile: Dungeon | null;
  /** Why the last save failed. */
  readonly failure: string | null;
  /** Rises whenever another dungeon is opened, for views that should then start afresh. */
  readonly openings: number;
}

export type Opening = Pick<Session, 'id' | 'base' | 'stored' | 'onFile'> & { dungeon: Dungeon };

export const useSession = create<Session>(() => ({
  id: '',
  writer: '',
  base: null,
  stored: null,
  onFile: null,
  failure: null,
  openings: 0,
}));

/** Calls the listener whenever another dungeon is opened. */
export function onOpening(listener: () => void): void {
  useSession.subscribe(({ openings }, before) => openings !== before.openings && listener());
}

/** The document without the gesture under way, which may yet be cancelled. */
export function settledDungeon(state = useDocument.getState()): Dungeon {
  return state.beforeGesture ?? state.dungeon;
}

export const isSaved = (): boolean => useSession.getState().stored === settledDungeon();

/** Whether the open work exists nowhere else. */
export const isOnlyCopy = (): boolean =>
  !isSaved() && useSession.getState().onFile !== settledDungeon();

export const openingOfEntry = ({ id, revision, dungeon }: SoundEntry): Opening => ({
  id,
  base: revision,
  stored: dungeon,
  onFile: null,
  dungeon,
});

export const openingOfNew = (dungeon: Dungeon): Opening => ({
  id: freshId(),
  base: null,
  stored: null,
  onFile: dungeon,
  dungeon,
});

/** With null for its art, the file still opens if it is all that can be rescued. */
function contentOf(dungeon: Dungeon): Pick<Draft, 'file' | 'artKeys' | 'artParts'> {
  const parts = dungeon.art && partsOf(dungeon.art);
  const file = dungeonText(dungeon, () => 'null');
  return { file, ...(parts && { artKeys: parts.keys, artParts: parts.texts }) };
}

/** Replaces the open document. A lone room opens at the room scale unless `roomId` says otherwise. */
export function beginSession({ dungeon, ...opening }: Opening, roomId?: string | null): void {
  const room =
    roomId === undefined && dungeon.rooms.length === 1
      ? dungeon.rooms[0]
      : findRoom(dungeon, roomId ?? null);
  // Fills the writer's caches now, so that the first stroke's save is as quick as the rest.
  contentOf(dungeon);
  openRoom(null);
  openDocument(dungeon);
  useSession.setState(({ openings, failure }) => ({
    ...opening,
    writer: freshId(),
    failure: opening.stored ? null : failure,
    openings: openings + 1,
  }));
  openRoom(room?.id ?? null);
}

let lastSequence = 0;

export function draftOf(
  dungeon: Dungeon,
  { id, writer, base }: Pick<Draft, 'id' | 'writer' | 'base'> = useSession.getState(),
): Draft {
  const [sequence, savedAt] = [++lastSequence, Date.now()];
  return { version: RECORD_VERSION, id, base, writer, sequence, savedAt, ...contentOf(dungeon) };
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs saves and library changes one after another, in the order asked for. */
export function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const turn = lastTurn.then(task);
  lastTurn = turn.catch(() => undefined);
  return turn;
}
