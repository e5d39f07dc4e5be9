import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import { buildRows, nearestTo, pointId, shifted, type Point } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { groupBy, leastBy, mostBy } from '../../model/lists.ts';
import { centreOf } from '../../model/rects.ts';
import { MIN_ROOM_SIDE, type Room } from '../../model/room.ts';
import { withDetails, withGround } from '../../model/things.ts';
import { DOOR, FLOOR, VOID, type Tile } from '../../model/tiles.ts';
import { kindsFor, withKindsUsed, type ImportedKinds } from '../grid/kinds.ts';
import { assignedTo, type Swatch } from '../grid/meanings.ts';
import { isRecord, type Format, type Reading, type Source } from '../source.ts';
import { accountFor } from './account.ts';
import { floorPlanOf, type Area, type FloorPlan } from './areas.ts';
import { parseOnePage, type DoorType, type Doorway, type Note } from './parse.ts';

/** The generator lays water and columns without regard to the way, so neither may block it. */
const SCENERY = [
  { id: 'water', name: 'Water', meaning: 'floor:Shallow water' },
  { id: 'column', name: 'Column', meaning: 'prop:Column' },
] as const;

/** A link says all that there is to say of these. */
const SELF_EVIDENT: readonly DoorType[] = ['door', 'open doorway', 'secret door'];

/** What lies on the floor, by `pointId`. */
interface Contents {
  readonly tiles: ReadonlyMap<string, Tile>;
  readonly ground: ReadonlyMap<string, Tile>;
  readonly remarks: ReadonlyMap<string, string>;
}

/** The cells that a point lies in, or between. */
const cellsAround = ({ x, y }: Point): Point[] =>
  [Math.floor(y), Math.ceil(y) - 1].flatMap((row) =>
    [Math.floor(x), Math.ceil(x) - 1].map((column) => ({ x: column, y: row })),
  );

const middleOf = (cell: Point): Point => shifted(cell, { x: 0.5, y: 0.5 });

/** A column stands between cells. It takes the free one nearest the wall, which keeps rows in line. */
function columnCells(columns: readonly Point[], plan: FloorPlan, busy: ReadonlySet<string>) {
  const taken = new Set(busy);
  return columns.flatMap((column) => {
    const free = cellsAround(column).filter(
      (cell) => plan.areaAt(cell) && !taken.has(pointId(cell)),
    );
    const cell = mostBy(free, (each) => {
      const [{ x, y }, centre] = [middleOf(each), centreOf(plan.areaAt(each)!.bounds)];
      return Math.hypot(x - centre.x, y - centre.y);
    });
    if (cell) taken.add(pointId(cell));
    return cell ?? [];
  });
}

function remarksOn({ passages, inner, outlets }: FloorPlan): Map<string, string> {
  const remark = (cell: Point, { type }: Doorway) =>
    [pointId(cell), `${type[0]!.toUpperCase()}${type.slice(1)}.`] as const;
  return new Map([
    ...passages
      .filter(({ door }) => !SELF_EVIDENT.includes(door.type))
      .flatMap(({ door, ends }) => ends.map((end) => remark(end, door))),
    ...[...inner, ...outlets]
      .filter(({ type }) => type !== 'open doorway')
      .map((door) => remark(door, door)),
  ]);
}

const inWords = (notes: readonly Note[]): string[] =>
  notes.map(({ ref, text }) => (ref ? `${ref}. ${text}` : text));

function roomOf(area: Area, number: number, contents: Contents, { kit }: ImportedKinds): Room {
  const { x, y, width, height } = area.bounds;
  const size = { width: Math.max(width, MIN_ROOM_SIDE), height: Math.max(height, MIN_ROOM_SIDE) };
  const own = new Set(area.cells.map(pointId));
  const idOf = (point: Point): string => pointId(shifted(point, { x, y }));
  const rows = buildRows(size, (point) =>
    own.has(idOf(point)) ? (contents.tiles.get(idOf(point)) ?? FLOOR) : VOID,
  );
  const details = area.cells.flatMap((cell) => {
    const notes = contents.remarks.get(pointId(cell));
    return notes ? { x: cell.x - x, y: cell.y - y, notes } : [];
  });
  const room: Room = {
    id: `r${number}`,
    name: `${area.isChamber ? 'Chamber' : 'Corridor'} ${number}`,
    x,
    y,
    rows,
  };
  const groundAt = (point: Point): Tile => contents.ground.get(idOf(point)) ?? FLOOR;
  return withDetails(withGround(room, groundAt, kit), details);
}

