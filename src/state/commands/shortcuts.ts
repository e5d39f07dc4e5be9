type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const IS_APPLE = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_LABELS: Readonly<Record<string, string>> = {
  Mod: IS_APPLE ? 'Cmd' : 'Ctrl',
  Alt: IS_APPLE ? 'Option' : 'Alt',
  Escape: 'Esc',
};

/** A plus at the very end is the key itself. */
const partsOf = (shortcut: string): string[] => shortcut.split(/\+(?!$)/);

const isLetter = (key: string): boolean => /^[a-z]$/i.test(key);

function keyOf({ key, code }: KeyPress): string {
  if (key === ' ') return 'Space';
  if (isLetter(key)) return key.toUpperCase();
  // Layouts without Latin letters go by the key's place.
  if (/^\p{L}$/u.test(key) && code.startsWith('Key')) return code.slice('Key'.length);
  return key;
}

/** The shortcuts that a key press may stand for, the likeliest first. */
export function shortcutsOf(press: KeyPress): string[] {
  const key = keyOf(press);
  // Which symbols need Shift depends on the layout, so it does not count for them.
  const isSymbol = key.length === 1 && !isLetter(key);
  const modifiers =
    (press.ctrlKey || press.metaKey ? 'Mod+' : '') +
    (press.altKey ? 'Alt+' : '') +
    (press.shiftKey && !isSymbol ? 'Shift+' : '');
  // AZERTY types digits only with Shift; its unshifted top row counts too.
  const digit = press.shiftKey ? undefined : /^Digit(\d)$/.exec(press.code)?.[1];
  return (digit && digit !== key ? [key, digit] : [key]).map((name) => modifiers + name);
}

/** The names on the keys, such as ["Ctrl", "Z"]. */
export const keyLabels = (shortcut: string): string[] =>
  partsOf(shortcut).map((part) => KEY_LABELS[part] ?? part);

/** The form that `aria-keyshortcuts` takes. */
export const ariaShortcut = (shortcut: string): string =>
  shortcut.replace('Mod', IS_APPLE ? 'Meta' : 'Control').replace(/\+$/, 'Plus');
