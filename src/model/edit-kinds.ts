import { withArt, type Artwork } from './artwork.ts';
import type { Dungeon } from './dungeon.ts';
import { updateRoom } from './edit-room.ts';
import { enemiesOf, withEnemies } from './enemies.ts';
import { buildRows, findTiles, sizeOf, tileAt, type Point, type Rows } from './grid.ts';
import { InputError } from './input-error.ts';
import { freeCharacter, kitOf, type Kit } from './kit.ts';
import { roomLabel } from './labels.ts';
import { sumBy } from './numbers.ts';
import { FIXED_TILES, paletteOf } from './palette.ts';
import type { Room } from './room.ts';
import { terrainAt, withDetails, withGround, type ThingDetails } from './things.ts';
import { FLOOR, isBuiltIn, type Kind, type Tile } from './tiles.ts';
import { validateKinds, whyNoValue } from './validate-kinds.ts';
import { quoted } from './wording.ts';

/** The field is absent when the list is empty. */
function withKinds({ kinds: _kinds, ...dungeon }: Dungeon, kinds: readonly Kind[]): Dungeon {
  validateKinds(kinds);
  return kinds.length > 0 ? { ...dungeon, kinds } : dungeon;
}

/** The order is only stored while it differs from the one that the dungeon has by itself. */
export function withPalette(
  { palette: _palette, ...dungeon }: Dungeon,
  tiles: readonly Tile[],
): Dungeon {
  const palette = tiles.join('');
  return paletteOf(dungeon).join('') === palette ? dungeon : { ...dungeon, palette };
}

export function moveInPalette(dungeon: Dungeon, tile: Tile, by: number): Dungeon {
  const tiles = paletteOf(dungeon);
  const from = tiles.indexOf(tile);
  if (from < 0 || tiles[from + by] === undefined) return dungeon;
  return withPalette(dungeon, tiles.toSpliced(from, 1).toSpliced(from + by, 0, tile));
}

/** Appends a kind, with another character if its own is absent or taken. */
export function addKind(dungeon: Dungeon, kind: Omit<Kind, 'char'> & Partial<Kind>): Dungeon {
  const { has } = kitOf(dungeon);
  const char =
    kind.char === undefined || has(kind.char) ? freeCharacter(has, kind.name) : kind.char;
  return withKinds(dungeon, [...(dungeon.kinds ?? []), { ...kind, char }]);
}

/** Lists a built-in kind in the palette, though no room uses it yet. */
export const listKind = (dungeon: Dungeon, tile: Tile): Dungeon =>
  withPalette(dungeon, [...new Set([...paletteOf(dungeon), tile])]);

/** Drops what a room holds that its kinds no longer allow: ground, attributes and values. */
export function fitToKinds(room: Room, kit: Kit): Room {
  const groundAt = (point: Point): Tile => {
    const ground = terrainAt(room, point, kit);
    return kit.isGround(ground) ? ground : FLOOR;
  };
  const fitted = (details: ThingDetails): ThingDetails => {
    const { properties: values = {}, ...rest } = details;
    const { properties = [] } = kit.kindOf(tileAt(room.rows, details));
    const kept = Object.entries(values).filter(([name, value]) =>
      properties.some((property) => property.name === name && !whyNoValue(property, value)),
    );
    if (kept.length === Object.keys(values).length) return details;
    return kept.length > 0 ? { ...rest, properties: Object.fromEntries(kept) } : rest;
  };
  const peopled = room.enemies ? withEnemies(room, enemiesOf(room, kit)) : room;
  return withDetails(
    room.ground ? withGround(peopled, groundAt, kit) : peopled,
    room.things?.map(fitted) ?? [],
  );
}

function fitRooms(dungeon: Dungeon): Dungeon {
  const kit = kitOf(dungeon);
  for (const marker of [dungeon.start, dungeon.exit, ...dungeon.keys]) {
    const room = marker && dungeon.rooms.find(({ id }) => id === marker.room);
    if (room && !kit.isOpen(tileAt(room.rows, marker)))
      throw new InputError(
        `The start, the exit and keys need open tiles, and one lies on this kind in ${roomLabel(room)}. Move it first.`,
      );
  }
  return { ...dungeon, rooms: dungeon.rooms.map((room) => fitToKinds(room, kit)) };
}

/** Replaces the kind of that character. */
export function changeKind(dungeon: Dungeon, changed: Kind): Dungeon {
  const { kinds = [] } = dungeon;
  const kind = isBuiltIn(changed.char) ? { ...changed, builtIn: true } : changed;
  const at = kinds.findIndex(({ char }) => char === kind.char);
  return fitRooms(withKinds(dungeon, at < 0 ? [...kinds, kind] : kinds.with(at, kind)));
}

/** While no room uses a kind, its character follows its name, so that files stay readable. */
export function renameKind(
  dungeon: Dungeon,
  tile: Tile,
  name: string,
): { dungeon: Dungeon; tile: Tile } {
  const { has, kindOf } = kitOf(dungeon);
  if (isBuiltIn(tile) || countKind(dungeon, tile) > 0)
    return { dungeon: changeKind(dungeon, { ...kindOf(tile), name }), tile };
  const char = freeCharacter((other) => other !== tile && has(other), name);
  const kinds = dungeon.kinds!.map((kind) => (kind.char === tile ? { ...kind, char, name } : kind));
  const palette = dungeon.palette?.split(tile).join(char);
  return { dungeon: withKinds({ ...dungeon, ...(palette && { palette }) }, kinds), tile: char };
}

