import type { Artwork } from '../../model/artwork.ts';
import { sameData } from '../../model/same-data.ts';
import type { PropertyValue } from '../../model/tiles.ts';
import { quoted } from '../../model/wording.ts';
import type { PlacedTile } from '../../tiling/tiler.ts';
import { ldtkTilesOf } from '../art/ldtk-rules.ts';
import { Fields } from '../fields.ts';
import { hashOf } from '../hash.ts';
import { editorValue } from '../ldtk/definitions.ts';
import type { MapEdits, ObjectEdit, Repainting, Texts } from './author-map.ts';
import { itemsOf, memberOf, withItems, withMembers, withNumbers, withValues } from './json-text.ts';
import { refuseEdit } from './layout.ts';
import { retiledIn } from './report.ts';

/** Where a level is: in a file of its own, or else ("") in the project's. */
export interface LevelFile {
  readonly path: string;
  readonly text: string;
  /** Its place among the levels of a world, or of the project itself if that is -1. */
  readonly world: number;
  readonly place: number;
  readonly level: Fields;
}

interface Project {
  readonly text: string;
  readonly files: readonly LevelFile[];
  readonly cellSize: number;
}

/** What became of an entity, for the project's table of contents. `now` is absent if it was removed. */
interface Fate {
  readonly was: Fields;
  readonly now?: Fields;
  readonly levelIid?: string;
  readonly layerIid?: string;
}

const fieldsOf = (text: string): Fields => new Fields(JSON.parse(text));

const pairOf = (owner: Fields, name: string) => owner.items(name) as readonly [number, number];

const withItem = (list: string, index: number, edit: (item: string) => string): string =>
  withItems(list, (items) => items.with(index, edit(items[index]!)));

/** On one line, as LDtk writes it. */
const tileText = (tile: object): string =>
  `{ ${Object.entries(tile)
    .map(([name, value]) => `"${name}": ${JSON.stringify(value)}`)
    .join(', ')} }`;

/** LDtk trusts the tiles in the file, so those of rules are all worked out again. Painted ones change cell by cell. */
function retiled(layer: string, id: string, art: Artwork, repainting: Repainting): string {
  const { before, after } = repainting;
  const grid = sameData(before.grids[id], after.grids[id]) ? undefined : after.grids[id];
  const gridded = grid
    ? withMembers(layer, { intGridCsv: (list) => withNumbers(list!, grid) })
    : layer;
  const index = after.layers.findIndex((each) => each.layer.id === id);
  const changed = index < 0 ? new Set() : retiledIn(repainting, index);
  if (changed.size === 0) return gridded;
  const {
    layer: { source },
    tiles,
  } = after.layers[index]!;
  const textsOf = (some: readonly PlacedTile[]) =>
    ldtkTilesOf(art, after, { ...after.layers[index]!, tiles: some }).map(tileText);
  if (source.type === 'rules')
    return withMembers(gridded, {
      autoLayerTiles: (list) =>
        withItems(list?.startsWith('[') ? list : '[]', () => textsOf(tiles)),
    });
  if (Number(memberOf(layer, '__gridSize')) !== art.cell.width) return gridded;
  const isChanged = (item: string): boolean => {
    const [x, y] = pairOf(fieldsOf(item), 'px').map((pixels) =>
      Math.floor(pixels / art.cell.width),
    );
    return changed.has(y! * after.width + x!);
  };
  const painted = textsOf(tiles.filter(({ x, y }) => changed.has(y * after.width + x)));
  return withMembers(gridded, {
    gridTiles: (list = '[]') =>
      withItems(list, (items) => [...items.filter((item) => !isChanged(item)), ...painted]),
  });
}

