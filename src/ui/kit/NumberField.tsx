import { useState, type KeyboardEvent } from 'react';
import { Field, type Labelled } from './Field.tsx';
import { fitToRange, parseNumber } from './numbers.ts';

interface NumberFieldProps extends Labelled {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly disabled?: boolean;
  /** Also reports each valid number while it is being typed. */
  readonly isLive?: boolean;
  /** Called on Enter, on leaving the field and on the arrow keys, with a value in range. */
  readonly onChange: (value: number) => void;
}

export function NumberField(props: NumberFieldProps) {
  const { label, hideLabel, value, min, max, step = 1, disabled, isLive, onChange } = props;
  const [draft, setDraft] = useState<string | null>(null);
  const typed = draft === null ? value : parseNumber(draft);

  function settle(steps = 0) {
    setDraft(null);
    if (draft === null && steps === 0) return;
    const next = fitToRange((typed ?? value) + steps * step, { min, max, step });
    if (next !== value) onChange(next);
  }

  function type(text: string) {
    setDraft(text);
    const number = parseNumber(text);
    if (isLive && number !== null && number === fitToRange(number, { min, max, step }))
      onChange(number);
  }

  function handleKey(event: KeyboardEvent) {
    if (event.key === 'Enter') settle();
    else if (event.key === 'Escape') setDraft(null);
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      settle(event.key === 'ArrowUp' ? 1 : -1);
    }
  }

  return (
    <Field label={label} hideLabel={hideLabel}>
      <input
        className="input number-field"
        role="spinbutton"
        inputMode={Number.isInteger(step) ? 'numeric' : 'decimal'}
        title={`${min} to ${max}`}
        aria-label={label}
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={value}
        aria-invalid={typed === null || typed < min || typed > max}
        disabled={disabled}
        value={
          draft ?? value.toLocaleString(undefined, { useGrouping: false, numberingSystem: 'latn' })
        }
        onChange={(event) => type(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={() => settle()}
        onKeyDown={handleKey}
      />
    </Field>
  );
}
