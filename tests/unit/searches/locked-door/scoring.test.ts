import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../src/model/input-error.ts';
import { DEFAULT_REQUEST } from '../../../../src/searches/locked-door/request.ts';
import { scoreListed } from '../../../../src/searches/locked-door/scoring.ts';
import { levels } from '../../../fixtures/locked-door-levels.json';

describe("the authors' levels", () => {
  it('are all here', () => expect(levels).toHaveLength(40));

  it.each(levels)('$id scores as in their program', (level) => {
    const close = Object.entries(level.expected).map(([name, value]) => [
      name,
      typeof value === 'number' ? expect.closeTo(value, 4) : value,
    ]);
    expect(scoreListed(level, DEFAULT_REQUEST)).toEqual(Object.fromEntries(close));
  });
});

describe('a level that is not well formed', () => {
  const [{ rooms }] = levels;
  const changed = (index, change) => ({ rooms: rooms.with(index, { ...rooms[index], ...change }) });

  it.each([
    ['it is not a level', []],
    ['"rooms.2.x" is missing or not valid', changed(2, { x: 0.5 })],
    ['a level has 3 to 250 rooms, not 2', { rooms: rooms.slice(0, 2) }],
    ['room 0: the start has no parent, key or lock', changed(0, { key: 9 })],
    [
      'room 4: the rooms must be listed breadth-first, each after its parent',
      changed(4, { parent: 7 }),
    ],
    ['room 4: it is not beside its parent', changed(4, { x: 7 })],
    ['room 4: its cell is taken', changed(4, { x: 0, y: 0 })],
    ['room 6: key 1 is repeated', changed(6, { key: 1 })],
    ['room 4: no room holds key 9', changed(4, { lock: 9 })],
    ['the level has no lock, and so no goal', { rooms: rooms.slice(0, 4) }],
  ])('is refused: %s', (cause, level) => {
    expect(() => scoreListed(level, DEFAULT_REQUEST)).toThrow(new InputError(cause));
  });
});
