import { InputError } from './input-error.ts';
import { BUILT_IN_KIT } from './kit.ts';
import { isBuiltIn, MONSTERS, PROPERTY_TYPES, ROLES } from './tiles.ts';
import type { Kind, Property, PropertyType } from './tiles.ts';
import { quoted } from './wording.ts';

export const MAX_KINDS = 400;
export const MAX_PROPERTIES = 64;
export const MAX_DANGER = 100;
/** Of a picture's data URL. */
export const MAX_PICTURE_LENGTH = 100_000;

const VALUES: Readonly<Record<PropertyType, { fits(value: unknown): boolean; words: string }>> = {
  text: { fits: (value) => typeof value === 'string', words: 'text' },
  integer: { fits: Number.isSafeInteger, words: 'a whole number' },
  number: { fits: Number.isFinite, words: 'a number' },
  boolean: { fits: (value) => typeof value === 'boolean', words: 'true or false' },
  choice: { fits: (value) => typeof value === 'string', words: 'text' },
};

/** Why a property cannot hold a value; null if it can. */
export function whyNoValue({ name, type, options = [] }: Property, value: unknown): string | null {
  if (!VALUES[type].fits(value)) return `${quoted(name)} must be ${VALUES[type].words}`;
  if (type !== 'choice' || options.includes(value as string)) return null;
  return `${quoted(name)} must be one of its options (${options.map(quoted).join(', ')})`;
}

function faultOfProperties(properties: readonly Property[]): string | null {
  if (properties.length > MAX_PROPERTIES)
    return `${properties.length} properties, but the limit is ${MAX_PROPERTIES}`;
  const names = new Set<string>();
  for (const property of properties) {
    const { name, type, value } = property;
    if (name.trim() === '') return 'a property has no name';
    if (names.has(name)) return `two properties are called ${quoted(name)}`;
    names.add(name);
    if (!PROPERTY_TYPES.includes(type))
      return `${quoted(type)} is not a type of property (use ${PROPERTY_TYPES.join(', ')})`;
    const fault = whyNoValue(property, value);
    if (fault) return fault;
  }
  return null;
}

function faultOfCharacter({ char, role, builtIn }: Kind): string | null {
  // One code unit, so that a row's length is its width.
  if (char.length !== 1 || /[\p{C}\p{Z}\p{M}]/u.test(char))
    return `${quoted(char)} must be one visible character, and no emoji`;
  if (!isBuiltIn(char))
    return builtIn ? `no built-in kind has the character ${quoted(char)}` : null;
  const original = BUILT_IN_KIT.kindOf(char);
  if (!builtIn) return `the built-in ${original.name} already has the character ${quoted(char)}`;
  return role === original.role ? null : `a built-in kind keeps its role, here ${original.role}`;
}

function faultOfLook({ colour, picture }: Kind): string | null {
  if (colour !== undefined && !/^#[\da-f]{6}$/i.test(colour))
    return `${quoted(colour)} is not a colour such as "#3a7bd5"`;
  if (picture === undefined) return null;
  if (picture.length > MAX_PICTURE_LENGTH)
    return `its picture takes ${picture.length} characters, but the limit is ${MAX_PICTURE_LENGTH}`;
  const isPng = /^data:image\/png;base64,iVBORw0KGgo[\w+/]*={0,2}$/.test(picture);
  return isPng ? null : 'its picture must be a PNG, given as a data URL';
}

function faultOfKind(kind: Kind): string | null {
  const { name, role, danger = 1, playsAs = 'goblin', properties = [] } = kind;
  if (name.trim() === '') return 'it has no name';
  if (!ROLES.includes(role)) return `${quoted(role)} is not a role (use ${ROLES.join(', ')})`;
  if (!(danger >= 0 && danger <= MAX_DANGER)) return `its danger must be 0 to ${MAX_DANGER}`;
  if (!MONSTERS.includes(playsAs))
    return `${quoted(playsAs)} is not a monster (use ${MONSTERS.join(', ')})`;
  return faultOfCharacter(kind) ?? faultOfLook(kind) ?? faultOfProperties(properties);
}

/** Throws an InputError that names the first bad kind. */
export function validateKinds(kinds: readonly Kind[]): void {
  if (kinds.length > MAX_KINDS)
    throw new InputError(`${kinds.length} kinds, but the limit is ${MAX_KINDS}`);
  const names = new Map<string, string>();
  for (const kind of kinds) {
    const fault = faultOfKind(kind);
    if (fault) throw new InputError(`kind ${quoted(kind.name.trim() || kind.char)}: ${fault}`);
    const other = names.get(kind.char);
    if (other !== undefined) {
      const both = `${quoted(other)} and ${quoted(kind.name)}`;
      throw new InputError(`the kinds ${both} both have the character ${quoted(kind.char)}`);
    }
    names.set(kind.char, kind.name);
  }
}
