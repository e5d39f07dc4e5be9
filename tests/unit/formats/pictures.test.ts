import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { tileMapOf } from '../../../src/formats/tile-map/tile-map.ts';
import { findTiles, samePoint, SIDES, tileAt } from '../../../src/model/grid.ts';
import { isOpen } from '../../../src/model/tiles.ts';
import { dungeonOf, room, spot, threeRooms } from '../../support/dungeons.ts';
import {
  anyLayout,
  exportFiles,
  exportJson,
  exportText,
  prepare,
  showcase,
} from '../../support/formats.ts';

test('a PNG has the map’s size, and shows wall, floor and enemy where they are', async () => {
  const colourAt = async (settings, ...cells) => {
    const [file] = await exportFiles('png', threeRooms(), { tileSize: 24, ...settings });
    const { width, height, data } = decode(file.bytes);
    expect([width, height]).toEqual([19 * 24, 5 * 24]);
    return cells.map(([x, y]) => {
      const at = 4 * ((y * 24 + 8) * width + x * 24 + 12);
      return Buffer.from(data.slice(at, at + 3)).toString('hex');
    });
  };
  expect(await colourAt({}, [6, 1], [2, 2], [9, 2])).toEqual(['5d6478', 'f3ecdc', 'd6403a']);
  expect(await colourAt({ forPlayers: true }, [9, 2])).toEqual(['ede4d0']);
});

test('the players’ picture holds no trace of enemies, traps and keys', async () => {
  const secret = showcase();
  const rooms = secret.rooms.map((each) => ({
    ...each,
    rows: each.rows.map((row) => row.replace(/[ewbom^]/g, '.')),
  }));
  const harmless = { ...secret, rooms, keys: secret.keys.map((key) => ({ ...key, x: 0 })) };
  const svgOf = (dungeon, forPlayers) => exportText('svg', dungeon, { forPlayers });
  expect(await svgOf(secret, true)).toBe(await svgOf(harmless, true));
  expect(await svgOf(secret, false)).not.toBe(await svgOf(harmless, false));
  expect(prepare('uvtt', secret).preview.svg).toBe(await svgOf(secret, true));
});

test('a name stays text in an SVG', async () => {
  const { root } = parseXml(await exportText('svg', showcase()));
  const title = root.children.find(({ name }) => name === 'title');
  expect(title.children.map(({ type, text }) => [type, text])).toEqual([
    ['text', `<b>"Ærø" & 'Co'</b>/..\\ ]]> 地下   $&`],
  ]);
});

test('a tabletop’s picture is whole pixels a cell, within 4096 a side', async () => {
  const long = dungeonOf({ rooms: [room('a', 0, 0, Array(3).fill('.'.repeat(64)))] });
  const [file] = await exportFiles('uvtt', long);
  const { resolution, image, lights } = JSON.parse(Buffer.from(file.bytes));
  expect(resolution).toEqual({
    map_origin: { x: 0, y: 0 },
    map_size: { x: 66, y: 5 },
    pixels_per_grid: 62,
  });
  expect(decode(Buffer.from(image, 'base64'))).toMatchObject({ width: 66 * 62, height: 5 * 62 });
  expect(lights).toEqual([]);
  expect(prepare('uvtt', long).notes[0]).toContain('62 pixels, not 70');
});

/** The middles of the cell edges along a polyline. */
const edgesAlong = (line) =>
  line.slice(1).flatMap((end, at) => {
    const [dx, dy] = [end.x - line[at].x, end.y - line[at].y];
    expect(dx === 0).not.toBe(dy === 0);
    return Array.from({ length: Math.abs(dx + dy) }, (_, step) =>
      [line[at].x + Math.sign(dx) * (step + 0.5), line[at].y + Math.sign(dy) * (step + 0.5)].join(),
    );
  });

test('a tabletop’s walls are the edges of the floor, each once, with a gap for every door', () => {
  const property = fc.asyncProperty(anyLayout, async (dungeon) => {
    const scene = await exportJson('uvtt', dungeon);
    const { rows, passages } = tileMapOf(dungeon);
    const doors = scene.portals.map(({ position, bounds, closed }) => {
      expect([closed, ...edgesAlong(bounds)]).toEqual([true, `${position.x},${position.y}`]);
      return edgesAlong(bounds)[0];
    });
    expect(doors.length).toBeGreaterThanOrEqual(passages.filter(({ cells }) => cells[0]).length);
    const edges = findTiles(rows, isOpen).flatMap(({ x, y }) =>
      SIDES.filter((side) => !isOpen(tileAt(rows, { x: x + side.x, y: y + side.y }))).map((side) =>
        [x + 0.5 + side.x / 2, y + 0.5 + side.y / 2].join(),
      ),
    );
    expect(scene.line_of_sight.flatMap(edgesAlong).sort()).toEqual(
      edges.filter((edge) => !doors.includes(edge)).sort(),
    );
  });
  return fc.assert(property, { seed: 2, numRuns: 40 });
});

