import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../../src/analysis/dungeon/check.ts';
import { writeDungeon } from '../../../../src/formats/native/write.ts';
import { endsOf, findRoom } from '../../../../src/model/dungeon.ts';
import { EXAMPLES } from '../../../../src/state/library/examples.ts';

const dungeons = EXAMPLES.map(({ dungeon }) => dungeon);

describe.each(dungeons)('$name', (dungeon) => {
  test('passes the checks without a warning', () => {
    expect(checkDungeon(dungeon)).toMatchObject({ problems: [], warnings: [] });
  });

  test('has a loop, and cannot be finished without each of its keys', () => {
    expect(dungeon.links.length).toBeGreaterThanOrEqual(dungeon.rooms.length);
    expect(dungeon.keys.length).toBeGreaterThan(1);
    for (const { id } of dungeon.keys) {
      const links = dungeon.links.filter((link) => link.key !== id);
      const { problems } = checkDungeon({ ...dungeon, links });
      expect(problems.map((problem) => problem.kind)).toContain('exit-unreachable');
    }
  });

  test('has linked doors that face each other across two tiles', () => {
    for (const link of dungeon.links) {
      const [from, to] = endsOf(link).map(({ room, x, y }) => {
        const origin = findRoom(dungeon, room);
        return { x: origin.x + x, y: origin.y + y };
      });
      expect(['3,0', '0,3']).toContain(`${to.x - from.x},${to.y - from.y}`);
    }
  });

  test('has enemies and treasure in every room but the start’s', () => {
    for (const { id, rows } of dungeon.rooms)
      if (id !== dungeon.start.room) expect(rows.join('')).toMatch(/e.*\$|\$.*e/);
  });
});

test('the example files are as the editor would save them', () => {
  const files = readdirSync('examples')
    .filter((name) => name.endsWith('.dungeon.json'))
    .map((name) => readFileSync(`examples/${name}`, 'utf8'));
  expect(new Set(files)).toEqual(new Set(dungeons.map(writeDungeon)));
});
