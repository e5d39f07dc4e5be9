import {
  isReached,
  reachedAreas,
  unreachableTiles,
  type Checks,
} from '../../../analysis/dungeon/quick-checks.ts';
import { doorMarks, type Mark } from '../../../model/door-marks.ts';
import { lanesOf } from '../../../model/doors.ts';
import { endsOf, placeOf, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import type { Point, Rect } from '../../../model/grid.ts';
import { kitOf, type Kit } from '../../../model/kit.ts';
import { roomLabel } from '../../../model/labels.ts';
import { coursesOf, facingOf, type Course } from '../../../model/link-course.ts';
import { append } from '../../../model/lists.ts';
import { KEPT_ART, NOTES_ART } from '../../../model/marker-art.ts';
import { NODE_KINDS } from '../../../model/mission.ts';
import { isPlain } from '../../../model/partition/direct-links.ts';
import { boundsOf } from '../../../model/placement.ts';
import { remembered } from '../../../model/remembered.ts';
import type { Room } from '../../../model/room.ts';
import { markersOf, type Marker } from '../../art/index.ts';

interface Door extends Point {
  readonly facing: Point;
}

export interface SceneRoom {
  readonly room: Room;
  readonly dungeon: Dungeon;
  readonly bounds: Rect;
  readonly label: string;
  readonly kit: Kit;
  readonly doors: readonly Door[];
  /** Whether no part of it can be reached. */
  readonly isCutOff: boolean;
  readonly unreachable: () => Point[];
  /** With the room's rows, ground and kit, this settles what its picture looks like. */
  readonly look: string;
}

export interface SceneLink extends Course {
  /** Whether a player can never pass. */
  readonly isCutOff: boolean;
}

/** All that the map shows of one state of the dungeon, worked out once and drawn for many frames. */
export interface Scene {
  readonly dungeon: Dungeon;
  readonly rooms: readonly SceneRoom[];
  readonly links: readonly SceneLink[];
  /** The keys, start, exit, pins and notes, in the dungeon's tiles. */
  readonly markers: readonly Marker[];
  /** The signs of the doors, for markers of this many tiles. */
  readonly doorMarks: (size: number) => readonly Mark[];
}

function labelOf(room: Room): string {
  const purpose = room.purpose && NODE_KINDS[room.purpose].name;
  const name = roomLabel(room);
  return purpose && !name.toLowerCase().includes(purpose.toLowerCase())
    ? `${name} · ${purpose}`
    : name;
}

function linkedDoors(dungeon: Dungeon): Map<string, Door[]> {
  const doors = new Map<string, Door[]>();
  const add = (door: Spot, far: Spot): void =>
    append(doors, door.room, { x: door.x, y: door.y, facing: facingOf(dungeon, door, far) });
  for (const [from, to] of dungeon.links.flatMap((link) => lanesOf(dungeon, link))) {
    add(from, to);
    add(to, from);
  }
  return doors;
}

/** A room's pin and notes hang on its right corners, where doors seldom are. */
const meaningsOf = ({ rooms }: Dungeon): Marker[] =>
  rooms.flatMap((room) => {
    const { x, y, width, height } = boundsOf(room);
    const right = x + width - 0.3;
    return [
      ...(room.kept ? [{ art: KEPT_ART, x: right, y: y - 0.7 }] : []),
      ...(room.notes ? [{ art: NOTES_ART, x: right, y: y + height - 0.3 }] : []),
    ];
  });

const markersOn = (dungeon: Dungeon): Marker[] => [
  ...meaningsOf(dungeon),
  ...markersOf(dungeon).map((marker) => ({ ...placeOf(dungeon, marker), art: marker.art })),
];

export const sceneOf = remembered((checks: Checks): Scene => {
  const { dungeon } = checks.reach.graph;
  const doorsByRoom = linkedDoors(dungeon);
  const rooms = dungeon.rooms.map((room): SceneRoom => {
    const doors = doorsByRoom.get(room.id) ?? [];
    const reached = reachedAreas(checks, room.id);
    return {
      room,
      dungeon,
      bounds: boundsOf(room),
      label: labelOf(room),
      kit: kitOf(dungeon),
      doors,
      isCutOff: !reached.includes(1),
      unreachable: () => unreachableTiles(checks, room.id),
      look: `${reached.join('')} ${doors.map(({ x, y, facing }) => [x, y, facing.x, facing.y]).join()}`,
    };
  });
  const links = coursesOf(dungeon).map((course) => ({
    ...course,
    isCutOff: !endsOf(course.link).every((door) => isReached(checks, door)),
  }));
  const special = links.filter(({ link }) => !isPlain(link));
  let marked = { size: 0, marks: [] as Mark[] };
  function marksFor(size: number): Mark[] {
    if (marked.size !== size)
      marked = { size, marks: special.flatMap((course) => doorMarks(dungeon, course, size)) };
    return marked.marks;
  }
  return { dungeon, rooms, links, markers: markersOn(dungeon), doorMarks: marksFor };
});
