import { cellOf, terrainOf } from '../../analysis/dungeon/areas.ts';
import { countLocks, Doors } from '../../analysis/dungeon/structure/structure.ts';
import { isLockedLink } from '../../model/doors.ts';
import { roomsById, type Dungeon } from '../../model/dungeon.ts';
import { sameSize, sizeOf, type Rows, type Size } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { roomLabel } from '../../model/labels.ts';
import { isWholeWithin } from '../../model/numbers.ts';
import { remembered } from '../../model/remembered.ts';
import type { Room } from '../../model/room.ts';
import { counted, quoted } from '../../model/wording.ts';
import { followOf, type Follow } from '../follow.ts';
import { doorwaysOfFixed, doorwaysOfOwn, findDoorways, type Doorways } from './doorways.ts';
import { outlinesFor, type Outlines } from './outlines.ts';
import { isFixedDoor, planOf, type Plan, type PlanRoom } from './plan.ts';
import {
  COUNT_LIMITS,
  countsOf,
  isScreen,
  SCREEN_SIDES,
  screenOf,
  type Counts,
  type DungeonTarget,
} from './request.ts';

const NO_DUNGEON: Dungeon = {
  name: 'Dungeon',
  start: null,
  exit: null,
  rooms: [],
  links: [],
  keys: [],
};

/** Each enemy needs this many tiles, and a room of no set size is taken to have this many. */
const TILES_PER_ENEMY = 6;
const USUAL_AREA = 63;
/** Games of screens have small keys for most locks but the last. */
const SCREEN_SMALL_KEYS = 0.75;

/** A room whose walls part its doors only works with the links that it has. */
function isDivided({ rows }: Room, kit: Kit): boolean {
  const terrain = terrainOf(rows, kit);
  return new Set(terrain.doors.map((door) => terrain.areaOf[cellOf(terrain, door)])).size > 1;
}

/** A request, with all that follows from the designer's dungeon worked out once. */
export class Brief {
  readonly dungeon: Dungeon;
  readonly kit: Kit;
  readonly follow: Follow;
  readonly counts: Counts;
  readonly screen: Size | undefined;
  /** The designer's dungeon as it stands. */
  readonly own: Plan;
  readonly fixedRooms: readonly PlanRoom[];
  /** Their rooms that plans hold and may move. */
  readonly movableRooms: readonly PlanRoom[];
  readonly outlines: Outlines;
  /** The share of the designer's locks that use up small keys. */
  readonly smallKeyShare: number;
  private readonly keep: readonly string[];
  private readonly doorwaysById = new Map<string, Doorways>();
  private readonly doorwaysOfNew = remembered((rows: Rows) => findDoorways(rows, this.kit));

  constructor(target: DungeonTarget) {
    const { dungeon = NO_DUNGEON, keep = [] } = target;
    const follow = dungeon.rooms.length === 0 ? 'free' : followOf(target);
    const kit = kitOf(dungeon);
    const isFixed = (room: Room): boolean =>
      room.kept || keep.includes(room.id) || (follow === 'style' && isDivided(room, kit));
    const locks = dungeon.links.filter(isLockedLink);
    this.dungeon = dungeon;
    this.kit = kit;
    this.follow = follow;
    this.keep = keep;
    this.counts = countsOf(follow === 'close' ? { dungeon } : target);
    this.screen = target.screen ?? screenOf(dungeon);
    this.own = planOf(dungeon, new Set(dungeon.rooms.filter(isFixed).map(({ id }) => id)));
    this.fixedRooms = this.own.rooms.filter((room) => room.isFixed);
    this.movableRooms = follow === 'free' ? [] : this.own.rooms.filter((room) => !room.isFixed);
    this.outlines = outlinesFor(follow === 'free' ? [] : dungeon.rooms, kit, this.screen);
    this.smallKeyShare =
      locks.length > 0
        ? locks.filter(({ smallKey }) => smallKey).length / countLocks(locks)
        : this.screen
          ? SCREEN_SMALL_KEYS
          : 0;
  }

  /** Whether plans hold any of the designer's rooms. */
  get hasOwnRooms(): boolean {
    return this.fixedRooms.length + this.movableRooms.length > 0;
  }

  /** The locks that no plan can be without. */
  get fixedLocks(): number {
    return countLocks(this.own.doors.filter((door) => isFixedDoor(this.own, door)));
  }

  roomOf({ id }: PlanRoom): Room | undefined {
    return id === undefined ? undefined : roomsById(this.dungeon).get(id);
  }

