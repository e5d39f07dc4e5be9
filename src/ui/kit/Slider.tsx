import { Slider as Radix } from 'radix-ui';
import { Field, type Labelled } from './Field.tsx';

interface SliderProps extends Labelled {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly disabled?: boolean;
  /** Words the value that is shown and read out. */
  readonly format?: (value: number) => string;
  readonly onChange: (value: number) => void;
}

export function Slider({
  label,
  hideLabel,
  value,
  format = String,
  onChange,
  ...rest
}: SliderProps) {
  return (
    <Field label={label} hideLabel={hideLabel}>
      <Radix.Root
        className="slider"
        value={[value]}
        onValueChange={([next = value]) => onChange(next)}
        {...rest}
      >
        <Radix.Track className="slider-track">
          <Radix.Range className="slider-range" />
        </Radix.Track>
        <Radix.Thumb className="slider-thumb" aria-label={label} aria-valuetext={format(value)} />
      </Radix.Root>
      <span className="slider-value" aria-hidden>
        {format(value)}
      </span>
    </Field>
  );
}
