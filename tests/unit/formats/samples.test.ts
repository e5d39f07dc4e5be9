import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkDungeon } from '../../../src/analysis/dungeon/check.ts';
import { importPath } from '../../../src/cli/maps.ts';
import { parseLdtk } from '../../../src/formats/ldtk/parse.ts';
import { gidOf } from '../../../src/formats/tiled/cells.ts';
import { parseTiledMap, usedBox } from '../../../src/formats/tiled/parse.ts';
import { parseDot } from '../../../src/formats/vglc/dot.ts';
import { tokensIn } from '../../../src/formats/vglc/graph.ts';
import { parseXmlRoot } from '../../../src/formats/xml.ts';
import { findTiles } from '../../../src/model/grid.ts';
import { kitOf } from '../../../src/model/kit.ts';
import { enclose } from '../../../src/model/rects.ts';
import { exportText, hasSamples, open, SAMPLES } from '../../support/formats.ts';

const textOf = (path) => readFileSync(`${SAMPLES}/${path}`, 'utf8');
const importSample = (path) => importPath(`${SAMPLES}/${path}`, {});

function tally(items) {
  const counts = {};
  for (const item of items) counts[item] = (counts[item] ?? 0) + 1;
  return counts;
}

function sourceOf(path) {
  const text = textOf(path);
  return text[0] === '<' ? { xml: parseXmlRoot(text) } : { json: JSON.parse(text) };
}

function forEachListed(kinds, check) {
  const listed = Object.entries(JSON.parse(textOf('expected.json')).files).filter(([, { kind }]) =>
    kinds.includes(kind),
  );
  expect(listed.length).toBeGreaterThan(1);
  for (const [path, expected] of listed) check(path, expected);
}

