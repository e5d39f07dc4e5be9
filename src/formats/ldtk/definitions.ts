import { ART_PALETTES, cssColour, type Colour, type Paint } from '../../model/art.ts';
import { DOOR_SORTS, type DoorSort } from '../../model/doors.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { ATTRIBUTES, MAX_ATTRIBUTE } from '../../model/enemies.ts';
import { artOf } from '../../model/kind-art.ts';
import { kitOf } from '../../model/kit.ts';
import { NODE_TYPES } from '../../model/mission.ts';
import { isBuiltIn, type Kind, type Property, type PropertyValue } from '../../model/tiles.ts';
import { versionOf } from '../native/write.ts';
import { STOWED_FIELD } from '../round-trip/stowed.ts';
import { isPlaced, ourField } from '../tile-map/things.ts';
import {
  identifierFor,
  namesOf,
  NOTE_ENTITY,
  PURPOSE_ENUM,
  TERRAIN,
  valueInLdtk,
} from './names.ts';
import type { Choice, KindNames } from './names.ts';

export const GRID = 16;
export const TERRAIN_LAYER = 'Terrain';
export const DUNGEON_NOTES_FIELD = 'dungeonNotes';

const DOOR_DOCS: Readonly<Record<DoorSort, string>> = {
  smallKey: 'It uses up a small key',
  oneWay: 'Set on the door that leads out: nobody comes back this way',
  secret: 'The players do not see it',
  shutter: 'Set on the door that stays shut until the enemies of its level are dead',
};

const TERRAIN_COLOURS: Record<keyof typeof TERRAIN, Colour> = {
  floor: 'floorAlternate',
  wall: 'wall',
  outer_wall: 'wallFace',
  doorway: 'floorDetail',
};

const colourOf = (colour: Paint): string => cssColour(ART_PALETTES.light, colour).toUpperCase();

const colourOfKind = (kind: Kind): Paint => artOf(kind)[0].fill ?? 'steel';

function enumDefinition(uid: number, { identifier, values }: Choice) {
  return {
    identifier,
    uid,
    values: values.map((id) => ({ id, tileRect: null, color: 0x888a8e })),
    iconTilesetUid: null,
    externalRelPath: null,
    externalFileChecksum: null,
    tags: [],
  };
}

type EnumDefinition = ReturnType<typeof enumDefinition>;
type FieldType = 'String' | 'Text' | 'Int' | 'Float' | 'Bool' | 'EntityRef' | EnumDefinition;

const FIELD_TYPES = { text: 'Text', integer: 'Int', number: 'Float', boolean: 'Bool' } as const;

/** A value as LDtk's editor keeps it. */
export const editorValue = (type: string, value: PropertyValue) => ({
  id: ['Int', 'Float', 'Bool'].includes(type) ? `V_${type}` : 'V_String',
  params: [value],
});

/** A field with a `usual` value is one of the designer's properties. */
function fieldDefinition(
  uid: number,
  identifier: string,
  type: FieldType,
  doc: string | null,
  usual?: PropertyValue,
) {
  const __type =
    typeof type === 'object' ? `LocalEnum.${type.identifier}` : type === 'Text' ? 'String' : type;
  const isAttribute = type === 'Int' && usual === undefined;
  const isReference = type === 'EntityRef';
  return {
    identifier,
    doc,
    __type,
    uid,
    type: typeof type === 'object' ? `F_Enum(${type.uid})` : `F_${type}`,
    isArray: false,
    canBeNull: type !== 'Bool' && (usual === undefined || usual === ''),
    arrayMinLength: null,
    arrayMaxLength: null,
    editorDisplayColor: null,
    editorTextPrefix: null,
    editorTextSuffix: null as string | null,
    regex: null,
    acceptFileTypes: null,
    textLanguageMode: null,
    allowedRefsEntityUid: null,
    tilesetUid: null,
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
    min: isAttribute ? 0 : null,
    max: isAttribute ? MAX_ATTRIBUTE : null,
    defaultOverride: usual === undefined || usual === '' ? null : editorValue(__type, usual),
    symmetricalRef: isReference && identifier === 'leadsTo',
    autoChainRef: false,
    allowOutOfLevelRef: true,
    allowedRefs: isReference && identifier === 'key' ? 'OnlyTags' : 'OnlySame',
    allowedRefTags: isReference && identifier === 'key' ? ['key'] : [],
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
    doc: null,
    minWidth: null,
    maxWidth: null,
    minHeight: null,
    maxHeight: null,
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
    uiTileRect: null,
    nineSliceBorders: [],
    maxCount: isUnique ? 1 : 0,
    limitScope: 'PerWorld',
    limitBehavior: 'MoveLastOne',
    pivotX: 0,
    pivotY: 0,
    fieldDefs,
  };
}

