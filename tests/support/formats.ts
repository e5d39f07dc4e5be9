import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { onTestFinished } from 'vitest';
import { rasterise } from '../../src/cli/rasterise.ts';
import { DEFAULT_SETTINGS } from '../../src/formats/exporter.ts';
import { importFile, readDungeon } from '../../src/formats/read.ts';
import { parseTiledMap } from '../../src/formats/tiled/parse.ts';
import { EXPORTERS } from '../../src/formats/write.ts';
import { parseXmlRoot } from '../../src/formats/xml.ts';
import { anyDungeon, dungeonOf, room, spot } from './dungeons.ts';

export const SAMPLES = '../shared/samples';
export const hasSamples = existsSync(`${SAMPLES}/expected.json`);

const AWKWARD_NAME = `<b>"Ærø" & 'Co'</b>/..\\ ]]> 地下 \u0007\n$&`;

export const example = (name) =>
  readDungeon(readFileSync(`examples/${name}.dungeon.json`), name, TextDecoder);

export const prepare = (format, dungeon, settings = {}) =>
  EXPORTERS.find(({ id }) => id === format).prepare(dungeon, { ...DEFAULT_SETTINGS, ...settings });

export const exportFiles = (format, dungeon, settings) =>
  prepare(format, dungeon, settings).files(`map.${format}`, rasterise);

/** The main file's text. Pictures are left blank, which is quick. */
export async function exportText(format, dungeon, settings) {
  const [file] = await prepare(format, dungeon, settings).files('map', async () => Buffer.of());
  return Buffer.from(file.bytes).toString();
}

export const exportJson = async (...what) => JSON.parse(await exportText(...what));

export const fileOf = (name, content) => ({
  name,
  bytes: Buffer.from(
    typeof content === 'string' || content.buffer ? content : JSON.stringify(content),
  ),
});

/** `content` is text, bytes or JSON data. */
export const open = (content, { name = 'map', mapping = {} } = {}) =>
  importFile(fileOf(name, content), {
    Decoder: TextDecoder,
    mapping: new Map(Object.entries(mapping)),
  });

export const rowsOf = (content, options) => open(content, options).dungeon.rooms[0].rows;

/** The first of the files as a resolved Tiled map. The others must lie exactly where it says. */
export function resolveTiled(files) {
  const openPath = (path) => {
    const text = files.find(({ name }) => name === path)?.bytes.toString();
    return text && (text[0] === '<' ? { xml: parseXmlRoot(text) } : { json: JSON.parse(text) });
  };
  const reading = { open: openPath, note() {}, folder: { names: () => [] } };
  return parseTiledMap(openPath(files[0].name), reading);
}

/** Every kind of tile and link, locks, attributes, a mission, and names that are hard to carry. */
export const showcase = () =>
  dungeonOf({
    name: AWKWARD_NAME,
    start: spot('a', 0, 1),
    exit: spot('c', 4, 1),
    rooms: [
      {
        ...room('a', 0, 0, ['..D..', '....D', '#e.$_']),
        name: AWKWARD_NAME,
        locked: ['x....', '.....', '....x'],
        enemies: [{ x: 1, y: 2, health: 10, damage: 20, speed: 0, cooldown: 100 }],
      },
      room('b', 6, 0, ['wbom!', 'D...D', '^O.OD']),
      room('c', 17, 3, ['.....', 'D....', '.....']),
      room('d', 12, -4, ['...', '.D.', '...']),
    ],
    links: [
      { id: 'l1', from: spot('a', 4, 1), to: spot('b', 0, 1) },
      { id: 'l2', from: spot('b', 4, 2), to: spot('c', 0, 1), key: 'k2' },
      { id: 'l3', from: spot('d', 1, 1), to: spot('b', 4, 1) },
    ],
    keys: [{ id: 'k2', ...spot('a', 3, 0) }],
    mission: { nodes: [{ type: 'start' }, { type: 'end' }], edges: [[0, 1]] },
  });

/** Small dungeons whose rooms lie anywhere: apart, touching, interlocking or on each other. */
const anyScatter = fc
  .tuple(anyDungeon, fc.array(fc.tuple(fc.nat(26), fc.nat(22)), { maxLength: 5, size: 'max' }))
  .map(([dungeon, places]) => ({
    ...dungeon,
    rooms: dungeon.rooms.map((each, at) => {
      const [x, y] = places[at] ?? [each.x, each.y];
      return { ...each, x: x - 3, y: y - 3 };
    }),
  }));

/** Two rooms with many doors on their facing sides, opposite each other or askew, some locked. */
const anyNeighbours = fc
  .tuple(
    fc.constantFrom(1, 1, 2, 3, 6),
    fc.uniqueArray(fc.nat(4), { minLength: 1 }),
    fc.array(fc.constantFrom(undefined, 'k1', 'k1', 'k2'), { minLength: 5, maxLength: 5 }),
    fc.constantFrom(0, 0, 1),
  )
  .map(([gap, doors, keys, y]) => {
    const rows = [0, 1, 2, 3, 4].map((row) => (doors.includes(row) ? 'D..' : '#..'));
    const mirrored = rows.map((row) => `..${row[0]}`);
    return dungeonOf({
      rooms: [room('a', 0, 0, mirrored), room('b', 3 + gap, y, rows)],
      links: doors.map((row, at) => {
        const [from, to] =
          at % 2 ? [spot('a', 2, row), spot('b', 0, row)] : [spot('b', 0, row), spot('a', 2, row)];
        return { id: `l${at}`, from, to, ...(keys[at] && { key: keys[at] }) };
      }),
      keys: ['k1', 'k2'].map((id, x) => ({ id, ...spot('a', x, 0) })),
    });
  });

export const anyLayout = fc.oneof(anyScatter, anyNeighbours);

/** A folder that lasts for one test. */
export function scratchFolder(files = []) {
  const folder = mkdtempSync(join(tmpdir(), 'undercroft-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { name, bytes } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}

/** Runs one of Tiled's programs without a screen, and keeps its settings out of the user's home. */
export const runTiled = (folder, program, ...words) =>
  spawnSync(program, words, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: folder, XDG_RUNTIME_DIR: folder },
  });

export const hasTiled = (process.env['PATH'] ?? '')
  .split(':')
  .some((folder) => existsSync(join(folder, 'tmxrasterizer')));
