import type { Artwork } from '../../model/artwork.ts';
import { contains, pointId, type Point, type Rect } from '../../model/grid.ts';
import { append } from '../../model/lists.ts';
import type { PropertyValue } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { cellsOfLayer } from '../../tiling/paint.ts';
import { indexIn } from '../../tiling/site.ts';
import { gidIn, layerIdsOf } from '../art/from-tiled.ts';
import type { Source } from '../source.ts';
import { tiledFieldsOf } from '../tiled/from-xml.ts';
import type { MapLayer, MapObject, TiledMap } from '../tiled/map.ts';
import type { MapEdits, ObjectEdit, Repainting, Texts } from './author-map.ts';
import { refuseEdit } from './layout.ts';
import {
  JSON_DIALECT,
  XML_DIALECT,
  type Cells,
  type Dialect,
  type TiledProperty,
} from './tiled-text.ts';

/** One map's file. `corner` is its cell at which the level begins. */
export interface MapFile {
  readonly path: string;
  readonly source: Source;
  readonly map: TiledMap;
  readonly corner: Point;
}

const dialectOf = ({ source }: MapFile): Dialect => (source.xml ? XML_DIALECT : JSON_DIALECT);

export const isRectangle = ({ shape, rotation }: MapObject): boolean =>
  shape === 'rectangle' && rotation % 360 === 0;

/** A layer's chunks with new gids at some cells of the map. An infinite map gains the chunks that it lacks. */
function withGids(
  { map }: MapFile,
  layer: MapLayer,
  gids: readonly (Point & { gid: number })[],
): (Cells | undefined)[] {
  const areas: Rect[] = [...layer.chunks];
  const chunks: (Cells | undefined)[] = areas.map(() => undefined);
  const [first] = layer.chunks;
  const shift = {
    x: Math.round(layer.offset.x / map.cellSize.width),
    y: Math.round(layer.offset.y / map.cellSize.height),
  };
  for (const { gid, ...cell } of gids) {
    let at = areas.findIndex((area) => contains(area, cell));
    if (at < 0 && first && map.isInfinite) {
      const { width, height } = first;
      const x = first.x + width * Math.floor((cell.x - first.x) / width);
      const y = first.y + height * Math.floor((cell.y - first.y) / height);
      at = areas.push({ x, y, width, height }) - 1;
      chunks[at] = {
        cells: new Uint32Array(width * height),
        place: { x: x - shift.x, y: y - shift.y },
      };
    }
    if (at >= 0)
      (chunks[at] ??= { cells: layer.chunks[at]!.cells.slice() }).cells[
        indexIn(areas[at]!, cell.x, cell.y)
      ] = gid;
  }
  return chunks;
}

function retiled(
  file: MapFile,
  art: Artwork,
  { before, after }: Repainting,
  layerId: string,
  layer: MapLayer,
) {
  const index = after.layers.findIndex((each) => each.layer.id === layerId);
  if (index < 0 || layer.holds !== 'tiles') return [];
  const [old, now] = [before, after].map((painting) =>
    cellsOfLayer(painting, painting.layers[index]!),
  );
  const gids: (Point & { gid: number })[] = [];
  now!.forEach((tile, cell) => {
    if (tile === old![cell]) return;
    const place = {
      x: file.corner.x + (cell % after.width),
      y: file.corner.y + Math.floor(cell / after.width),
    };
    const gid =
      gidIn(file.map, art, tile) ??
      refuseEdit(
        `The cell ${pointId(place)} of ${quoted(file.source.title)} needs a tileset that only another map has`,
      );
    gids.push({ ...place, gid });
  });
  return withGids(file, layer, gids);
}

/** As Tiled writes them, without the noise of binary fractions. */
const rounded = (pixels: number): number => Number(pixels.toPrecision(12));

/** The place and size that an edit gives an object of `from`, on a layer of `to`. */
function frameFor(
  { shift, sides }: ObjectEdit,
  frame: Rect,
  from: MapFile,
  to: MapFile,
  { offset }: MapLayer,
) {
  const { width, height } = to.map.cellSize;
  if (!sides) {
    const moved = (axis: 'x' | 'y', side: number): number | undefined => {
      const cells = (shift?.[axis] ?? 0) + to.corner[axis] - from.corner[axis];
      return cells === 0 ? undefined : rounded(frame[axis] + cells * side);
    };
    return { x: moved('x', width), y: moved('y', height) };
  }
  const across = (line: number | undefined) =>
    line === undefined ? undefined : (line + to.corner.x) * width - offset.x;
  const down = (line: number | undefined) =>
    line === undefined ? undefined : (line + to.corner.y) * height - offset.y;
  const [x, y] = [across(sides.left) ?? frame.x, down(sides.top) ?? frame.y];
  const [right, bottom] = [
    across(sides.right) ?? frame.x + frame.width,
    down(sides.bottom) ?? frame.y + frame.height,
  ];
  return { x: rounded(x), y: rounded(y), width: rounded(right - x), height: rounded(bottom - y) };
}

function propertyFor(
  object: MapObject | undefined,
  name: string,
  value: PropertyValue,
): TiledProperty {
  const own = object?.properties.get(name);
  const usual =
    typeof value === 'string'
      ? 'string'
      : typeof value === 'boolean'
        ? 'bool'
        : Number.isInteger(value)
          ? 'int'
          : 'float';
  const fits = own && typeof own.value === typeof value && (own.type !== 'int' || usual === 'int');
  return fits
    ? { name, type: own.type, propertytype: own.customType || undefined, value }
    : { name, type: usual, value };
}

/** The edits of one map's objects, as new texts for them. */
class ObjectWriter {
  nextId: number;
  private readonly file: MapFile;
  private readonly files: readonly MapFile[];
  private readonly dialect: Dialect;