function layerDefinition(
  uid: number,
  identifier: string,
  type: 'Entities' | 'IntGrid',
  kinds: readonly KindNames[],
) {
  const values = [
    ...Object.entries(TERRAIN).map(([name, value]) => ({
      value,
      identifier: name,
      color: colourOf(TERRAIN_COLOURS[name as keyof typeof TERRAIN]),
    })),
    ...kinds.flatMap(({ kind, terrain }) =>
      terrain ? { ...terrain, color: colourOf(colourOfKind(kind)) } : [],
    ),
  ].map((value) => ({ ...value, tile: null, groupUid: 0 }));
  return {
    __type: type,
    identifier,
    type,
    uid,
    doc: null,
    uiColor: null,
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
    autoTilesKilledByOtherLayerUid: null,
    biomeFieldUid: null,
    tilesetDefUid: null,
    tilePivotX: 0,
    tilePivotY: 0,
  };
}

export type LayerDefinition = ReturnType<typeof layerDefinition>;

/** A dungeon that needs nothing of file version 2 gets none of its fields. */
export function definitions(dungeon: Dungeon, stowed: string, nextUid: () => number) {
  const kit = kitOf(dungeon);
  const kinds = [...namesOf(kit).values()];
  const ifNew = <T>(make: () => T[]): T[] => (versionOf(dungeon) > 1 ? make() : []);
  const enums: EnumDefinition[] = [];
  const enumFor = (choice: Choice): EnumDefinition =>
    enums[enums.push(enumDefinition(nextUid(), choice)) - 1]!;
  const field = (identifier: string, type: FieldType, doc: string | null, usual?: PropertyValue) =>
    fieldDefinition(nextUid(), identifier, type, doc, usual);

  function entityFor(names: KindNames): EntityKind {
    const { kind, entity, fields, choices } = names;
    const ours = (name: string): string => fields.get(ourField(kind, name))!;
    const fieldFor = (property: Property) => {
      const { name, type, value } = property;
      const fieldType = type === 'choice' ? enumFor(choices.get(property)!) : FIELD_TYPES[type];
      return field(fields.get(name)!, fieldType, null, valueInLdtk(names, name, value));
    };
    const tag = isBuiltIn(kind.char) && kind.role !== 'enemy' ? 'item' : kind.role;
    return {
      identifier: entity,
      colour: colourOfKind(kind),
      tag: isPlaced(kind.char, kit) ? tag : 'note',
      fieldDefs: [
        ...(kind.properties ?? []).map(fieldFor),
        ...(kind.role === 'enemy' ? ATTRIBUTES : []).map((name) =>
          field(ours(name), 'Int', `From 0 to ${MAX_ATTRIBUTE}`),
        ),
        ...ifNew(() => [field(ours('notes'), 'Text', null)]),
      ],
    };
  }
  const doorFields = [
    field('leadsTo', 'EntityRef', 'The door on the other side'),
    field('key', 'EntityRef', 'The key that opens it'),
    ...ifNew(() => DOOR_SORTS.map((sort) => field(sort, 'Bool', DOOR_DOCS[sort]))),
  ];
  const keyFields = [
    field('keyId', 'String', 'Its id in Undercroft'),
    ...ifNew(() => [field('small', 'Bool', 'It opens any one small-key door')]),
  ];
  const entities: EntityKind[] = [
    { identifier: 'Start', colour: 'green', tag: 'marker', fieldDefs: [] },
    { identifier: 'Exit', colour: 'violet', tag: 'marker', fieldDefs: [] },
    { identifier: 'Door', colour: 'blue', tag: 'door', fieldDefs: doorFields },
    { identifier: 'Key', colour: 'cyan', tag: 'key', fieldDefs: keyFields },
    ...kinds.filter(({ entity }) => entity !== NOTE_ENTITY).map(entityFor),
    ...ifNew((): EntityKind[] => [
      {
        identifier: NOTE_ENTITY,
        colour: 'gold',
        tag: 'note',
        fieldDefs: [field('notes', 'Text', null)],
      },
    ]),
  ];
  return {
    layers: [
      layerDefinition(nextUid(), 'Entities', 'Entities', []),
      layerDefinition(nextUid(), TERRAIN_LAYER, 'IntGrid', kinds),
    ],
    entities: entities.map((kind) => entityDefinition(nextUid(), kind)),
    tilesets: [],
    enums,
    externalEnums: [],
    levelFields: [
      field('name', 'String', 'The name of the room'),
      field('roomId', 'String', 'Its id in Undercroft'),
      {
        ...field(
          STOWED_FIELD,
          'String',
          'Lets Undercroft open this project again. Leave it as it is',
        ),
        // A project has no fields of its own, and any level may be deleted. A hidden field shows no suffix.
        editorTextSuffix: stowed,
      },
      ...ifNew(() => [
        field(
          'purpose',
          enumFor({
            identifier: PURPOSE_ENUM,
            values: NODE_TYPES.map((type) => identifierFor(type)),
          }),
          null,
        ),
        field('kept', 'Bool', 'Undercroft’s suggestions leave this room alone'),
        field('notes', 'Text', 'On this room'),
        field(DUNGEON_NOTES_FIELD, 'Text', 'On the whole dungeon, in its first level'),
      ]),
    ],
  };
}

export type Definitions = ReturnType<typeof definitions>;
