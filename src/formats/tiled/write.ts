import { textFile, type Exporter } from '../exporter.ts';
import { element, XML_DECLARATION } from '../markup.ts';
import { pictureOf } from '../picture/map-picture.ts';
import { tileMapOf } from '../tile-map/tile-map.ts';
import { tiledDocumentOf, type TiledDocument } from './document.ts';
import { ownTilesetOf } from './own-tileset.ts';
import { TILESET_PICTURE, tilesetPicture } from './tileset.ts';

type Layer = TiledDocument['layers'][number];

function csvOf(cells: readonly number[], width: number): string {
  const rows = Array.from({ length: cells.length / width }, (_, y) =>
    cells.slice(y * width, (y + 1) * width).join(),
  );
  return rows.join(',\n');
}

/** Indented, but with a row of cells to a line. */
function toJson(map: TiledDocument): string {
  const layers = map.layers.map((layer) =>
    'data' in layer ? { ...layer, data: layer.id } : layer,
  );
  const cellsOf = (id: string): string => {
    const layer = map.layers.find((each) => each.id === Number(id));
    return layer && 'data' in layer ? csvOf(layer.data, map.width) : '';
  };
  return `${JSON.stringify({ ...map, layers }, null, 1)}\n`.replace(
    /^( +"data": )(\d+)/gm,
    (_, name: string, id: string) => `${name}[\n${cellsOf(id)}]`,
  );
}

const propertiesXml = (properties: TiledDocument['properties']): string[] =>
  properties.length === 0
    ? []
    : [
        element(
          'properties',
          {},
          properties.map((property) => element('property', property)),
        ),
      ];

function tilesetXml(tileset: TiledDocument['tilesets'][number]): string {
  const { image, imagewidth, imageheight, tiles, ...attributes } = tileset;
  return element('tileset', attributes, [
    element('image', { source: image, width: imagewidth, height: imageheight }),
    ...tiles.map(({ properties, ...tile }) => element('tile', tile, propertiesXml(properties))),
  ]);
}

function layerXml(layer: Layer): string {
  const named = { id: layer.id, name: layer.name, visible: Number(layer.visible) };
  if ('data' in layer) {
    const data = element('data', { encoding: 'csv' }, [csvOf(layer.data, layer.width)]);
    return element('layer', { ...named, width: layer.width, height: layer.height }, [data]);
  }
  const objects = layer.objects.map(({ properties, visible: _visible, ...object }) =>
    element('object', object, propertiesXml(properties)),
  );
  return element('objectgroup', { ...named, draworder: layer.draworder }, objects);
}

function toXml({ type: _type, properties, tilesets, layers, ...map }: TiledDocument): string {
  const content = [
    ...propertiesXml(properties),
    ...tilesets.map(tilesetXml),
    ...layers.map(layerXml),
  ];
  return `${XML_DECLARATION}${element('map', { ...map, infinite: 0 }, content)}\n`;
}

const preparing =
  (write: (map: TiledDocument) => string): Exporter['prepare'] =>
  (dungeon) => ({
    get preview() {
      return pictureOf(tileMapOf(dungeon));
    },
    notes: tileMapOf(dungeon).notes,
    async files(name, rasterise) {
      const own = ownTilesetOf(dungeon);
      return [
        textFile(name, write(tiledDocumentOf(dungeon))),
        { name: TILESET_PICTURE, bytes: await rasterise(tilesetPicture()) },
        ...(own ? [{ name: own.fileName, bytes: await rasterise(own.picture) }] : []),
      ];
    },
  });

export const tmjExporter: Exporter = {
  id: 'tmj',
  label: 'Tiled JSON',
  purpose: 'Phaser, Tiled and other engines',
  extensions: ['.tmj'],
  settings: [],
  nextStep: 'Unpack it, and keep the picture beside the map.',
  prepare: preparing(toJson),
};

export const tmxExporter: Exporter = {
  id: 'tmx',
  label: 'Tiled XML',
  purpose: 'Tiled, and engines that read TMX',
  extensions: ['.tmx'],
  settings: [],
  nextStep: 'Unpack it, and keep the picture beside the map.',
  prepare: preparing(toXml),
};