/** The things that have a value of their own keep it under the new name. */
export function renameProperty(dungeon: Dungeon, tile: Tile, old: string, name: string): Dungeon {
  const kind = kitOf(dungeon).kindOf(tile);
  const renamed = (each: string): string => (each === old ? name : each);
  const rooms = dungeon.rooms.map((room) =>
    withDetails(
      room,
      (room.things ?? []).map((details) => {
        if (tileAt(room.rows, details) !== tile || !details.properties) return details;
        const values = Object.entries(details.properties).map(
          ([each, value]) => [renamed(each), value] as const,
        );
        return { ...details, properties: Object.fromEntries(values) };
      }),
    ),
  );
  const properties = kind.properties?.map((property) => ({
    ...property,
    name: renamed(property.name),
  }));
  return changeKind({ ...dungeon, rooms }, { ...kind, properties });
}

/** The tiles of a kind, with those under things. */
export const countKind = ({ rooms }: Dungeon, tile: Tile): number =>
  sumBy(
    rooms,
    ({ rows, ground = [] }) => findTiles([...rows, ...ground], (each) => each === tile).length,
  );

/** Its tiles become `successor`, with the notes and values that suit that kind. A thing that becomes floor leaves its ground. */
export function removeKind(dungeon: Dungeon, tile: Tile, successor: Tile): Dungeon {
  const kit = kitOf(dungeon);
  if (FIXED_TILES.includes(tile))
    throw new InputError(
      `${quoted(kit.kindOf(tile).name)} cannot be removed: every dungeon needs it.`,
    );
  const replaced = (rows: Rows): Rows => rows.map((row) => row.split(tile).join(successor));
  let next = dungeon;
  if (successor === FLOOR && kit.isThing(tile))
    for (const room of dungeon.rooms) {
      const rows = buildRows(sizeOf(room.rows), (at) =>
        tileAt(room.rows, at) === tile ? terrainAt(room, at, kit) : tileAt(room.rows, at),
      );
      next = updateRoom(next, room.id, { rows, locked: room.locked });
    }
  const rooms = next.rooms.map((room) =>
    countKind({ ...next, rooms: [room] }, tile) === 0
      ? room
      : {
          ...room,
          rows: replaced(room.rows),
          ...(room.ground && { ground: replaced(room.ground) }),
        },
  );
  const kinds = dungeon.kinds?.filter(({ char }) => char !== tile) ?? [];
  const without = fitRooms(withKinds({ ...next, rooms }, kinds));
  const isListed = dungeon.palette !== undefined || paletteOf(without).includes(tile);
  return isListed
    ? withPalette(
        without,
        paletteOf(without).filter((each) => each !== tile),
      )
    : without;
}

/** The art, for a dungeon in which its kinds have other characters. */
function respelt(art: Artwork, tiles: ReadonlyMap<Tile, Tile>): Artwork {
  if ([...tiles].every(([old, tile]) => old === tile)) return art;
  const spell = (text: string): string =>
    Array.from(text, (tile) => tiles.get(tile) ?? tile).join('');
  const layers = art.layers.map((layer) => {
    if (layer.source.type !== 'wang') return layer;
    const colours = Object.entries(layer.source.colours).map(
      ([tile, colour]) => [spell(tile), colour] as const,
    );
    return { ...layer, source: { ...layer.source, colours: Object.fromEntries(colours) } };
  });
  const levels = art.levels.map((level) => ({
    ...level,
    rows: level.rows.map(spell),
    ...(level.ground && { ground: level.ground.map(spell) }),
  }));
  const things = Object.entries(art.thingTiles ?? {}).map(
    ([id, tile]) => [id, spell(tile)] as const,
  );
  return {
    ...art,
    layers,
    levels,
    ...(things.length > 0 && { thingTiles: Object.fromEntries(things) }),
  };
}

/** Whether its art ties rooms to a map of the author's, and so must not give way to a kit's. */
export const isTiedToMap = ({ art, rooms }: Dungeon): boolean =>
  art !== undefined && rooms.some(({ origin }) => origin);

/** Takes in a kit, with its art. A kind of the same name and role takes the kit's look and rules; the others are added, in the kit's order. */
export function mergeKit(
  dungeon: Dungeon,
  kit: Pick<Dungeon, 'kinds' | 'palette' | 'art'>,
): Dungeon {
  let merged = dungeon;
  const tiles = new Map<Tile, Tile>();
  for (const kind of kit.kinds ?? []) {
    const namesake = kind.builtIn
      ? kitOf(dungeon).kindOf(kind.char)
      : dungeon.kinds?.find(
          ({ name, role, builtIn }) => !builtIn && name === kind.name && role === kind.role,
        );
    if (namesake) {
      const isNew = ({ name }: { name: string }) =>
        !kind.properties?.some((other) => other.name === name);
      const properties = [...(kind.properties ?? []), ...(namesake.properties ?? []).filter(isNew)];
      merged = changeKind(merged, {
        ...kind,
        char: namesake.char,
        ...(properties.length > 0 && { properties }),
      });
    } else merged = addKind(merged, kind);
    tiles.set(kind.char, namesake?.char ?? merged.kinds!.at(-1)!.char);
  }
  if (kit.art && !isTiedToMap(dungeon)) merged = withArt(merged, respelt(kit.art, tiles));
  if (!kit.palette) return merged;
  const order = Array.from(kit.palette, (tile) => tiles.get(tile) ?? tile).join('');
  return withPalette(merged, paletteOf({ ...merged, palette: order }));
}
