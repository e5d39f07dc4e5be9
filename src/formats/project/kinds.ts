import { BUILT_IN_KIT } from '../../model/kit.ts';
import { commonest, groupBy } from '../../model/lists.ts';
import type { PropertyValues } from '../../model/things.ts';
import { POTION, type Kind, type Property } from '../../model/tiles.ts';
import { MAX_PROPERTIES, whyNoValue } from '../../model/validate-kinds.ts';
import { artPictureOf, kindPictureOf } from '../art/pictures.ts';
import type { Sprite } from '../grid/meanings.ts';
import { isRefusal, orRefusal } from '../refusals.ts';
import type { Folder } from '../source.ts';
import type { PlacedObject } from './placed-objects.ts';
import { kindNameOf, type Survey } from './survey.ts';

/** Each property has the type and the value that most objects give it. */
function sharedProperties(all: readonly Property[]): Property[] {
  return [...groupBy(all, ({ name }) => name).values()]
    .filter(([first]) => first!.name.trim() !== '')
    .slice(0, MAX_PROPERTIES)
    .map((namesakes) => {
      const type = commonest(namesakes.map((each) => each.type))!;
      const values = namesakes.flatMap((each) => (each.type === type ? each.value : []));
      const options = type === 'choice' && { options: [...new Set(values.map(String))] };
      return { name: namesakes[0]!.name, type, value: commonest(values)!, ...options };
    });
}

/** The map's kinds, with the properties of their objects. */
export function kindsOf({ map, whole }: Survey, objects: readonly PlacedObject[]): Kind[] {
  const byTile = groupBy(objects, ({ tile }) => tile);
  const [potion] = byTile.get(POTION) ?? [];
  const restyled = potion && {
    ...BUILT_IN_KIT.kindOf(POTION),
    name: kindNameOf(whole.tiles[potion.kind]!.name),
    builtIn: true,
  };
  return [...whole.kinds.kinds.values(), ...(restyled ? [restyled] : [])].map((kind) => {
    const own = (byTile.get(kind.char) ?? []).flatMap(({ object }) => map.propertiesOf(object));
    return own.length > 0 ? { ...kind, properties: sharedProperties(own) } : kind;
  });
}

/** The values in which an object differs from its kind. */
export function ownValuesOf(given: readonly Property[], { properties = [] }: Kind): PropertyValues {
  const differs = ({ name, value }: Property): boolean => {
    const shared = properties.find((each) => each.name === name);
    return shared !== undefined && shared.value !== value && whyNoValue(shared, value) === null;
  };
  return Object.fromEntries(given.filter(differs).map(({ name, value }) => [name, value]));
}

/** The kinds of objects and things get the pictures that the map shows them with, where those came along. */
export function withPictures(kinds: readonly Kind[], { whole }: Survey, folder: Folder): Kind[] {
  const sheets = new Map<string, ReturnType<typeof load>>();
  function load(path: string) {
    const file = folder.find(path);
    const picture = file && orRefusal(() => artPictureOf(path, file.bytes));
    return picture && !isRefusal(picture) ? picture : undefined;
  }
  function pictureOf({ path, rect }: Sprite): string | undefined {
    if (!sheets.has(path)) sheets.set(path, load(path));
    const sheet = sheets.get(path);
    const all = sheet && { x: 0, y: 0, width: sheet.width, height: sheet.height };
    return sheet && kindPictureOf({ pictures: [sheet] }, { picture: 0, ...(rect ?? all!) });
  }
  return kinds.map((kind) => {
    const shown = whole.tiles.find(({ tile, sprite }) => tile === kind.char && sprite);
    const picture = shown && pictureOf(shown.sprite!);
    return picture ? { ...kind, picture } : kind;
  });
}
