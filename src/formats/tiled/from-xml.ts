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

const attributesOfAll = (parent: XmlElement | undefined, name: string): Data[] =>
  childrenOf(parent, name).map(({ attributes }) => attributes);

const propertyElements = (owner: XmlElement): XmlElement[] =>
  childrenOf(childOf(owner, 'properties'), 'property');

/** A value of several lines is the element's text. A file of object types calls it `default`. */
function valueOf(property: XmlElement, depth = 0): unknown {
  if (depth > MAX_GROUP_DEPTH) throw new InputError('its properties are nested too deeply');
  const { type = '', value, default: preset } = property.attributes;
  if (type === 'class')
    return Object.fromEntries(
      propertyElements(property).map((each) => [each.attributes['name'], valueOf(each, depth + 1)]),
    );
  const text = value ?? preset ?? property.text;
  if (type === 'bool') return text === 'true' || text === '1';
  const isNumber = /^(int|float|object)$/.test(type) && Number.isFinite(Number(text || NaN));
  return isNumber ? Number(text) : text;
}

const propertyOf = (property: XmlElement): Data => ({
  ...property.attributes,
  value: valueOf(property),
});

const withProperties = (element: XmlElement): Data => ({
  ...element.attributes,
  properties: propertyElements(element).map(propertyOf),
});

function imageOf(owner: XmlElement): Data {
  const { source, width, height, trans } = childOf(owner, 'image')?.attributes ?? {};
  return { image: source, imagewidth: width, imageheight: height, transparentcolor: trans };
}

const pointsOf = (shape: XmlElement | undefined): Data[] | undefined =>
  shape &&
  (shape.attributes['points']?.match(/\S+/g) ?? []).map((pair) => {
    const [x, y] = pair.split(',');
    return { x, y };
  });

const objectsOf = (parent: XmlElement | undefined): Data[] =>
  childrenOf(parent, 'object').map((object) => ({
    ...withProperties(object),
    polygon: pointsOf(childOf(object, 'polygon')),
    polyline: pointsOf(childOf(object, 'polyline')),
    ellipse: childOf(object, 'ellipse') && true,
    point: childOf(object, 'point') && true,
    text: childOf(object, 'text')?.attributes,
  }));

const wangSetOf = (set: XmlElement): Data => ({
  ...set.attributes,
  colors: attributesOfAll(set, 'wangcolor'),
  edgecolors: attributesOfAll(set, 'wangedgecolor'),
  cornercolors: attributesOfAll(set, 'wangcornercolor'),
  wangtiles: attributesOfAll(set, 'wangtile'),
});

const tilesetOf = (tileset: XmlElement): Data => ({
  ...withProperties(tileset),
  ...imageOf(tileset),
  tileoffset: childOf(tileset, 'tileoffset')?.attributes,
  transformations: childOf(tileset, 'transformations')?.attributes,
  terrains: attributesOfAll(childOf(tileset, 'terraintypes'), 'terrain'),
  wangsets: childrenOf(childOf(tileset, 'wangsets'), 'wangset').map(wangSetOf),
  tiles: childrenOf(tileset, 'tile').map((tile) => ({
    ...withProperties(tile),
    ...imageOf(tile),
    objectgroup: { objects: objectsOf(childOf(tile, 'objectgroup')) },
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
      ...imageOf(layer),
      type: LAYER_TYPES.get(layer.name),
      objects: objectsOf(layer),
      layers: layersOf(layer, depth + 1),
    }));
}

const objectTypeOf = (type: XmlElement): Data => ({
  ...type.attributes,
  members: childrenOf(type, 'property').map(propertyOf),
});

function toJsonForm(root: XmlElement): Data {
  if (root.name === 'tileset') return tilesetOf(root);
  if (root.name === 'objecttypes')
    return { propertyTypes: childrenOf(root, 'objecttype').map(objectTypeOf) };
  const tilesets = childrenOf(root, 'tileset').map(tilesetOf);
  if (root.name === 'template') return { tileset: tilesets[0], object: objectsOf(root)[0] };
  return { ...withProperties(root), tilesets, layers: layersOf(root, 0) };
}

/** Any of Tiled's files in the shape of its JSON, whichever way it was saved. */
export const tiledFieldsOf = ({ xml, json }: Source, place = ''): Fields =>
  new Fields(xml ? toJsonForm(xml) : json, place);
