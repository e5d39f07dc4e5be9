import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlapProblems } from '../../../src/analysis/dungeon/layout-problems.ts';
import { clipRooms, clipTiles, pasteRooms, withKindsOf } from '../../../src/model/clipping.ts';
import { validateDungeon } from '../../../src/model/validate.ts';
import { anyDungeon, cistern, dungeonOf, room, threeRooms } from '../../support/dungeons.ts';

const MIDDLE = { x: 0, y: 0 };

test('any rooms paste into any dungeon, and leave its own alone', () => {
  const any = fc.oneof(anyDungeon, fc.constant(cistern()));
  const property = fc.property(any, any, fc.nat(31), (source, target, mask) => {
    const ids = source.rooms.filter((_, at) => mask & (1 << at)).map(({ id }) => id);
    const pasted = pasteRooms(target, clipRooms(source, ids), MIDDLE);
    validateDungeon(pasted);
    expect(pasted.rooms.slice(0, target.rooms.length)).toEqual(target.rooms);
    expect(pasted.rooms).toHaveLength(target.rooms.length + ids.length);
    expect(overlapProblems(pasted)).toEqual(overlapProblems(target));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a pasted lock needs the pasted key', () => {
  const { links, keys } = pasteRooms(
    threeRooms(),
    clipRooms(threeRooms(), ['a', 'b', 'c']),
    MIDDLE,
  );
  expect(links.flatMap(({ key }) => key ?? [])).toEqual(keys.map(({ id }) => id));
  expect(keys).toHaveLength(2);
});

test('tiles bring only the kinds that they use and the dungeon lacks', () => {
  const kinds = ['Bat', 'Rat', 'Imp'].map((name, at) => ({ char: 'xyz'[at], name, role: 'enemy' }));
  const source = dungeonOf({ kinds, rooms: [room('a', 0, 0, ['xyz', '...', '...'])] });
  const target = dungeonOf({ kinds: [{ ...kinds[1], char: 'x' }] });
  const region = { x: 0, y: 0, width: 2, height: 1 };
  const { dungeon, rooms } = withKindsOf(target, clipTiles(source, source.rooms[0], region));
  expect(dungeon.kinds.map(({ char, name }) => char + name)).toEqual(['xRat', 'BBat']);
  expect(rooms[0].rows[0].slice(0, 2)).toBe('Bx');
});
