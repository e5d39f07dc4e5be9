import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { placeOf } from '../../../src/model/dungeon.ts';
import { findTiles, pointId, shifted } from '../../../src/model/grid.ts';
import { BUILT_IN_KIT } from '../../../src/model/kit.ts';
import { findDoorways } from '../../../src/searches/dungeon/doorways.ts';
import { exportJson, hasSamples, open, SAMPLES } from '../../support/formats.ts';

const CISTERN = JSON.parse(readFileSync('tests/fixtures/maps/watabou/cistern.json', 'utf8'));

test('rooms, doors, water, columns, stairs and notes come in', () => {
  const { dungeon, account } = open(CISTERN);
  const rooms = dungeon.rooms.map(({ name, rows }) => `${name}: ${rows.join(' ')}`);
  expect(rooms).toEqual([
    'Chamber 1: __.__ c...c s.... ..... __.__ __DD_',
    'Room 1: _...D ..... ..... ..... _..._',
    'Chamber 3: D._ .._ .._ _._',
  ]);
  expect(dungeon).toMatchObject({
    name: 'The Cistern',
    notes: 'It has not rained for a year.\n2. Bones.',
    start: { room: 'r1', x: 2, y: 0 },
    exit: { room: 'r3', x: 1, y: 3 },
    rooms: [{ ground: expect.arrayContaining(['s....']) }, { notes: '1. A dry well.' }, {}],
  });
  expect(dungeon.links.map(({ secret }) => secret)).toEqual([true, undefined]);
  expect(dungeon.rooms[2].things).toContainEqual({ x: 0, y: 0, notes: 'Portcullis.' });
  expect(checkDungeon(dungeon).problems).toEqual([]);
  expect(account.filter(({ as }) => as === 'left-out').map(({ count }) => count)).toEqual([1, 1]);
  expect(open(CISTERN, { mapping: { column: '#' } }).dungeon.rooms[0].rows[1]).toBe('#...#');
});

test('secret doors stay links, however many share a cell', () => {
  const doors = CISTERN.doors.map((door, at) =>
    [1, 2, 3].includes(at) ? { ...door, type: 6 } : door,
  );
  const { dungeon } = open({ ...CISTERN, doors });
  expect(dungeon.links.map(({ secret }) => secret)).toEqual([true, true, true]);
  expect(checkDungeon(dungeon).problems).toEqual([]);
});

test.skipIf(!hasSamples)('real dungeons keep every cell, secret door and note', async () => {
  for (const name of readdirSync(`${SAMPLES}/watabou`)) {
    const file = JSON.parse(readFileSync(`${SAMPLES}/watabou/${name}`, 'utf8'));
    const { dungeon } = open(file);
    const between = dungeon.links.map(({ from, to }) => {
      const [a, b] = [placeOf(dungeon, from), placeOf(dungeon, to)];
      return pointId({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    });
    const floor = dungeon.rooms.flatMap((room) =>
      findTiles(room.rows, (tile) => tile !== '_').map((cell) => pointId(shifted(cell, room))),
    );
    const wanted = file.rects.flatMap(({ x, y, w, h, rotunda }) =>
      Array.from({ length: w * h }, (_, at) => ({ x: at % w, y: Math.floor(at / w) }))
        .filter((cell) => !rotunda || cell.x % (w - 1) > 0 || cell.y % (h - 1) > 0)
        .map((cell) => pointId(shifted(cell, { x, y }))),
    );
    expect(new Set([...floor, ...between])).toEqual(new Set(wanted));
    expect(new Set(between.filter((_, at) => dungeon.links[at].secret))).toEqual(
      new Set(file.doors.filter(({ type }) => type === 6).map(pointId)),
    );
    for (const { ref, text } of file.notes)
      expect(dungeon.rooms.find((room) => room.name === `Room ${ref}`).notes).toContain(text);
    expect(placeOf(dungeon, dungeon.start)).toEqual({ x: 0, y: 0 });
    expect(checkDungeon(dungeon).problems).toEqual([]);
    for (const format of ['tmj', 'ldtk'])
      expect(open(await exportJson(format, dungeon)).dungeon).toEqual(dungeon);
  }
});

test('a corridor one cell wide can be linked anew at its ends', () => {
  const sides = findDoorways(['D.D', '___', '___'], BUILT_IN_KIT);
  expect(sides.map((doorways) => doorways.map(({ x }) => x))).toEqual([[], [2], [], [0]]);
});
