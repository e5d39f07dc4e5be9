import { Doors, structureOf } from '../../analysis/dungeon/structure/structure.ts';
import {
  endsOf,
  idMaker,
  markersIn,
  spotId,
  type Dungeon,
  type Link,
  type Spot,
} from '../../model/dungeon.ts';
import { tilesOfLink } from '../../model/doors.ts';
import { contains, findTiles } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { kitOf } from '../../model/kit.ts';
import { append } from '../../model/lists.ts';
import { findRooms, type FoundRooms } from '../../model/partition/find-rooms.ts';
import type { Room } from '../../model/room.ts';
import { withDetails, type ThingDetails } from '../../model/things.ts';
import { FLOOR } from '../../model/tiles.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { counted } from '../../model/wording.ts';
import { findMissingWalls } from '../../tiling/missing-walls.ts';
import { baseNameOf } from '../file-name.ts';
import { accountOf } from '../grid/account.ts';
import { markersFrom, offerSwatches } from '../grid/assemble.ts';
import type { MarkerMeaning } from '../grid/meanings.ts';
import { linksAcrossSeams, withDoors } from '../grid/seams.ts';
import { isRefusal, orRefusal } from '../refusals.ts';
import type { Reading, Source } from '../source.ts';
import { kindsOf, ownValuesOf, withPictures } from './kinds.ts';
import { placedObjectsIn } from './placed-objects.ts';
import { artOf, doorsIn, fingerprintsOf, surveyOf, type Survey } from './survey.ts';

/** Rooms lie where their level does. Where a map has several, each names its own rooms. */
function placedRooms({ map }: Survey, level: number, { rooms }: FoundRooms): Room[] {
  const { x, y, name } = map.levels[level]!;
  const nameOf = (room: Room): string =>
    rooms.length === 1 ? name : map.levels.length > 1 ? `${name}: ${room.name}` : room.name;
  return rooms.map((room) => ({
    ...room,
    name: nameOf(room),
    x: x + room.x,
    y: y + room.y,
    origin: { level: map.levelIds[level]!, x: room.x, y: room.y },
  }));
}

/**
 * Where empty cells count as floor, so does the land round the walls: bare rooms on their levels'
 * edges, which lead only to each other. A start tells where the indoors are.
 */
