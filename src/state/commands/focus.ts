import type { Command } from './command.ts';

const find = (selector: string) => document.querySelector<HTMLElement>(selector);

const findCanvas = () => find('.viewport-surface');

export const focusCanvas = (): void => findCanvas()?.focus();

const ACTING_KEYS = ['Enter', ' ', 'Escape', 'Delete', 'Backspace'];

/** The focus is nowhere once a key has ended a field or removed its own button. The canvas takes it. */
export function catchLostFocus(signal: AbortSignal): void {
  const rescue = () => document.activeElement === document.body && focusCanvas();
  // Space presses a button only after it is released.
  addEventListener('keyup', ({ key }) => ACTING_KEYS.includes(key) && setTimeout(rescue), {
    signal,
  });
  addEventListener('keydown', ({ key }) => key.startsWith('Arrow') && rescue(), { signal });
}

function switchPane(): void {
  const target = document.activeElement?.closest('#side-pane')
    ? findCanvas()
    : (find('#side-pane [role=grid] [tabindex="0"]') ?? find('#side-pane [aria-selected=true]'));
  target?.focus({ focusVisible: true });
}

/** Saves a dozen presses of Tab between painting and choosing. */
export const switchPaneCommand: Command = {
  id: 'switch-pane',
  label: 'Go to the suggestions, or back',
  group: 'General',
  shortcuts: ['F6'],
  run: switchPane,
};
