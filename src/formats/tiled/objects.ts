import type { Point, Rect, Size } from '../../model/grid.ts';
import { quoted } from '../../model/wording.ts';
import type { Fields } from '../fields.ts';
import { baseNameOf } from '../file-name.ts';
import { pathFrom } from '../folder.ts';
import { footprintFinder, type Outline } from '../grid/footprint.ts';
import { flippedBox, gidOf } from './cells.ts';
import { tiledFieldsOf } from './from-xml.ts';
import { tileOf, type MapObject, type MapTile, type Tileset } from './map.ts';
import { inheriting, propertiesOf, typeOf } from './properties.ts';
import { boxOutline, outlineOf, placedAs, shapeOf } from './shapes.ts';
import { readTileset, tilesetPath, type Surroundings } from './tilesets.ts';

/** Gids kept free after a tileset whose size is not known. */
const UNKNOWN_TILE_COUNT = 100_000;

interface Template {
  readonly object: Fields;
  /** In the map's numbering. */
  readonly gid: number;
}

/** A part of a tile, in pixels from the place of an object that stretches the tile to `size`. */
function drawnBox(part: Rect, { size: own, tileset }: MapTile, size: Size): Rect {
  const { anchor = { x: 0, y: 1 }, offset = { x: 0, y: 0 } } = tileset ?? {};
  const [scaleX, scaleY] = [size.width / (own ?? part).width, size.height / (own ?? part).height];
  return {
    x: (part.x + offset.x) * scaleX - anchor.x * size.width,
    y: (part.y + offset.y) * scaleY - anchor.y * size.height,
    width: part.width * scaleX,
    height: part.height * scaleY,
  };
}

function gidAfter(last: Tileset | undefined): number {
  if (!last) return 1;
  const count = [...last.tiles.keys()].reduce((most, id) => Math.max(most, id + 1), last.tileCount);
  return last.firstGid + (last.tileCount > 0 ? count : count + UNKNOWN_TILE_COUNT);
}

/** Reads the objects of the map `file`. */
export class ObjectReader {
  /** The map's, and after them those that only its templates use. */
  readonly tilesets: Tileset[];
  private readonly file: string;
  private readonly around: Surroundings;
  private readonly templates = new Map<string, Template | undefined>();
  private readonly footprintOf = footprintFinder();

  constructor(file: string, tilesets: readonly Tileset[], around: Surroundings) {
    this.file = file;
    this.tilesets = [...tilesets];
    this.around = around;
  }

  /** `offset` is its layer's. */
  read(own: Fields, offset: Point): MapObject {
    const { classes, cellSize } = this.around;
    const path = own.text('template', '') && pathFrom(this.file, own.text('template'));
    const template = path === '' ? undefined : this.template(path);
    const object = template ? own.over(template.object) : own;
    const gid = own.whole('gid', template?.gid ?? 0);
    const tile = gidOf(gid) === 0 ? undefined : tileOf(this, gidOf(gid));
    const tileSize = tile && (tile.size ?? cellSize);
    const size = {
      width: object.number('width', 0) || (tileSize?.width ?? 0),
      height: object.number('height', 0) || (tileSize?.height ?? 0),
    };
    const cellsOf = ({ points, isClosed }: Outline) =>
      this.footprintOf({
        isClosed,
        points: placedAs(object, points).map(({ x, y }) => ({
          x: (x + offset.x) / cellSize.width,
          y: (y + offset.y) / cellSize.height,
        })),
      });
    const cellsOfPart = (part: Rect) => cellsOf(boxOutline(drawnBox(part, tile!, size)));
    const type = typeOf(own) || typeOf(template?.object ?? own) || (tile?.type ?? '');
    return {
      id: own.whole('id', 0),
      name: object.text('name', ''),
      type,
      template: path || undefined,
      shape: tile ? 'tile' : (shapeOf(object) ?? 'rectangle'),
      gid,
      isVisible: object.flag('visible', true),
      frame: { x: object.number('x', 0), y: object.number('y', 0), ...size },
      rotation: object.number('rotation', 0),
      properties: inheriting(
        propertiesOf(own),
        classes.get(type),
        tile?.properties,
        template && propertiesOf(template.object),
      ),
      cells: tileSize ? cellsOfPart({ x: 0, y: 0, ...tileSize }) : cellsOf(outlineOf(object)),
      collisionCells:
        tile?.collisionBox && cellsOfPart(flippedBox(tile.collisionBox, tileSize!, gid)),
    };
  }

  private template(path: string): Template | undefined {
    if (!this.templates.has(path)) this.templates.set(path, this.openTemplate(path));
    return this.templates.get(path);
  }

  private openTemplate(path: string): Template | undefined {
    const { reading } = this.around;
    const source = reading.open(path);
    if (!source) {
      reading.note(`The template ${quoted(baseNameOf(path))} did not come with the map.`);
      return undefined;
    }
    const template = tiledFieldsOf(source, baseNameOf(path));
    const object = template.object('object');
    const gid = object.whole('gid', 0);
    if (gid === 0 || !template.has('tileset')) return { object, gid };
    // A template numbers its tiles by itself.
    const entry = template.object('tileset');
    return { object, gid: gid - entry.positive('firstgid') + this.firstGidOf(entry, path) };
  }

  private firstGidOf(entry: Fields, template: string): number {
    const path = tilesetPath(entry, template);
    const known = path && this.tilesets.find((tileset) => tileset.path === path);
    if (known) return known.firstGid;
    const firstGid = gidAfter(this.tilesets.at(-1));
    const tileset = readTileset(entry, template, this.around);
    this.tilesets.push({ ...tileset, firstGid, isOfTemplate: true });
    return firstGid;
  }
}