function withField(entity: string, name: string, value: PropertyValue): string {
  const index = fieldsOf(entity)
    .list('fieldInstances')
    .findIndex((field) => field.raw('__identifier') === name);
  if (index < 0)
    refuseEdit(
      `${memberOf(entity, '__identifier')} has no field ${quoted(name)}. Add it in LDtk first`,
    );
  if (String(value).includes('\\'))
    refuseEdit(`LDtk cannot save the backslash in ${quoted(String(value))}`);
  return withMembers(entity, {
    fieldInstances: (list) =>
      withItem(list!, index, (field) => {
        const type = fieldsOf(field).text('__type');
        const isText = !['Int', 'Float', 'Bool'].includes(type);
        if (isText !== (typeof value === 'string') || (type === 'Int' && !Number.isInteger(value)))
          refuseEdit(
            `The field ${quoted(name)} is of LDtk’s type ${type}, and cannot hold ${JSON.stringify(value)}`,
          );
        const stored = isText ? String(value).replaceAll('\n', '\\n') : value;
        return withValues(field, {
          __value: value,
          realEditorValues: [editorValue(type, stored)],
        });
      }),
  });
}

/** The entity at the place and size that an edit gives it, on a layer of a level. */
function placed(
  entity: string,
  { shift = { x: 0, y: 0 }, sides = {} }: ObjectEdit,
  layer: Fields,
  level: Fields,
  cellSize: number,
): string {
  const own = fieldsOf(entity);
  const [[x, width], [y, height]] = (
    [
      ['X', 'width', 'left', 'right'],
      ['Y', 'height', 'top', 'bottom'],
    ] as const
  ).map(([axis, size, near, far], at) => {
    const [pivot, length] = [pairOf(own, '__pivot')[at] ?? 0, own.number(size, 0)];
    const line = (side: number | undefined) =>
      side === undefined ? undefined : side * cellSize - layer.number(`__pxTotalOffset${axis}`, 0);
    const old = pairOf(own, 'px')[at]! - pivot * length + cellSize * (at === 0 ? shift.x : shift.y);
    const [start, end] = [line(sides[near]) ?? old, line(sides[far]) ?? old + length];
    return [Math.round(start + pivot * (end - start)), end - start] as const;
  }) as [readonly [number, number], readonly [number, number]];
  const inWorld = (axis: string, pixels: number) =>
    own.has(`__world${axis}`) ? level.number(`world${axis}`, 0) + pixels : undefined;
  const grid = [x, y].map((pixels) => Math.floor(pixels / layer.positive('__gridSize')));
  return withValues(entity, {
    px: [x, y],
    __grid: grid,
    width,
    height,
    __worldX: inWorld('X', x),
    __worldY: inWorld('Y', y),
  });
}

/** Shaped like LDtk's own, and the same for the same edits. */
const newIid = (seed: string): string =>
  [1, 2, 3, 4]
    .map((part) => hashOf(seed, part))
    .join('')
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');

function withEntities(
  layerText: string,
  edits: readonly ObjectEdit[],
  project: Project,
  level: Fields,
  fates: Fate[],
): string {
  const layer = fieldsOf(layerText);
  const own = itemsOf(memberOf(layerText, 'entityInstances')!);
  const entities: (string | null)[] = [...own];
  for (const edit of edits) {
    const { object, action, className, values = {} } = edit;
    if (className !== undefined)
      refuseEdit(`The project has no entity like ${quoted(className)}. Place one in LDtk first`);
    const stranger = () =>
      JSON.stringify(
        project.files[object.level]!.level.list('layerInstances')[object.layer]!.items(
          'entityInstances',
        )[object.object!],
      );
    const model = object.level === edit.level ? own[object.object!]! : stranger();
    if (action === 'remove') {
      entities[object.object!] = null;
      fates.push({ was: fieldsOf(model) });
      continue;
    }
    const moved = placed(model, edit, layer, level, project.cellSize);
    const valued = Object.entries(values).reduce(
      (text, [name, value]) => withField(text, name, value),
      moved,
    );
    const text =
      action === 'copy'
        ? withValues(valued, {
            iid: newIid(`${layer.text('iid', '')} ${entities.length} ${valued}`),
          })
        : valued;
    entities[action === 'copy' ? entities.length : object.object!] = text;
    fates.push({
      was: fieldsOf(model),
      now: fieldsOf(text),
      levelIid: level.text('iid', ''),
      layerIid: layer.text('iid', ''),
    });
  }
  return withMembers(layerText, {
    entityInstances: (list) => withItems(list!, () => entities.filter((each) => each !== null)),
  });
}

