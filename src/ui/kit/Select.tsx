import { Check, ChevronDown } from 'lucide-react';
import { Select as Radix } from 'radix-ui';
import { Field, type Labelled } from './Field.tsx';

export interface SelectOption<Value extends string> {
  readonly value: Value;
  readonly label: string;
  /** A quieter second line in the list. */
  readonly hint?: string;
  readonly disabled?: boolean;
}

interface SelectProps<Value extends string> extends Labelled {
  readonly value: Value;
  readonly options: readonly SelectOption<Value>[];
  readonly disabled?: boolean;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>(props: SelectProps<Value>) {
  const { label, hideLabel, value, options, disabled, onChange } = props;
  return (
    <Field label={label} hideLabel={hideLabel}>
      <Radix.Root value={value} disabled={disabled} onValueChange={onChange}>
        <Radix.Trigger className="button select" aria-label={label}>
          <Radix.Value />
          <ChevronDown aria-hidden />
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content
            className="floating menu"
            aria-label={label}
            position="popper"
            sideOffset={4}
          >
            {options.map((option) => (
              <Radix.Item
                key={option.value}
                className="menu-item"
                value={option.value}
                disabled={option.disabled}
              >
                <span className="menu-item-text">
                  <Radix.ItemText>{option.label}</Radix.ItemText>
                  {option.hint && <span className="menu-item-hint">{option.hint}</span>}
                </span>
                {option.value === value && <Check aria-hidden />}
              </Radix.Item>
            ))}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Field>
  );
}
