import { unreachableTiles, type Checks } from '../analysis/dungeon/quick-checks.ts';
import { RoomAnalyser } from '../analysis/room/analyser.ts';
import { DIMENSION_IDS, DIMENSIONS, type DimensionId } from '../analysis/room/dimensions/index.ts';
import { reportRoom, type RoomReport } from '../analysis/room/report.ts';
import { sizeOf, type Point, type Rows } from '../model/grid.ts';
import { kitOf } from '../model/kit.ts';
import { clampToUnit } from '../model/numbers.ts';
import type { Room } from '../model/room.ts';
import { DOOR } from '../model/tiles.ts';
import { frameOf } from '../searches/room/frame.ts';
import { currentDungeon } from './document.ts';
import { useView } from './view.ts';

/** Only the latest is kept: the history holds on to old rows, and reports are large. */
function latestOnly<In, Out>(compute: (value: In) => Out): (value: In) => Out {
  let latest: { value: In; result: Out } | undefined;
  return (value) =>
    (latest?.value === value ? latest : (latest = { value, result: compute(value) })).result;
}

const reportsAgainst = latestOnly((target: Rows) => ({
  own: reportRoom(target),
  ofPreview: latestOnly((preview: Rows) => reportRoom(preview, target)),
}));

const plain = (rows: Rows): Rows => kitOf(currentDungeon()).plainRows(rows);

/** The analysis of a room, or of a preview compared with it. */
export function reportOf(rows: Rows, preview: Rows | null = null): RoomReport {
  const reports = reportsAgainst(plain(rows));
  return preview ? reports.ofPreview(plain(preview)) : reports.own;
}

/** What the meters and the grid's axes go by: the room within its outer wall, by each dimension's gauge if it has one. */
function gaugesIn(rows: Rows): Partial<Record<DimensionId, number>> {
  const room = RoomAnalyser.of(frameOf({ rows }).target.rows);
  const readings = DIMENSION_IDS.flatMap((id) => {
    const { gauge } = DIMENSIONS[id];
    return gauge ? [[id, clampToUnit(gauge(room, room)())] as const] : [];
  });
  return Object.fromEntries(readings);
}

const gauges = new WeakMap<Rows, ReturnType<typeof gaugesIn>>();

/** The dimensions of a room, or of a preview of it, as the meters show them. */
export function readingsOf(rows: Rows, preview: Rows | null = null): RoomReport['dimensions'] {
  const shown = plain(preview ?? rows);
  if (!gauges.has(shown)) gauges.set(shown, gaugesIn(shown));
  return reportOf(rows, preview).dimensions.map((dimension) => ({
    ...dimension,
    value: gauges.get(shown)![dimension.id] ?? dimension.value,
  }));
}

/** The preview, unless it is left over from before a resize. */
export function usePreview({ rows }: Room): Rows | null {
  const preview = useView((view) => view.preview);
  return preview?.length === rows.length && sizeOf(preview).width === sizeOf(rows).width
    ? preview
    : null;
}

export interface RoomFindings {
  /** Tiles that no door leads to, or that a player cannot get to from the start. */
  readonly unreachable: readonly Point[];
  /** No player gets into the room at all. Its tiles are then not listed for that reason. */
  readonly isCutOff: boolean;
  readonly problems: readonly string[];
  /** How many more the dungeon has. */
  readonly elsewhere: number;
}

/** What the room's analysis and the dungeon's checks find in a room, each thing once. */
function collectFindings(room: Room, checks: Checks): RoomFindings {
  const report = reportOf(room.rows);
  const here = checks.problems.filter(({ at }) => at?.room === room.id);
  const isCutOff = here.some(({ kind }) => kind === 'room-unreachable');
  const keyOf = ({ x, y }: Point) => `${x},${y}`;
  const sealed = new Set(report.unreachable.map(keyOf));
  const further = isCutOff
    ? []
    : unreachableTiles(checks, room.id).filter((tile) => !sealed.has(keyOf(tile)));
  const news = here.filter(({ kind }) => kind !== 'sealed-pocket' || further.length > 0);
  // A room without doors that a player gets into holds the start, and needs none.
  const isSelfContained =
    !isCutOff &&
    !room.rows.some((row) => row.includes(DOOR)) &&
    !checks.problems.some(({ kind }) => kind === 'no-start');
  return {
    unreachable: [...report.unreachable, ...further],
    isCutOff,
    problems: [
      ...(isSelfContained ? [] : report.problems).map((words) => `${words}.`),
      ...news.map(({ message }) => message),
    ],
    elsewhere: checks.problems.filter(({ at }) => at && at.room !== room.id).length,
  };
}

const findingsIn = latestOnly((checks: Checks) =>
  latestOnly((room: Room) => collectFindings(room, checks)),
);

export const findingsOf = (room: Room, checks: Checks): RoomFindings => findingsIn(checks)(room);
