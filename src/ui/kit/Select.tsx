import { ChevronDown } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { Field, type Labelled } from './Field.tsx';

export interface SelectOption<Value extends string> {
  readonly value: Value;
  readonly label: string;
  /** A tooltip, in the list and on the closed control. */
  readonly hint?: string;
}

interface SelectProps<Value extends string> extends Labelled {
  readonly title?: string;
  readonly disabled?: boolean;
  /** For a choice that edits the dungeon: keys open the list, so that no option is taken in passing. */
  readonly opensOnKeys?: boolean;
  readonly value: Value;
  readonly options: readonly SelectOption<Value>[];
  readonly onChange: (value: Value) => void;
}

/** The keys with which a closed list takes another option at once. */
const STEPPING_KEYS = /^(\S|Arrow.*|Page.*|Home|End)$/u;

function openList(event: KeyboardEvent<HTMLSelectElement>): void {
  const { key, ctrlKey, metaKey, altKey, currentTarget: select } = event;
  if (ctrlKey || metaKey || altKey || !STEPPING_KEYS.test(key) || !('showPicker' in select)) return;
  event.preventDefault();
  select.showPicker();
}

/**
 * The browser's own list. Radix's hides the page from screen readers while it is open, and on
 * closing restyles all of it, which would delay a new grid.
 */
export function Select<Value extends string>(props: SelectProps<Value>) {
  const { label, hideLabel, options, opensOnKeys, onChange, ...rest } = props;
  return (
    <Field label={label} hideLabel={hideLabel}>
      <span className="select">
        <select
          className="button"
          aria-label={label}
          title={options.find(({ value }) => value === props.value)?.hint}
          onChange={({ target }) => onChange(target.value as Value)}
          onKeyDown={opensOnKeys ? openList : undefined}
          {...rest}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value} title={option.hint}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown aria-hidden />
      </span>
    </Field>
  );
}
