import { endsOf, idMaker, roomsById } from '../../model/dungeon.ts';
import type { Dungeon, Key, Link, Spot } from '../../model/dungeon.ts';
import { ATTRIBUTES, isAttribute, isEnemyTile, MAX_ATTRIBUTE } from '../../model/enemies.ts';
import type { Attributes } from '../../model/enemies.ts';
import type { Point, Rect } from '../../model/grid.ts';
import { BUILT_IN_KIT } from '../../model/kit.ts';
import { DOOR, FLOOR, isOpen, type Tile } from '../../model/tiles.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { quoted } from '../../model/wording.ts';
import type { Reading } from '../source.ts';
import { DraftRoom, shiftOf, type Past } from './draft-room.ts';
import type { Stowed } from './stowed.ts';

/** A cell of the other tool's map, and the room that has it. */
export interface Place extends Point {
  readonly room: DraftRoom;
}

const nameOf = ({ room, x, y }: Place): string => `${x},${y},${room.id}`;
const spotOf = (place: Place): Spot => ({ room: place.room.id, ...place.room.inRoom(place) });
const inWords = (place: Place): string => {
  const { x, y } = spotOf(place);
  return `(${x}, ${y}) of ${quoted(place.room.name)}`;
};

/** Hands out the wished ids, and new ones for copies and for what has none. */
function idKeeper(prefix: string, exported: readonly { id: string }[]) {
  const given = new Set<string>();
  const fresh = idMaker(prefix, exported);
  return (wish = ''): string => {
    let id = wish;
    while (id === '' || given.has(id)) id = fresh();
    given.add(id);
    return id;
  };
}

