import { useEffect, useEffectEvent, useState } from 'react';

interface NotesFieldProps {
  readonly label: string;
  readonly notes: string | undefined;
  readonly onChange: (notes: string) => void;
}

/** Reports when it is left or closed, so that a note is one undo step. */
export function NotesField({ label, notes = '', onChange }: NotesFieldProps) {
  const [typed, setTyped] = useState<string | null>(null);

  function finish(): void {
    if (typed !== null && typed.trim() !== notes) onChange(typed.trim());
    setTyped(null);
  }
  const finishLast = useEffectEvent(finish);
  useEffect(() => () => finishLast(), []);

  return (
    <textarea
      className="input notes-field"
      aria-label={label}
      placeholder={label}
      value={typed ?? notes}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
    />
  );
}