test('no wall ends where another begins, which Foundry would join by a wall of no length', () => {
  const property = fc.asyncProperty(anyLayout, fc.boolean(), async (dungeon, secret) => {
    const links = dungeon.links.map((link) => ({ ...link, secret }));
    const lines = (await exportJson('uvtt', { ...dungeon, links })).line_of_sight;
    const joints = lines.filter((a) => lines.some((b) => a !== b && samePoint(a.at(-1), b[0])));
    expect(joints).toEqual([]);
  });
  return fc.assert(property, { seed: 2, numRuns: 60, examples: [[threeRooms(), true]] });
});

test('a tabletop’s square has 20 pixels at least, and a note tells what to enter in Foundry', async () => {
  const rooms = [0, 250].map((x) => room(`r${x}`, x, 0, ['...', '...', '...']));
  for (const [dungeon, tileSize] of [
    [threeRooms(), 8],
    [dungeonOf({ rooms }), 70],
  ]) {
    expect((await exportJson('uvtt', dungeon, { tileSize })).resolution.pixels_per_grid).toBe(20);
    expect(prepare('uvtt', dungeon, { tileSize }).notes.join()).toContain('a square to 20');
  }
});

test('a plain room is one loop of four walls', async () => {
  const scene = await exportJson(
    'uvtt',
    dungeonOf({ rooms: [room('a', 5, 5, ['....', '....', '....'])] }),
  );
  expect(scene.line_of_sight.map((line) => line.map(({ x, y }) => `${x},${y}`).join(' '))).toEqual([
    '1,1 5,1 5,4 1,4 1,1',
  ]);
});

test('notes name only what this dungeon loses', () => {
  expect(prepare('text', showcase()).notes.at(-1)).toBe(
    'Left out: the start, the exit, keys, locks on doors, the names of rooms, enemies’ attributes, which tiles are locked, the mission.',
  );
  expect(
    prepare('text', dungeonOf({ rooms: [room('a', 0, 0, ['...', 'D.e', '...'])] })),
  ).toMatchObject({ notes: [], preview: '...\nD.e\n...\n' });
  expect(prepare('text', threeRooms()).preview.split('\n')[2]).toBe('#.....D..e..D.....#');
});

test.each([
  [6, 0],
  [-6, 0],
  [0, 9],
])('the players’ picture leaves no space for a hidden room at %i, %i', async (x, y) => {
  const hall = room('a', 0, 0, ['...', '..D', '...']);
  const secret = dungeonOf({
    start: spot('a', 0, 0),
    rooms: [hall, room('b', x, y, ['...', 'D.$', '...'])],
    links: [{ id: 'l', from: spot('a', 2, 1), to: spot('b', 0, 1), secret: true }],
  });
  const alone = { ...secret, rooms: [{ ...hall, rows: ['...', '...', '...'] }], links: [] };
  const svgOf = (dungeon) => exportText('svg', dungeon, { forPlayers: true });
  expect(await svgOf(secret)).toBe(await svgOf(alone));
  const { width, height } = tileMapOf(secret);
  const { preview } = prepare('uvtt', secret, { tileSize: 20 });
  expect([preview.width, preview.height]).toEqual([20 * width, 20 * height]);
});

test.each(['hazard', 'gap', 'solid', 'floor'])(
  'a room’s number goes on plain floor before a %s of the designer’s',
  async (role) => {
    const rows = ['LLLLLLL', 'LLLLL..', 'LLLLL..'];
    const dungeon = dungeonOf({
      kinds: [{ char: 'L', name: 'Lava', role }],
      rooms: [room('a', 0, 0, rows)],
    });
    const svg = await exportText('svg', dungeon, { hasNumbers: true });
    const [, x, y] = /translate\((\d+)\.5 (\d+)\.5\) scale\(2\)/.exec(svg);
    expect(rows[y - 1][x - 1]).toBe('.');
  },
);
