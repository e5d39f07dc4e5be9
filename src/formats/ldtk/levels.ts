import { doorBeyond, lanesOf, linkAt } from '../../model/doors.ts';
import { spotId, type Dungeon, type Spot } from '../../model/dungeon.ts';
import { buildRows, doorsIn, shifted, tileAt, type Point, type Rect } from '../../model/grid.ts';
import { kitOf } from '../../model/kit.ts';
import { facingOf } from '../../model/link-course.ts';
import { boundsOf } from '../../model/placement.ts';
import { grown, intersects } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { roomsIn } from '../../model/room-index.ts';
import { terrainAt } from '../../model/things.ts';
import { VOID, WALL } from '../../model/tiles.ts';
import { STOWED_FIELD } from '../round-trip/stowed.ts';
import { furnishingsOf } from '../tile-map/things.ts';
import { withOuterWall } from '../tile-map/tile-map.ts';
import { DUNGEON_NOTES_FIELD, editorValue, GRID } from './definitions.ts';
import type { Definitions, FieldDefinition, LayerDefinition } from './definitions.ts';
import { identifierFor, namesOf, TERRAIN, valueInLdtk } from './names.ts';

export const BACKGROUND = '#272A31';

/** A level is its room and the outer wall. */
export const levelBoundsOf = (room: Room): Rect => grown(boundsOf(room), 1);

export interface ProjectParts {
  /** With its rooms at their places in the world. */
  readonly dungeon: Dungeon;
  readonly defs: Definitions;
  /** The same UUID for the same words. */
  readonly iidOf: (...words: string[]) => string;
}

interface Reference {
  readonly entityIid: string;
  readonly layerIid: string;
  readonly levelIid: string;
  readonly worldIid: string;
}

type Values = Readonly<Record<string, string | number | boolean | Reference | undefined>>;

interface Entity extends Point {
  readonly identifier: string;
  readonly iid: string;
  readonly values?: Values;
}

/** LDtk reads `realEditorValues`, and games read `__value`. */
const fieldInstances = (definitions: readonly FieldDefinition[], values: Values = {}) =>
  definitions.map(({ identifier, __type, uid, defaultOverride }) => {
    const value = Object.hasOwn(values, identifier) ? values[identifier] : undefined;
    const isUsual = value === undefined || value === defaultOverride?.params[0];
    return {
      __identifier: identifier,
      __type,
      __value: value ?? (__type === 'Bool' ? false : null),
      __tile: null,
      defUid: uid,
      realEditorValues: isUsual
        ? []
        : [editorValue(__type, typeof value === 'object' ? value.entityIid : value)],
    };
  });

function entitiesOf({ dungeon, iidOf }: ProjectParts, room: Room): Entity[] {
  const referenceTo = ({ room: id }: Spot, entityIid: string): Reference => ({
    entityIid,
    layerIid: iidOf('Entities', id),
    levelIid: iidOf('level', id),
    worldIid: iidOf('world'),
  });
  const doors = doorsIn(room.rows).map((point): Entity => {
    const door = { room: room.id, ...point };
    const link = linkAt(dungeon, door);
    const far = doorBeyond(dungeon, door);
    const leadsOut = link?.from.room === room.id;
    const key = dungeon.keys.find(({ id }) => id === link?.key);
    const values = {
      leadsTo: far && referenceTo(far, iidOf('door', spotId(far))),
      key: key && referenceTo(key, iidOf('key', key.id)),
      smallKey: link?.smallKey,
      secret: link?.secret,
      oneWay: leadsOut ? link.oneWay : undefined,
      shutter: leadsOut ? link.shutter : undefined,
    };
    return { ...point, identifier: 'Door', iid: iidOf('door', spotId(door)), values };
  });
  const furnishings = furnishingsOf(room, kitOf(dungeon)).map((thing): Entity => {
    const iid = iidOf('tile', spotId(thing));
    const names = namesOf(kitOf(dungeon)).get(thing.kind!.char)!;
    const values = [...names.fields].map(
      ([name, field]) => [field, valueInLdtk(names, name, thing.properties[name])] as const,
    );
    return {
      x: thing.x,
      y: thing.y,
      identifier: names.entity,
      iid,
      values: Object.fromEntries(values),
    };
  });
  const marker = (identifier: string, spot: Spot | null): Entity[] =>
    spot?.room === room.id ? [{ ...spot, identifier, iid: iidOf(identifier) }] : [];
  const keys = dungeon.keys
    .filter((key) => key.room === room.id)
    .map(({ id, x, y, small }): Entity => {
      return { x, y, identifier: 'Key', iid: iidOf('key', id), values: { keyId: id, small } };
    });
  const markers = [...marker('Start', dungeon.start), ...marker('Exit', dungeon.exit)];
  return [...doors, ...furnishings, ...markers, ...keys];
}

