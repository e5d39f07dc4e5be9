import { neighbours, pointId, shifted, type Point, type Rect } from '../../model/grid.ts';
import { enclose, tileRect } from '../../model/rects.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { fitsARoom } from '../round-trip/draft-room.ts';
import type { DoorType, Doorway, FloorRect, OnePageDungeon } from './parse.ts';

/** Floor that becomes one room: a chamber, a corridor, or a chamber with a corridor's stub. */
export interface Area {
  readonly cells: Point[];
  bounds: Rect;
  isChamber: boolean;
}

/** A doorway that becomes a link, between these two cells. */
export interface Passage {
  readonly door: Doorway;
  readonly ends: readonly [Point, Point];
  readonly isMoved?: boolean;
}

export interface FloorPlan {
  readonly areas: readonly Area[];
  readonly areaAt: (cell: Point) => Area | undefined;
  readonly passages: readonly Passage[];
  /** Doorways with floor on one side only, such as the entrance. Each is a cell of that area. */
  readonly outlets: readonly Doorway[];
  /** Doorways that are a cell within an area. */
  readonly inner: readonly Doorway[];
}

/** Those that lose least by lying within a room come first. The rest always stay links. */
const PLAIN_DOORS: readonly DoorType[] = ['open doorway', 'narrow opening', 'steps', 'door'];

const back = ({ x, y }: Point): Point => ({ x: -x, y: -y });
const sidesOf = ({ x, y, way }: Doorway): [Point, Point] => [
  shifted({ x, y }, back(way)),
  shifted({ x, y }, way),
];

/** A round room keeps the cells whose centres lie in its circle, and the lines on which its doors are. */
function cellsOf(rect: FloorRect, doors: ReadonlyMap<string, Doorway>): Point[] {
  const { x: left, y: top, width, height } = rect;
  const isInside = ({ x, y }: Point): boolean =>
    Math.hypot((x + 0.5 - left) / width - 0.5, (y + 0.5 - top) / height - 0.5) <= 0.5 ||
    [
      { x, y: y - top < height / 2 ? top - 1 : top + height },
      { x: x - left < width / 2 ? left - 1 : left + width, y },
    ].some((cell) => doors.has(pointId(cell)));
  return Array.from({ length: width * height }, (_, at) => ({
    x: left + (at % width),
    y: top + Math.floor(at / width),
  })).filter((cell) => !rect.isRound || isInside(cell));
}

class Areas {
  private readonly byCell = new Map<string, Area>();

  readonly at = (cell: Point): Area | undefined => this.byCell.get(pointId(cell));

  all(): Area[] {
    return [...new Set(this.byCell.values())];
  }

  add(area: Area, { x, y }: Point): void {
    area.cells.push({ x, y });
    area.bounds = enclose([area.bounds, tileRect({ x, y })])!;
    this.byCell.set(pointId({ x, y }), area);
  }

  /** An area for each stretch of floor. `floor` tells of each cell whether it is in a chamber. */
  flood(floor: ReadonlyMap<string, { cell: Point; isChamber: boolean }>): void {
    for (const { cell: first } of floor.values()) {
      if (this.at(first)) continue;
      const area: Area = { cells: [], bounds: tileRect(first), isChamber: false };
      this.add(area, first);
      for (const cell of area.cells) {
        area.isChamber ||= floor.get(pointId(cell))!.isChamber;
        for (const next of neighbours(cell))
          if (floor.has(pointId(next)) && !this.at(next)) this.add(area, next);
      }
    }
  }

  /** Makes one area of a doorway and both its sides, unless two chambers or too much would be joined. */
  merge(door: Doorway): boolean {
    const [large, small] = sidesOf(door)
      .map((side) => this.at(side)!)
      .sort((a, b) => b.cells.length - a.cells.length) as [Area, Area];
    if (large !== small) {
      if (large.isChamber && small.isChamber) return false;
      if (!fitsARoom(enclose([large.bounds, small.bounds])!)) return false;
      for (const cell of small.cells) this.add(large, cell);
      large.isChamber ||= small.isChamber;
    }
    this.add(large, door);
    return true;
  }
}

/** A tile carries one link. So a second door of a cell moves along its wall, or keeps its own cell. */
function passagesFor(doors: readonly Doorway[], areas: Areas): Passage[] {
  const wanted = new Set(doors.flatMap(sidesOf).map(pointId));
  const taken = new Set<string>();
  function passageFor(door: Doorway): Passage {
    const ends = sidesOf(door);
    const crowded = ends.findIndex((end) => taken.has(pointId(end)));
    if (crowded < 0) return { door, ends };
    const along = { x: door.way.y, y: door.way.x };
    for (const step of [along, back(along)]) {
      const moved = sidesOf(shifted(door, step));
      const isFree = (end: Point, at: number): boolean =>
        areas.at(end) === areas.at(ends[at]!) &&
        !wanted.has(pointId(end)) &&
        !taken.has(pointId(end));
      if (moved.every(isFree) && !areas.at(shifted(door, step)))
        return { door, ends: moved, isMoved: true };
    }
    areas.add(areas.at(ends[crowded]!)!, door);
    return { door, ends: crowded === 0 ? [door, ends[1]] : [ends[0], door] };
  }
  return doors.map((door) => {
    const passage = passageFor(door);
    for (const end of passage.ends) taken.add(pointId(end));
    return passage;
  });
}

/** Parts the floor into rooms at its doorways, so that every cell stays where it is. */
export function floorPlanOf({ rects, doors: given }: OnePageDungeon): FloorPlan {
  const doors = new Map<string, Doorway>();
  const inner: Doorway[] = [];
  for (const door of given) {
    const isBeside = [door, ...neighbours(door)].some((cell) => doors.has(pointId(cell)));
    if (isBeside) inner.push(door);
    else doors.set(pointId(door), door);
  }
  const floor = new Map<string, { cell: Point; isChamber: boolean }>();
  for (const rect of rects)
    for (const cell of cellsOf(rect, doors))
      if (!doors.has(pointId(cell)))
        floor.set(pointId(cell), { cell, isChamber: Math.min(rect.width, rect.height) > 1 });
  const areas = new Areas();
  areas.flood(floor);

  const outlets: Doorway[] = [];
  const between = new Set<Doorway>();
  for (const door of doors.values()) {
    const [one, other] = sidesOf(door).flatMap((side) => areas.at(side) ?? []);
    if (other) between.add(door);
    else if (one) areas.add(one, outlets[outlets.push(door) - 1]!);
  }
  const mergeWhere = (isDue: (door: Doorway, sides: Area[]) => boolean): void => {
    for (const door of between) {
      const sides = sidesOf(door).map((side) => areas.at(side)!);
      if (!isDue(door, sides) || !areas.merge(door)) continue;
      between.delete(door);
      inner.push(door);
    }
  };
  // The file cuts a corridor in two at each bend.
  mergeWhere(({ type }, sides) => type === 'open doorway' && !sides.some((a) => a.isChamber));
  const sharesCell = (door: Doorway): boolean =>
    sidesOf(door).some((side) =>
      neighbours(side).some((cell) => {
        const other = doors.get(pointId(cell));
        return other !== undefined && other !== door && between.has(other);
      }),
    );
  for (const type of PLAIN_DOORS) mergeWhere((door) => door.type === type && sharesCell(door));
  mergeWhere((_, [one, other]) => one === other);

  const passages = passagesFor([...between], areas);
  validateRoomCount(areas.all().length);
  const within = inner.filter((door) => areas.at(door));
  return { areas: areas.all(), areaAt: areas.at, passages, outlets, inner: within };
}
