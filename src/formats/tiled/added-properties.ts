// Properties that a designer added to our export in Tiled, and that the dungeon has no place for.
import { DOOR_SORTS } from '../../model/doors.ts';
import { ATTRIBUTES } from '../../model/enemies.ts';
import type { Kind } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { fitForXml } from '../markup.ts';
import { STOWED_FIELD } from '../round-trip/stowed.ts';
import { ourField } from '../tile-map/things.ts';
import type { MapObject, TiledMap } from './map.ts';

const ON_MAP = ['name', 'notes', STOWED_FIELD];
const ON_ROOMS = ['room', 'notes', 'purpose', 'kept'];
const ON_KINDS = ['room', 'notes', 'kind', 'role', 'danger', 'playsAs', ...ATTRIBUTES];
const ON_DOORS_AND_MARKERS = [
  'room',
  'key',
  'small',
  'from',
  'link',
  'pair',
  'blind',
  ...DOOR_SORTS,
];

function namesFor(kind: Kind): string[] {
  const own = (kind.properties ?? []).map(({ name }) => fitForXml(name));
  return [...own, ...ON_KINDS.map((name) => ourField(kind, name))];
}

function addedTo(
  { properties }: Pick<MapObject, 'properties'>,
  owner: string,
  known: readonly string[],
) {
  return [...properties]
    .filter(([name, { isInherited }]) => !isInherited && !known.includes(name))
    .map(([name]) => `Left out the property ${quoted(name)} of ${owner}.`);
}

/** A note for each. `things` are the objects that were placed, each with its kind if it has one. */
export function notesOnAddedProperties(
  map: TiledMap,
  rooms: readonly MapObject[],
  things: readonly { object: MapObject; kind: Kind | undefined }[],
): string[] {
  return [
    ...addedTo(map, 'the map', ON_MAP),
    ...map.layers.flatMap((layer) => addedTo(layer, `the layer ${quoted(layer.name)}`, [])),
    ...rooms.flatMap((room) => addedTo(room, quoted(room.name), ON_ROOMS)),
    ...things.flatMap(({ object, kind }) =>
      addedTo(
        object,
        quoted(object.name || object.type),
        kind ? namesFor(kind) : ON_DOORS_AND_MARKERS,
      ),
    ),
  ];
}
