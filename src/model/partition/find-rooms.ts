import { tilesOfLink } from '../doors.ts';
import { idMaker, placeOf, type Dungeon, type Link, type Spot } from '../dungeon.ts';
import { contains, doorsIn, isOnOutline, pointId, shifted, withTile } from '../grid.ts';
import type { Point, Rows } from '../grid.ts';
import type { Kit } from '../kit.ts';
import type { Room } from '../room.ts';
import { groundAround } from '../things.ts';
import { cutOut, linksAcross, type Piece } from './cut-out.ts';
import { divideIntoRooms } from './divide.ts';
import { cellAt, floorPlanOf, OCCUPIED, pointAt } from './floor-plan.ts';
import { doorCellsOf, settleSeams } from './seams.ts';
import { withWalls } from './walls.ts';

/** Walls in many tilesets are two cells high. */
const WALL_DEPTH = 2;

/** One level of a map, of any size. */
export interface LevelTiles {
  readonly rows: Rows;
  readonly kit: Kit;
  /** The same size as `rows`: what each thing stands on. */
  readonly ground?: Rows;
  /** The cells of the map's own doors, besides the door tiles in `rows`. */
  readonly doors?: readonly Point[];
  /** Cells that must not become door tiles, such as floor with properties. Things never do. */
  readonly occupied?: readonly Point[];
}

export interface RoomNaming {
  readonly newRoomId: () => string;
  readonly newLinkId: () => string;
}

export interface FoundRooms {
  /** At their places in the level, named "Room 1"... and then "Corridor 1"... */
  readonly rooms: readonly Room[];
  readonly links: readonly Link[];
  /** The room's tile at a cell of the level; null for void, and for rock far from all rooms. */
  readonly spotAt: (cell: Point) => Spot | null;
  /** The link that has a door tile at a cell of the level. A door that parts no rooms has none. */
  readonly linkAt: (cell: Point) => Link | undefined;
  /**
   * The cells of things that a door has replaced, to be reported. There are none unless a room over
   * 64 a side is so full that no cut through it finds two bare cells.
   */
  readonly replaced: readonly Point[];
}

/** A door that carries no link stays only where it leads out of the level. */
function withoutInnerDoors(piece: Piece, level: LevelTiles, isLinked: (cell: Point) => boolean) {
  const rows = doorsIn(piece.rows).reduce((drawn, door) => {
    const cell = shifted(door, piece);
    if (isLinked(cell) || isOnOutline(level.rows, cell)) return drawn;
    return withTile(drawn, door, groundAround(level.rows, cell, level.kit));
  }, piece.rows);
  return { ...piece, rows };
}

/**
 * Splits a level at its doors and narrow passages into the rooms that a person would see. They stay
 * where they are, and touch. The only cells that change are bare floor on both sides of a link,
 * which becomes door, and door tiles inside a room, which become floor. Pass the same `naming` for
 * all the levels of a dungeon.
 */
export function findRooms(
  level: LevelTiles,
  naming: RoomNaming = { newRoomId: idMaker('r', []), newLinkId: idMaker('l', []) },
): FoundRooms {
  const { rows, kit, doors = [], occupied = [] } = level;
  const plan = floorPlanOf(rows, kit, doors, occupied);
  const { rooms: divided, chambers } = divideIntoRooms(plan);
  const { rooms: open, openings } = settleSeams(plan, divided);
  const owners = withWalls(plan, open, WALL_DEPTH);
  const doorCells = doorCellsOf(openings);

  const byLabel = new Map<number, Room>();
  const counts = { Room: 0, Corridor: 0 };
  for (const [label, piece] of cutOut(level, kit, plan, owners, openings)) {
    const word = label <= chambers ? 'Room' : 'Corridor';
    byLabel.set(label, {
      id: naming.newRoomId(),
      name: `${word} ${++counts[word]}`,
      ...withoutInnerDoors(piece, level, (cell) => doorCells.has(cellAt(plan, cell))),
    });
  }
  const spotAt = (cell: Point): Spot | null => {
    const isInside = contains({ x: 0, y: 0, width: plan.width, height: plan.height }, cell);
    const room = isInside ? byLabel.get(owners.of[cellAt(plan, cell)]!) : undefined;
    return room ? { room: room.id, x: cell.x - room.x, y: cell.y - room.y } : null;
  };
  const rooms = [...byLabel.values()];
  const dungeon: Dungeon = { name: '', start: null, exit: null, rooms, links: [], keys: [] };
  const links = linksAcross(dungeon, plan, openings, (cell) => spotAt(cell)!, naming.newLinkId);
  const linksByCell = new Map(
    links.flatMap((link) =>
      tilesOfLink(dungeon, link).map((tile) => [pointId(placeOf(dungeon, tile)), link]),
    ),
  );
  return {
    rooms,
    links,
    spotAt,
    linkAt: (cell) => linksByCell.get(pointId(cell)),
    replaced: [...doorCells]
      .filter((cell) => plan.cells[cell] === OCCUPIED)
      .map((cell) => pointAt(plan, cell)),
  };
}
