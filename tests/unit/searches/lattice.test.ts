import { describe, expect, it } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { coursesOf } from '../../../src/model/link-course.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { buildLattice, PASSAGE } from '../../../src/searches/lattice.ts';
import { roomOf } from '../../support/rooms.mjs';

const at = (x, y, width, height, contents) => ({
  x,
  y,
  name: '',
  rows: roomOf(width, height),
  contents,
});

const plan = {
  name: 'Plan',
  rooms: [
    at(0, 0, 5, 5),
    { x: 1, y: 0, name: '', rows: PASSAGE },
    at(1, 1, 9, 7, [...'$eeo']),
    at(5, 0, 5, 5),
  ],
  links: [
    { from: 0, to: 3, key: 0 },
    { from: 0, to: 1 },
    { from: 1, to: 2 },
  ],
  keys: [2],
  start: 0,
  exit: 3,
};

describe('buildLattice', () => {
  const dungeon = buildLattice(plan);

  it('makes a valid dungeon that can be played', () => {
    validateDungeon(dungeon);
    expect(checkDungeon(dungeon)).toMatchObject({ problems: [], warnings: [] });
  });

  it('joins neighbours of any size in a straight line, though a far link wants the same side', () => {
    for (const { link, points } of coursesOf(dungeon).filter(({ link }) => !link.key))
      expect(
        points.every(({ x }) => x === points[0].x) || points.every(({ y }) => y === points[0].y),
        link.id,
      ).toBe(true);
    expect(dungeon.rooms[1].rows).toEqual(['___', 'D._', '_D_']);
  });

  it('spreads the contents clear of the doorstep and the key', () => {
    const { rows } = dungeon.rooms[2];
    const [key] = dungeon.keys;
    expect(
      [...rows.join('').replaceAll(/[.D]/g, '')].sort((a, b) => a.localeCompare(b)).join(''),
    ).toBe('$eeo');
    expect([rows[1][4], rows[key.y][key.x]]).toEqual(['.', '.']);
  });
});
