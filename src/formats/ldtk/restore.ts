import type { Dungeon } from '../../model/dungeon.ts';
import { shifted, sizeOf, type Point, type Rect } from '../../model/grid.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import { DOOR, FLOOR, WALL, type Tile } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import { clueFromName } from '../grid/level.ts';
import { isFurnishing } from '../grid/meanings.ts';
import type { DraftRoom } from '../round-trip/draft-room.ts';
import { Rebuild, type Place } from '../round-trip/rebuild.ts';
import { nothingStowed, STOWED_FIELD, unstow } from '../round-trip/stowed.ts';
import { isRecord, type Reading } from '../source.ts';
import { GRID, identifierFor, TERRAIN, TERRAIN_LAYER } from './definitions.ts';
import type { Entity, Grid, LdtkLevel } from './parse.ts';

const terrainOf = ({ grids }: LdtkLevel): Grid | undefined =>
  grids.find(({ identifier }) => identifier === TERRAIN_LAYER) ?? grids[0];

export const isOurExport = (levels: readonly LdtkLevel[]): boolean =>
  levels.every((level) => level.values.has(STOWED_FIELD) && terrainOf(level)?.cellSize === GRID);

function textIn({ values }: Entity | LdtkLevel, name: string): string {
  const value = values.get(name);
  return typeof value === 'string' ? value : '';
}

function referenceIn({ values }: Entity, name: string): unknown {
  const value = values.get(name);
  return isRecord(value) ? value['entityIid'] : undefined;
}

const cornerOf = ({ x, y }: LdtkLevel): Point => ({
  x: Math.round(x / GRID),
  y: Math.round(y / GRID),
});

/** The tiles that belong to the room, in the world's cells. */
function tilesOf(level: LdtkLevel, reading: Reading): (Point & { tile: Tile })[] {
  const { cells, width, names } = terrainOf(level)!;
  const tiles: (Point & { tile: Tile })[] = [];
  cells.forEach((value, cell) => {
    if (value === 0 || value === TERRAIN.outer_wall || value === TERRAIN.doorway) return;
    const name = names.get(value) ?? '';
    const tile = value === TERRAIN.floor || clueFromName(name).meaning === FLOOR ? FLOOR : WALL;
    if (value !== TERRAIN.floor && value !== TERRAIN.wall)
      reading.note(
        `Terrain ${value} ${quoted(name)} is read as ${tile === WALL ? 'wall' : 'floor'}.`,
      );
    tiles.push(shifted({ x: cell % width, y: Math.floor(cell / width), tile }, cornerOf(level)));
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
  const tiles = tilesOf(level, reading);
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
  const room = rebuild.addRoom(id, nameOf(level, past?.name), frame);
  for (const each of tiles) room.set(each, each.tile);
  return room;
}

interface Placed {
  readonly entity: Entity;
  readonly place: Place;
}

/** Either door may be the one that refers to the other, or to the key. */
function joinDoors(doors: readonly Placed[], keyIds: Map<unknown, string>, rebuild: Rebuild): void {
  const standing = doors.filter(({ place }) => rebuild.addDoor(place));
  const byIid = new Map<unknown, Placed>(standing.map((door) => [door.entity.iid, door]));
  const partners = new Map<Placed, Placed>();
  for (const door of standing) {
    const far = byIid.get(referenceIn(door.entity, 'leadsTo'));
    if (!far || partners.get(far) === door) continue;
    partners.set(door, far);
    const keys = [door, far].map(({ entity }) => keyIds.get(referenceIn(entity, 'key')) ?? '');
    rebuild.join(door.place, far.place, keys);
  }
}

/** Our own export as the dungeon that it was, with the edits made in LDtk. */
export function restoreFromLdtk(
  levels: readonly LdtkLevel[],
  title: string,
  reading: Reading,
): Dungeon {
  const word = levels.map((level) => textIn(level, STOWED_FIELD)).find(Boolean);
  const stowed = word ? unstow(word, title) : nothingStowed(title);
  if (!word) reading.note('The level that held the locked tiles and the mission is not here.');
  const rebuild = new Rebuild(stowed, reading);
  const doors: Placed[] = [];
  const keyIds = new Map<unknown, string>();
  for (const level of levels) {
    const room = addLevel(level, rebuild, reading);
    if (!room) continue;
    for (const entity of level.entities) {
      const x = Math.floor((entity.x + entity.width / 2) / GRID);
      const y = Math.floor((entity.y + entity.height / 2) / GRID);
      const place = shifted({ room, x, y }, cornerOf(level));
      const { meaning = 'ignore' } = clueFromName(entity.identifier);
      if (meaning === DOOR) doors.push({ entity, place });
      else if (meaning === 'start' || meaning === 'exit') rebuild.mark(place, meaning);
      else if (meaning === 'key')
        keyIds.set(entity.iid, rebuild.addKey(place, textIn(entity, 'keyId')) ?? '');
      else if (isFurnishing(meaning))
        rebuild.furnish(place, meaning, (name) => entity.values.get(name));
      else reading.note(`Left out the entities ${quoted(entity.identifier)}.`);
    }
  }
  joinDoors(doors, keyIds, rebuild);
  return rebuild.finish(stowed.dungeon.name);
}
