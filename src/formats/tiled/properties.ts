import { Fields } from '../fields.ts';
import { isRefusal, orRefusal } from '../refusals.ts';
import { isRecord, type Reading } from '../source.ts';
import { tiledFieldsOf } from './from-xml.ts';
import type { Properties, Property } from './map.ts';

/** The default properties of each class. */
export type Classes = ReadonlyMap<string, Properties>;

const CLASS_FILE = /\.tiled-project$|^objecttypes\.(xml|json)$/i;

/** Tiled wrote `class` in 1.9, and `type` before and since. */
export const typeOf = (fields: Fields): string =>
  fields.text('type', '') || fields.text('class', '');

const TYPES: Partial<Record<string, string>> = { boolean: 'bool', number: 'float' };

function propertyFrom(entry: Fields): [string, Property] {
  const value = entry.raw('value') ?? '';
  const type = entry.text('type', TYPES[typeof value] ?? 'string');
  const customType = entry.text('propertytype', entry.text('propertyType', ''));
  return [entry.text('name'), { type, customType, value, isInherited: false }];
}

/** Before 1.2, JSON held properties as one object, and their types as another. */
export function propertiesFrom(values: Fields, types: Fields): Properties {
  const entries = values
    .names()
    .map((name) => new Fields({ name, value: values.raw(name), type: types.raw(name) }));
  return new Map(entries.map(propertyFrom));
}

export const propertiesOf = (owner: Fields, list = 'properties'): Properties =>
  isRecord(owner.raw(list))
    ? propertiesFrom(owner.object(list), owner.object('propertytypes'))
    : new Map(owner.list(list).map(propertyFrom));

/** An owner's properties over those that it inherits, of which the later ones prevail. */
export function inheriting(own: Properties, ...sources: (Properties | undefined)[]): Properties {
  const inherited = sources
    .flatMap((source) => [...(source ?? [])])
    .map(([name, property]) => [name, { ...property, isInherited: true }] as const);
  return inherited.length > 0 ? new Map([...inherited, ...own]) : own;
}

/** Every value as text, as XML has it. */
export const textsOf = (properties: Properties): ReadonlyMap<string, string> =>
  new Map(
    [...properties].map(([name, { value }]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );

function classesIn(name: string, reading: Reading): (readonly [string, Properties])[] {
  const source = reading.open(name);
  if (!source) return [];
  const json = Array.isArray(source.json) ? { propertyTypes: source.json } : source.json;
  return tiledFieldsOf({ ...source, json }, name)
    .list('propertyTypes')
    .map((entry) => [
      entry.text('name'),
      propertiesOf(entry, entry.has('members') ? 'members' : 'properties'),
    ]);
}

/** No map names the file that holds its classes, so it is looked for among those that came along. */
export function classesBeside(reading: Reading): Classes {
  const names = reading.folder.names().filter((each) => CLASS_FILE.test(each));
  return new Map(
    names.flatMap((name) => {
      const found = orRefusal(() => classesIn(name, reading));
      if (!isRefusal(found)) return found;
      reading.note(`The defaults of classes are left out: ${found.refusal}.`);
      return [];
    }),
  );
}
