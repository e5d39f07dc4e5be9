import { useRef, useState, type KeyboardEvent } from 'react';

interface NameFieldProps {
  readonly label: string;
  readonly name: string;
  readonly className?: string;
  readonly autoFocus?: boolean;
  readonly onRename: (name: string) => void;
  readonly onDone?: () => void;
}

/** Enter or leaving the field renames; Escape or an empty field keeps the old name. */
export function NameField({
  label,
  name,
  className = '',
  onRename,
  onDone,
  ...rest
}: NameFieldProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const isCancelled = useRef(false);

  function finish(): void {
    const wanted = typed?.trim();
    if (wanted && !isCancelled.current) onRename(wanted);
    isCancelled.current = false;
    setTyped(null);
    onDone?.();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    isCancelled.current = event.key === 'Escape';
    event.currentTarget.blur();
  }

  return (
    <input
      className={`input ${className}`}
      aria-label={label}
      placeholder="Untitled"
      spellCheck={false}
      value={typed ?? name}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={finish}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}
