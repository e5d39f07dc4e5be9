import { ART_PALETTES, cssColour, type Colour, type Paint } from '../../model/art.ts';
import { ATTRIBUTES, isEnemyTile, MAX_ATTRIBUTE } from '../../model/enemies.ts';
import { artOf } from '../../model/kind-art.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { type Tile, BUILT_IN_TILES } from '../../model/tiles.ts';
import { STOWED_FIELD } from '../round-trip/stowed.ts';
import { isFurnishing } from '../grid/meanings.ts';

export const GRID = 16;
export const TERRAIN_LAYER = 'Terrain';

/** The outer wall and the doorways through it lie around a room, and are no part of it. */
export const TERRAIN = { floor: 1, wall: 2, outer_wall: 3, doorway: 4 } as const;

const TERRAIN_COLOURS: Record<keyof typeof TERRAIN, Colour> = {
  floor: 'floorAlternate',
  wall: 'wall',
  outer_wall: 'wallFace',
  doorway: 'floorDetail',
};

const colourOf = (colour: Paint): string => cssColour(ART_PALETTES.light, colour).toUpperCase();

/** LDtk's identifiers are of ASCII letters, digits and underscores, and start with no digit. */
export function identifierFor(name: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? [];
  const joined = [...(/^[A-Za-z]/.test(words[0] ?? '') ? [] : ['Room']), ...words].join('_');
  return joined.charAt(0).toUpperCase() + joined.slice(1);
}

type FieldType = 'String' | 'Int' | 'EntityRef';

function fieldDefinition(uid: number, identifier: string, type: FieldType, doc: string) {
  const isReference = type === 'EntityRef';
  return {
    identifier,
    doc,
    __type: type,
    uid,
    type: `F_${type}`,
    isArray: false,
    canBeNull: true,
    editorDisplayMode: isReference ? 'RefLinkBetweenCenters' : 'Hidden',
    editorDisplayScale: 1,
    editorDisplayPos: 'Above',
    editorLinkStyle: 'CurvedArrow',
    editorAlwaysShow: false,
    editorShowInWorld: isReference,
    editorCutLongValues: true,
    useForSmartColor: false,
    exportToToc: false,
    searchable: false,
    min: type === 'Int' ? 0 : null,
    max: type === 'Int' ? MAX_ATTRIBUTE : null,
    defaultOverride: null,
    symmetricalRef: identifier === 'leadsTo',
    autoChainRef: false,
    allowOutOfLevelRef: true,
    allowedRefs: identifier === 'key' ? 'OnlyTags' : 'OnlySame',
    allowedRefTags: identifier === 'key' ? ['key'] : [],
  };
}

export type FieldDefinition = ReturnType<typeof fieldDefinition>;

interface EntityKind {
  readonly identifier: string;
  readonly colour: Paint;
  readonly tag: string;
  readonly fieldDefs: readonly FieldDefinition[];
}

function entityDefinition(uid: number, { identifier, colour, tag, fieldDefs }: EntityKind) {
  const isUnique = tag === 'marker';
  return {
    identifier,
    uid,
    tags: [tag],
    exportToToc: false,
    allowOutOfBounds: false,
    width: GRID,
    height: GRID,
    resizableX: false,
    resizableY: false,
    keepAspectRatio: false,
    tileOpacity: 1,
    fillOpacity: 0.8,
    lineOpacity: 1,
    hollow: false,
    color: colourOf(colour),
    renderMode: tag === 'enemy' || isUnique ? 'Ellipse' : 'Rectangle',
    showName: true,
    tilesetId: null,
    tileRenderMode: 'FitInside',
    tileRect: null,
    nineSliceBorders: [],
    maxCount: isUnique ? 1 : 0,
    limitScope: 'PerWorld',
    limitBehavior: 'MoveLastOne',
    pivotX: 0,
    pivotY: 0,
    fieldDefs,
  };
}

function layerDefinition(uid: number, identifier: string, type: 'Entities' | 'IntGrid') {
  const values = Object.entries(TERRAIN).map(([name, value]) => ({
    value,
    identifier: name,
    color: colourOf(TERRAIN_COLOURS[name as keyof typeof TERRAIN]),
    tile: null,
    groupUid: 0,
  }));
  return {
    __type: type,
    identifier,
    type,
    uid,
    gridSize: GRID,
    guideGridWid: 0,
    guideGridHei: 0,
    displayOpacity: 1,
    inactiveOpacity: 1,
    hideInList: false,
    hideFieldsWhenInactive: false,
    canSelectWhenInactive: true,
    renderInWorldView: true,
    pxOffsetX: 0,
    pxOffsetY: 0,
    parallaxFactorX: 0,
    parallaxFactorY: 0,
    parallaxScaling: true,
    requiredTags: [],
    excludedTags: [],
    uiFilterTags: [],
    useAsyncRender: false,
    intGridValues: type === 'IntGrid' ? values : [],
    intGridValuesGroups: [],
    autoRuleGroups: [],
    autoSourceLayerDefUid: null,
    tilesetDefUid: null,
    tilePivotX: 0,
    tilePivotY: 0,
  };
}

export type LayerDefinition = ReturnType<typeof layerDefinition>;

export function definitions(nextUid: () => number) {
  const field = (identifier: string, type: FieldType, doc: string) =>
    fieldDefinition(nextUid(), identifier, type, doc);
  const furnishing = (tile: Tile): EntityKind => ({
    identifier: BUILT_IN_KIT.kindOf(tile).name,
    colour: artOf(BUILT_IN_KIT.kindOf(tile))[0].fill ?? 'steel',
    tag: isEnemyTile(tile) ? 'enemy' : 'item',
    fieldDefs: isEnemyTile(tile)
      ? ATTRIBUTES.map((name) => field(name, 'Int', `From 0 to ${MAX_ATTRIBUTE}`))
      : [],
  });
  const doorFields = [
    field('leadsTo', 'EntityRef', 'The door on the other side'),
    field('key', 'EntityRef', 'The key that opens it'),
  ];
  const keyFields = [field('keyId', 'String', 'Its id in Undercroft')];
  const kinds: EntityKind[] = [
    { identifier: 'Start', colour: 'green', tag: 'marker', fieldDefs: [] },
    { identifier: 'Exit', colour: 'violet', tag: 'marker', fieldDefs: [] },
    { identifier: 'Door', colour: 'blue', tag: 'door', fieldDefs: doorFields },
    { identifier: 'Key', colour: 'cyan', tag: 'key', fieldDefs: keyFields },
    ...BUILT_IN_TILES.filter(isFurnishing).map(furnishing),
  ];
  return {
    layers: [
      layerDefinition(nextUid(), 'Entities', 'Entities'),
      layerDefinition(nextUid(), TERRAIN_LAYER, 'IntGrid'),
    ],
    entities: kinds.map((kind) => entityDefinition(nextUid(), kind)),
    tilesets: [],
    enums: [],
    externalEnums: [],
    levelFields: [
      field('name', 'String', 'The name of the room'),
      field('roomId', 'String', 'Its id in Undercroft'),
      field(STOWED_FIELD, 'String', 'Lets Undercroft open this project again. Leave it as it is'),
    ],
  };
}

export type Definitions = ReturnType<typeof definitions>;
