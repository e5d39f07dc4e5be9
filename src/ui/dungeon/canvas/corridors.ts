import { endsOf, roomsById, type Dungeon } from '../../../model/dungeon.ts';
import { buildRows, contains, samePoint, shifted } from '../../../model/grid.ts';
import { kitOf } from '../../../model/kit.ts';
import type { Course } from '../../../model/link-course.ts';
import { remembered } from '../../../model/remembered.ts';
import type { Room } from '../../../model/room.ts';
import { FLOOR, VOID } from '../../../model/tiles.ts';
import type { SceneRoom } from './scene.ts';

/** Whether two rooms lie to each other as they do in the author's map, whose tiles then join them. */
function lieAsInMap(a: Room, b: Room): boolean {
  if (!a.origin || a.origin.level !== b.origin?.level) return false;
  return samePoint(shifted(a, b.origin), shifted(b, a.origin));
}

function asRoom(dungeon: Dungeon, { link, bounds, stretches, doorways }: Course): SceneRoom | null {
  const [from, to] = endsOf(link).map(({ room }) => roomsById(dungeon).get(room)!);
  if (lieAsInMap(from!, to!)) return null;
  const rows = buildRows(bounds, (cell) =>
    [...stretches, ...doorways].some((part) => contains(part, shifted(cell, bounds)))
      ? FLOOR
      : VOID,
  );
  return {
    room: { id: `\n${link.id}`, name: '', x: bounds.x, y: bounds.y, rows },
    dungeon,
    bounds,
    label: '',
    kit: kitOf(dungeon),
    doors: [],
    isCutOff: false,
    unreachable: () => [],
    look: '',
  };
}

/** In the designer's art, a corridor is drawn as a narrow room that runs under the two doors. */
export const corridorsIn = remembered((dungeon: Dungeon) =>
  remembered((course: Course) => asRoom(dungeon, course)),
);
