import { expect, it } from 'vitest';
import { playtestDungeon } from '../../../src/game/dungeon-playtest.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';
import { largeDungeon, withSmallKeys } from '../../support/large-dungeon.mjs';

/** Rooms one tile wide within their walls, in a row from the start to the exit. */
const gauntlet = (...middles) =>
  dungeonOf({
    start: spot('r0', 0, 1),
    exit: spot(`r${middles.length - 1}`, 4, 1),
    rooms: middles.map((middle, at) =>
      room(`r${at}`, 6 * at, 0, ['#####', `D${middle}D`, '#####']),
    ),
    links: middles.slice(1).map((_, at) => ({
      id: `l${at}`,
      from: spot(`r${at}`, 4, 1),
      to: spot(`r${at + 1}`, 0, 1),
    })),
  });

const journeysOf = (playtest) => Object.values(playtest.personas);

it('each persona fetches the key, and does what it is named for', () => {
  const { personas, troubleSpots, unvisited } = playtestDungeon(threeRooms());
  for (const journey of Object.values(personas)) {
    expect(journey).toMatchObject({ outcome: 'won', keys: ['k1'] });
    expect([journey.route[0], journey.route.at(-1)]).toEqual([
      threeRooms().start,
      threeRooms().exit,
    ]);
  }
  expect([personas.R.treasures, personas.TC.treasures, personas.MK.monstersDead]).toEqual([
    0, 1, 1,
  ]);
  expect([troubleSpots, unvisited]).toEqual([[], []]);
});

it('health goes from room to room', () => {
  const { personas, troubleSpots } = playtestDungeon(gauntlet('^^.', '^^^', '.!.', '^..'));
  expect(personas.R.stays.map(({ hp }) => hp)).toEqual([8, 5, 7, 6]);
  expect(troubleSpots).toEqual([{ room: 'r1', damage: 3, deaths: [], stuck: [] }]);
});

it('a death ends the way, and the rooms that wore the hero down are trouble spots too', () => {
  const playtest = playtestDungeon(gauntlet('^^.', '^..', '^..', '...'), 4);
  expect(journeysOf(playtest).map(({ outcome }) => outcome)).toEqual(['lost', 'lost', 'lost']);
  expect(playtest.troubleSpots).toMatchObject([
    { room: 'r2', deaths: ['R', 'TC', 'MK'] },
    { room: 'r0', damage: 2, deaths: [] },
  ]);
  expect(playtest.unvisited).toEqual(['r3']);
});

it('even the runner clears a room to open its shutter', () => {
  const open = threeRooms();
  const rooms = open.rooms.with(1, room('b', 6, 0, ['.#e#.', '.#.#.', 'D...D']));
  const links = [
    { ...open.links[0], to: spot('b', 0, 2) },
    { ...open.links[1], from: spot('b', 4, 2), shutter: true },
  ];
  expect(playtestDungeon({ ...open, rooms, links }).personas.R).toMatchObject({
    outcome: 'won',
    monstersDead: 1,
  });
});

it('nobody with health to spare is stuck in a playable dungeon, and every step can be walked', () => {
  const chokepoint = dungeonOf({
    ...threeRooms(),
    start: spot('a', 2, 2),
    rooms: threeRooms().rooms.with(0, room('a', 0, 0, ['.e..e', '##.#D', '##.##'])),
    keys: [{ id: 'k1', ...spot('a', 2, 1) }],
  });
  const dungeons = [1, 2, 3].flatMap((seed) => [
    largeDungeon(12, seed),
    withSmallKeys(largeDungeon(12, seed), 2),
  ]);
  for (const dungeon of [chokepoint, ...dungeons])
    for (const { outcome, route } of journeysOf(playtestDungeon(dungeon, 99))) {
      expect(outcome).toBe('won');
      const isStep = (to, at) => {
        const from = route[at];
        return from.room === to.room
          ? Math.abs(from.x - to.x) + Math.abs(from.y - to.y) === 1
          : dungeon.links.some((link) =>
              [from, to].every((end) =>
                [link.from, link.to].some(
                  (own) => own.room === end.room && own.x === end.x && own.y === end.y,
                ),
              ),
            );
      };
      expect(route.slice(1).every(isStep)).toBe(true);
    }
});

it('says why the personas cannot try', () => {
  expect(playtestDungeon({ ...threeRooms(), exit: null })).toContain('Set a start and an exit');
  expect(playtestDungeon({ ...threeRooms(), links: [] })).toEqual(expect.any(String));
});
