import { contains, shifted, type Rect } from '../../model/grid.ts';
import { enclose } from '../../model/rects.ts';
import { MAX_ROOM_SIDE } from '../../model/room.ts';
import { WALL } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { cellsUnder } from '../grid/footprint.ts';
import { isObject, NOTHING } from '../grid/level.ts';
import type { Legend, Level, Origin, Patch } from '../grid/level.ts';
import { objectHints } from '../grid/object-hints.ts';
import type { Reading } from '../source.ts';
import { flippedBox, FLIPS, gidOf } from './cells.ts';
import { describeObject } from './hints.ts';
import { hintOfTileOn, layerRoles, type LayerRole } from './layer-roles.ts';
import { tileOf, type Chunk, type MapLayer, type MapTile, type TiledMap } from './map.ts';
import { usedBox } from './parse.ts';

export interface LevelOptions {
  readonly name: string;
  readonly legend: Legend;
  /** Whether other maps share the legend. A gid then means nothing, so tiles go by their tilesets. */
  readonly isInWorld?: boolean;
}

interface LayerContext extends LevelOptions {
  readonly map: TiledMap;
  readonly layer: MapLayer;
  readonly role: LayerRole;
  readonly origin: Origin;
}

function tileKind(gid: number, { map, layer, role, legend, isInWorld }: LayerContext): number {
  const tile = tileOf(map, gid);
  const number = isInWorld && tile.tileset ? `${tile.tileset.name}:${tile.id}` : String(gid);
  const label = `Tile ${number}${tile.type && `: ${tile.type}`}`;
  // A mapping that names a tile by its number must not bring a hidden layer in.
  const isHidden = role.hint.evidence === 'hidden';
  return legend.kindOn(layer.name, {
    id: isHidden ? `${layer.name}:${number}` : number,
    label: isHidden ? `${label} on ${quoted(layer.name)}` : label,
    name: tile.type || `Tile ${number}`,
    sprite: tile.sprite,
    ...hintOfTileOn(tile, role),
  });
}

/** The cells that a tile blocks, counted from its own, if it is drawn beyond that. */
function reachOf(tile: MapTile, cell: number, { width, height }: TiledMap['cellSize']) {
  const { collisionBox, size, tileset } = tile;
  if (!collisionBox || !size || !tileset) return undefined;
  const box = flippedBox(collisionBox, size, cell);
  const drawnHeight = cell & FLIPS.diagonal ? size.width : size.height;
  const reach = cellsUnder({
    x: (box.x + tileset.offset.x) / width,
    y: (box.y + tileset.offset.y + height - drawnHeight) / height,
    width: box.width / width,
    height: box.height / height,
  });
  const { x, y } = tileset.offset;
  return size.width > width || size.height > height || x !== 0 || y !== 0 ? reach : undefined;
}

function tilePatches(context: LayerContext): Patch[] {
  const { map, layer, legend, origin } = context;
  const known = new Map<number, { kind: number; reach: Rect | undefined }>();
  const learn = (cell: number) => {
    const kind = gidOf(cell) === 0 ? NOTHING : tileKind(gidOf(cell), context);
    const isWall = legend.clues[kind]?.evidence === 'collision-tile';
    const reach = isWall ? reachOf(tileOf(map, gidOf(cell)), cell, map.cellSize) : undefined;
    return known.set(cell, { kind, reach }).get(cell)!;
  };
  return layer.chunks.flatMap(({ cells, ...area }: Chunk) => {
    const kinds = new Int32Array(cells.length);
    const beyond: Patch[] = [];
    cells.forEach((cell, index) => {
      const { kind, reach } = known.get(cell) ?? learn(cell);
      const isOwnCell = !reach || contains(reach, { x: 0, y: 0 });
      kinds[index] = isOwnCell ? kind : NOTHING;
      if (!reach || (isOwnCell && reach.width * reach.height === 1)) return;
      const at = { x: area.x + (index % area.width), y: area.y + Math.floor(index / area.width) };
      beyond.push({ ...shifted(reach, at), kinds: kind, origin });
    });
    return [{ ...area, kinds, origin }, ...beyond];
  });
}

function objectPatches({ map, layer, role, legend, origin }: LayerContext): Patch[] {
  const described = layer.objects.map((object) => describeObject(object, layer, map));
  const isHidden = role.hint.evidence === 'hidden';
  const hints = isHidden ? [] : objectHints(described, role.hint, layer.name);
  return layer.objects.map(({ cells, collisionCells }, object) => {
    const { id, groupId, label, name, sprite } = described[object]!;
    const hint = hints[object] ?? role.hint;
    const kinds = legend.kindOn(layer.name, { id, groupId, label, name, sprite, ...hint });
    // A tree blocks the way with its trunk.
    const covered = (hint.meaning === WALL && collisionCells) || cells;
    return { ...covered, kinds, origin: { ...origin, object } };
  });
}

/** All of a map that fits one room; of a larger one, the part that is not empty. */
function usedPart(bounds: Rect, layers: readonly MapLayer[], objects: Rect[], reading: Reading) {
  if (Math.max(bounds.width, bounds.height) <= MAX_ROOM_SIDE) return bounds;
  const isInside = ({ x, y, width, height }: Rect): boolean =>
    contains(bounds, { x, y }) && contains(bounds, { x: x + width - 1, y: y + height - 1 });
  const tiles = layers.flatMap(({ chunks }) => chunks.flatMap(usedBox));
  const used = enclose([...tiles, ...objects.filter(isInside)]) ?? bounds;
  if (used.width < bounds.width || used.height < bounds.height)
    reading.note(
      `The map is ${bounds.width}x${bounds.height} cells, so it is cropped to the ${used.width}x${used.height} that are used.`,
    );
  return used;
}

/** Collision layers are laid last, wherever they stand, and hidden layers claim no id before the others. */
const rankOf = ({ role }: LayerContext): number =>
  role.hint.evidence === 'hidden' ? 2 : role.hint.evidence === 'collision-layer' ? 1 : 0;

/** A map that is not ours, as one level. */
export function levelOfMap(map: TiledMap, options: LevelOptions, reading: Reading): Level {
  const { name, legend } = options;
  const contexts = layerRoles(map)
    .map((role, index): LayerContext => {
      const layer = map.layers[index]!;
      return { ...options, map, layer, role, origin: { layer: index, layerName: layer.name } };
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
  const patches = contexts.flatMap((each) => [...tilePatches(each), ...objectPatches(each)]);
  const shown = contexts.filter((each) => rankOf(each) < 2).map(({ layer }) => layer);
  const objects = patches.filter(
    (patch) => isObject(patch) && legend.clues[patch.kinds as number]!.meaning !== 'ignore',
  );
  const { x, y, width, height } = usedPart(map.bounds, shown, objects, reading);
  const inLevel = patches.map((patch) => shifted(patch, { x: -x, y: -y }));
  const corner = { x, y };
  return { x: 0, y: 0, width, height, name, patches: inLevel, empty: legend.empty(), corner };
}
