import { lanesOf, sortsOf } from '../../model/doors.ts';
import { endsOf, idMaker, roomsById } from '../../model/dungeon.ts';
import type { Dungeon, Key, Link, Spot } from '../../model/dungeon.ts';
import { ATTRIBUTES, isAttribute, MAX_ATTRIBUTE } from '../../model/enemies.ts';
import type { Attributes } from '../../model/enemies.ts';
import { pointId, stepsBetween, type Point, type Rect } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { DOOR, VOID, type Tile } from '../../model/tiles.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { quoted } from '../../model/wording.ts';
import type { Reading } from '../source.ts';
import { ourField } from '../tile-map/things.ts';
import { DraftRoom, shiftOf, type Past } from './draft-room.ts';
import { linksFrom, type DoorFacts, type Join } from './links.ts';
import type { Stowed } from './stowed.ts';
import { detailsFrom, meaningFrom, textKept, type ValueOf } from './values.ts';

/** A cell of the other tool's map, and the room that has it. */
export interface Place extends Point {
  readonly room: DraftRoom;
}

const nameOf = ({ room, x, y }: Place): string => `${x},${y},${room.id}`;
const pairOf = (ends: readonly Place[]): string => JSON.stringify(ends.map(nameOf).sort());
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
  readonly kit: Kit;
  private readonly stowed: Stowed;
  private readonly reading: Reading;
  private readonly roomId;
  private readonly keyId;
  private readonly markers = new Map<'start' | 'exit', Place>();
  private readonly keys = new Map<string, { place: Place; isSmall: boolean }>();
  private readonly joins: { ends: [Place, Place]; doors: readonly DoorFacts[] }[] = [];
  private readonly linked = new Set<string>();
  private direct?: Map<string, { link: Link; ends: Place[] }>;

  constructor(stowed: Stowed, reading: Reading) {
    [this.stowed, this.reading] = [stowed, reading];
    this.kit = kitOf(stowed.dungeon);
    this.roomId = idKeeper('r', stowed.dungeon.rooms);
    this.keyId = idKeeper('k', stowed.dungeon.keys);
  }

  pastOf(id: string): Past | undefined {
    const [room, place] = [roomsById(this.stowed.dungeon).get(id), this.stowed.places.get(id)];
    return room && place && { room, place };
  }

  addRoom(
    wishedId: string,
    name: string,
    frame: Rect,
    valueOf: ValueOf = () => undefined,
  ): DraftRoom {
    validateRoomCount(this.rooms.size + 1);
    const id = this.roomId(wishedId);
    const past = this.pastOf(wishedId);
    const room = new DraftRoom(
      id,
      past ? name : name || `Room ${this.rooms.size + 1}`,
      frame,
      past,
    );
    room.meaning = meaningFrom(valueOf, past?.room, (cause) =>
      this.reading.note(`${room.name}: ${cause}.`),
    );
    this.rooms.set(id, room);
    return room;
  }

  /** The lanes of the exported links whose rooms are still there, with where their doors are now. */
  exportedLanes(): { link: Link; lane: number; ends: Place[] }[] {
    const { dungeon } = this.stowed;
    return dungeon.links
      .flatMap((link) =>
        lanesOf(dungeon, link).map((ends, lane) => ({ link, lane, ends: this.placesOf(ends) })),
      )
      .filter(({ ends }) => ends.length === 2);
  }

  /** Whether something can stand there. If not, the designer is told. */
  canHold(place: Place, what: string): boolean {
    if (this.kit.isOpen(place.room.at(place))) return true;
    this.reading.note(`Left out the ${what} at ${inWords(place)}, which is not on floor.`);
    return false;
  }

  furnish(place: Place, tile: Tile, valueOf: ValueOf): void {
    const kind = this.kit.kindOf(tile);
    const what = kind.name.toLowerCase();
    if (!this.canHold(place, what)) return;
    if (!this.kit.isGround(place.room.at(place)))
      return this.reading.note(
        `Left out the ${what} at ${inWords(place)}: a tile holds one thing.`,
      );
    place.room.put(place, tile);
    const attributes =
      kind.role === 'enemy' && this.attributesAt(place, (name) => valueOf(ourField(kind, name)));
    if (attributes) place.room.enemies.push({ x: place.x, y: place.y, ...attributes });
    this.describe(place, valueOf);
  }

  /** Gives whatever is on a tile its notes and values. */
  describe(place: Place, valueOf: ValueOf): void {
    const { room, x, y } = place;
    if (room.at(place) === VOID)
      return this.reading.note(
        `Left out the notes at ${inWords(place)}, which is not in the room.`,
      );
    const kind = this.kit.kindOf(room.at(place));
    const details = detailsFrom(kind, valueOf, room.detailsBefore(place), (cause) =>
      this.reading.note(
        `The ${kind.name.toLowerCase()} at ${inWords(place)} keeps its usual value: ${cause}.`,
      ),
    );
    room.details.set(pointId(place), { ...details, x, y });
  }

  mark(place: Place, marker: 'start' | 'exit'): void {
    if (!this.canHold(place, marker)) return;
    if (!this.markers.has(marker)) this.markers.set(marker, place);
    else this.reading.note(`Left out a second ${marker}, at ${inWords(place)}.`);
  }

  addKey(place: Place, wishedId: string | undefined, isSmall: boolean): string | undefined {
    if (!this.canHold(place, 'key')) return undefined;
    const id = this.keyId(wishedId);
    this.keys.set(id, { place, isSmall });
    return id;
  }

  addDoor(place: Place): boolean {
    if (!this.canHold(place, 'door')) return false;
    const tile = place.room.at(place);
    if (!this.kit.isGround(tile) && tile !== DOOR)
      this.reading.note(`A door takes the place of what stood at ${inWords(place)}.`);
    if (tile !== DOOR) place.room.details.delete(pointId(place));
    place.room.set(place, DOOR);
    return true;
  }

  join(from: Place, to: Place, doors: readonly DoorFacts[]): void {
    const ends: [Place, Place] = [from, to];
    if (this.metWithoutLink(ends)) return;
    const isPossible = from.room !== to.room && ends.every((end) => !this.linked.has(nameOf(end)));
    if (!isPossible)
      return this.reading.note(
        `No link from ${inWords(from)} to ${inWords(to)}: a door has one link, to another room.`,
      );
    if (!ends.every((end) => this.addDoor(end))) return;
    for (const end of ends) this.linked.add(nameOf(end));
    this.joins.push({ ends, doors });
  }

  finish(name: string, shownNotes: unknown): Dungeon {
    this.joinDirectLanes();
    const { notes: oldNotes, ...dungeon } = this.stowed.dungeon;
    const notes = textKept(shownNotes, oldNotes);
    const [past] = dungeon.rooms.flatMap(({ id }) => this.pastOf(id) ?? []);
    const shift = past ? shiftOf(past) : { x: 0, y: 0 };
    const rooms = [...this.rooms.values()].map((room) => room.finish(shift, this.kit));
    const exportedKeys = new Map(dungeon.keys.map((key) => [key.id, key]));
    const keys = [...this.keys].map(([id, { place, isSmall }]): Key => {
      const { small: _small, ...kept }: Partial<Key> = exportedKeys.get(id) ?? {};
      return { ...kept, id, ...spotOf(place), ...(isSmall && { small: true }) };
    });
    const [start, exit] = [this.markers.get('start'), this.markers.get('exit')];
    return {
      ...dungeon,
      name,
      ...(notes && { notes }),
      start: start ? spotOf(start) : null,
      exit: exit ? spotOf(exit) : null,
      rooms: inOrderOf(dungeon.rooms, rooms),
      links: inOrderOf(dungeon.links, this.links()),
      keys: inOrderOf(dungeon.keys, keys),
    };
  }

  /** The exported lanes whose doors stand face to face, by `pairOf`. */
  private directLanes() {
    return (this.direct ??= new Map(
      this.exportedLanes()
        .filter(({ ends }) => stepsBetween(ends[0]!, ends[1]!) === 1)
        .map((lane) => [pairOf(lane.ends), lane]),
    ));
  }

  /** Whether the floors of rooms that touch already met there in the export, beside their links. */
  private metWithoutLink(ends: readonly [Place, Place]): boolean {
    return (
      stepsBetween(...ends) === 1 &&
      !this.directLanes().has(pairOf(ends)) &&
      ends.every((end) => this.kit.isOpen(end.room.before(end) ?? VOID)) &&
      [...this.directLanes().values()].some((lane) =>
        lane.ends.every(({ room }) => ends.some((end) => end.room === room)),
      )
    );
  }

  /** A reader sees one way where two rooms touch, but the export may have had several lanes there. */
  private joinDirectLanes(): void {
    const isSpare = (end: Place): boolean =>
      !this.linked.has(nameOf(end)) &&
      (this.kit.isGround(end.room.at(end)) || end.room.at(end) === DOOR);
    for (const { link, ends } of this.directLanes().values())
      if (ends.every(isSpare))
        this.join(ends[0]!, ends[1]!, [{ key: link.key ?? '', sorts: sortsOf(link) }]);
  }

  private links(): Link[] {
    const spotsOf = (ends: readonly Place[]) => ends.map(spotOf) as [Spot, Spot];
    const exported = new Map(this.exportedLanes().map((each) => [pairOf(each.ends), each]));
    const joins = this.joins.map(({ ends, doors }): Join => {
      const found = exported.get(pairOf(ends));
      if (!found) return { ends: spotsOf(ends), doors };
      const { link, lane } = found;
      return {
        ends: spotsOf(found.ends),
        doors,
        past: { link, lane, ends: spotsOf(this.placesOf(endsOf(link))) },
      };
    });
    return linksFrom(joins, this.stowed.dungeon.links, (id) => {
      if (this.keys.get(id)?.isSmall === false) return id;
      if (id !== '')
        this.reading.note(`There is no key ${quoted(id)}, so the doors that need it are unlocked.`);
      return undefined;
    });
  }

  /** Where tiles of the exported rooms are now, if those rooms are still there. */
  private placesOf(spots: readonly Spot[]): Place[] {
    return spots.flatMap((spot) => {
      const room = this.rooms.get(spot.room);
      return room ? { room, ...room.placeOf(spot) } : [];
    });
  }

  private attributesAt(place: Place, valueOf: ValueOf): Attributes | undefined {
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
