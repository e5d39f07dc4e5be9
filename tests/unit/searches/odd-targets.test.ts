import { expect, it } from 'vitest';
import { runSearch } from '../../../src/evolve/search.ts';
import { LOCKED_DOOR_AXES } from '../../../src/searches/locked-door/dimension-words.ts';
import { LockedDoorSearch } from '../../../src/searches/locked-door/locked-door-search.ts';
import { DEFAULT_REQUEST } from '../../../src/searches/locked-door/request.ts';
import { PersonaSearch } from '../../../src/searches/persona/persona-search.ts';
import { PERSONA_AXES } from '../../../src/searches/persona/target.ts';
import { RoomSearch } from '../../../src/searches/room/room-search.ts';
import { ROOM_AXES } from '../../../src/searches/room/target.ts';

const SETTINGS = { profile: 'designer', seed: 1 };
const ROCK = Array(5).fill('#######');

function expectScores(search, evaluations) {
  const elites = runSearch(search, evaluations);
  expect(elites.length).toBeGreaterThan(0);
  for (const { score } of elites) expect(score).toBeGreaterThanOrEqual(0);
  expect(search.status().quality).not.toBeNaN();
  return elites;
}

it('suggests rooms with floor for one that is all wall', () => {
  const search = new RoomSearch({ ...SETTINGS, target: { rows: ROCK }, axes: ROOM_AXES });
  for (const { value } of expectScores(search, 1000)) expect(value.join('')).toContain('.');
  expect(search.appraise(ROCK).score).not.toBeNaN();
});

it('scores persona levels for a room that is all wall', () => {
  const target = { rows: ['##_#', '____', '___#', '####'], ends: null };
  expectScores(new PersonaSearch({ ...SETTINGS, target, axes: PERSONA_AXES }), 100);
});

it.each(['rooms', 'keys', 'locks', 'enemies'])('refuses a fraction of %s', (name) => {
  const target = { ...DEFAULT_REQUEST, [name]: DEFAULT_REQUEST[name] - 0.5 };
  const search = new LockedDoorSearch({ ...SETTINGS, target, axes: LOCKED_DOOR_AXES });
  expect(search.status().obstacle).toBe(`Ask for a whole number of ${name}.`);
});