function withoutOutdoors(dungeon: Dungeon, { map }: Survey): Dungeon {
  const isBareAtEdge = ({ id, rows, origin }: Room): boolean => {
    const { width, height } = map.levels[map.levelIds.indexOf(origin!.level)]!;
    const inner = { x: 1 - origin!.x, y: 1 - origin!.y, width: width - 2, height: height - 2 };
    return (
      markersIn(dungeon, id).length === 0 &&
      rows.every((row) => /^[.#_D]*$/.test(row)) &&
      findTiles(rows, (tile, at) => tile === FLOOR && !contains(inner, at)).length > 0
    );
  };
  const doors = new Doors(structureOf(dungeon));
  const indoors = new Set<number>();
  dungeon.rooms.forEach((room, index) => {
    if (!indoors.has(index) && !isBareAtEdge(room))
      for (const joined of doors.flood(index).order) indoors.add(joined);
  });
  if (!dungeon.start) return dungeon;
  const rooms = dungeon.rooms.filter((_, index) => indoors.has(index));
  return {
    ...dungeon,
    rooms,
    links: dungeon.links.filter((_, door) => indoors.has(doors.list[door]!.a)),
  };
}

/** A door that bears a key's name, such as "KeyA", is locked with it. */
function withLocks(
  dungeon: Dungeon,
  keyIds: ReadonlyMap<string, string>,
  doors: ReadonlyMap<string, string>,
): Dungeon {
  const locked = (link: Link): Link => {
    const names = tilesOfLink(dungeon, link).map((tile) => doors.get(spotId(tile)) ?? '');
    const key = names.map((name) => keyIds.get(name)).find(Boolean);
    return key ? { ...link, key } : link;
  };
  return { ...dungeon, links: dungeon.links.map(locked) };
}

/** The map as rooms that lie where they do in it, with its objects as things. It has no pictures yet. */
export function dungeonOf(survey: Survey, name: string, reading: Reading): Dungeon {
  const { map, whole } = survey;
  const objects = placedObjectsIn(survey);
  const kinds = kindsOf(survey, objects);
  const kit = kitOf({ kinds });
  const naming = { newRoomId: idMaker('r', []), newLinkId: idMaker('l', []) };
  const doors = whole.levels.map((level) => doorsIn(level, whole.tiles));
  const found = whole.levels.map(({ rows, ground, markers }, level) =>
    findRooms({ rows, ground, kit, doors: doors[level], occupied: markers }, naming),
  );
  const apart = found.flatMap((each, level) => placedRooms(survey, level, each));
  if (apart.length === 0) throw new InputError('it has no floor to walk on');
  validateRoomCount(apart.length);
  const replaced = found.flatMap((each) => each.replaced).length;
  if (replaced > 0) reading.note(`Doors between rooms hide ${counted(replaced, 'thing')}.`);

  const details = new Map<string, ThingDetails[]>();
  for (const { object, tile, ...cell } of objects) {
    const spot = found[object.level]!.spotAt(cell);
    const properties = ownValuesOf(map.propertiesOf(object), kit.kindOf(tile));
    if (spot) append(details, spot.room, { x: spot.x, y: spot.y, properties });
  }
  const across = linksAcrossSeams(
    apart,
    kit,
    (sentence) => reading.note(sentence),
    (a, b) => a.origin!.level !== b.origin!.level,
  );
  const rooms = withDoors(apart, across.flatMap(endsOf)).map((room) =>
    withDetails(room, details.get(room.id) ?? []),
  );
  const links = [
    ...found.flatMap((each) => each.links),
    ...across.map((link) => ({ ...link, id: naming.newLinkId() })),
  ];

  const markersOf = (wanted: MarkerMeaning) =>
    whole.levels.flatMap(({ markers }, level) =>
      markers.flatMap((marker) => {
        const spot = marker.meaning === wanted && found[level]!.spotAt(marker);
        return spot ? { spot, name: whole.tiles[marker.kind]!.name } : [];
      }),
    );
  const spotsOf = (wanted: MarkerMeaning): Spot[] => markersOf(wanted).map(({ spot }) => spot);
  const { start, exit, keys } = markersFrom(spotsOf, reading);
  const keyIds = new Map(markersOf('key').map((key, at) => [key.name, keys[at]!.id]));
  const doorNames = new Map(
    doors.flatMap((cells, level) =>
      cells.flatMap((cell) => {
        const spot = found[level]!.spotAt(cell);
        return spot ? [[spotId(spot), cell.name] as const] : [];
      }),
    ),
  );
  const dungeon = { name, ...(kinds.length > 0 && { kinds }), start, exit, rooms, links, keys };
  const indoors = withoutOutdoors(dungeon, survey);
  const outdoors = rooms.length - indoors.rooms.length;
  if (outdoors > 0) reading.note(`Left out ${counted(outdoors, 'bare area')} outside the walls.`);
  return withLocks(indoors, keyIds, doorNames);
}

/** Without all of its pictures a map still opens, and can still be written back. */
function artFor(survey: Survey, { kinds }: Dungeon, reading: Reading): Pick<Dungeon, 'art'> {
  const found = orRefusal(() => artOf(survey, (path) => reading.folder.find(path)?.bytes));
  if (isRefusal(found)) {
    reading.note(`The map is shown without its art: ${found.refusal}.`);
    return {};
  }
  for (const sentence of found.notes) reading.note(sentence);
  if (found.art.pictures.length === 0) return {};
  const missingWalls = findMissingWalls({ art: found.art, kinds, rooms: [] });
  return { art: missingWalls.length > 0 ? { ...found.art, missingWalls } : found.art };
}

/** A Tiled or LDtk file as its author's project: their rooms, kinds and art. Undefined for any other file. */
export function openProject(source: Source, reading: Reading): Dungeon | undefined {
  const survey = surveyOf(source, reading);
  if (!survey) return undefined;
  const { map, whole } = survey;
  const account = accountOf(whole, { keepsDoors: true });
  reading.account(account);
  if (account.some(({ as }) => as === 'left-out'))
    reading.note('What is left out of the dungeon stays in the map, also when you save into it.');
  offerSwatches(
    whole,
    map.levels.map((level) => ({ level, area: { ...level, x: 0, y: 0 }, at: level })),
    reading,
  );
  const dungeon = dungeonOf(survey, source.title, reading);
  const isOfMap = ([id]: [string, unknown]): boolean =>
    whole.tiles.some((tile) => tile.id === id || tile.groupId === id);
  return {
    ...dungeon,
    ...(dungeon.kinds && { kinds: withPictures(dungeon.kinds, survey, reading.folder) }),
    ...artFor(survey, dungeon, reading),
    project: {
      file: baseNameOf(source.name),
      ...fingerprintsOf(survey),
      corrections: Object.fromEntries([...reading.mapping].filter(isOfMap)),
    },
  };
}
