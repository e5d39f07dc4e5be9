import { ChevronDown } from 'lucide-react';
import { Field, type Labelled } from './Field.tsx';
import type { SelectOption } from './Select.tsx';

interface NativeSelectProps<Value extends string> extends Labelled {
  readonly title?: string;
  readonly value: Value;
  readonly options: readonly SelectOption<Value>[];
  readonly onChange: (value: Value) => void;
}

/**
 * The browser's own list, whose hints are only tooltips. It is for the first screen: `Select` would
 * add to its script, and on closing restyles the whole page, which would delay a new grid.
 */
export function NativeSelect<Value extends string>(props: NativeSelectProps<Value>) {
  const { label, hideLabel, options, onChange, ...rest } = props;
  return (
    <Field label={label} hideLabel={hideLabel}>
      <span className="native-select">
        <select
          className="button"
          aria-label={label}
          onChange={({ target }) => onChange(target.value as Value)}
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
