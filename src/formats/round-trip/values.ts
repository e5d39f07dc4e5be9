import { NODE_TYPES } from '../../model/mission.ts';
import type { Meaning } from '../../model/edit-meaning.ts';
import type { Room } from '../../model/room.ts';
import type { ThingDetails } from '../../model/things.ts';
import type { Kind, Property, PropertyValue } from '../../model/tiles.ts';
import { whyNoValue } from '../../model/validate-kinds.ts';
import { quoted } from '../../model/wording.ts';
import { ourField } from '../tile-map/things.ts';

/** A field as the other tool has it: typed, or as text. Undefined if it is absent. */
export type ValueOf = (name: string) => unknown;
export type Complain = (cause: string) => void;

export const isSet = (value: unknown): boolean => value === true || value === 'true';

/** Without what other tools rewrite in text: control characters and backslashes. */
const essenceOf = (text: string): string =>
  text.replaceAll(/\\n|[\\ \p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
const isDelicate = (text: string): boolean =>
  /[\\\p{Cc}\p{Cs}\ufffe\uffff]/u.test(text.replaceAll('\n', ''));

/** What a text lost on its way through another tool is no edit. */
export function textKept(shown: unknown, exported = ''): string {
  const text = typeof shown === 'string' ? shown : '';
  return isDelicate(exported) && essenceOf(text) === essenceOf(exported) ? exported : text;
}

function typed({ type }: Property, raw: unknown, exported: PropertyValue): unknown {
  if (type === 'text' || type === 'choice')
    return typeof raw === 'string' ? textKept(raw, String(exported)) : raw;
  if (typeof raw !== 'string') return raw;
  if (type === 'boolean') return raw === 'true' || (raw === 'false' ? false : raw);
  return raw.trim() === '' ? raw : Number(raw);
}

/** The notes of a thing, and the values in which it differs from its kind. */
export function detailsFrom(
  kind: Kind,
  valueOf: ValueOf,
  past: ThingDetails | undefined,
  complain: Complain,
) {
  const { properties: exported = {}, notes: oldNotes, ...other } = past ?? {};
  const values = (kind.properties ?? []).flatMap((property) => {
    const { name } = property;
    const isOwn = Object.hasOwn(exported, name);
    const raw = valueOf(name);
    if (raw === undefined) return [];
    const value = typed(property, raw, isOwn ? exported[name]! : property.value) as PropertyValue;
    const fault = whyNoValue(property, value);
    if (fault) complain(fault);
    return !fault && (value !== property.value || (isOwn && value === exported[name]))
      ? [[name, value] as const]
      : [];
  });
  const notes = textKept(valueOf(ourField(kind, 'notes')), oldNotes);
  return {
    ...other,
    ...(values.length > 0 && { properties: Object.fromEntries(values) }),
    ...(notes && { notes }),
  };
}

export function meaningFrom(valueOf: ValueOf, past: Room | undefined, complain: Complain): Meaning {
  const [word, notes] = [textKept(valueOf('purpose')), textKept(valueOf('notes'), past?.notes)];
  const purpose = NODE_TYPES.find((type) => type === word.toLowerCase().replaceAll(/[_ ]/g, '-'));
  if (word && !purpose) complain(`${quoted(word)} is not a purpose (use ${NODE_TYPES.join(', ')})`);
  return {
    ...(purpose && { purpose }),
    ...(isSet(valueOf('kept')) && { kept: true }),
    ...(notes && { notes }),
  };
}
