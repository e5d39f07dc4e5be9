import { endsOf, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { contains, tileAt, type Rect } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import type { Kit } from '../../model/kit.ts';
import { MAX_ROOM_SIDE, MIN_ROOM_SIDE, type Room } from '../../model/room.ts';
import { withGround } from '../../model/things.ts';
import { validateRoomCount } from '../../model/validate.ts';
import type { Reading } from '../source.ts';
import { withSpaceForWalls } from '../tile-map/spread.ts';
import { accountOf } from './account.ts';
import { cutIntoRooms, fitsOneRoom, rowsIn } from './cut.ts';
import { interpret, type Interpretation } from './interpret.ts';
import { withKindsUsed } from './kinds.ts';
import type { Legend, Level } from './level.ts';
import type { MarkerMeaning } from './meanings.ts';
import type { Marker, PaintedLevel } from './paint.ts';
import { linksAcrossSeams, withDoors } from './seams.ts';
import { usesOf, type Cutout } from './uses.ts';

/** The part of a level that becomes one room. */
interface Piece {
  readonly level: Level;
  readonly area: Rect;
  readonly room: Omit<Room, 'id'>;
  readonly markers: readonly Marker[];
}

function piecesOf(painted: PaintedLevel, kit: Kit, reading: Reading): Piece[] {
  const { level, rows, ground, markers } = painted;
  const { name, width, height } = level;
  const parts = cutIntoRooms(rows, kit).map((area) => ({ area, rows: rowsIn(rows, area) }));
  const holding = (tile: RegExp) => parts.filter((part) => part.rows.some((row) => tile.test(row)));
  const walkable = holding(/[^#_]/);
  const kept = walkable.length > 0 ? walkable : holding(/[^_]/);

  const size = `${name} is ${width}x${height} cells`;
  const fate =
    kept.length > 1 ? `cut into ${kept.length} linked rooms` : 'cropped to its used cells';
  if (!fitsOneRoom(rows)) reading.note(`${size}, over ${MAX_ROOM_SIDE} a side, so it is ${fate}.`);
  else if (Math.min(width, height) < MIN_ROOM_SIDE)
    reading.note(`${size}, so void fills it up to ${MIN_ROOM_SIDE} a side.`);

  return kept.map(({ area, rows: tiles }, index) => ({
    level,
    area,
    room: {
      name: kept.length > 1 ? `${name} ${index + 1}` : name,
      x: level.x + area.x,
      y: level.y + area.y,
      rows: tiles,
      ...(ground && { ground: rowsIn(ground, area) }),
    },
    markers: markers
      .filter((marker) => contains(area, marker))
      .map((marker) => ({ ...marker, x: marker.x - area.x, y: marker.y - area.y })),
  }));
}

/** The start, exit and keys, from the tiles that have those meanings. */
export function markersFrom(spotsOf: (meaning: MarkerMeaning) => Spot[], reading: Reading) {
  const only = (meaning: 'start' | 'exit'): Spot | null => {
    const spots = spotsOf(meaning);
    if (spots.length > 1) reading.note(`There are ${spots.length} ${meaning}s: the first is kept.`);
    return spots[0] ?? null;
  };
  const keys = spotsOf('key').map((spot, index) => ({ id: `k${index + 1}`, ...spot }));
  return { start: only('start'), exit: only('exit'), keys };
}

const spotsIn = (pieces: readonly Piece[], rooms: readonly Room[], wanted: MarkerMeaning): Spot[] =>
  pieces.flatMap(({ markers }, index) =>
    markers
      .filter(({ meaning }) => meaning === wanted)
      .map(({ x, y }) => ({ room: rooms[index]!.id, x, y })),
  );

/** Offers the map's kinds of tile for assignment, with where they lie in the dungeon. */
export function offerSwatches(
  { tiles, levels }: Interpretation,
  cutouts: readonly Cutout[],
  reading: Reading,
): void {
  const uses = usesOf(
    levels.map(({ level }) => level),
    tiles.length,
    cutouts,
  );
  reading.offer(
    tiles.map(({ id, groupId, label, name, sprite, meaning, isGuess }, kind) => {
      return { id, groupId, label, name, sprite, meaning, isGuess, ...uses[kind]! };
    }),
  );
}

/** Turns grids of another tool's tiles into linked rooms, and offers their kinds for assignment. */
export function assemble(
  name: string,
  levels: readonly Level[],
  legend: Legend,
  reading: Reading,
): Dungeon {
  const interpretation = interpret(levels, legend, reading);
  const { kinds: imported } = interpretation;
  const { kit } = imported;
  reading.account(accountOf(interpretation));
  const pieces = interpretation.levels.flatMap((level) => piecesOf(level, kit, reading));
  if (pieces.length === 0) throw new InputError('it has no tiles but empty or void ones');
  validateRoomCount(pieces.length);

  const abutting = pieces.map(({ room }, index) => ({ id: `r${index + 1}`, ...room }));
  const links = linksAcrossSeams(abutting, kit, (sentence) => reading.note(sentence));
  const { start, exit, keys } = markersFrom((each) => spotsIn(pieces, abutting, each), reading);
  const rooms = withDoors(abutting, links.flatMap(endsOf)).map((room) => {
    const { ground } = room;
    return ground ? withGround(room, (point) => tileAt(ground, point), kit) : room;
  });
  const dungeon = withSpaceForWalls(
    withKindsUsed({ name, start, exit, rooms, links, keys }, imported),
  );

  const cutouts = pieces.map(({ level, area }, index) => ({
    level,
    area,
    at: dungeon.rooms[index]!,
  }));
  offerSwatches(interpretation, cutouts, reading);
  return dungeon;
}
