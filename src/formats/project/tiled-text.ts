// Edits to the text of a Tiled map, as XML or as JSON. All that they do not touch stays to the character.
import { parseXml, type XmlElement } from '@rgrove/parse-xml';
import { gzipSync, zlibSync } from 'fflate';
import type { Point } from '../../model/grid.ts';
import type { PropertyValue } from '../../model/tiles.ts';
import { joinBytes, toBase64 } from '../bytes.ts';
import { element, escapeXml } from '../markup.ts';
import { childOf, childrenOf } from '../xml.ts';
import {
  itemsOf,
  memberOf,
  spliced,
  withItems,
  withMembers,
  withNumbers,
  withValues,
  type Splice,
} from './json-text.ts';

/** The cells of a layer or of one of its chunks. One with a place is a new chunk, of the size of the first. */
export interface Cells {
  readonly cells: Uint32Array;
  readonly place?: Point;
}

export interface TiledProperty {
  readonly name: string;
  readonly type: string;
  readonly propertytype?: string | undefined;
  readonly value: PropertyValue;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Dialect {
  readonly bareObject: string;
  /** `edit` is given each layer that is no group, with its index in the map and in each group down to it. */
  withLayers(map: string, edit: (layer: string, indexPath: readonly number[]) => string): string;
  /** A chunk that is undefined stays as it is. */
  withCells(layer: string, chunks: readonly (Cells | undefined)[]): string;
  objectsOf(layer: string): string[];
  /** One for each object that it has, or null to remove it; and then the new ones. */
  withObjects(layer: string, objects: readonly (string | null)[]): string;
  withAttributes(owner: string, attributes: Attributes): string;
  withProperty(object: string, property: TiledProperty): string;
}

const ZSTD = { header: [0x28, 0xb5, 0x2f, 0xfd, 0xa0], largestBlock: 1 << 17 };

const littleEndian = (value: number, bytes: number): Uint8Array =>
  Uint8Array.from({ length: bytes }, (_, at) => value >>> (8 * at));

/** Valid Zstandard, with blocks that are not compressed. Tiled compresses them when it next saves. */
function storedZstd(bytes: Uint8Array): Uint8Array {
  const parts = [Uint8Array.from(ZSTD.header), littleEndian(bytes.length, 4)];
  for (let at = 0; at < bytes.length; at += ZSTD.largestBlock) {
    const block = bytes.subarray(at, at + ZSTD.largestBlock);
    parts.push(
      littleEndian((block.length << 3) | Number(at + block.length === bytes.length), 3),
      block,
    );
  }
  return joinBytes(parts);
}

const PACKERS: Readonly<Record<string, (bytes: Uint8Array) => Uint8Array>> = {
  zlib: (bytes) => zlibSync(bytes),
  gzip: (bytes) => gzipSync(bytes, { mtime: 0 }),
  zstd: storedZstd,
};

function packed(cells: Uint32Array, compression: string): string {
  const bytes = Uint8Array.from(
    { length: 4 * cells.length },
    (_, at) => cells[at >> 2]! >>> (8 * (at & 3)),
  );
  return toBase64(PACKERS[compression]?.(bytes) ?? bytes);
}

const parsed = (text: string | undefined): unknown => text && JSON.parse(text);

export const JSON_DIALECT: Dialect = {
  bareObject:
    '{"height":0, "id":0, "name":"", "rotation":0, "type":"", "visible":true, "width":0, "x":0, "y":0}',
  withLayers(map, edit) {
    const inGroup = (group: string, path: readonly number[]): string =>
      withMembers(group, {
        layers: (list) =>
          list &&
          withItems(list, (layers) =>
            layers.map((layer, at) =>
              (layer.includes('"layers"') && memberOf(layer, 'layers') ? inGroup : edit)(layer, [
                ...path,
                at,
              ]),
            ),
          ),
      });
    return inGroup(map, []);
  },
  withCells(layer, chunks) {
    const compression = (parsed(memberOf(layer, 'compression')) ?? '') as string;
    const filled = (holder: string, { cells }: Cells): string =>
      withMembers(holder, {
        data: (old) =>
          old!.startsWith('[')
            ? withNumbers(old!, cells)
            : JSON.stringify(packed(cells, compression)),
      });
    if (!memberOf(layer, 'chunks')) return filled(layer, chunks[0]!);
    const edited = (own: string[]): string[] =>
      chunks.map((chunk, at) =>
        chunk ? withValues(filled(own[at] ?? own[0]!, chunk), { ...chunk.place }) : own[at]!,
      );
    return withMembers(layer, { chunks: (list) => withItems(list!, edited) });
  },
  objectsOf: (layer) => itemsOf(memberOf(layer, 'objects') ?? '[]'),
  withObjects: (layer, objects) =>
    withMembers(layer, {
      objects: (list = '[]') => withItems(list, () => objects.filter((each) => each !== null)),
    }),
  withAttributes: withValues,
  withProperty(object, property) {
    const { name, value } = property;
    const isIt = (item: string): boolean => parsed(memberOf(item, 'name')) === name;
    const inList = (items: string[]): string[] =>
      items.some(isIt)
        ? items.map((item) => (isIt(item) ? withValues(item, { value }) : item))
        : [...items, JSON.stringify(property)];
    // Before Tiled 1.2 they were one object.
    return withMembers(object, {
      properties: (old = '[]') =>
        old.startsWith('{') ? withValues(old, { [name]: value }) : withItems(old, inList),
    });
  },
};

const LAYERS = ['layer', 'objectgroup', 'imagelayer', 'group'];
const START_TAG = /<[A-Za-z](?:[^>"']|"[^"]*"|'[^']*')*>/;

const rootOf = (text: string): XmlElement =>
  parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root!;

const textOf = (text: string, { start, end }: XmlElement): string => text.slice(start, end);

/** The line break and indent before an element. */
const indentOf = (text: string, { start }: XmlElement): string =>
  /\s*$/.exec(text.slice(Math.max(0, start - 200), start))![0];

function withXmlAttributes(owner: string, attributes: Attributes): string {
  return owner.replace(START_TAG, (tag) =>
    Object.entries(attributes).reduce((edited, [name, value]) => {
      if (value === undefined) return edited;
      const written = ` ${name}="${escapeXml(String(value))}"`;
      const own = [...edited.matchAll(/\s([\w:.-]+)\s*=\s*(?:"[^"]*"|'[^']*')/g)].find(
        (match) => match[1] === name,
      );
      const start = own?.index ?? edited.search(/\s*\/?>$/);
      return spliced(edited, [{ start, end: start + (own?.[0].length ?? 0), text: written }]);
    }, tag),
  );
}

/** Puts markup after a child, or else first in the element that is the whole text. */
function withChild(text: string, child: string, after?: XmlElement): string {
  if (after)
    return spliced(text, [
      { start: after.end, end: after.end, text: indentOf(text, after) + child },
    ]);
  const { name } = rootOf(text);
  return text.replace(START_TAG, (tag) =>
    tag.endsWith('/>') ? `${tag.slice(0, -2)}>${child}</${name}>` : tag + child,
  );
}

function withXmlCells(
  holder: string,
  cells: Uint32Array,
  { encoding, compression = '' }: Record<string, string>,
): string {
  const [start, end] = [START_TAG.exec(holder)![0].length, holder.lastIndexOf('</')];
  const old = holder.slice(start, end);
  let at = 0;
  const text =
    encoding === 'csv'
      ? withNumbers(old, cells)
      : encoding
        ? old.replace(/\S(?:[^]*\S)?/, () => packed(cells, compression))
        : old.replace(/<tile\b[^>]*\/>/g, () => element('tile', { gid: cells[at++] || undefined }));
  return spliced(holder, [{ start, end, text }]);
}

/** Gives children new texts, removes those that are null, and adds the rest after the last. */
function withChildren(
  text: string,
  children: readonly XmlElement[],
  texts: readonly (string | null)[],
): string {
  const extended = texts
    .slice(children.length)
    .reduceRight<string>(
      (edited, child) =>
        withChild(
          edited,
          child!,
          children.at(-1) ?? childrenOf(rootOf(edited)).find(({ name }) => name === 'properties'),
        ),
      text,
    );
  const splices = children.map((child, at): Splice => {
    const own = texts[at] ?? null;
    return {
      start: child.start - (own === null ? indentOf(text, child).length : 0),
      end: child.end,
      text: own ?? '',
    };
  });
  return spliced(extended, splices);
}

export const XML_DIALECT: Dialect = {
  bareObject: '<object id="0"/>',
  withLayers(map, edit) {
    const inGroup = (group: XmlElement, path: readonly number[]): Splice[] =>
      childrenOf(group)
        .filter(({ name }) => LAYERS.includes(name))
        .flatMap((layer, at) =>
          layer.name === 'group'
            ? inGroup(layer, [...path, at])
            : { start: layer.start, end: layer.end, text: edit(textOf(map, layer), [...path, at]) },
        );
    return spliced(map, inGroup(rootOf(map), []));
  },
  withCells(layer, chunks) {
    const data = childOf(rootOf(layer), 'data')!;
    const own = childrenOf(data, 'chunk');
    const holders = own.length > 0 ? own : [data];
    const texts = chunks.map((chunk, at) => {
      const holder = textOf(layer, holders[at] ?? holders[0]!);
      return chunk
        ? withXmlAttributes(withXmlCells(holder, chunk.cells, data.attributes), { ...chunk.place })
        : holder;
    });
    return withChildren(layer, holders, texts);
  },
  objectsOf: (layer) => childrenOf(rootOf(layer), 'object').map((object) => textOf(layer, object)),
  withObjects: (layer, objects) =>
    withChildren(layer, childrenOf(rootOf(layer), 'object'), objects),
  withAttributes: withXmlAttributes,
  withProperty(object, { name, type, propertytype, value }) {
    const markup = element('property', {
      name,
      type: type === 'string' ? undefined : type,
      propertytype,
      value,
    });
    const list = childOf(rootOf(object), 'properties');
    if (!list) return withChild(object, `<properties>${markup}</properties>`);
    const own = childrenOf(list, 'property').find(({ attributes }) => attributes['name'] === name);
    const { start, end } = own ?? list;
    const text = own ? markup : withChild(textOf(object, list), markup);
    return spliced(object, [{ start, end, text }]);
  },
};
