import type { XmlElement } from '@rgrove/parse-xml';
import { endsOf, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
import { buildRows, contains, sizeOf, tileAt, type Point } from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import { LOCK_MARK, MAX_ROOM_SIDE, type Room } from '../../model/room.ts';
import { DOOR, ENEMY, FLOOR, TREASURE, WALL, type Tile } from '../../model/tiles.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { counted, quoted } from '../../model/wording.ts';
import type { Fields } from '../fields.ts';
import { withDoors } from '../grid/seams.ts';
import { within } from '../refusals.ts';
import type { Format, Reading, Source } from '../source.ts';
import { attributesOf, childOf, childrenOf } from '../xml.ts';
import { arrangeByLinks } from './arrange.ts';

const TILES = new Map<string, Tile>([
  ['FLOOR', FLOOR],
  ['WALL', WALL],
  ['TREASURE', TREASURE],
  ['ENEMY', ENEMY],
  ['ENEMY_BOSS', ENEMY],
  ['DOOR', DOOR],
  ['HERO', FLOOR],
]);

const listIn = (root: XmlElement, group: string, name: string): Fields[] =>
  childrenOf(childOf(root, group), name).map(attributesOf);

function readRoom(root: XmlElement, id: string, name: string, reading: Reading) {
  const head = attributesOf(root);
  const area = { x: 0, y: 0, width: head.positive('width'), height: head.positive('height') };
  if (Math.max(area.width, area.height) > MAX_ROOM_SIDE)
    head.refuse(`${area.width}x${area.height} tiles, but the limit is ${MAX_ROOM_SIDE} a side`);
  const cells = new Map<number, { tile: Tile; isLocked: boolean }>();
  let hero: Spot | null = null;
  for (const fields of listIn(root, 'Tiles', 'Tile')) {
    const [point, value] = [pointIn(fields, ''), fields.text('value')];
    const tile = TILES.get(value) ?? fields.refuse(`${quoted(value)} is not a tile of EDD`);
    if (!contains(area, point)) fields.refuse(`(${point.x}, ${point.y}) lies outside the room`);
    cells.set(point.y * area.width + point.x, { tile, isLocked: fields.flag('immutable') });
    if (value === 'HERO') hero ??= { room: id, ...point };
    if (value === 'ENEMY_BOSS') reading.note('Each tile of a boss is read as an enemy.');
  }
  const customs = listIn(root, 'Customs', 'Custom').length;
  if (customs > 0)
    reading.note(`${name}: ${counted(customs, 'object')} of several tiles is read tile by tile.`);
  const cellAt = ({ x, y }: Point) =>
    cells.get(y * area.width + x) ?? head.refuse(`there is no <Tile> for (${x}, ${y})`);
  const rows = buildRows(area, (point) => cellAt(point).tile);
  const locked = buildRows(area, (point) => (cellAt(point).isLocked ? LOCK_MARK : '.'));
  const hasLocks = locked.some((row) => row.includes(LOCK_MARK));
  const room: Room = { id, name, x: 0, y: 0, rows, ...(hasLocks && { locked }) };
  return { room, hero };
}

const pointIn = (fields: Fields, prefix: string): Point => ({
  x: fields.whole(`${prefix}PosX`),
  y: fields.whole(`${prefix}PosY`),
});

/** The room's file of the same save; or, if the dungeon's was renamed, its only one. */
function roomFileOf(id: string, { name }: Source, reading: Reading): Source {
  const save = /_\d+(?=\.xml$)/i.exec(name)?.[0];
  const stem = `room-${id}_`.toLowerCase();
  const saves = reading.folder.names().filter((each) => each.toLowerCase().startsWith(stem));
  const wanted = `room-${id}${save ?? '_<save number>'}.xml`;
  const sameSave = saves.find((each) => each.toLowerCase() === wanted.toLowerCase());
  const found = sameSave ?? (!save && saves.length === 1 ? saves[0] : undefined);
  const source = found === undefined ? undefined : reading.open(found);
  if (source?.xml?.name === 'Room') return source;
  throw new InputError(
    `its room is in ${JSON.stringify(wanted)}, which is missing. Open the files together`,
  );
}

function readDungeon(source: Source, root: XmlElement, reading: Reading): Dungeon {
  const ids = listIn(root, 'Rooms', 'Room').map((fields) => fields.text('ID'));
  validateRoomCount(ids.length);
  const read = ids.map((id, index) => {
    const { xml, name } = roomFileOf(id, source, reading);
    return within(name, () => readRoom(xml!, `r${index + 1}`, `Room ${index + 1}`, reading));
  });
  const spotIn = (fields: Fields, idField: string, prefix: string): Spot => {
    const [id, point] = [fields.text(idField), pointIn(fields, prefix)];
    const { room } = read[ids.indexOf(id)] ?? fields.refuse(`there is no room ${quoted(id)}`);
    if (!contains({ x: 0, y: 0, ...sizeOf(room.rows) }, point))
      fields.refuse(`(${point.x}, ${point.y}) lies outside the room`);
    if (prefix !== '' && tileAt(room.rows, point) !== DOOR)
      reading.note(`${room.name}: (${point.x}, ${point.y}) has a connection, so it is now a door.`);
    return { room: room.id, ...point };
  };
  const links = listIn(root, 'Connections', 'Connection').map((fields, index): Link => ({
    id: `l${index + 1}`,
    from: spotIn(fields, 'From', 'From'),
    to: spotIn(fields, 'to', 'to'),
  }));
  const init = childrenOf(root, 'Init')
    .map((element) => attributesOf(element))
    .find((fields) => fields.text('ROOM_ID') !== 'NULL');
  const start = init ? spotIn(init, 'ROOM_ID', '') : (read.find(({ hero }) => hero)?.hero ?? null);
  const rooms = withDoors(
    read.map(({ room }) => room),
    links.flatMap(endsOf),
  );
  reading.note('EDD does not save where rooms lie, so they are placed by their doors.');
  return arrangeByLinks({ name: source.title, start, exit: null, rooms, links, keys: [] });
}

export const eddXmlFormat: Format = {
  description: 'EDD rooms and dungeons (XML)',
  recognises: ({ xml }) => xml?.name === 'Room' || xml?.name === 'Dungeon',
  read(source, reading) {
    const { xml, title } = source;
    if (xml!.name === 'Dungeon') return readDungeon(source, xml!, reading);
    const { room, hero } = readRoom(xml!, 'r1', title, reading);
    return { name: title, start: hero, exit: null, rooms: [room], links: [], keys: [] };
  },
};
