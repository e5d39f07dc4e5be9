import { keyLabels } from '../../state/commands/shortcuts.ts';

/** A shortcut, drawn as key caps. */
export function Keys({ shortcut }: { readonly shortcut: string }) {
  return (
    <span className="keys">
      {keyLabels(shortcut).map((label) => (
        <kbd key={label}>{label}</kbd>
      ))}
    </span>
  );
}
