import { describe, expect, it } from 'vitest';
import { kitOf } from '../../../src/model/kit.ts';
import { carryThings, terrainAt, valuesOf } from '../../../src/model/things.ts';

const BAT = {
  char: 'v',
  name: 'Bat',
  role: 'enemy',
  properties: [
    { name: 'speed', type: 'integer', value: 2 },
    { name: 'asleep', type: 'boolean', value: false },
  ],
};
const kit = kitOf({ kinds: [BAT, { char: 'r', name: 'Rug', role: 'floor' }] });
const edited = (old, rows) => carryThings(old, { rows }, (point) => point, kit);

describe('a thing', () => {
  it('stands on the ground that was there, which needs no entry once it is gone', () => {
    const furnished = edited({ rows: ['rr.', '...'] }, ['r$$', '...']);
    expect([1, 2].map((x) => terrainAt(furnished, { x, y: 0 }, kit))).toEqual(['r', '.']);
    expect(edited(furnished, ['rr$', '...'])).toEqual({ rows: ['rr$', '...'] });
  });

  it('takes its notes along when an edit moves it, and leaves its twin alone', () => {
    const old = { rows: ['v.v', '...'], things: [{ x: 0, y: 0, notes: 'The old one' }] };
    expect(edited(old, ['..v', '.v.']).things).toEqual([{ x: 1, y: 1, notes: 'The old one' }]);
    expect(edited(old, ['..v', '...']).things).toBeUndefined();
  });

  it('overrides some values of its kind', () => {
    const details = { x: 0, y: 0, properties: { asleep: true } };
    expect(valuesOf(BAT, details)).toEqual({ speed: 2, asleep: true });
  });
});