  constructor(file: MapFile, files: readonly MapFile[]) {
    const ids = file.map.layers.flatMap(({ objects }) => objects.map(({ id }) => id + 1));
    this.file = file;
    this.files = files;
    this.dialect = dialectOf(file);
    this.nextId = ids.reduce(
      (a, b) => Math.max(a, b),
      tiledFieldsOf(file.source).whole('nextobjectid', 1),
    );
  }

  edited(text: string, layer: MapLayer, edits: readonly ObjectEdit[]): string {
    const own = this.dialect.objectsOf(text);
    const objects: (string | null)[] = [...own];
    for (const edit of edits) {
      const index = edit.object.object!;
      if (edit.action === 'remove') objects[index] = null;
      else if (edit.action === 'change') objects[index] = this.revised(own[index]!, edit, layer);
      else
        objects.push(
          this.dialect.withAttributes(this.revised(this.modelOf(edit, own), edit, layer), {
            id: this.nextId++,
          }),
        );
    }
    return this.dialect.withObjects(text, objects);
  }

  /** Undefined for a bare object, which is made like no other. */
  private objectOf({
    object: { level, layer, object },
    className,
  }: ObjectEdit): MapObject | undefined {
    if (className !== undefined) return undefined;
    return this.files[level]!.map.layers[layer]!.objects[object!]!;
  }

  /** An object of another map, or one that cannot take the shape that is wanted, is made anew from its facts. */
  private modelOf(edit: ObjectEdit, own: readonly string[]): string {
    const { dialect } = this;
    const [model, from] = [this.objectOf(edit), this.files[edit.object.level]!];
    if (!model)
      return dialect.withAttributes(dialect.bareObject, {
        name: edit.className,
        type: edit.className,
      });
    if (from === this.file && (!edit.sides || isRectangle(model))) return own[edit.object.object!]!;
    const { name, type, frame, shape, properties } = model;
    const top = shape === 'tile' ? frame.y - frame.height : frame.y;
    if (shape === 'tile' && !edit.sides)
      refuseEdit(
        `${quoted(name || type)} is a tile object of another map. Place one in ${quoted(this.file.source.title)} itself first`,
      );
    return [...properties]
      .filter(([, { isInherited, value }]) => !isInherited && typeof value !== 'object')
      .reduce(
        (text, [property, { value }]) =>
          dialect.withProperty(text, propertyFor(model, property, value as PropertyValue)),
        dialect.withAttributes(dialect.bareObject, { name, type, ...frame, y: top }),
      );
  }

  private revised(text: string, edit: ObjectEdit, layer: MapLayer): string {
    const { dialect } = this;
    const object = this.objectOf(edit);
    const placed = dialect.withAttributes(
      text,
      frameFor(
        edit,
        object?.frame ?? { x: 0, y: 0, width: 0, height: 0 },
        this.files[edit.object.level]!,
        this.file,
        layer,
      ),
    );
    return Object.entries(edit.values ?? {}).reduce(
      (edited, [name, value]) => dialect.withProperty(edited, propertyFor(object, name, value)),
      placed,
    );
  }
}

/** A property of another object may hold an object's id, which would then lead nowhere. */
function checkReferences({ map }: MapFile, removed: readonly MapObject[]): void {
  const owners = [
    map,
    ...map.layers,
    ...map.layers.flatMap(({ objects }) => objects.filter((each) => !removed.includes(each))),
  ];
  const ids = new Set(
    owners.flatMap(({ properties }) =>
      [...properties.values()].flatMap(({ type, value }) => (type === 'object' ? value : [])),
    ),
  );
  const needed = removed.find(({ id }) => id !== 0 && ids.has(id));
  if (needed)
    refuseEdit(
      `Something in the map refers to the object ${quoted(needed.name || needed.type)}, number ${needed.id}, which you removed`,
    );
}

function editedMap(
  files: readonly MapFile[],
  level: number,
  { art, tiles, objects }: MapEdits,
): string {
  const file = files[level]!;
  const { map, source } = file;
  const [dialect, ids] = [dialectOf(file), layerIdsOf(map)];
  const repainting = tiles.find((each) => each.level === level);
  const byLayer = new Map<number, ObjectEdit[]>();
  for (const edit of objects.filter((each) => each.level === level)) {
    const layer = ids.indexOf(layerIdsOf(files[edit.object.level]!.map)[edit.object.layer]!);
    if (layer < 0)
      refuseEdit(
        `${quoted(source.title)} has no layer ${quoted(edit.object.layerName)} for a new object`,
      );
    append(byLayer, layer, edit);
  }
  if (!repainting && byLayer.size === 0) return source.text;
  checkReferences(
    file,
    [...byLayer].flatMap(([layer, edits]) =>
      edits
        .filter(({ action }) => action === 'remove')
        .map(({ object }) => map.layers[layer]!.objects[object.object!]!),
    ),
  );

  const writer = new ObjectWriter(file, files);
  const firstId = writer.nextId;
  const text = dialect.withLayers(source.text, (own, indexPath) => {
    const index = map.layers.findIndex((each) => each.indexPath.join() === indexPath.join());
    const layer = map.layers[index];
    if (!layer) return own;
    const chunks = repainting ? retiled(file, art, repainting, ids[index]!, layer) : [];
    if (chunks.some(Boolean)) return dialect.withCells(own, chunks);
    return byLayer.has(index) ? writer.edited(own, layer, byLayer.get(index)!) : own;
  });
  return writer.nextId === firstId
    ? text
    : dialect.withAttributes(text, { nextobjectid: writer.nextId });
}

export const editedMaps = (files: readonly MapFile[], edits: MapEdits): Texts =>
  new Map(files.map(({ path }, level) => [path, editedMap(files, level, edits)]));
