import { DOOR_SORTS, type DoorSort } from '../../model/doors.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { pointOfCell, shifted, sizeOf, type Point, type Rect } from '../../model/grid.ts';
import type { Kit } from '../../model/kit.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import { DOOR, ENEMY, FLOOR, TREASURE, WALL, type Tile } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { Fields } from '../fields.ts';
import { clueFromName } from '../grid/names.ts';
import type { DraftRoom } from '../round-trip/draft-room.ts';
import type { DoorFacts } from '../round-trip/links.ts';
import { Rebuild, type Place } from '../round-trip/rebuild.ts';
import { nothingStowed, STOWED_FIELD, unstow } from '../round-trip/stowed.ts';
import { isSet, type ValueOf } from '../round-trip/values.ts';
import { isRecord, type Reading, type Source } from '../source.ts';
import { isPlaced } from '../tile-map/things.ts';
import { noteAdditions } from './additions.ts';
import { arranged, cornerOf, terrainOf, textIn } from './arrange.ts';
import { DUNGEON_NOTES_FIELD, GRID } from './definitions.ts';
import {
  identifierFor,
  namesOf,
  TERRAIN,
  textFromLdtk,
  valueFromLdtk,
  type KindNames,
} from './names.ts';
import type { Entity, FieldValues, LdtkLevel } from './parse.ts';

export const isOurExport = (levels: readonly LdtkLevel[]): boolean =>
  levels.every((level) => level.values.has(STOWED_FIELD) && terrainOf(level)?.cellSize === GRID);

function referenceIn({ values }: Entity, name: string): unknown {
  const value = values.get(name);
  return isRecord(value) ? value['entityIid'] : undefined;
}

/** The tiles that belong to the room, in the world's cells. */
function tilesOf(level: LdtkLevel, kit: Kit, reading: Reading): (Point & { tile: Tile })[] {
  const { cells, width, names } = terrainOf(level)!;
  const tiles: (Point & { tile: Tile })[] = [];
  const own = new Map([...namesOf(kit)].map(([tile, { terrain }]) => [terrain?.value, tile]));
  cells.forEach((value, cell) => {
    if (value === 0 || value === TERRAIN.outer_wall || value === TERRAIN.doorway) return;
    const name = names.get(value) ?? '';
    const isFloor = value === TERRAIN.floor || clueFromName(name).meaning === FLOOR;
    const tile = own.get(value) ?? (isFloor ? FLOOR : WALL);
    if (!own.has(value) && value !== TERRAIN.floor && value !== TERRAIN.wall)
      reading.note(
        `Terrain ${value} ${quoted(name)} is read as ${tile === WALL ? 'wall' : 'floor'}.`,
      );
    tiles.push(shifted({ ...pointOfCell(cell, width), tile }, cornerOf(level)));
  });
  return tiles;
}

/** Without what LDtk rewrites in text: line breaks and backslashes. */
const essenceOf = (text: string): string => text.replace(/\\n|[\\\n\r]/g, '');

/** A level can be renamed in its field, or by its identifier. */
function nameOf(level: LdtkLevel, exported: string | undefined): string {
  const [shown, { identifier }] = [textIn(level, 'name'), level];
  const fromIdentifier = identifier.replaceAll('_', ' ');
  if (exported === undefined || essenceOf(shown) !== essenceOf(exported))
    return shown || fromIdentifier;
  const isAsExported = [identifier, identifier.replace(/_\d+$/, '')].includes(
    identifierFor(exported),
  );
  return isAsExported ? exported : fromIdentifier;
}

function addLevel(level: LdtkLevel, rebuild: Rebuild, reading: Reading): DraftRoom | undefined {
  const tiles = tilesOf(level, rebuild.kit, reading);
  const id = textIn(level, 'roomId');
  const past = rebuild.pastOf(id)?.room;
  const { width, height } = terrainOf(level)!;
  const inside: Rect = grown({ ...cornerOf(level), width, height }, -1);
  const was = sizeOf(past?.rows ?? []);
  const isSameSize = was.width === inside.width && was.height === inside.height;
  const frame = isSameSize ? inside : enclose(tiles.map(tileRect));
  if (!frame) {
    reading.note(`Left out the empty level ${quoted(level.identifier)}.`);
    return undefined;
  }
  const room = rebuild.addRoom(id, nameOf(level, past?.name), frame, (name) =>
    level.values.get(name),
  );
  for (const each of tiles) room.set(each, each.tile);
  return room;
}

interface Placed {
  readonly entity: Entity;
  readonly place: Place;
}

const DIRECTED: readonly DoorSort[] = ['oneWay', 'shutter'];

