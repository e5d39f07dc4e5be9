import { useState, type CSSProperties, type FocusEvent, type KeyboardEvent } from 'react';
import { indexOfCell, type Axis, type Cell } from '../../evolve/axes.ts';
import type { Findings, SearchSession } from '../../state/suggestions/session.ts';
import { AxisLabels } from './AxisLabels.tsx';
import type { Presenter } from './presenter.ts';
import { SuggestionCell, type Placed } from './SuggestionCell.tsx';

export interface SessionProps<Target, Value> {
  readonly session: SearchSession<Target, Value>;
  readonly presenter: Presenter<Value>;
}

/** Locked suggestions take their cells first. Those whose cell is taken go to a row of their own. */
function arrange<Value>(
  findings: Findings<unknown, Value> | null,
  axes: readonly Axis[],
  isInView: (cell: Cell) => boolean,
) {
  const cells = new Map<number, Placed<Value>>(findings?.elites);
  const crowdedOut: Placed<Value>[] = [];
  for (const suggestion of findings?.locked ?? []) {
    const index =
      suggestion.cell && isInView(suggestion.cell) ? indexOfCell(axes, suggestion.cell) : null;
    if (index === null || cells.get(index)?.favourite !== undefined) crowdedOut.push(suggestion);
    else cells.set(index, suggestion);
  }
  return { cells, crowdedOut };
}

const cellsOf = (grid: Element): HTMLElement[] => [
  ...grid.querySelectorAll<HTMLElement>('[role=gridcell]'),
];

function moveFocus(event: KeyboardEvent<HTMLElement>, from: number, columns: number): void {
  const column = from % columns;
  const steps: Record<string, number> = {
    ArrowLeft: column > 0 ? -1 : 0,
    ArrowRight: column < columns - 1 ? 1 : 0,
    ArrowUp: -columns,
    ArrowDown: columns,
    Home: -column,
    End: columns - 1 - column,
  };
  const step = steps[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const cell = cellsOf(event.currentTarget)[from + step];
  (cell?.querySelector('button') ?? cell)?.focus();
}

/** For a column and a row, the bins to show of any further axes. Null leaves the place blank. */
export type Slice = (x: number, y: number) => Cell | null;

export interface GridProps<Target, Value> extends SessionProps<Target, Value> {
  readonly slice?: Slice | undefined;
  /** The cells are filled by rank, so the axes give only their number. */
  readonly isRanked?: boolean | undefined;
}

const FLAT: Slice = () => [];

export function SuggestionGrid<Target, Value>({
  session,
  presenter,
  slice = FLAT,
  isRanked = false,
}: GridProps<Target, Value>) {
  const findings = session.useState((state) => state.findings);
  const axes = session.useState((state) => state.findings?.axes ?? state.axes);
  const [focused, setFocused] = useState(0);
  const [across, up] = axes as [Axis, Axis];
  const words = (axis: Axis) => presenter.dimensions[axis.dimension]!;
  const isInView = ([x = 0, y = 0, ...further]: Cell) => slice(x, y)?.join() === further.join();
  const { cells, crowdedOut } = arrange(findings, axes, isInView);
  const targetCell = findings?.status.targetCell;
  const ownCell = targetCell && !isRanked && isInView(targetCell) ? targetCell : undefined;
  const tabStop = Math.min(focused, across.bins * up.bins + crowdedOut.length - 1);
  // An obstacle is explained once, over the grid.
  const hasSettled = findings?.isResting && !findings.status.obstacle;
  const unfilled = hasSettled ? `No ${presenter.noun} found with this mix` : '';
  const shared = { session, presenter };

  const placeOf = (cell: Cell): string =>
    [across, up]
      .map((axis, i) => `${words(axis).label} ${cell[i]! + 1} of ${axis.bins}`)
      .join(', ');

  const renderLabels = (className: string, index: number) =>
    !isRanked && (
      <AxisLabels
        className={className}
        ends={words(axes[index]!).ends}
        bins={axes[index]!.bins}
        ownBin={ownCell?.[index]}
      />
    );

  function renderCell(x: number, row: number) {
    const y = up.bins - 1 - row;
    const further = slice(x, y);
    const cell = [x, y, ...(further ?? [])];
    const suggestion = further ? cells.get(indexOfCell(axes, cell)) : undefined;
    return (
      <SuggestionCell
        key={x}
        {...shared}
        suggestion={suggestion}
        place={isRanked ? `Row ${row + 1}, column ${x + 1}` : placeOf(cell)}
        emptyText={suggestion || isRanked ? '' : (presenter.whyEmpty?.(axes, cell) ?? unfilled)}
        holdsTarget={cell.join() === ownCell?.join()}
        isTabStop={row * across.bins + x === tabStop}
      />
    );
  }

  const noteFocus = ({ currentTarget, target }: FocusEvent) =>
    setFocused(
      Math.max(
        0,
        cellsOf(currentTarget).findIndex((cell) => cell.contains(target)),
      ),
    );

  return (
    <div className="suggestion-plot" data-ranked={isRanked || undefined}>
      {renderLabels('axis-up', 1)}
      <div
        role="grid"
        aria-label="Suggestions"
        className="suggestion-grid"
        data-revision={findings?.revision}
        style={{ '--columns': across.bins } as CSSProperties}
        onFocus={noteFocus}
        onKeyDown={(event) => moveFocus(event, tabStop, across.bins)}
      >
        {Array.from({ length: up.bins }, (_, row) => (
          <div role="row" key={row} className="suggestion-row">
            {Array.from({ length: across.bins }, (_, x) => renderCell(x, row))}
          </div>
        ))}
        {crowdedOut.length > 0 && (
          <div role="row" className="suggestion-row suggestion-shelf">
            {crowdedOut.map((suggestion, i) => (
              <SuggestionCell
                key={i}
                {...shared}
                suggestion={suggestion}
                place="Also locked"
                emptyText=""
                holdsTarget={false}
                isTabStop={across.bins * up.bins + i === tabStop}
              />
            ))}
          </div>
        )}
      </div>
      {renderLabels('axis-across', 0)}
    </div>
  );
}
