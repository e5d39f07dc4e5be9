import { DOOR_SORTS } from '../../model/doors.ts';
import type { Kit } from '../../model/kit.ts';
import { groupBy } from '../../model/lists.ts';
import { listed, quoted } from '../../model/wording.ts';
import type { Fields } from '../fields.ts';
import { STOWED_FIELD } from '../round-trip/stowed.ts';
import type { Reading } from '../source.ts';
import { terrainOf } from './arrange.ts';
import { DUNGEON_NOTES_FIELD } from './definitions.ts';
import { namesOf } from './names.ts';
import type { Entity, FieldValues, LdtkLevel } from './parse.ts';

const MOST_NAMED = 8;
const LEVEL_FIELDS = [
  'name',
  'roomId',
  'purpose',
  'kept',
  'notes',
  STOWED_FIELD,
  DUNGEON_NOTES_FIELD,
];
const MARKER_FIELDS = new Map([
  ['Door', ['leadsTo', 'key', ...DOOR_SORTS]],
  ['Key', ['keyId', 'small']],
]);

interface Edited {
  readonly levels: readonly LdtkLevel[];
  readonly defs: Fields;
  /** The entities that mean nothing to us. */
  readonly strangers: readonly Entity[];
  readonly kit: Kit;
}

const othersIn = (values: FieldValues, ours: readonly string[]): string[] =>
  [...values.keys()].filter((name) => !ours.includes(name) && values.get(name) !== undefined);

function addedFields({ levels, strangers, kit }: Edited): string[] {
  const kinds = [...namesOf(kit).values()];
  const ofKinds = new Map(kinds.map(({ entity, fields }) => [entity, [...fields.values()]]));
  const isLeftOut = new Set(strangers);
  const ofEntity = ({ identifier, values }: Entity): string[] =>
    othersIn(values, MARKER_FIELDS.get(identifier) ?? ofKinds.get(identifier) ?? []).map(
      (name) => `${quoted(name)} of ${quoted(identifier)}`,
    );
  return levels.flatMap(({ values, entities }) => [
    ...othersIn(values, LEVEL_FIELDS).map((name) => `${quoted(name)} of the levels`),
    ...entities.filter((entity) => !isLeftOut.has(entity)).flatMap(ofEntity),
  ]);
}

function addedLayers({ levels, defs }: Edited): string[] {
  const grids = levels.flatMap((level) =>
    level.grids.filter((grid) => grid !== terrainOf(level)).map(({ identifier }) => identifier),
  );
  const art = defs
    .list('layers')
    .filter((layer) => ['Tiles', 'AutoLayer'].includes(layer.text('__type', '')))
    .map((layer) => layer.text('identifier', ''));
  return [...grids, ...art].map(quoted);
}

/** Names what a designer added to our export, and a dungeon has no place for. */
export function noteAdditions(edited: Edited, reading: Reading): void {
  const tell = (one: string, several: string, all: readonly string[]): void => {
    const names = [...new Set(all)];
    if (names.length > 0)
      reading.note(
        `Left out the ${names.length > 1 ? several : one} ${listed(names, MOST_NAMED)}.`,
      );
  };
  const entities = [...groupBy(edited.strangers, ({ identifier }) => identifier)].map(
    ([name, { length }]) => `${quoted(name)}${length > 1 ? ` (${length})` : ''}`,
  );
  tell('entity', 'entities', entities);
  tell('layer', 'layers', addedLayers(edited));
  tell('field', 'fields', addedFields(edited));
}
