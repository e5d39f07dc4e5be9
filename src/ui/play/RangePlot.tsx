import { useMemo } from 'react';
import { Board } from '../../game/board.ts';
import { levelAlong } from '../../game/course.ts';
import { bucketsOf } from '../../game/verdict.ts';
import { shortestWalk, UNREACHED } from '../../game/walks.ts';
import { counted } from '../../model/wording.ts';
import { clustersOf, measuresOf, type Measures } from '../../searches/persona/range.ts';
import { useDocument } from '../../state/document.ts';
import { useCourse } from '../../state/play/course.ts';
import { passes, personaSession, usePersonaView } from '../../state/play/search.ts';
import { useCurrentRoom } from '../../state/view.ts';
import './range-plot.css';

type Measure = keyof Measures;

const LABELS: Readonly<Record<Measure, string>> = {
  monsters: 'Monsters',
  treasures: 'Treasure',
  walk: 'Distance to the exit',
};
const PAIRS: readonly (readonly [Measure, Measure])[] = [
  ['monsters', 'treasures'],
  ['walk', 'monsters'],
  ['walk', 'treasures'],
];
const SIZE = { width: 180, height: 124 };
const PLOT = { left: 32, right: 172, top: 4, bottom: 96 };
const INSET = 9;
const LARGEST_RADIUS = 8;

/** Places the values of a measure between two pixels. */
function scaleOf(values: readonly number[], from: number, to: number) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const step = Math.max(1, Math.ceil((high - low) / 4));
  const ticks = Array.from(
    { length: Math.floor((high - low) / step) + 1 },
    (_, i) => low + i * step,
  );
  const share = (value: number) => (high > low ? (value - low) / (high - low) : 0.5);
  return { ticks, place: (value: number) => from + share(value) * (to - from) };
}

function spanOf(levels: readonly Measures[], measure: Measure): string {
  const values = levels.map((level) => level[measure]);
  return `${LABELS[measure]} from ${Math.min(...values)} to ${Math.max(...values)}`;
}

interface PlotProps {
  readonly pair: readonly [Measure, Measure];
  readonly levels: readonly Measures[];
  readonly own: Measures | null;
}

function Plot({ pair: [across, up], levels, own }: PlotProps) {
  const valuesOf = (measure: Measure) =>
    [...levels, ...(own ? [own] : [])].map((it) => it[measure]);
  const { left, right, top, bottom } = PLOT;
  const xs = scaleOf(valuesOf(across), left + INSET, right - INSET);
  const ys = scaleOf(valuesOf(up), bottom - INSET, top + INSET);
  const clusters = clustersOf(levels, across, up);
  const most = Math.max(...clusters.map(({ count }) => count));
  return (
    <svg
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={`${spanOf(levels, across)}, against ${spanOf(levels, up)}`}
    >
      <rect x={left} y={top} width={right - left} height={bottom - top} rx={4} />
      {xs.ticks.map((tick) => (
        <text key={tick} x={xs.place(tick)} y={bottom + 11}>
          {tick}
        </text>
      ))}
      {ys.ticks.map((tick) => (
        <text key={tick} x={left - 8} y={ys.place(tick) + 3}>
          {tick}
        </text>
      ))}
      <text x={(left + right) / 2} y={SIZE.height - 3}>
        {LABELS[across]}
      </text>
      <text transform={`translate(10 ${(top + bottom) / 2}) rotate(-90)`}>{LABELS[up]}</text>
      {clusters.map(({ x, y, count }) => (
        <circle
          key={`${x},${y}`}
          cx={xs.place(x)}
          cy={ys.place(y)}
          r={Math.max(1.5, LARGEST_RADIUS * Math.sqrt(count / most))}
        >
          <title>{`${counted(count, 'room')}: ${LABELS[across]} ${x}, ${LABELS[up]} ${y}`}</title>
        </circle>
      ))}
      {own && <path d={`M${xs.place(own[across])} ${ys.place(own[up])}m-4-4l8 8m0-8l-8 8`} />}
    </svg>
  );
}

function useOwnMeasures(): Measures | null {
  const room = useCurrentRoom();
  const dungeon = useDocument((state) => state.dungeon);
  const course = useCourse();
  return useMemo(() => {
    const level = room && levelAlong(dungeon, room, course);
    if (typeof level !== 'object') return null;
    const walk = shortestWalk(new Board(level));
    return walk === UNREACHED ? null : measuresOf({ ...level, walk });
  }, [dungeon, room, course]);
}

/** How the rooms that pass the filter, in all slices, spread over each pair of three measures. */
export function RangePlot() {
  const elites = personaSession.useState((state) => state.findings?.elites);
  const filter = usePersonaView((view) => view.filter);
  const own = useOwnMeasures();
  const levels = useMemo(
    () =>
      [...(elites?.values() ?? [])]
        .filter(({ value }) => passes(filter, bucketsOf(value.playtest)))
        .map(({ value }) => measuresOf(value)),
    [elites, filter],
  );
  return (
    <figure className="range-plot" aria-label="Expressive range">
      <div>
        {levels.length > 0 &&
          PAIRS.map((pair) => <Plot key={pair.join()} pair={pair} levels={levels} own={own} />)}
      </div>
      <figcaption className="muted">
        {counted(levels.length, 'room')} in all slices. A larger dot stands for more; × is yours.
      </figcaption>
    </figure>
  );
}
