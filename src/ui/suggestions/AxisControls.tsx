import { MoveRight, MoveUp } from 'lucide-react';
import { MAX_BINS, MIN_BINS } from '../../evolve/axes.ts';
import { Select } from '../kit/index.ts';
import type { GridProps } from './SuggestionGrid.tsx';

const DIRECTIONS = [
  { name: 'Horizontal axis', bins: 'Columns', Icon: MoveRight },
  { name: 'Vertical axis', bins: 'Rows', Icon: MoveUp },
];

const BIN_COUNTS = Array.from({ length: MAX_BINS - MIN_BINS + 1 }, (_, i) => `${MIN_BINS + i}`).map(
  (count) => ({ value: count, label: count }),
);

export function AxisControls<Target, Value>({
  session,
  presenter,
  isRanked,
}: GridProps<Target, Value>) {
  const axes = session.useState((state) => state.axes);
  const dimensions = Object.entries(presenter.dimensions).map(
    ([value, { label, description }]) => ({ value, label, hint: description }),
  );
  return (
    <div className="axis-controls" data-ranked={isRanked || undefined}>
      {DIRECTIONS.map(({ name, bins, Icon }, index) => {
        const axis = axes[index]!;
        const { technicalName, description } = presenter.dimensions[axis.dimension]!;
        return (
          <div key={name} className="axis-control">
            {!isRanked && (
              <>
                <Icon aria-hidden className="muted" />
                <Select
                  label={name}
                  hideLabel
                  title={`${description} In the papers: ${technicalName}.`}
                  value={axis.dimension}
                  options={dimensions}
                  onChange={(dimension) => session.setAxis(index, { ...axis, dimension })}
                />
              </>
            )}
            <Select
              label={bins}
              hideLabel={!isRanked}
              title={bins}
              value={`${axis.bins}`}
              options={BIN_COUNTS}
              onChange={(count) => session.setAxis(index, { ...axis, bins: Number(count) })}
            />
          </div>
        );
      })}
    </div>
  );
}
