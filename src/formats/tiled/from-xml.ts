import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../model/input-error.ts';
import { Fields } from '../fields.ts';
import type { Source } from '../source.ts';
import { childOf, childrenOf } from '../xml.ts';

export const MAX_GROUP_DEPTH = 100;

type Data = Record<string, unknown>;

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

/** A value of several lines is the element's text. */
const withProperties = (element: XmlElement): Data => ({
  ...element.attributes,
  properties: childrenOf(childOf(element, 'properties'), 'property').map((property) => ({
    value: property.children.length > 0 ? property.text : '',
    ...property.attributes,
  })),
});

const imageOf = (element: XmlElement): Data => ({
  image: childOf(element, 'image')?.attributes['source'],
  imagewidth: childOf(element, 'image')?.attributes['width'],
});

const tilesetOf = (tileset: XmlElement): Data => ({
  ...withProperties(tileset),
  ...imageOf(tileset),
  tiles: childrenOf(tileset, 'tile').map((tile) => ({
    ...withProperties(tile),
    ...imageOf(tile),
    objectgroup: childOf(tile, 'objectgroup')?.attributes,
  })),
});

/** Without an encoding, each cell is an element of its own. */
const cellsOf = (holder: XmlElement, encoding: string | undefined): unknown =>
  encoding
    ? holder.text
    : childrenOf(holder, 'tile').map(({ attributes }) => Number(attributes['gid'] ?? 0));

function dataOf(data: XmlElement | undefined): Data {
  if (!data) return {};
  const { encoding, compression } = data.attributes;
  const chunks = childrenOf(data, 'chunk').map((chunk) => ({
    ...chunk.attributes,
    data: cellsOf(chunk, encoding),
  }));
  const isEmpty = childrenOf(data).length === 0 && data.text.trim() === '';
  const cells = chunks.length > 0 || isEmpty ? { chunks } : { data: cellsOf(data, encoding) };
  return { encoding, compression, ...cells };
}

function layersOf(parent: XmlElement, depth: number): Data[] {
  if (depth > MAX_GROUP_DEPTH) throw new InputError('its groups are nested too deeply');
  return childrenOf(parent)
    .filter(({ name }) => LAYER_TYPES.has(name))
    .map((layer) => ({
      ...withProperties(layer),
      ...dataOf(childOf(layer, 'data')),
      type: LAYER_TYPES.get(layer.name),
      objects: childrenOf(layer, 'object').map(withProperties),
      layers: layersOf(layer, depth + 1),
    }));
}

function toJsonForm(root: XmlElement): Data {
  if (root.name === 'tileset') return tilesetOf(root);
  if (root.name === 'template')
    return { object: childrenOf(root, 'object').map(withProperties)[0] };
  const tilesets = childrenOf(root, 'tileset').map(tilesetOf);
  return { ...withProperties(root), tilesets, layers: layersOf(root, 0) };
}

/** A map, tileset or template in the shape of Tiled's JSON, whichever way it was saved. */
export const tiledFieldsOf = ({ xml, json }: Source, place = ''): Fields =>
  new Fields(xml ? toJsonForm(xml) : json, place);
