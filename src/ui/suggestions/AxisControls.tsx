import { ChevronDown, MoveRight, MoveUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_BINS, MIN_BINS } from '../../evolve/axes.ts';
import type { SessionProps } from './SuggestionGrid.tsx';

const DIRECTIONS = [
  { name: 'Horizontal axis', bins: 'Columns', Icon: MoveRight },
  { name: 'Vertical axis', bins: 'Rows', Icon: MoveUp },
];

const BIN_COUNTS = Array.from({ length: MAX_BINS - MIN_BINS + 1 }, (_, i) => MIN_BINS + i);

interface PickerProps {
  readonly label: string;
  readonly title: string;
  readonly value: string | number;
  readonly onChange: (value: string) => void;
  readonly children: ReactNode;
}

/** The browser's own list: closing the kit's restyles the whole page, which would delay the new grid. */
function Picker({ label, onChange, ...rest }: PickerProps) {
  return (
    <span className="axis-picker">
      <select
        className="button"
        aria-label={label}
        onChange={({ target }) => onChange(target.value)}
        {...rest}
      />
      <ChevronDown aria-hidden />
    </span>
  );
}

export function AxisControls<Target, Value>({ session, presenter }: SessionProps<Target, Value>) {
  const axes = session.useState((state) => state.axes);
  return (
    <div className="axis-controls">
      {DIRECTIONS.map(({ name, bins, Icon }, index) => {
        const axis = axes[index]!;
        const { technicalName, description } = presenter.dimensions[axis.dimension]!;
        return (
          <div key={name} className="axis-control">
            <Icon aria-hidden className="muted" />
            <Picker
              label={name}
              title={`${description} In the papers: ${technicalName}.`}
              value={axis.dimension}
              onChange={(dimension) => session.setAxis(index, { ...axis, dimension })}
            >
              {Object.entries(presenter.dimensions).map(([id, words]) => (
                <option key={id} value={id} title={words.description}>
                  {words.label}
                </option>
              ))}
            </Picker>
            <Picker
              label={bins}
              title={bins}
              value={axis.bins}
              onChange={(count) => session.setAxis(index, { ...axis, bins: Number(count) })}
            >
              {BIN_COUNTS.map((count) => (
                <option key={count}>{count}</option>
              ))}
            </Picker>
          </div>
        );
      })}
    </div>
  );
}