/** In the order of the export, with what is new at the end. */
function inOrderOf<T extends { id: string }>(exported: readonly T[], items: readonly T[]): T[] {
  const ranks = new Map(exported.map(({ id }, rank) => [id, rank]));
  const rankOf = ({ id }: T): number => ranks.get(id) ?? exported.length;
  return items.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Puts a dungeon together again from what another tool shows of our export. Rooms come first. */
export class Rebuild {
  readonly rooms = new Map<string, DraftRoom>();
  private readonly stowed: Stowed;
  private readonly reading: Reading;
  private readonly roomId;
  private readonly keyId;
  private readonly markers = new Map<'start' | 'exit', Place>();
  private readonly keys = new Map<string, Place>();
  private readonly joins: { ends: [Place, Place]; keys: readonly string[] }[] = [];
  private readonly linked = new Set<string>();

  constructor(stowed: Stowed, reading: Reading) {
    [this.stowed, this.reading] = [stowed, reading];
    this.roomId = idKeeper('r', stowed.dungeon.rooms);
    this.keyId = idKeeper('k', stowed.dungeon.keys);
  }

  pastOf(id: string): Past | undefined {
    const [room, place] = [roomsById(this.stowed.dungeon).get(id), this.stowed.places.get(id)];
    return room && place && { room, place };
  }

  addRoom(wishedId: string, name: string, frame: Rect): DraftRoom {
    validateRoomCount(this.rooms.size + 1);
    const id = this.roomId(wishedId);
    const past = this.pastOf(wishedId);
    const room = new DraftRoom(
      id,
      past ? name : name || `Room ${this.rooms.size + 1}`,
      frame,
      past,
    );
    this.rooms.set(id, room);
    return room;
  }

  /** The exported links whose rooms are still there, with where their doors are now. */
  exportedLinks(): { link: Link; ends: Place[] }[] {
    return this.stowed.dungeon.links.flatMap((link) => {
      const ends = endsOf(link).flatMap((end) => {
        const room = this.rooms.get(end.room);
        return room ? { room, ...room.placeOf(end) } : [];
      });
      return ends.length === 2 ? { link, ends } : [];
    });
  }

  /** Whether something can stand there. If not, the designer is told. */
  canHold(place: Place, what: string): boolean {
    if (isOpen(place.room.at(place))) return true;
    this.reading.note(`Left out the ${what} at ${inWords(place)}, which is not on floor.`);
    return false;
  }

  furnish(place: Place, tile: Tile, valueOf: (name: string) => unknown): void {
    const what = BUILT_IN_KIT.kindOf(tile).name.toLowerCase();
    if (!this.canHold(place, what)) return;
    if (place.room.at(place) !== FLOOR)
      return this.reading.note(
        `Left out the ${what} at ${inWords(place)}: a tile holds one thing.`,
      );
    place.room.set(place, tile);
    const attributes = isEnemyTile(tile) && this.attributesAt(place, valueOf);
    if (attributes) place.room.enemies.push({ x: place.x, y: place.y, ...attributes });
  }

  mark(place: Place, marker: 'start' | 'exit'): void {
    if (!this.canHold(place, marker)) return;
    if (!this.markers.has(marker)) this.markers.set(marker, place);
    else this.reading.note(`Left out a second ${marker}, at ${inWords(place)}.`);
  }

  addKey(place: Place, wishedId: string | undefined): string | undefined {
    if (!this.canHold(place, 'key')) return undefined;
    const id = this.keyId(wishedId);
    this.keys.set(id, place);
    return id;
  }

  addDoor(place: Place): boolean {
    if (!this.canHold(place, 'door')) return false;
    const tile = place.room.at(place);
    if (tile !== FLOOR && tile !== DOOR)
      this.reading.note(`A door takes the place of what stood at ${inWords(place)}.`);
    place.room.set(place, DOOR);
    return true;
  }

  /** `keys` are what its doors ask for, "" for none. If they disagree, the one that changed wins. */
  join(from: Place, to: Place, keys: readonly string[]): void {
    const ends: [Place, Place] = [from, to];
    const isPossible = from.room !== to.room && ends.every((end) => !this.linked.has(nameOf(end)));
    if (!isPossible)
      return this.reading.note(
        `No link from ${inWords(from)} to ${inWords(to)}: a door has one link, to another room.`,
      );
    if (!ends.every((end) => this.addDoor(end))) return;
    for (const end of ends) this.linked.add(nameOf(end));
    this.joins.push({ ends, keys });
  }

  finish(name: string): Dungeon {
    const { dungeon } = this.stowed;
    const [past] = dungeon.rooms.flatMap(({ id }) => this.pastOf(id) ?? []);
    const shift = past ? shiftOf(past) : { x: 0, y: 0 };
    const rooms = [...this.rooms.values()].map((room) => room.finish(shift));
    const exportedKeys = new Map(dungeon.keys.map((key) => [key.id, key]));
    const keys = [...this.keys].map(([id, place]): Key => ({
      ...exportedKeys.get(id),
      id,
      ...spotOf(place),
    }));
    const [start, exit] = [this.markers.get('start'), this.markers.get('exit')];
    return {
      ...dungeon,
      name,
      start: start ? spotOf(start) : null,
      exit: exit ? spotOf(exit) : null,
      rooms: inOrderOf(dungeon.rooms, rooms),
      links: inOrderOf(dungeon.links, this.links()),
      keys: inOrderOf(dungeon.keys, keys),
    };
  }

  private links(): Link[] {
    const pairOf = (ends: readonly Place[]): string => JSON.stringify(ends.map(nameOf).sort());
    const exported = new Map(this.exportedLinks().map((each) => [pairOf(each.ends), each]));
    const newId = idMaker('l', this.stowed.dungeon.links);
    return this.joins.map((join) => {
      const past = exported.get(pairOf(join.ends));
      const { key: oldKey = '', ...kept }: Partial<Link> = past?.link ?? {};
      const [from, to] = (past?.ends ?? join.ends).map(spotOf) as [Spot, Spot];
      const link = { ...kept, id: kept.id ?? newId(), from, to };
      const key = join.keys.find((each) => each !== oldKey) ?? join.keys[0] ?? '';
      if (this.keys.has(key)) return { ...link, key };
      if (key !== '')
        this.reading.note(
          `There is no key ${quoted(key)}, so the doors that need it are unlocked.`,
        );
      return link;
    });
  }

  private attributesAt(place: Place, valueOf: (name: string) => unknown): Attributes | undefined {
    const values = ATTRIBUTES.map(valueOf);
    if (values.every((value) => value === undefined)) return undefined;
    const numbers = values.map((value) => Number(value ?? 0));
    if (numbers.every(isAttribute))
      return Object.fromEntries(ATTRIBUTES.map((each, at) => [each, numbers[at]])) as Attributes;
    this.reading.note(
      `Left out the attributes of the enemy at ${inWords(place)}: they must be whole numbers from 0 to ${MAX_ATTRIBUTE}.`,
    );
    return undefined;
  }
}
