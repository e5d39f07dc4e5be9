import {
  oneWayArt,
  SECRET_DOOR_ART,
  SHUTTER_ART,
  SMALL_KEY_ART,
  SMALL_LOCK_ART,
} from '../../model/door-art.ts';
import { sortsOf } from '../../model/doors.ts';
import type { Dungeon } from '../../model/dungeon.ts';
import { COMPASS } from '../../model/grid.ts';
import { artOf, isMasonry } from '../../model/kind-art.ts';
import { BUILT_IN_KIT, kitOf } from '../../model/kit.ts';
import { valuesOf } from '../../model/things.ts';
import { DOOR, isOpenRole, type Kind, type Tile } from '../../model/tiles.ts';
import type { Picture } from '../exporter.ts';
import { hashOf } from '../hash.ts';
import { rulesOf, typeOfKind, wayThrough, withOurFields, type Thing } from '../tile-map/things.ts';
import { COLUMNS, rowsOf, SHEET, sprite, tilesetPicture, type SheetTile } from './tileset.ts';

export const OWN_TILESET_NAME = 'undercroft-kinds';
/** The property by which a tile is known again, whatever its class is renamed to. */
export const CHARACTER_FIELD = 'undercroftTile';

const DOOR_ART = artOf(BUILT_IN_KIT.kindOf(DOOR));

const SMALL_KEY = sprite('key', SMALL_KEY_ART, { small: true });
const DOORS = {
  smallKey: sprite('door', DOOR_ART, { smallKey: true }, SMALL_LOCK_ART),
  secret: sprite('door', SECRET_DOOR_ART, { secret: true }),
  shutter: sprite('door', SHUTTER_ART, { shutter: true }),
};
const ONE_WAY_DOORS = COMPASS.map((way) => sprite('door', oneWayArt(way), { oneWay: true }));

function tileOfKind(kind: Kind): SheetTile {
  const ours = { ...rulesOf(kind), collides: !isOpenRole(kind.role), [CHARACTER_FIELD]: kind.char };
  return {
    ...sprite(typeOfKind(kind), artOf(kind), withOurFields(kind, ours, valuesOf(kind))),
    kind,
  };
}

/** The second tileset of a map: the sorts of door and the designer's kinds. */
export interface OwnTileset {
  readonly firstGid: number;
  readonly sheet: readonly SheetTile[];
  readonly picture: Picture;
  /** It changes with the picture, so that one left from an earlier export is never taken for it. */
  readonly fileName: string;
  /** Undefined for what the first tileset shows. */
  gidOfKind(tile: Tile): number | undefined;
  gidOfThing(thing: Thing): number | undefined;
}

/** Null for a dungeon that the first tileset can show. */
export function ownTilesetOf(dungeon: Dungeon): OwnTileset | null {
  const { kinds, links, keys } = dungeon;
  if (
    !kinds &&
    !keys.some(({ small }) => small) &&
    links.every((link) => sortsOf(link).length === 0)
  )
    return null;
  const ofKinds = new Map(
    kitOf(dungeon)
      .all.filter((kind) => kinds?.includes(kind) && kind.char !== DOOR && !isMasonry(kind))
      .map((kind) => [kind.char, tileOfKind(kind)]),
  );
  const sheet = [SMALL_KEY, ...Object.values(DOORS), ...ONE_WAY_DOORS, ...ofKinds.values()];
  const firstGid = COLUMNS * rowsOf(SHEET) + 1;
  const gidOf = (tile: SheetTile | undefined) => tile && firstGid + sheet.indexOf(tile);
  const picture = tilesetPicture(sheet);

  function tileOfThing(thing: Thing): SheetTile | undefined {
    const { type, kind, link, keyNumber } = thing;
    if (kind) return ofKinds.get(kind.char);
    if (type === 'key') return keyNumber === undefined ? SMALL_KEY : undefined;
    if (type !== 'door' || !link) return undefined;
    if (link.secret) return DOORS.secret;
    if (keyNumber !== undefined) return undefined;
    if (link.smallKey) return DOORS.smallKey;
    const { x, y } = wayThrough(thing);
    if (link.oneWay) return ONE_WAY_DOORS[COMPASS.findIndex((way) => way.x === x && way.y === y)];
    return link.shutter ? DOORS.shutter : undefined;
  }
  return {
    firstGid,
    sheet,
    picture,
    fileName: `${OWN_TILESET_NAME}-${hashOf(picture.svg, 1)}.png`,
    gidOfKind: (tile) => gidOf(ofKinds.get(tile)),
    gidOfThing: (thing) => gidOf(tileOfThing(thing)),
  };
}