/** Either door may be the one that refers to the other, or to the key. */
function joinDoors(doors: readonly Placed[], keyIds: Map<unknown, string>, rebuild: Rebuild): void {
  const standing = doors.filter(({ place }) => rebuild.addDoor(place));
  // A copy may have the id of its original, which comes first.
  const byIid = new Map<unknown, Placed>(
    standing.toReversed().map((door) => [door.entity.iid, door]),
  );
  const partners = new Map<Placed, Placed>();
  for (const door of standing) {
    const far = byIid.get(referenceIn(door.entity, 'leadsTo'));
    if (!far || partners.get(far) === door) continue;
    partners.set(door, far);
    // Only one of the two doors tells of a one-way door or a shutter.
    const [origin] = [door, far].filter(({ entity }) =>
      DIRECTED.some((sort) => isSet(entity.values.get(sort))),
    );
    const factsOf = ({ entity }: Placed): DoorFacts => ({
      key: keyIds.get(referenceIn(entity, 'key')) ?? '',
      sorts: DOOR_SORTS.filter((sort) =>
        isSet((DIRECTED.includes(sort) ? origin?.entity : entity)?.values.get(sort)),
      ),
      from: origin?.place.room.id,
    });
    rebuild.join(door.place, far.place, [door, far].map(factsOf));
  }
}

function valuesOfEntity({ values }: Entity, names: KindNames): ValueOf {
  return (name) => valueFromLdtk(names, name, values.get(names.fields.get(name) ?? name));
}

const BY_TAG = new Map([
  ['door', DOOR],
  ['key', 'key'],
  ['enemy', ENEMY],
  ['treasure', TREASURE],
]);

/** An entity of the designer's counts only by a tag of ours, or by our very word: "Boss_music" is no boss. */
function meaningOf({ identifier, tags }: Entity): string | undefined {
  const { meaning, isKnown } = clueFromName(identifier);
  return isKnown ? meaning : tags.map((tag) => BY_TAG.get(tag.toLowerCase())).find(Boolean);
}

function withBackslashes(level: LdtkLevel): LdtkLevel {
  const restored = (values: FieldValues): FieldValues =>
    new Map([...values].map(([name, value]) => [name, textFromLdtk(value)]));
  const entities = level.entities.map((each) => ({ ...each, values: restored(each.values) }));
  return { ...level, values: restored(level.values), entities };
}

/** Our own export as the dungeon that it was, with the edits made in LDtk. */
export function restoreFromLdtk(
  found: readonly LdtkLevel[],
  { json, title }: Source,
  reading: Reading,
): Dungeon {
  const defs = new Fields(json).object('defs');
  const field = defs.list('levelFields').find((each) => each.raw('identifier') === STOWED_FIELD);
  const word =
    found.map((level) => textIn(level, STOWED_FIELD)).find(Boolean) ??
    field?.text('editorTextSuffix', '');
  const stowed = word ? unstow(word, title) : nothingStowed(title);
  if (!word)
    reading.note('The level that held the name, the locked tiles and the mission is not here.');
  const rebuild = new Rebuild(stowed, reading);
  const levels = arranged(found.map(withBackslashes), rebuild, reading);
  const strangers: Entity[] = [];
  const doors: Placed[] = [];
  const notes: Placed[] = [];
  const keyIds = new Map<unknown, string>();
  const kinds = namesOf(rebuild.kit);
  const byEntity = new Map([...kinds.values()].map((names) => [names.entity, names]));
  for (const level of levels) {
    const room = addLevel(level, rebuild, reading);
    if (!room) continue;
    for (const entity of level.entities) {
      const x = Math.floor((entity.x + entity.width / 2) / GRID);
      const y = Math.floor((entity.y + entity.height / 2) / GRID);
      const place = shifted({ room, x, y }, cornerOf(level));
      const named = byEntity.get(entity.identifier)?.kind.char;
      const meaning = named ?? meaningOf(entity) ?? 'ignore';
      if (named !== undefined && !isPlaced(named, rebuild.kit)) notes.push({ entity, place });
      else if (meaning === DOOR) doors.push({ entity, place });
      else if (meaning === 'start' || meaning === 'exit') rebuild.mark(place, meaning);
      else if (meaning === 'key') {
        const id = rebuild.addKey(
          place,
          textIn(entity, 'keyId'),
          isSet(entity.values.get('small')),
        );
        if (!keyIds.has(entity.iid)) keyIds.set(entity.iid, id ?? '');
      } else if (isPlaced(meaning, rebuild.kit))
        rebuild.furnish(place, meaning, valuesOfEntity(entity, kinds.get(meaning)!));
      else strangers.push(entity);
    }
  }
  joinDoors(doors, keyIds, rebuild);
  for (const { entity, place } of notes)
    rebuild.describe(place, valuesOfEntity(entity, kinds.get(place.room.at(place))!));
  noteAdditions({ levels, defs, strangers, kit: rebuild.kit }, reading);
  // The first level shows the dungeon's notes. They do not go with it.
  const hasFirst = rebuild.rooms.has(stowed.dungeon.rooms[0]?.id ?? '');
  const shown = levels.map((level) => textIn(level, DUNGEON_NOTES_FIELD)).find(Boolean);
  return rebuild.finish(stowed.dungeon.name, shown ?? (hasFirst ? '' : stowed.dungeon.notes));
}
