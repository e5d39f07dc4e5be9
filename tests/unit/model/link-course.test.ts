import { describe, expect, it } from 'vitest';
import { addLink } from '../../../src/model/edit-links.ts';
import { coursesOf, middleOf } from '../../../src/model/link-course.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';

const OPEN = ['...', '...', '...'];

describe('the course of a link', () => {
  it('is a corridor through the wall between doors that face each other', () => {
    const [course] = coursesOf(threeRooms());
    expect(course.isCorridor).toBe(true);
    expect(middleOf(course)).toEqual({ x: 5, y: 1 });
  });

  it('is an arc where a room is in the way', () => {
    const course = coursesOf(addLink(threeRooms(), spot('a', 4, 0), spot('c', 0, 0))).at(-1);
    expect(course.isCorridor).toBe(false);
    expect([course.points[0], course.points.at(-1)]).toEqual([
      { x: 4, y: 0 },
      { x: 12, y: 0 },
    ]);
  });

  it('is an arc where it would cross another corridor', () => {
    const rooms = [
      room('w', 0, 5, OPEN),
      room('e', 10, 5, OPEN),
      room('n', 5, 0, OPEN),
      room('s', 5, 10, OPEN),
    ];
    const across = addLink(dungeonOf({ rooms }), spot('w', 2, 1), spot('e', 0, 1));
    const crossed = addLink(across, spot('n', 1, 2), spot('s', 1, 0));
    expect(coursesOf(crossed).map(({ isCorridor }) => isCorridor)).toEqual([true, false]);
  });
});
