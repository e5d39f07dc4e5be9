import type { Dungeon } from '../../model/dungeon.ts';
import { tileAt, type Point, type Rect } from '../../model/grid.ts';
import { boundsOf } from '../../model/placement.ts';
import { tileRect } from '../../model/rects.ts';
import { VOID, WALL, type Tile } from '../../model/tiles.ts';
import { fitForXml } from '../markup.ts';
import { stow, STOWED_FIELD } from '../round-trip/stowed.ts';
import { thingsOn, type Properties } from '../tile-map/things.ts';
import { tileMapOf, type TileMap } from '../tile-map/tile-map.ts';
import { COLUMNS, floorGid, SHEET, SHEET_ROWS, thingGid, wallGid } from './tileset.ts';
import { TILE_SIZE, TILESET_NAME, TILESET_PICTURE } from './tileset.ts';

const propertyList = (properties: Properties) =>
  Object.entries(properties).map(([name, value]) => ({
    name,
    type: typeof value === 'number' ? 'int' : typeof value === 'boolean' ? 'bool' : 'string',
    value,
  }));

/** Tiled or Phaser goes wrong without a word if one of these is absent. */
const layer = (id: number, name: string) => ({ id, name, x: 0, y: 0, opacity: 1, visible: true });

function tileLayer(map: TileMap, gidAt: (tile: Tile, point: Point) => number) {
  const { width, height, rows } = map;
  const data = Array.from({ length: width * height }, (_, cell) => {
    const point = { x: cell % width, y: Math.floor(cell / width) };
    return gidAt(tileAt(rows, point), point);
  });
  return { type: 'tilelayer' as const, width, height, data };
}

function mapObject(id: number, type: string, name: string, rect: Rect, properties: Properties) {
  const { x, y, width, height } = rect;
  return {
    id,
    // Tiled writes control characters back as they are, into files that then do not parse.
    name: fitForXml(name),
    type,
    x: x * TILE_SIZE,
    y: y * TILE_SIZE,
    width: width * TILE_SIZE,
    height: height * TILE_SIZE,
    rotation: 0,
    visible: true,
    properties: propertyList(properties),
  };
}

const tileset = () => ({
  firstgid: 1,
  name: TILESET_NAME,
  tilewidth: TILE_SIZE,
  tileheight: TILE_SIZE,
  tilecount: COLUMNS * SHEET_ROWS,
  columns: COLUMNS,
  margin: 0,
  spacing: 0,
  image: TILESET_PICTURE,
  imagewidth: COLUMNS * TILE_SIZE,
  imageheight: SHEET_ROWS * TILE_SIZE,
  tiles: SHEET.map(({ type, properties }, id) => ({
    id,
    type,
    properties: propertyList(properties),
  })),
});

/** The map in Tiled's JSON form, in the one shape that suits both Tiled and Phaser. */
export function tiledDocumentOf(dungeon: Dungeon) {
  const map = tileMapOf(dungeon);
  const { rows } = map;
  let lastId = 0;
  const rooms = map.dungeon.rooms.map((room) =>
    mapObject(++lastId, 'room', room.name, boundsOf(room), { room: room.id }),
  );
  const things = thingsOn(map).map((thing) => {
    const { type, name, x, y, room, properties } = thing;
    // An object with a tile hangs from its bottom left corner.
    const rect = tileRect({ x, y: y + 1 });
    const object = mapObject(++lastId, type, name, rect, { room, ...properties });
    return { ...object, gid: thingGid(thing) };
  });
  const objectLayer = { type: 'objectgroup' as const, draworder: 'index' };
  const layers = [
    // Floor lies under the walls too, so that erasing a wall in Tiled opens a way.
    {
      ...layer(1, 'Floor'),
      ...tileLayer(map, (tile, point) => (tile === VOID ? 0 : floorGid(rows, point))),
    },
    {
      ...layer(2, 'Walls'),
      ...tileLayer(map, (tile, point) => (tile === WALL ? wallGid(rows, point) : 0)),
    },
    { ...layer(3, 'Rooms'), visible: false, ...objectLayer, objects: rooms },
    { ...layer(4, 'Objects'), ...objectLayer, objects: things },
  ];
  return {
    type: 'map',
    version: '1.8',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width: map.width,
    height: map.height,
    tilewidth: TILE_SIZE,
    tileheight: TILE_SIZE,
    nextlayerid: layers.length + 1,
    nextobjectid: lastId + 1,
    properties: propertyList({
      name: fitForXml(dungeon.name),
      [STOWED_FIELD]: stow(dungeon, map.dungeon),
    }),
    tilesets: [tileset()],
    layers,
  };
}

export type TiledDocument = ReturnType<typeof tiledDocumentOf>;
