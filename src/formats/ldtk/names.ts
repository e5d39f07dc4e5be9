import { ATTRIBUTES } from '../../model/enemies.ts';
import { BUILT_IN_KIT, type Kit } from '../../model/kit.ts';
import { remembered } from '../../model/remembered.ts';
import {
  BUILT_IN_TILES,
  isBuiltIn,
  type Kind,
  type Property,
  type Tile,
} from '../../model/tiles.ts';
import { isFurnishing } from '../grid/meanings.ts';
import { isPlaced, ourField } from '../tile-map/things.ts';

/** The outer wall and the doorways through it lie around a room, and are no part of it. */
export const TERRAIN = { floor: 1, wall: 2, outer_wall: 3, doorway: 4 } as const;
export const NOTE_ENTITY = 'Note';
export const PURPOSE_ENUM = 'Purpose';

/** LDtk's identifiers are of ASCII letters, digits and underscores, and start with no digit. */
function plainName(name: string, prefix: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? [];
  return [...(/^[A-Za-z]/.test(words[0] ?? '') ? [] : [prefix]), ...words].join('_');
}

export function identifierFor(name: string, prefix = 'Room'): string {
  const plain = plainName(name, prefix);
  return plain.charAt(0).toUpperCase() + plain.slice(1);
}

/** Numbers an identifier that is taken, in whatever case. */
export function uniqueMaker(reserved: readonly string[] = []): (stem: string) => string {
  const taken = new Set(reserved.map((each) => each.toLowerCase()));
  return (stem) => {
    let identifier = stem;
    for (let number = 2; taken.has(identifier.toLowerCase()); number++)
      identifier = `${stem}_${number}`;
    taken.add(identifier.toLowerCase());
    return identifier;
  };
}

export interface Choice {
  readonly identifier: string;
  /** For each option. */
  readonly values: readonly string[];
}

/** What LDtk calls a kind and its fields. */
export interface KindNames {
  readonly kind: Kind;
  /** Of a thing; of terrain, the entity that carries one tile's notes and values. */
  readonly entity: string;
  /** By the name that `Thing.properties` has. */
  readonly fields: ReadonlyMap<string, string>;
  readonly choices: ReadonlyMap<Property, Choice>;
  /** Of the designer's own terrain. */
  readonly terrain?: { readonly value: number; readonly identifier: string };
}

/** The same kit gives the same names, which is how an export is read back. */
export const namesOf = remembered((kit: Kit): ReadonlyMap<Tile, KindNames> => {
  const builtIn = BUILT_IN_TILES.filter(isFurnishing).map((tile) => BUILT_IN_KIT.kindOf(tile).name);
  const uniqueEntity = uniqueMaker(['Start', 'Exit', 'Door', 'Key', NOTE_ENTITY, ...builtIn]);
  const [uniqueEnum, uniqueTerrain] = [
    uniqueMaker([PURPOSE_ENUM]),
    uniqueMaker(Object.keys(TERRAIN)),
  ];
  let lastValue: number = TERRAIN.doorway;

  function entityOf({ char, name, properties = [] }: Kind): string {
    if (isFurnishing(char)) return BUILT_IN_KIT.kindOf(char).name;
    if (isPlaced(char, kit)) return uniqueEntity(identifierFor(name, 'Kind'));
    return properties.length > 0
      ? uniqueEntity(`${identifierFor(name, 'Kind')}_details`)
      : NOTE_ENTITY;
  }
  function choiceOf(kind: Kind, { name, options = [] }: Property): Choice {
    const unique = uniqueMaker();
    return {
      identifier: uniqueEnum(identifierFor(`${kind.name} ${name}`, 'Choice')),
      values: options.map((option) => unique(plainName(option, 'Option'))),
    };
  }
  function namesFor(kind: Kind): KindNames {
    const { char, name, properties = [] } = kind;
    const unique = uniqueMaker();
    const ours = [...ATTRIBUTES, 'notes'].map((each) => ourField(kind, each));
    const isTerrain = !isBuiltIn(char) && !isPlaced(char, kit);
    return {
      kind,
      entity: entityOf(kind),
      fields: new Map(
        [...properties.map((each) => each.name), ...ours].map((each) => [
          each,
          unique(plainName(each, 'field')),
        ]),
      ),
      choices: new Map(
        properties
          .filter(({ type }) => type === 'choice')
          .map((each) => [each, choiceOf(kind, each)]),
      ),
      ...(isTerrain && {
        terrain: {
          value: ++lastValue,
          identifier: uniqueTerrain(plainName(name, 'kind').toLowerCase()),
        },
      }),
    };
  }
  return new Map(kit.all.map((kind) => [kind.char, namesFor(kind)]));
});

/** A property's value as LDtk holds it: a choice is a value of its enum. */
export function valueInLdtk<Value>(
  { kind, choices }: KindNames,
  name: string,
  value: Value,
): Value | string {
  const property = kind.properties?.find((each) => each.name === name);
  const choice = property && choices.get(property);
  return choice?.values[property!.options!.indexOf(String(value))] ?? value;
}

export function valueFromLdtk({ kind, choices }: KindNames, name: string, value: unknown): unknown {
  const property = kind.properties?.find((each) => each.name === name);
  const choice = property && choices.get(property);
  return choice && typeof value === 'string'
    ? (property.options?.[choice.values.indexOf(value)] ?? value)
    : value;
}

/** LDtk saves a backslash in a text as invalid JSON, so a character that looks like one stands in. */
const STAND_IN = '\u29f5';

export const textInLdtk = (value: unknown): unknown =>
  typeof value === 'string' ? value.replaceAll('\\', STAND_IN) : value;

export const textFromLdtk = (value: unknown): unknown =>
  typeof value === 'string' ? value.replaceAll(STAND_IN, '\\') : value;
