import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { roomsByNumber } from '../../../src/formats/picture/room-numbers.ts';
import { roomKeyOf } from '../../../src/formats/sheet/room-key.ts';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { spot, threeRooms } from '../../support/dungeons.ts';
import { example, exportFiles, exportText, open, showcase } from '../../support/formats.ts';

test('the key tells what each room holds, and where its doors lead', () => {
  const [hall, ...others] = roomKeyOf(tileMapOf(showcase()));
  expect(hall).toMatchObject({
    subtitle: '5 × 3',
    contents: [
      '1 enemy (health 10, damage 20, speed 0, cooldown 100)',
      '1 treasure',
      'the start',
      'the Triangle key (opens 2–3)',
    ],
    ways: ['east to 2'],
  });
  expect(others.map(({ title, ways }) => [title, ...ways])).toEqual([
    ['2. B', 'west to 1', 'east to 3 (locked: Triangle key)', 'stairs to 4'],
    ['3. C', 'west to 2 (locked: Triangle key)'],
    ['4. D', 'stairs to 2'],
  ]);
  expect(others[0].contents).toContain('2 portals');
});

test('numbers begin at the start, and reach rooms that no link does', () => {
  const idsOf = (dungeon) => roomsByNumber(dungeon).map(({ id }) => id);
  const fromTheEnd = { ...threeRooms(), start: spot('c', 1, 1) };
  expect(idsOf(fromTheEnd)).toEqual(['c', 'b', 'a']);
  expect(idsOf({ ...fromTheEnd, links: [] })).toEqual(['c', 'a', 'b']);
});

test('names stay text on the sheet, and its last map is the players’', async () => {
  const sheet = await exportText('sheet', showcase());
  expect(sheet).toContain('<h2>1. &#60;b&#62;&#34;Ærø&#34; &#38; ');
  expect(sheet).not.toContain('<b>');
  const lastMap = decodeURIComponent(sheet.match(/(?<=svg\+xml,)[^"]*/g).at(-1));
  const settings = { forPlayers: true, hasGrid: true, savesInk: true, tileSize: 32 };
  expect(lastMap.replaceAll('&#39;', "'")).toBe(
    (await exportText('svg', showcase(), settings)).replaceAll('&#39;', "'"),
  );
  expect(() => open(sheet)).toThrow('a web page, not a map');
});

test('the places of numbers on the players’ picture do not depend on the secrets', async () => {
  const secret = example('keep');
  const rooms = secret.rooms.map((each) => ({
    ...each,
    rows: each.rows.map((row) => row.replace(/[ewbom^]/g, '.')),
  }));
  const svgOf = (dungeon, hasNumbers) =>
    exportText('svg', dungeon, { forPlayers: true, hasNumbers });
  expect(await svgOf(secret, true)).toBe(await svgOf({ ...secret, rooms }, true));
  expect(await svgOf(secret, true)).not.toBe(await svgOf(secret, false));
});

test('saving ink saves over half of it', async () => {
  const inkOf = async (savesInk) => {
    const [file] = await exportFiles('png', example('keep'), { tileSize: 12, savesInk });
    return decode(file.bytes).data.reduce((ink, shade) => ink + 255 - shade, 0);
  };
  expect(await inkOf(true)).toBeLessThan((await inkOf(false)) / 2);
});