  doorwaysOf(planned: PlanRoom): Doorways {
    const room = this.roomOf(planned);
    if (!room) return this.doorwaysOfNew(planned.rows);
    if (!this.doorwaysById.has(room.id))
      this.doorwaysById.set(
        room.id,
        (planned.isFixed ? doorwaysOfFixed : doorwaysOfOwn)(this.dungeon, room),
      );
    return this.doorwaysById.get(room.id)!;
  }

  /** Why no dungeon can meet the request, where that is plain without a search. */
  obstacle(): string | null {
    const stranger = this.keep.find((id) => !roomsById(this.dungeon).has(id));
    if (stranger !== undefined) return `There is no room with the id ${quoted(stranger)} to keep.`;
    if (this.follow === 'close') return this.screenObstacle();
    return (
      this.screenObstacle() ?? this.countObstacle() ?? this.doorObstacle() ?? this.joinObstacle()
    );
  }

  private countObstacle(): string | null {
    for (const [name, [low, high]] of Object.entries(COUNT_LIMITS))
      if (!isWholeWithin(this.counts[name as keyof Counts], low, high))
        return `Ask for a whole number of ${name}, from ${low} to ${high}.`;
    const { rooms, locks, enemies } = this.counts;
    const area = this.screen ? this.screen.width * this.screen.height : USUAL_AREA;
    const mostEnemies = (rooms - 1) * Math.floor(area / TILES_PER_ENEMY);
    if (locks >= rooms && locks > countsOf({ dungeon: this.dungeon, rooms }).locks)
      return `${counted(locks, 'lock')} need at least ${locks + 1} rooms: one behind each, and the start.`;
    if (enemies > Math.max(mostEnemies, countsOf({ dungeon: this.dungeon, rooms }).enemies))
      return `${counted(rooms, 'room')} have space for ${mostEnemies} enemies at most.`;
    return rooms < this.fixedRooms.length
      ? `${counted(this.fixedRooms.length, 'room')} must stay as they are, so ask for at least as many.`
      : null;
  }

  private screenObstacle(): string | null {
    const { screen } = this;
    if (!screen) return null;
    if (![screen.width, screen.height].every((side) => isWholeWithin(side, ...SCREEN_SIDES)))
      return `Each side of a screen must be ${SCREEN_SIDES.join(' to ')} tiles.`;
    const name = `${screen.width}x${screen.height}`;
    const staying = (this.follow === 'close' ? this.own.rooms : this.fixedRooms).map((room) =>
      this.roomOf(room)!,
    );
    const stray = staying.find((room) => !isScreen(room, screen, staying[0]!));
    if (stray) return `${roomLabel(stray)} must stay, but is no ${name} screen on the grid.`;
    const misfit = this.movableRooms.find(({ rows }) => !sameSize(sizeOf(rows), screen));
    return misfit
      ? `${roomLabel(this.roomOf(misfit))} is not ${name} tiles. Resize it, or choose Surprise me.`
      : null;
  }

  private doorObstacle(): string | null {
    const sealed = this.movableRooms.find((room) => this.doorwaysOf(room).flat().length === 0);
    return sealed
      ? `${roomLabel(this.roomOf(sealed))} has no place for a door. Let its floor reach its edge, or choose Surprise me.`
      : null;
  }

  /** Fixed rooms gain no doors, so each group of them needs one that leads out of the group. */
  private joinObstacle(): string | null {
    const { own, counts } = this;
    const doors = new Doors(own);
    const isInner = (door: number): boolean =>
      [own.doors[door]!.a, own.doors[door]!.b].every((room) => own.rooms[room]!.isFixed);
    const hasWayOut = (room: number): boolean =>
      this.doorwaysOf(own.rooms[room]!).flat().length > doors.at[room]!.filter(isInner).length;
    const seen = new Set<number>();
    for (const [index, room] of own.rooms.entries()) {
      if (!room.isFixed || seen.has(index)) continue;
      const group = doors.flood(index, isInner).order;
      for (const member of group) seen.add(member);
      if (group.some(hasWayOut)) continue;
      const stuck = this.roomOf(room)!;
      if (!stuck.kept && !this.keep.includes(stuck.id))
        return `Walls part the doors of ${roomLabel(stuck)}, so it cannot be linked anew. Join its floors, or choose Surprise me.`;
      return group.length === Math.max(counts.rooms, own.rooms.length)
        ? 'Every room must stay as it is, so there is nothing to suggest.'
        : `${roomLabel(stuck)} must stay as it is, and ${group.length > 1 ? 'the rooms that stay with it have' : 'has'} no door to spare, so it cannot be joined to the rest.`;
    }
    return null;
  }
}
