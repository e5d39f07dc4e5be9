import type { Property, PropertyType } from '../../model/tiles.ts';
import { whyNoValue } from '../../model/validate-kinds.ts';
import { artOfLdtk } from '../art/from-ldtk.ts';
import { Fields } from '../fields.ts';
import { parseLdtk } from '../ldtk/parse.ts';
import { ldtkFormat, levelsOfProject } from '../ldtk/read.ts';
import { isOurExport } from '../ldtk/restore.ts';
import type { Reading, Source } from '../source.ts';
import type { AuthorMap, ObjectPlace } from './author-map.ts';
import { editedProject, type LevelFile } from './ldtk-edits.ts';

const TYPES: Readonly<Record<string, PropertyType>> = {
  Int: 'integer',
  Float: 'number',
  Bool: 'boolean',
  String: 'text',
  Multilines: 'text',
  FilePath: 'text',
};

/** The first choice is left out, for it is what makes an entity its kind. So are lists, points and references. */
function propertiesOf(entity: Fields): Property[] {
  const fields = entity.list('fieldInstances');
  const isChoice = (field: Fields): boolean => /^\w*Enum\./.test(field.text('__type', ''));
  const variety = fields.find(isChoice);
  return fields.flatMap((field) => {
    const [type, value] = [
      isChoice(field) ? 'choice' : TYPES[field.text('__type', '')],
      field.raw('__value'),
    ];
    const property = {
      name: field.text('__identifier'),
      type,
      value,
      options: [value],
    } as Property;
    return type && field !== variety && whyNoValue(property, value) === null ? property : [];
  });
}

/** Undefined unless it is a whole LDtk project that we did not export. */
export function ldtkMapOf(source: Source, reading: Reading): AuthorMap | undefined {
  if (!ldtkFormat.recognises(source) || !new Fields(source.json).has('defs')) return undefined;
  const found = parseLdtk(source, reading);
  if (isOurExport(found)) return undefined;
  const { levels, legend, cellSize } = levelsOfProject(found);
  const project = new Fields(source.json);
  const files = [project, ...project.list('worlds')].flatMap((world, index) =>
    world.list('levels').map((entry, place): LevelFile => {
      const path = entry.has('layerInstances') ? '' : entry.text('externalRelPath');
      const own = path === '' ? source : reading.open(path)!;
      return {
        path,
        text: own.text,
        world: index - 1,
        place,
        level: path === '' ? entry : new Fields(own.json),
      };
    }),
  );
  const layers = files.map(({ level }) => level.list('layerInstances'));
  const entities = layers.map((some) => some.map((layer) => layer.list('entityInstances')));
  const entityAt = ({ level, layer, object }: ObjectPlace): Fields =>
    entities[level]![layer]![object!]!;
  const levelIds = files.map(({ level }) => level.text('iid', level.text('identifier')));
  const resizable = project
    .object('defs')
    .list('entities')
    .filter((each) => each.flag('resizableX') || each.flag('resizableY'));
  return {
    levels,
    levelIds,
    legend,
    texts: new Map([['', source.text], ...files.map(({ path, text }) => [path, text] as const)]),
    propertiesOf: (object) => propertiesOf(entityAt(object)),
    isResizable: (object) =>
      resizable.some((each) => each.raw('uid') === entityAt(object).raw('defUid')),
    // An entity needs a definition, so there can be no bare one.
    objectLayerOf: () => undefined,
    layerIdOf: (level, { layer }) => String(layers[level]![layer]!.whole('layerDefUid')),
    artOf: (whole, findPicture) =>
      artOfLdtk(source.json, {
        findPicture,
        cellSize,
        findLevel: (path) => reading.open(path)?.json,
        meaningsOf: ({ id }) => whole.levels[levelIds.indexOf(id)]!,
      }),
    edited: (edits) => editedProject({ text: source.text, files, cellSize }, edits),
  };
}
