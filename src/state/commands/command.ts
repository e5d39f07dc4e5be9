import type { LucideIcon } from 'lucide-react';
import { currentRoom } from '../view.ts';
import type { Watchable } from '../watch.ts';

export type Scale = 'room' | 'dungeon';

/** One thing the designer can do. The same record feeds buttons, menus, keys and the shortcut sheet. */
export interface Command {
  readonly id: string;
  readonly label: string;
  /** Its heading in the shortcut sheet. */
  readonly group: string;
  readonly icon?: LucideIcon;
  /** Like "B", "Delete" or "Mod+Shift+Z". Keys go by `event.key`; Mod is Ctrl, or Cmd on macOS. */
  readonly shortcuts?: readonly string[];
  /** Absent when it applies at both scales. */
  readonly scale?: Scale;
  /** Its shortcuts also work while a text field or a dialog has the focus. */
  readonly worksWhileTyping?: boolean;
  /** Holding its shortcut down runs it again and again. */
  readonly repeats?: boolean;
  /** The browser still does what it does for the shortcut. */
  readonly keepsDefault?: boolean;
  /** Stores that the two tests below read, beyond the document and the view. */
  readonly watches?: readonly Watchable[];
  readonly isAvailable?: () => boolean;
  /** For toggles and tools: whether it is switched on. */
  readonly isActive?: () => boolean;
  readonly run: () => void;
}

export const currentScale = (): Scale => (currentRoom() ? 'room' : 'dungeon');

export const appliesAt = (command: Pick<Command, 'scale'>, scale: Scale): boolean =>
  (command.scale ?? scale) === scale;

export const canRun = (command: Command): boolean =>
  appliesAt(command, currentScale()) && (command.isAvailable?.() ?? true);