describe.skipIf(!hasSamples)('the public samples', () => {
  test('all open, and go through Tiled or LDtk unchanged', async () => {
    const paths = readdirSync(SAMPLES, { recursive: true }).filter((path) =>
      /\.(tmx|ldtkl?|dot|map|xml)$|level\.json$|(tloz|Map)\d.*\.txt$/.test(path),
    );
    expect(paths.length).toBeGreaterThanOrEqual(42);
    for (const path of paths) {
      const { dungeon } = importSample(path);
      const format = paths.indexOf(path) % 2 === 0 ? 'tmj' : 'ldtk';
      expect(open(await exportText(format, dungeon)).dungeon, path).toEqual(dungeon);
    }
  });

  test('Tiled’s layers have the listed cells and objects', () =>
    forEachListed(['tmx', 'tmj'], (path, expected) => {
      const { layers } = parseTiledMap(sourceOf(path), {
        open() {},
        note() {},
        folder: { names: () => [] },
      });
      const tileLayers = layers
        .filter(({ chunks }) => chunks.length > 0)
        .map(({ name, chunks }) => {
          const cells = chunks.flatMap((chunk) => [...chunk.cells]).filter(gidOf);
          const { x, y, width, height } = enclose(chunks.flatMap(usedBox));
          return {
            name,
            nonEmpty: cells.length,
            flipped: cells.filter((cell) => cell !== gidOf(cell)).length,
            distinctGids: new Set(cells.map(gidOf)).size,
            gidSum: cells.reduce((sum, cell) => sum + gidOf(cell), 0),
            bounds: [x, y, x + width - 1, y + height - 1],
          };
        });
      const objectLayers = layers
        .filter(({ objects }) => objects.length > 0)
        .map(({ name, objects }) => ({
          name,
          objects: objects.length,
          tileObjects: objects.filter(({ gid }) => gid).length,
        }));
      expect(expected).toMatchObject({ tileLayers, objectLayers });
    }));

  test('the guesses for a dungeon without named tiles find its floor and walls', () => {
    const { rows } = importSample('tiled/phaser-tutorial/tilemaps/demo.tmx').dungeon.rooms[0];
    expect([3, 7].map((y) => rows[y].slice(0, 24))).toEqual([
      '_#.........##.........#_',
      '_#....................#_',
    ]);
  });

  test('LDtk’s levels have the listed walls and entities', () =>
    forEachListed(['ldtk'], (path, expected) => {
      const levels = parseLdtk(sourceOf(path), {
        open: (other) => sourceOf(`ldtk/${other}`),
        note() {},
      });
      const { rooms } = importPath(`${SAMPLES}/${path}`, {
        mapping: new Map([['SecretWall', 'ignore']]),
      }).dungeon;
      expected.levels.forEach(({ name, layers }, at) => {
        const grid = layers.find(({ type }) => type === 'IntGrid');
        const { rows } = rooms[at];
        expect([rooms[at].name, rows[0].length, rows.length, tally(rows.join(''))['#']]).toEqual([
          name,
          ...grid.cells,
          grid.values[1],
        ]);
        expect(tally(levels[at].entities.map(({ identifier }) => identifier))).toEqual(
          layers.find(({ entities }) => entities)?.entities ?? {},
        );
      });
    }));

  test('Zelda’s dungeons have the listed rooms, tiles, doors and links', () =>
    forEachListed(['vglc'], (path, expected) => {
      const { dungeon, notes } = importSample(path);
      const sideOf = ({ x, y }) => (y === 0 ? 'N' : x === 11 ? 'E' : y === 6 ? 'S' : 'W');
      expect(dungeon.rooms).toHaveLength(expected.rooms);
      expect(dungeon.links).toHaveLength(expected.twoSidedLinks);
      expect(notes.filter((note) => note.includes('faces a wall'))).toHaveLength(
        expected.oneSidedLinks,
      );
      expect(dungeon.start.room).toBe(
        `r${expected.doorsToOutside[0].x}-${expected.doorsToOutside[0].y}`,
      );
      for (const { x, y, doors, interior } of expected.roomList) {
        const { rows, name } = dungeon.rooms.find(({ id }) => id === `r${x}-${y}`);
        const { B = 0, I = 0, P = 0, M = 0, W = 0, S = 0 } = interior;
        const { kindOf } = kitOf(dungeon);
        const names = tally(Array.from(rows.join(''), (tile) => kindOf(tile).name));
        expect(tally(findTiles(rows, (tile) => tile === 'D').map(sideOf))).toEqual(tally(doors));
        if (notes.some((note) => note.startsWith(name) && note.includes('blocks a door'))) continue;
        const listed = ['Wall', 'Block', 'Two-coloured block', 'Water', 'Statue', 'Stairs'];
        expect(listed.map((kind) => names[kind] ?? 0)).toEqual([W, B, I, P === 84 ? 0 : P, M, S]);
      }
    }));

  test('the graphs bring their sorts of door, and those that can be lost are soft-locked', () => {
    const verdicts = {};
    forEachListed(['dot'], (path) => {
      const { dungeon } = importSample(path);
      const { edges } = parseDot(textOf(path));
      const passable = edges.filter(({ label }) => !tokensIn(label).includes('s'));
      const pairs = (token) =>
        new Set(
          passable
            .filter(({ label }) => tokensIn(label).includes(token))
            .map(({ from, to }) => [from, to].sort().join()),
        ).size;
      const oneWay = passable.filter(
        ({ from, to }) => !passable.some((back) => back.from === to && back.to === from),
      );
      const count = (sort) => dungeon.links.filter((link) => link[sort]).length;
      expect(['smallKey', 'secret', 'shutter', 'oneWay'].map(count)).toEqual([
        ...['k', 'b', 'l'].map(pairs),
        oneWay.length,
      ]);
      verdicts[path.slice(5, -4)] = checkDungeon(dungeon).problems.map(({ kind }) => kind);
    });
    const lost = Object.keys(verdicts).filter((name) => verdicts[name].includes('soft-lock'));
    expect(lost.sort()).toEqual(['LoZ2_4', 'LoZ_4', 'LoZ_5']);
  });

  test('the graphs have the listed nodes and edges, and become missions', () =>
    forEachListed(['dot'], (path, expected) => {
      const { nodes, edges } = parseDot(textOf(path));
      expect(nodes.size).toBe(expected.nodes);
      expect(tally([...nodes.values()].flatMap(tokensIn))).toEqual(expected.nodeTokens);
      expect(tally(edges.map(({ label }) => label))).toEqual(expected.edgeLabels);
      const { mission } = importSample(path).dungeon;
      expect(mission.nodes.filter(({ name }) => name?.startsWith('Node'))).toHaveLength(
        expected.nodes,
      );
      expect(mission.nodes.slice(0, 2).map(({ name }) => parseInt(name.slice(5)))).toEqual([
        expected.startNodes[0],
        expected.goalNodes[0],
      ]);
    }));
});
