import { MoveRight, MoveUp } from 'lucide-react';
import { MAX_BINS, MIN_BINS } from '../../evolve/axes.ts';
import { Select, Tooltip } from '../kit/index.ts';
import type { SessionProps } from './SuggestionGrid.tsx';

const DIRECTIONS = [
  { name: 'Horizontal axis', bins: 'Columns', Icon: MoveRight },
  { name: 'Vertical axis', bins: 'Rows', Icon: MoveUp },
];

const BIN_OPTIONS = Array.from({ length: MAX_BINS - MIN_BINS + 1 }, (_, i) => ({
  value: `${MIN_BINS + i}`,
  label: `${MIN_BINS + i}`,
}));

export function AxisControls<Target, Value>({ session, presenter }: SessionProps<Target, Value>) {
  const axes = session.useState((state) => state.axes);
  const options = Object.entries(presenter.dimensions).map(([value, { label, description }]) => ({
    value,
    label,
    hint: description,
  }));
  return (
    <div className="axis-controls">
      {DIRECTIONS.map(({ name, bins, Icon }, index) => {
        const axis = axes[index]!;
        const { technicalName, description } = presenter.dimensions[axis.dimension]!;
        return (
          <div key={name} className="axis-control">
            <Icon aria-hidden className="muted" />
            <Tooltip label={`${name}: ${technicalName}`} hint={description} side="top">
              <span className="axis-dimension">
                <Select
                  label={name}
                  hideLabel
                  value={axis.dimension}
                  options={options}
                  onChange={(dimension) => session.setAxis(index, { ...axis, dimension })}
                />
              </span>
            </Tooltip>
            <Tooltip label={bins} side="top">
              <span>
                <Select
                  label={bins}
                  hideLabel
                  value={`${axis.bins}`}
                  options={BIN_OPTIONS}
                  onChange={(count) => session.setAxis(index, { ...axis, bins: Number(count) })}
                />
              </span>
            </Tooltip>
          </div>
        );
      })}
    </div>
  );
}
