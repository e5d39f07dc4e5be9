import type { Dungeon } from '../../model/dungeon.ts';
import { pointOfCell, tileAt, type Point, type Rect } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { boundsOf } from '../../model/placement.ts';
import { tileRect } from '../../model/rects.ts';
import type { PropertyValues } from '../../model/things.ts';
import { FLOOR, VOID, type Kind, type PropertyValue } from '../../model/tiles.ts';
import { fitForXml, fitLinesForXml } from '../markup.ts';
import { stow, STOWED_FIELD } from '../round-trip/stowed.ts';
import { DETAILS, ourField, thingsOn, type Thing } from '../tile-map/things.ts';
import { tileMapOf, withOuterWall, type TileMap } from '../tile-map/tile-map.ts';
import { OWN_TILESET_NAME, ownTilesetOf, type OwnTileset } from './own-tileset.ts';
import { COLUMNS, floorGid, rowsOf, SHEET, thingGid, wallGid } from './tileset.ts';
import { TILE_SIZE, TILESET_NAME, TILESET_PICTURE, type SheetTile } from './tileset.ts';

/** Tiled's whole numbers have 32 bits. */
function typeOfValue(value: PropertyValue, isFloat: boolean): string {
  if (typeof value === 'number') return isFloat || value !== (value | 0) ? 'float' : 'int';
  return typeof value === 'boolean' ? 'bool' : 'string';
}

const propertyList = (properties: Partial<PropertyValues>, kind?: Kind) =>
  Object.entries(properties).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const isFloat = kind?.properties?.find((each) => each.name === name)?.type === 'number';
    return {
      name: fitForXml(name),
      type: typeOfValue(value, isFloat),
      value: typeof value === 'string' ? fitLinesForXml(value) : value,
    };
  });

/** Tiled or Phaser goes wrong without a word if one of these is absent. */
const layer = (id: number, name: string) => ({ id, name, x: 0, y: 0, opacity: 1, visible: true });

function tileLayer(map: TileMap, gidAt: (point: Point) => number) {
  const { width, height } = map;
  const data = Array.from({ length: width * height }, (_, cell) => gidAt(pointOfCell(cell, width)));
  return { type: 'tilelayer' as const, width, height, data };
}

function mapObject(
  id: number,
  type: string,
  name: string,
  rect: Rect,
  properties: Partial<PropertyValues>,
  kind?: Kind,
) {
  const { x, y, width, height } = rect;
  return {
    id,
    // Tiled writes control characters back as they are, into files that then do not parse.
    name: fitForXml(name),
    type: fitForXml(type),
    x: x * TILE_SIZE,
    y: y * TILE_SIZE,
    width: width * TILE_SIZE,
    height: height * TILE_SIZE,
    rotation: 0,
    visible: true,
    properties: propertyList(properties, kind),
  };
}

const tileset = (firstgid: number, name: string, image: string, sheet: readonly SheetTile[]) => ({
  firstgid,
  name,
  tilewidth: TILE_SIZE,
  tileheight: TILE_SIZE,
  tilecount: COLUMNS * rowsOf(sheet),
  columns: COLUMNS,
  margin: 0,
  spacing: 0,
  image,
  imagewidth: COLUMNS * TILE_SIZE,
  imageheight: rowsOf(sheet) * TILE_SIZE,
  tiles: sheet.map(({ type, properties, kind }, id) => ({
    id,
    type: fitForXml(type),
    properties: propertyList(properties, kind),
  })),
});

function thingObject(id: number, thing: Thing, own: OwnTileset | null) {
  const { type, name, x, y, room, kind } = thing;
  const properties = { [ourField(kind ?? {}, 'room')]: room, ...thing.properties };
  if (type === DETAILS) return mapObject(id, type, name, tileRect(thing), properties, kind);
  // An object with a tile hangs from its bottom left corner.
  const object = mapObject(id, type, name, tileRect({ x, y: y + 1 }), properties, kind);
  return { ...object, gid: own?.gidOfThing(thing) ?? thingGid(thing) };
}

/** What the Floor and the Walls layer show at a cell. Whatever stops a walker is in Walls, so a game needs one collider. */
function gidFinders(map: TileMap, own: OwnTileset | null) {
  const { isOpen } = kitOf(map.dungeon);
  const terrain = withOuterWall(map.terrain);
  // Walls get a face towards water too.
  const rows = terrain.map((row) => row.replaceAll(/[^#_]/g, FLOOR));
  return {
    floor: (point: Point): number => {
      const tile = tileAt(terrain, point);
      return tile === VOID
        ? 0
        : (own?.gidOfKind(isOpen(tile) ? tile : FLOOR) ?? floorGid(rows, point));
    },
    wall: (point: Point): number => {
      const tile = tileAt(terrain, point);
      return tile === VOID || isOpen(tile) ? 0 : (own?.gidOfKind(tile) ?? wallGid(rows, point));
    },
  };
}

/** The map in Tiled's JSON form, in the one shape that suits both Tiled and Phaser. */
export function tiledDocumentOf(dungeon: Dungeon) {
  const map = tileMapOf(dungeon);
  const own = ownTilesetOf(dungeon);
  const gids = gidFinders(map, own);
  let lastId = 0;
  const rooms = map.dungeon.rooms.map((room) => {
    const { id, name, purpose, kept, notes } = room;
    return mapObject(++lastId, 'room', name, boundsOf(room), { room: id, purpose, kept, notes });
  });
  const things = thingsOn(map).map((thing) => thingObject(++lastId, thing, own));
  const objectLayer = { type: 'objectgroup' as const, draworder: 'index' };
  const layers = [
    // Floor lies under the walls too, so that erasing a wall in Tiled opens a way.
    {
      ...layer(1, 'Floor'),
      ...tileLayer(map, gids.floor),
    },
    {
      ...layer(2, 'Walls'),
      ...tileLayer(map, gids.wall),
    },
    { ...layer(3, 'Rooms'), visible: false, ...objectLayer, objects: rooms },
    { ...layer(4, 'Objects'), ...objectLayer, objects: things },
  ];
  return {
    type: 'map',
    version: '1.8',
    // Excalibur's loader refuses a map without it.
    tiledversion: '1.8.2',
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
      notes: dungeon.notes,
      [STOWED_FIELD]: stow(dungeon, map.dungeon),
    }),
    tilesets: [
      tileset(1, TILESET_NAME, TILESET_PICTURE, SHEET),
      ...(own ? [tileset(own.firstGid, OWN_TILESET_NAME, own.fileName, own.sheet)] : []),
    ],
    layers,
  };
}

export type TiledDocument = ReturnType<typeof tiledDocumentOf>;
