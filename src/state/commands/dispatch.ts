import { announce, useAnnouncement } from '../announcements.ts';
import { canRun, type Command } from './command.ts';
import { shortcutsOf } from './shortcuts.ts';

const TEXT_FIELDS =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])';
const OVERLAYS = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox]';
const CONTROLS = 'button, a, input, select, summary, [role=slider], [role=separator], [role=grid]';
const CONTROL_KEYS = /^(Enter| |Arrow.*|Home|End)$/;

const isInside = (event: Event, selector: string): boolean =>
  event.target instanceof Element && event.target.closest(selector) !== null;

/** Whether the keyboard belongs to a text field, a dialog or a menu. */
export const isKeyboardTaken = (event: Event): boolean =>
  isInside(event, TEXT_FIELDS) || isInside(event, OVERLAYS);

/** A tool or a switch chosen away from its button changes out of a screen reader's sight. */
export function runAndAnnounce(command: Command): void {
  const before = useAnnouncement.getState();
  command.run();
  if (command.isActive && useAnnouncement.getState() === before)
    announce(`${command.label} ${command.isActive() ? 'on' : 'off'}`);
}

/** Runs the command that a key press stands for, unless the focused control has a use for it. */
export function dispatchKey(event: KeyboardEvent, commands: readonly Command[]): void {
  if (event.defaultPrevented || event.isComposing) return;
  if (CONTROL_KEYS.test(event.key) && isInside(event, CONTROLS)) return;
  // A list takes plain letters, to jump to an option.
  const isPlainLetter = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  const isTaken = isKeyboardTaken(event) || (isPlainLetter && isInside(event, 'select'));
  const command = shortcutsOf(event)
    .flatMap((shortcut) => commands.filter((each) => each.shortcuts?.includes(shortcut)))
    .find((each) => canRun(each) && (!isTaken || each.worksWhileTyping));
  if (!command) return;
  if (!command.keepsDefault) event.preventDefault();
  if (!event.repeat || command.repeats) runAndAnnounce(command);
}
