import type { Artwork } from '../../model/artwork.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { isPlain } from '../../model/partition/direct-links.ts';
import { CELL } from '../../tiling/paint.ts';
import { thingsOn, type Thing } from '../tile-map/things.ts';
import { tileMapOf } from '../tile-map/tile-map.ts';
import { artLayersOf, type ArtLayers } from './art-layers.ts';
import { FIXED_NAMES, node, roomNodes, thingNodes } from './nodes.ts';
import { OUR_CELL, ourTilesOf, type OurTiles } from './our-tiles.ts';
import { faded, metadata, nodeNamer, sceneFile, section, text, vector } from './syntax.ts';
import { TileSet, type Layer, type Texture } from './tile-set.ts';

const WALLS = 'Walls';
const NEAREST_FILTER = 1;

export interface Scene {
  readonly text: string;
  readonly textures: readonly Texture[];
}

/** The author's layers, with our tiles for what their art lacks. Our walls then only collide. */
function layersInArt(art: Artwork, painted: ArtLayers, ours: OurTiles): [Layer[], walls: Layer] {
  const isBare = art.levels.length === 0;
  const drawsWalls = art.layers.some(
    ({ source }) => !('draws' in source) || source.draws === 'wall',
  );
  const isForeign = (cell: Layer['cells'][number]) => painted.flagsAt(cell) & CELL.foreign;
  const foreign = [...ours.floor.cells, ...ours.walls.cells].filter(isForeign);
  const topmost = [...new Map(foreign.map((cell) => [`${cell.x},${cell.y}`, cell])).values()];
  return [
    [
      ...(isBare ? [ours.floor] : []),
      ...painted.layers.map((layer) =>
        layer.name === WALLS ? { ...layer, name: 'Walls art' } : layer,
      ),
      ...(topmost.length > 0 ? [{ name: 'Terrain', cells: topmost }] : []),
    ],
    { ...ours.walls, opacity: drawsWalls ? 0 : 1 },
  ];
}

/** The author's tiles already show some things, and the openings that are plain doors to us. */
function isPainted(thing: Thing, painted: ArtLayers): boolean {
  if (thing.kind) return (painted.flagsAt(thing) & CELL.thing) !== 0;
  return thing.type === 'door' && (!thing.link || isPlain(thing.link));
}

const layerNode = (name: string, layer: Layer, tileSet: TileSet): string =>
  node(name, 'TileMapLayer', '.', {
    visible: layer.isHidden ? false : undefined,
    modulate: faded(layer.opacity ?? 1),
    position: layer.offset && vector(layer.offset),
    // Newer Godots otherwise merge shapes, and a point on a seam between them hits no wall.
    physics_quadrant_size: name === WALLS ? 1 : undefined,
    ...tileSet.fieldsOf(layer),
  });

/** `dungeon` comes without its art, which our own tiles have no use for. */
export function sceneOf(dungeon: Dungeon, art: Artwork | undefined): Scene {
  const map = tileMapOf(dungeon);
  const cell = art?.cell ?? OUR_CELL;
  const ours = ourTilesOf(dungeon, cell);
  const painted = art && artLayersOf(map, art);
  const [below, walls] = painted ? layersInArt(art, painted, ours) : [[ours.floor], ours.walls];

  const tileSet = new TileSet(cell);
  for (const tile of ours.spares) tileSet.add(tile);
  const nameFor = nodeNamer([...FIXED_NAMES, WALLS]);
  const layers = [
    ...below.map((layer) => layerNode(nameFor(layer.name, 'Layer'), layer, tileSet)),
    layerNode(WALLS, walls, tileSet),
  ];
  const byName = new Map([...tileSet.textures, ours.sprites].map((each) => [each.fileName, each]));
  const names = [...byName.keys()];
  const referenceTo = ({ fileName }: Texture) => `ExtResource("${names.indexOf(fileName) + 1}")`;
  const things = thingNodes(thingsOn(map), cell, (thing) => {
    const region = painted && isPainted(thing, painted) ? undefined : ours.regionOf(thing);
    return region && { texture: referenceTo(ours.sprites), region };
  });
  const root = section(
    'node',
    { name: text(nodeNamer()(dungeon.name, 'Dungeon')), type: text('Node2D') },
    {
      texture_filter: NEAREST_FILTER,
      ...metadata({
        name: text(dungeon.name),
        notes: dungeon.notes ? text(dungeon.notes) : undefined,
      }),
    },
  );
  return {
    textures: [...byName.values()],
    text: sceneFile([
      ...names.map((name, at) =>
        section('ext_resource', { type: text('Texture2D'), path: text(name), id: `"${at + 1}"` }),
      ),
      ...tileSet.sections(referenceTo),
      root,
      ...layers,
      ...roomNodes(map.dungeon.rooms, cell),
      ...things,
    ]),
  };
}
