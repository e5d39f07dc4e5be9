import { expect, test } from 'vitest';
import { suggestRooms } from '../../../../src/api/index.ts';
import { updateRoom } from '../../../../src/model/edit-room.ts';
import { AROUND, findTiles, tileAt } from '../../../../src/model/grid.ts';
import { FOLLOWS } from '../../../../src/searches/follow.ts';
import { targetFor } from '../../../../src/searches/room/target.ts';
import { gameThings, openGame } from '../../../support/projects.ts';

const suggest = (target, follow) =>
  suggestRooms(target, { follow, evaluations: 3000 }).map(({ value }) => value);

test.each(FOLLOWS)('following %s, every suggestion can be written into the map', (follow) => {
  // The map has no enemy, so a suggestion with one would have no object to be made like.
  const things = gameThings().filter(({ type }) => type !== 'bat');
  const { dungeon, write } = openGame({ things });
  for (const room of dungeon.rooms) {
    const found = suggest(targetFor(dungeon, room), follow);
    expect(found.length).toBeGreaterThanOrEqual(10);
    for (const rows of found) {
      expect([rows[0], rows.at(-1)]).toEqual([room.rows[0], room.rows.at(-1)]);
      expect(rows.join('')).not.toContain('e');
    }
    for (const rows of found.slice(0, 5))
      expect(write(updateRoom(dungeon, room.id, { rows })).changes).not.toEqual([]);
  }
});

test('walls that the art cannot draw are avoided', () => {
  const rows = ['......D......', ...Array(5).fill('.............'), '......D......'];
  const isLone =
    (drawn) =>
    (tile, { x, y }) =>
      tile === '#' &&
      AROUND.every((step) => tileAt(drawn, { x: x + step.x, y: y + step.y }) === '.');
  const [plain, avoiding] = [{}, { missingWalls: [0] }].map(
    (art) =>
      suggest({ rows, ...art }, 'free').flatMap((each) => findTiles(each, isLone(each))).length,
  );
  expect(avoiding).toBeLessThan(plain / 2);
});
