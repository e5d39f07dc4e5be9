import type { Command } from './command.ts';

const find = (selector: string) => document.querySelector<HTMLElement>(selector);

function switchPane(): void {
  const target = document.activeElement?.closest('#side-pane')
    ? find('[role=application]')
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
