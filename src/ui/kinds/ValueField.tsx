import { useState } from 'react';
import type { Property, PropertyValue } from '../../model/tiles.ts';
import { whyNoValue } from '../../model/validate-kinds.ts';
import { refuse } from '../../state/tools/explain.ts';
import { Select } from '../kit/index.ts';

interface TextFieldProps {
  readonly label: string;
  readonly text: string;
  readonly placeholder?: string;
  readonly onChange: (text: string) => void;
}

/** Reports on Enter, or when it is left. Unlike a name, it may be empty. */
export function TextField({ label, text, placeholder, onChange }: TextFieldProps) {
  const [typed, setTyped] = useState<string | null>(null);
  function finish(): void {
    setTyped(null);
    if (typed !== null && typed !== text) onChange(typed);
  }
  return (
    <input
      className="input"
      aria-label={label}
      placeholder={placeholder}
      value={typed ?? text}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
    />
  );
}

interface ValueFieldProps {
  readonly label: string;
  readonly property: Property;
  readonly value: PropertyValue;
  readonly onChange: (value: PropertyValue) => void;
}

/** The control that suits a property's type. */
export function ValueField({ label, property, value, onChange }: ValueFieldProps) {
  const { type, options = [] } = property;
  if (type === 'boolean')
    return (
      <input
        type="checkbox"
        aria-label={label}
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  if (type === 'choice')
    return (
      <Select
        label={label}
        hideLabel
        value={String(value)}
        options={options.map((option) => ({ value: option, label: option }))}
        onChange={onChange}
      />
    );
  function take(text: string): void {
    const typed =
      type === 'text' ? text : text.trim() === '' ? NaN : Number(text.replace(',', '.'));
    const fault = whyNoValue(property, typed);
    if (fault) refuse(`${fault}.`);
    else onChange(typed);
  }
  return <TextField label={label} text={String(value)} onChange={take} />;
}