function withNotes(room: Room, notes: readonly Note[] = []): Room {
  if (notes.length === 0) return room;
  const name = notes[0]!.ref ? `Room ${notes[0]!.ref}` : room.name;
  return { ...room, name, notes: inWords(notes).join('\n') };
}

function readOnePage({ json, title }: Source, reading: Reading): Dungeon {
  const file = parseOnePage(json);
  const plan = floorPlanOf(file);
  const { areas, areaAt, passages, outlets } = plan;
  if (areas.length === 0) throw new InputError('it has no floor');

  const outward = outlets.filter(({ type }) => type === 'way outside');
  const start = leastBy(outward, ({ x, y }) => Math.hypot(x, y));
  const stairs = outlets.find(({ type }) => type === 'stairs down');
  const ending = file.rects.find(({ isEnding }) => isEnding);
  const exit =
    stairs ??
    (ending &&
      nearestTo(
        shifted(centreOf(ending), { x: -0.5, y: -0.5 }),
        areas.flatMap(({ cells }) => cells),
      ));
  const doors = [
    ...passages.flatMap(({ ends }) => ends),
    ...outlets.filter((door) => door !== start && door !== stairs),
  ].map(pointId);
  const busy = new Set([...doors, ...[start, exit].flatMap((cell) => (cell ? pointId(cell) : []))]);
  const places = {
    water: file.water.filter((cell) => areaAt(cell) && !busy.has(pointId(cell))),
    column: columnCells(file.columns, plan, busy),
  };

  const scenery = SCENERY.map((each) => ({
    ...each,
    meaning: assignedTo(each, reading.mapping) ?? each.meaning,
  }));
  const imported = kindsFor(scenery);
  const laid = scenery.flatMap(({ id, meaning }) => {
    const tile = imported.tileOf(meaning);
    return tile ? places[id].map((cell) => [pointId(cell), tile] as const) : [];
  });
  const contents = {
    tiles: new Map([...laid, ...doors.map((id) => [id, DOOR] as const)]),
    ground: new Map(laid.filter(([, tile]) => imported.kit.isGround(tile))),
    remarks: remarksOn(plan),
  };
  const notes = groupBy(file.notes, (note) => cellsAround(note).map(areaAt).find(Boolean));
  const ids = new Map(areas.map((area, at) => [area, `r${at + 1}`]));
  const spotOf = (cell: Point): Spot => {
    const area = areaAt(cell)!;
    return { room: ids.get(area)!, x: cell.x - area.bounds.x, y: cell.y - area.bounds.y };
  };
  const links = passages.map(({ door, ends }, at): Link => ({
    id: `l${at + 1}`,
    from: spotOf(ends[0]),
    to: spotOf(ends[1]),
    ...(door.type === 'secret door' && { secret: true }),
  }));
  const astray = notes.get(undefined) ?? [];
  const story = [file.story, ...inWords(astray)].filter(Boolean).join('\n');
  const dungeon: Dungeon = {
    name: file.title || title,
    ...(story && { notes: story }),
    start: start ? spotOf(start) : null,
    exit: exit ? spotOf(exit) : null,
    rooms: areas.map((area, at) =>
      withNotes(roomOf(area, at + 1, contents, imported), notes.get(area)),
    ),
    links,
    keys: [],
  };

  reading.offer(
    scenery.map((each): Swatch => ({
      ...each,
      label: each.name,
      count: places[each.id].length,
      isGuess: !reading.mapping.has(each.id),
      places: () => Int32Array.from(places[each.id].flatMap(({ x, y }) => [x, y])),
    })),
  );
  reading.account(
    accountFor(file, plan, {
      water: places.water.length,
      columns: places.column.length,
      notes: file.notes.length - astray.length,
      start,
      stairs,
      hasExit: Boolean(exit),
    }),
  );
  return withKindsUsed(dungeon, imported);
}

export const watabouFormat: Format = {
  description: 'Watabou’s One Page Dungeon',
  recognises: ({ json }) => isRecord(json) && 'rects' in json && 'doors' in json,
  read: readOnePage,
};
