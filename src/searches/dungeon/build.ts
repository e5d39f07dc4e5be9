import { isGated, type Gate } from '../../analysis/dungeon/structure/structure.ts';
import { Random } from '../../evolve/random.ts';
import { DOOR_SORTS, tilesOfLink } from '../../model/doors.ts';
import { idMaker, markersIn, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { placeForMarker } from '../../model/edit-markers.ts';
import { setTiles } from '../../model/edit-room.ts';
import {
  differences,
  samePoint,
  sameRows,
  shifted,
  sizeOf,
  tileAt,
  waysOut,
  withTile,
} from '../../model/grid.ts';
import type { Point, Rows } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { groupBy } from '../../model/lists.ts';
import { clamp } from '../../model/numbers.ts';
import type { Room } from '../../model/room.ts';
import { scatter } from '../../model/scatter.ts';
import { groundAround } from '../../model/things.ts';
import { DOOR, VOID, type Tile } from '../../model/tiles.ts';
import type { Brief } from './brief.ts';
import { mainFloorOf, wallsBehind } from './doorways.ts';
import type { PlanShape } from './gates.ts';
import { CELL, outlineFor } from './outlines.ts';
import { isFixedDoor, type Plan, type PlanDoor, type PlanRoom } from './plan.ts';
import { namer } from './room-names.ts';
import { stockRooms, type Stock } from './stock.ts';

/** All that decides what a plan is built as. */
export interface Design {
  readonly plan: Plan;
  readonly enemies: number;
  readonly seed: number;
  /** The designer's dead ends that may stay without a reward. */
  readonly spared?: readonly number[];
}

/** With more things than this, a room on the lattice keeps its full size. */
const CROWD = 5;

const endIn = ({ a, from, to }: PlanDoor, room: number): Point => (a === room ? from : to);

/** Cells of the lattice shrink to suit their purposes, where all their doors are in the middle of a side. */
function trimmed(shape: PlanShape, stocks: readonly Stock[], brief: Brief, random: Random): Plan {
  const plan = shape.of;
  const middle = { x: CELL.width >> 1, y: CELL.height >> 1 };
  const rooms = plan.rooms.map((room, index): PlanRoom => {
    const doors = shape.doors.at[index]!.map((door) => plan.doors[door]!);
    const isCentred = (door: PlanDoor): boolean =>
      !door.width && (endIn(door, index).x === middle.x || endIn(door, index).y === middle.y);
    if (
      room.id !== undefined ||
      !sameRows(room.rows, brief.outlines.cell ?? []) ||
      !doors.every(isCentred)
    )
      return room;
    const rows = outlineFor(stocks[index]!.purpose, stocks[index]!.things.length > CROWD, random);
    const { width, height } = sizeOf(rows);
    return {
      ...room,
      x: room.x + middle.x - (width >> 1),
      y: room.y + middle.y - (height >> 1),
      rows,
    };
  });
  const moved = (tile: Point, room: number): Point => {
    const [old, { x, y, rows }] = [plan.rooms[room]!, rooms[room]!];
    const { width, height } = sizeOf(rows);
    return {
      x: clamp(tile.x + old.x - x, 0, width - 1),
      y: clamp(tile.y + old.y - y, 0, height - 1),
    };
  };
  const doors = plan.doors.map((door) => ({
    ...door,
    from: moved(door.from, door.a),
    to: moved(door.to, door.b),
  }));
  return { ...plan, rooms, doors };
}

const alongOutline = (rows: Rows, tile: Point): Point =>
  waysOut(rows, tile)[0]?.x === 0 ? { x: 1, y: 0 } : { x: 0, y: 1 };

/** What an old door turns into: the wall that it stood in, or else the ground before it. */
function closedDoor(rows: Rows, door: Point, kit: Kit): Tile {
  const along = alongOutline(rows, door);
  const [before, after] = [-1, 1].map((sign) => {
    let at = door;
    while (tileAt(rows, at) === DOOR) at = shifted(at, { x: sign * along.x, y: sign * along.y });
    return tileAt(rows, at);
  }) as [Tile, Tile];
  const isWall = (tile: Tile): boolean => tile !== VOID && kit.roleOf(tile) === 'solid';
  return isWall(before) && isWall(after) ? before : groundAround(rows, door, kit);
}

function withNewDoor(rows: Rows, first: Point, width: number, kit: Kit): Rows {
  const along = alongOutline(rows, first);
  for (let step = 0; step < width; step++) {
    const tile = shifted(first, { x: step * along.x, y: step * along.y });
    for (const wall of wallsBehind(rows, tile, kit))
      rows = withTile(rows, wall, groundAround(rows, wall, kit));
    rows = withTile(rows, tile, DOOR);
  }
  return rows;
}

/** Turns a plan into a dungeon. Its new rooms have their doors and things, but no walls yet. */
class Builder {
  private readonly shape: PlanShape;
  private readonly plan: Plan;
  private readonly stocks: readonly Stock[];
  private readonly brief: Brief;
  private readonly rooms: readonly Room[];

  constructor(shape: PlanShape, { enemies, seed, spared = [] }: Design, brief: Brief) {
    const random = new Random(seed);
    const [newId, nameFor] = [
      idMaker('r', brief.dungeon.rooms),
      namer(brief.dungeon.rooms, random),
    ];
    this.shape = shape;
    this.brief = brief;
    this.stocks = stockRooms(shape, brief, enemies, spared, random);
    this.plan = trimmed(shape, this.stocks, brief, random);
    this.rooms = this.plan.rooms.map((planned, index) => {
      const { x, y, rows } = planned;
      const own = brief.roomOf(planned);
      if (own) return samePoint(own, planned) ? own : { ...own, x, y };
      const { purpose } = this.stocks[index]!;
      return { id: newId(), name: planned.name ?? nameFor(purpose), x, y, rows, purpose };
    });
  }

  build(): Dungeon {
    const { mission, ...rest } = this.brief.dungeon;
    const keepsMission = mission && this.brief.follow === 'close';
    const bare = {
      ...rest,
      ...(keepsMission && { mission }),
      rooms: this.rooms,
      links: this.links(),
    };
    const marked = this.withMarkers(
      this.redrawn(bare, (room, index) => this.withDoors(room, index)),
    );
    const stocked = this.redrawn(marked, (room, index) => {
      const { things } = this.stocks[index]!;
      if (things.length === 0) return room.rows;
      return scatter(
        room,
        things,
        markersIn(marked, room.id),
        this.brief.kit,
        mainFloorOf(room.rows, this.brief.kit),
      );
    });
    return this.inOwnOrder(stocked);
  }

  private links(): Link[] {
    const { plan, rooms } = this;
    const newId = idMaker('l', this.brief.dungeon.links);
    const used = new Set<string>();
    return plan.doors.map((door, index): Link => {
      const id = door.id === undefined || used.has(door.id) ? newId() : door.id;
      const spot = (room: number, { x, y }: Point): Spot => ({ room: rooms[room]!.id, x, y });
      const sorts: Gate = Object.fromEntries(
        DOOR_SORTS.filter((sort) => door[sort]).map((sort) => [sort, true]),
      );
      const link = {
        id,
        from: spot(door.a, door.from),
        to: spot(door.b, door.to),
        ...(door.key !== undefined && { key: door.key }),
        ...sorts,
        ...(door.width && { width: door.width }),
      };
      used.add(id);
      const shut = door.id === undefined ? this.shutterRoomAt(door, index) : undefined;
      if (shut === undefined) return link;
      return { ...link, ...(shut === door.b && { from: link.to, to: link.from }), shutter: true };
    });
  }

  /** The last fight cannot be run past, and a room that the designer gave a shutter has one on the way on. */
  private shutterRoomAt(door: PlanDoor, index: number): number | undefined {
    const { plan, stocks, shape, brief } = this;
    const near = shape.nearRoom(index);
    const isLastDoor =
      stocks[near]!.purpose === 'boss' && shape.farRoom(index) === plan.goal && !isGated(door);
    const hadShutter =
      brief.follow === 'style' &&
      brief.dungeon.links.some(
        ({ shutter, from }) => shutter && from.room === plan.rooms[near]!.id,
      );
    const canTurn = !door.oneWay || near === door.a;
    return isLastDoor || (hadShutter && canTurn && !isFixedDoor(plan, door)) ? near : undefined;
  }

  private withDoors({ id, rows }: Room, index: number): Rows {
    const { dungeon, kit } = this.brief;
    if (this.plan.rooms[index]!.isFixed) return rows;
    const doors = this.plan.doors.filter(({ a, b }) => a === index || b === index);
    const isAsBefore = (link: Link, door: PlanDoor): boolean =>
      door.id === link.id &&
      [link.from, link.to].some((end) => end.room === id && samePoint(end, endIn(door, index)));
    const old = dungeon.links.filter(({ from, to }) => from.room === id || to.room === id);
    const markers = markersIn(dungeon, id);
    const closed = old
      .filter((link) => !doors.some((door) => isAsBefore(link, door)))
      .flatMap((link) => tilesOfLink(dungeon, link).filter(({ room }) => room === id))
      .reduce((drawn, tile) => {
        const isMarked = markers.some((marker) => samePoint(marker, tile));
        return withTile(
          drawn,
          tile,
          isMarked ? groundAround(rows, tile, kit) : closedDoor(rows, tile, kit),
        );
      }, rows);
    return doors
      .filter((door) => !old.some((link) => isAsBefore(link, door)))
      .reduce(
        (drawn, door) => withNewDoor(drawn, endIn(door, index), door.width ?? 1, kit),
        closed,
      );
  }

  /** Changes tiles by the model's edit, so that what things stand on and carry stays right. */
  private redrawn(dungeon: Dungeon, draw: (room: Room, index: number) => Rows): Dungeon {
    const rooms = dungeon.rooms.map((room, index) => {
      const rows = draw(room, index);
      const changes = groupBy(differences(room.rows, rows), (at) => tileAt(rows, at));
      let alone: Dungeon = { ...dungeon, rooms: [room] };
      for (const [tile, points] of changes)
        alone = setTiles(
          alone,
          points.map((at) => ({ ...at, room: room.id })),
          tile,
        );
      return alone.rooms[0]!;
    });
    return { ...dungeon, rooms };
  }

  /** A marker that stays in its room stays on its tile. */
  private withMarkers(unmarked: Dungeon): Dungeon {
    const { plan } = this;
    const own = this.brief.dungeon;
    let dungeon: Dungeon = { ...unmarked, start: null, exit: null, keys: [] };
    const place = (index: number, before: Spot | null | undefined): Spot => {
      const room = dungeon.rooms[index]!;
      if (before?.room === room.id) return { room: room.id, x: before.x, y: before.y };
      const isMainFloor = mainFloorOf(room.rows, this.brief.kit);
      const isFree = (spot: Spot) =>
        !markersIn(own, room.id).some((marker) => samePoint(marker, spot));
      return (
        placeForMarker(dungeon, room, (spot) => isMainFloor(spot) && isFree(spot)) ?? {
          room: room.id,
          x: 0,
          y: 0,
        }
      );
    };
    dungeon = { ...dungeon, start: place(plan.start, own.start) };
    dungeon = { ...dungeon, exit: place(plan.goal, own.exit) };
    for (const { id, room, small } of plan.keys) {
      const key = {
        id,
        ...place(
          room,
          own.keys.find((each) => each.id === id),
        ),
        ...(small && { small }),
      };
      dungeon = { ...dungeon, keys: [...dungeon.keys, key] };
    }
    return dungeon;
  }

  /** The order of the keys gives them their looks, and that of the rest keeps a file's changes small. */
  private inOwnOrder(dungeon: Dungeon): Dungeon {
    function ordered<Item extends { readonly id: string }>(
      items: readonly Item[],
      own: readonly Item[],
    ) {
      const places = new Map(own.map(({ id }, place) => [id, place]));
      return items.toSorted(
        (a, b) => (places.get(a.id) ?? own.length) - (places.get(b.id) ?? own.length),
      );
    }
    const { rooms, links, keys } = this.brief.dungeon;
    return {
      ...dungeon,
      rooms: ordered(dungeon.rooms, rooms),
      links: ordered(dungeon.links, links),
      keys: ordered(dungeon.keys, keys),
    };
  }
}

export const buildDungeon = (shape: PlanShape, design: Design, brief: Brief): Dungeon =>
  new Builder(shape, design, brief).build();