function entityInstance({ defs }: ProjectParts, room: Room, entity: Entity) {
  const { identifier, iid, values, x, y } = entity;
  const definition = defs.entities.find((each) => each.identifier === identifier)!;
  return {
    __identifier: identifier,
    __grid: [x + 1, y + 1],
    __pivot: [0, 0],
    __tags: definition.tags,
    __tile: null,
    __smartColor: definition.color,
    __worldX: (room.x + x) * GRID,
    __worldY: (room.y + y) * GRID,
    iid,
    width: GRID,
    height: GRID,
    defUid: definition.uid,
    px: [(x + 1) * GRID, (y + 1) * GRID],
    fieldInstances: fieldInstances(definition.fieldDefs, values),
  };
}

function terrainOf(dungeon: Dungeon, room: Room): number[] {
  const size = levelBoundsOf(room);
  const kit = kitOf(dungeon);
  const bare = buildRows(size, ({ x, y }) => terrainAt(room, { x: x - 1, y: y - 1 }, kit));
  const cells = withOuterWall(bare).flatMap((row, y) =>
    Array.from(row, (walled, x): number => {
      const tile = tileAt(bare, { x, y });
      if (tile === VOID) return walled === WALL ? TERRAIN.outer_wall : 0;
      return (
        namesOf(kit).get(tile)!.terrain?.value ?? (kit.isOpen(tile) ? TERRAIN.floor : TERRAIN.wall)
      );
    }),
  );
  for (const ends of dungeon.links.flatMap((link) => lanesOf(dungeon, link))) {
    const [door, far] = ends[0].room === room.id ? ends : [ends[1], ends[0]];
    if (door.room !== room.id) continue;
    const { x, y } = shifted(door, facingOf(dungeon, door, far));
    const cell = (y + 1) * size.width + x + 1;
    if (cells[cell] === TERRAIN.outer_wall) cells[cell] = TERRAIN.doorway;
  }
  return cells;
}

function layerInstance(parts: ProjectParts, room: Room, levelId: number, layer: LayerDefinition) {
  const { width, height } = levelBoundsOf(room);
  const entities = layer.type === 'Entities' ? entitiesOf(parts, room) : [];
  return {
    __identifier: layer.identifier,
    __type: layer.type,
    __cWid: width,
    __cHei: height,
    __gridSize: GRID,
    __opacity: 1,
    __pxTotalOffsetX: 0,
    __pxTotalOffsetY: 0,
    __tilesetDefUid: null,
    __tilesetRelPath: null,
    iid: parts.iidOf(layer.identifier, room.id),
    levelId,
    layerDefUid: layer.uid,
    pxOffsetX: 0,
    pxOffsetY: 0,
    visible: true,
    optionalRules: [],
    intGridCsv: layer.type === 'IntGrid' ? terrainOf(parts.dungeon, room) : [],
    autoLayerTiles: [],
    seed: levelId,
    overrideTilesetUid: null,
    gridTiles: [],
    entityInstances: entities.map((entity) => entityInstance(parts, room, entity)),
  };
}

/** The levels that touch this one, by the compass. */
function neighboursOf({ dungeon, iidOf }: ProjectParts, room: Room) {
  const here = levelBoundsOf(room);
  return roomsIn(dungeon, grown(here, 2)).flatMap((other) => {
    const there = levelBoundsOf(other);
    if (other === room || !intersects(grown(here, 1), there)) return [];
    const dir = [
      there.y + there.height <= here.y ? 'n' : there.y >= here.y + here.height ? 's' : '',
      there.x + there.width <= here.x ? 'w' : there.x >= here.x + here.width ? 'e' : '',
    ].join('');
    return [{ levelIid: iidOf('level', other.id), dir }];
  });
}

interface LevelLabels {
  readonly uid: number;
  readonly identifier: string;
  readonly stowed: string | undefined;
}

export function levelOf(parts: ProjectParts, room: Room, { uid, identifier, stowed }: LevelLabels) {
  const { x, y, width, height } = levelBoundsOf(room);
  const values = {
    name: room.name,
    roomId: room.id,
    [STOWED_FIELD]: stowed,
    purpose: room.purpose && identifierFor(room.purpose),
    kept: room.kept,
    notes: room.notes,
    [DUNGEON_NOTES_FIELD]: room === parts.dungeon.rooms[0] ? parts.dungeon.notes : undefined,
  };
  return {
    identifier,
    iid: parts.iidOf('level', room.id),
    uid,
    worldX: x * GRID,
    worldY: y * GRID,
    worldDepth: 0,
    pxWid: width * GRID,
    pxHei: height * GRID,
    __bgColor: BACKGROUND,
    bgColor: null,
    useAutoIdentifier: false,
    bgRelPath: null,
    bgPos: null,
    bgPivotX: 0.5,
    bgPivotY: 0.5,
    __smartColor: '#888A8E',
    __bgPos: null,
    externalRelPath: null,
    fieldInstances: fieldInstances(parts.defs.levelFields, values),
    layerInstances: parts.defs.layers.map((layer) => layerInstance(parts, room, uid, layer)),
    __neighbours: neighboursOf(parts, room),
  };
}
