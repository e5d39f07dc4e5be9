import { ClipboardPaste } from 'lucide-react';
import { create } from 'zustand';
import type { Rect } from '../../model/grid.ts';
import type { Command } from '../commands/command.ts';
import { currentDungeon } from '../document.ts';
import { browserStorage } from '../web-storage.ts';

const KEY = 'undercroft.clipboard';
/** How long a copy counts as the latest, if the system's clipboard cannot tell. */
const FRESH_MS = 600_000;

/** What was copied last, in any tab. */
export interface Copied {
  /** It is checked when it is pasted, since storage may hold anything. */
  readonly piece: object;
  readonly region?: Rect | undefined;
  readonly time: number;
  /** What the system's clipboard was given in its place, if it took it. */
  readonly text?: string;
}

const stored = () => (browserStorage.read(KEY) ?? undefined) as Copied | undefined;

export const useClipboard = create<{ readonly copied: Copied | undefined }>(() => ({
  copied: stored(),
}));

/** Returns whether other tabs have it too. */
export function setCopied(copied: Copied): boolean {
  useClipboard.setState({ copied });
  return browserStorage.write(KEY, copied);
}

let loading: Promise<typeof import('./copy-and-paste.ts')> | undefined;

/** One promise, so that copies and pastes keep their order while it loads. */
const copying = () => (loading ??= import('./copy-and-paste.ts'));

/** Copies rooms, or a region of one. */
export function copy(roomIds: readonly string[], region?: Rect): void {
  const dungeon = currentDungeon();
  // It can be pasted from now on.
  useClipboard.setState({ copied: { piece: {}, time: Date.now() } });
  void copying().then(({ copyFrom }) => copyFrom(dungeon, roomIds, region));
}

/** From the command until the browser has told what the system's clipboard holds. */
let isPasteDue = false;

function pasteIfDue(): void {
  if (isPasteDue) void copying().then(({ paste }) => paste());
  isPasteDue = false;
}

export const pasteCommand: Omit<Command, 'id' | 'group'> = {
  label: 'Paste',
  icon: ClipboardPaste,
  shortcuts: ['Mod+V'],
  keepsDefault: true,
  watches: [useClipboard],
  isAvailable: () => useClipboard.getState().copied !== undefined,
  run() {
    isPasteDue = true;
    // A button brings no paste event.
    setTimeout(pasteIfDue);
  },
};

/** Follows what other tabs copy, and tells our own copy from a map that was copied since. */
export function listenToClipboard(signal: AbortSignal): void {
  const follow = ({ key }: StorageEvent) =>
    key === KEY && useClipboard.setState({ copied: stored() });
  const claim = (event: ClipboardEvent): void => {
    const [{ copied }, { clipboardData }] = [useClipboard.getState(), event];
    const text = clipboardData?.getData('text/plain').replaceAll('\r', '');
    const isLatest = copied?.text
      ? text === copied.text
      : Date.now() - Number(copied?.time) < FRESH_MS;
    if (clipboardData?.files.length || (text && !isLatest)) isPasteDue = false;
    if (isPasteDue) event.stopImmediatePropagation();
    pasteIfDue();
  };
  addEventListener('storage', follow, { signal });
  addEventListener('paste', claim, { signal, capture: true });
}