function editedLevel(
  text: string,
  index: number,
  project: Project,
  { art, tiles, objects }: MapEdits,
  fates: Fate[],
): string {
  const { level } = project.files[index]!;
  const repainting = tiles.find((each) => each.level === index);
  return withMembers(text, {
    layerInstances: (list) =>
      withItems(list!, (layers) =>
        layers.map((layer, at) => {
          const facts = level.list('layerInstances')[at]!;
          const edits = objects.filter(
            (each) => each.level === index && each.object.layerName === facts.raw('__identifier'),
          );
          if (edits.length > 0) return withEntities(layer, edits, project, level, fates);
          return repainting
            ? retiled(layer, String(facts.whole('layerDefUid')), art, repainting)
            : layer;
        }),
      ),
  });
}

/** One of the lists of a table of contents. An item is an entity's iids, or holds them as `iids`. */
function withFate(items: string[], { was, now, levelIid, layerIid }: Fate): string[] {
  const index = items.findIndex((item) => item.includes(JSON.stringify(was.text('iid', ''))));
  if (index < 0) return items;
  if (!now) return items.toSpliced(index, 1);
  const iids = { entityIid: now.text('iid'), levelIid, layerIid };
  const values = new Map(
    now
      .list('fieldInstances')
      .map((field) => [field.text('__identifier'), field.raw('__value') ?? null]),
  );
  const item =
    memberOf(items[index]!, 'iids') === undefined
      ? withValues(items[index]!, iids)
      : withMembers(
          withValues(items[index]!, {
            worldX: now.raw('__worldX'),
            worldY: now.raw('__worldY'),
            widPx: now.raw('width'),
            heiPx: now.raw('height'),
          }),
          {
            iids: (old) => withValues(old!, iids),
            fields: (old) =>
              old &&
              withValues(
                old,
                Object.fromEntries(
                  fieldsOf(old)
                    .names()
                    .map((name) => [name, values.get(name)]),
                ),
              ),
          },
        );
  return iids.entityIid === was.text('iid') ? items.with(index, item) : [...items, item];
}

function withContents(project: string, fates: readonly Fate[]): string {
  // Copies come first, while the entities that they were made from are still listed.
  const inTurn = fates.toSorted((a, b) => Number(!a.now) - Number(!b.now));
  const edited = (list: string | undefined) =>
    list && withItems(list, (items) => inTurn.reduce(withFate, items));
  return withMembers(project, {
    toc: (list) =>
      list &&
      withItems(list, (entries) =>
        entries.map((entry) => withMembers(entry, { instances: edited, instancesData: edited })),
      ),
  });
}

export function editedProject(project: Project, edits: MapEdits): Texts {
  const texts = new Map([['', project.text]]);
  const fates: Fate[] = [];
  project.files.forEach(({ path, text, world, place }, index) => {
    if (path !== '') texts.set(path, text);
    if (![...edits.tiles, ...edits.objects].some(({ level }) => level === index)) return;
    const edit = (level: string): string => editedLevel(level, index, project, edits, fates);
    const inWorld = (owner: string): string =>
      withMembers(owner, { levels: (list) => withItem(list!, place, edit) });
    const own = texts.get(path)!;
    if (path !== '') texts.set(path, edit(own));
    else
      texts.set(
        '',
        world < 0
          ? inWorld(own)
          : withMembers(own, { worlds: (list) => withItem(list!, world, inWorld) }),
      );
  });
  if (fates.length > 0) texts.set('', withContents(texts.get('')!, fates));
  for (const { was, now } of fates)
    if (
      !now &&
      was.has('iid') &&
      [...texts.values()].some((text) => text.includes(JSON.stringify(was.text('iid'))))
    )
      refuseEdit(
        `Something in the project refers to the ${quoted(was.text('__identifier'))} that you removed`,
      );
  return texts;
}
