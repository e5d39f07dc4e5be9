// A small game's map in each of the ways that Tiled saves one, and edits to make in it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { folderOf, importPath } from '../../src/cli/maps.ts';
import { writeIntoProject } from '../../src/formats/project/write-back.ts';
import { setTiles } from '../../src/model/edit-room.ts';
import { pictureBytes } from './art.ts';
import { fileOf, scratchFolder } from './formats.ts';

export const CELL = 4;

export const ROWS = [
  '###############',
  '#......#......#',
  '#......#......#',
  '#.............#',
  '#......#......#',
  '#......#..##..#',
  '#......#......#',
  '###############',
];

const [WIDTH, HEIGHT] = [ROWS[0].length, ROWS.length];

/** A Zstandard frame of one block that is stored as it is. */
function zstdFrame(bytes) {
  const header = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, ...Array(7).fill(0)]);
  header.writeUInt32LE(bytes.length, 5);
  header.writeUIntLE(8 * bytes.length + 1, 9, 3);
  return Buffer.concat([header, bytes]);
}

const PACKERS = { zlib: deflateSync, gzip: gzipSync, zstd: zstdFrame };

const base64Of = (gids, compression) =>
  (PACKERS[compression] ?? Buffer.from)(Buffer.from(Uint32Array.from(gids).buffer)).toString(
    'base64',
  );

const gidsOf = (gidAt) => ROWS.flatMap((row, y) => [...row].map((tile, x) => gidAt(tile, x, y)));

const at = (x, y) => ({ x: CELL * x, y: CELL * y, width: CELL, height: CELL });

const property = (name, type, value) => ({ name, type, value });

const THINGS = [
  { id: 1, name: 'start', type: 'start', ...at(1, 1) },
  { id: 2, name: 'exit', type: 'exit', ...at(13, 6) },
  { id: 5, name: 'Flit', type: 'bat', ...at(4, 2), properties: [property('speed', 'int', 3)] },
  { id: 6, name: 'Flap', type: 'bat', ...at(10, 2), properties: [property('speed', 'int', 7)] },
  { id: 9, name: '', type: 'chest', ...at(2, 5), properties: [property('holds', 'string', 'a&b')] },
];

const WALL_RECTANGLES = [
  [0, 0, 15, 1],
  [0, 7, 15, 1],
  [0, 1, 1, 6],
  [14, 1, 1, 6],
  [7, 1, 1, 2],
  [7, 4, 1, 3],
  [10, 5, 2, 1],
].map(([x, y, width, height], index) => ({
  id: 20 + index,
  name: '',
  type: '',
  ...at(x, y),
  width: CELL * width,
  height: CELL * height,
}));

/** `walls` is how the map says what collides: by its tiles, by a layer, or by rectangles. */
function layersOf({ walls, things = THINGS }) {
  // Cracked floors show whether cells are repainted needlessly.
  const ground = gidsOf((tile, x, y) => (tile === '#' ? 3 : 1 + Number((x * y) % 5 === 1)));
  return [
    { name: 'Ground', gids: ground },
    { name: 'Things', objects: things },
    ...(walls === 'layer' ? [{ name: 'Collision', gids: gidsOf((t) => (t === '#' ? 4 : 0)) }] : []),
    ...(walls === 'rectangles' ? [{ name: 'Collision', objects: WALL_RECTANGLES }] : []),
  ];
}

const attributesOf = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => ` ${name}="${String(value).replaceAll('&', '&amp;')}"`)
    .join('');

function xmlCells(gids, { encoding, compression }) {
  if (encoding === 'xml') return gids.map((gid) => `\n   <tile gid="${gid}"/>`).join('');
  if (encoding === 'base64') return `\n   ${base64Of(gids, compression)}`;
  return `\n${ROWS.map((_, y) => gids.slice(y * WIDTH, (y + 1) * WIDTH)).join(',\n')}`;
}

function xmlLayer({ name, gids, objects }, id, form) {
  const { encoding, compression, isInfinite } = form;
  if (objects) {
    const texts = objects.map(({ properties = [], ...own }) => {
      const inner = properties.map((each) => `<property${attributesOf(each)}/>`).join('');
      return `  <object${attributesOf(own)}${inner ? `><properties>${inner}</properties></object>` : '/>'}\n`;
    });
    return ` <objectgroup id="${id}" name="${name}">\n${texts.join('')} </objectgroup>\n`;
  }
  const size = { width: WIDTH, height: HEIGHT };
  const cells = `${xmlCells(gids, form)}\n`;
  const data = { ...(encoding !== 'xml' && { encoding }), ...(compression && { compression }) };
  return ` <layer${attributesOf({ id, name, ...size })}>
  <data${attributesOf(data)}>${isInfinite ? `<chunk${attributesOf({ x: 0, y: 0, ...size })}>${cells}</chunk>` : cells}</data>
 </layer>\n`;
}

const HEADER = {
  version: '1.10',
  orientation: 'orthogonal',
  renderorder: 'right-down',
  width: WIDTH,
  height: HEIGHT,
  tilewidth: CELL,
  tileheight: CELL,
  nextlayerid: 9,
  nextobjectid: 40,
};

const xmlMap = (form) => `<?xml version="1.0" encoding="UTF-8"?>
<map${attributesOf({ ...HEADER, infinite: Number(form.isInfinite ?? 0), mood: 'damp' })}>
 <!-- Drawn for level one. -->
 <tileset firstgid="1" source="art/set.tsx"/>
${layersOf(form)
  .map((layer, index) => xmlLayer(layer, index + 1, form))
  .join('')}</map>
`;

function jsonMap(form) {
  const { encoding, compression, isInfinite = false } = form;
  const layers = layersOf(form).map(({ name, gids, objects }, index) => {
    const own = { id: index + 1, name, opacity: 1, visible: true, x: 0, y: 0 };
    if (objects) {
      const shown = objects.map((each) => ({ ...each, visible: true, rotation: 0 }));
      return { ...own, type: 'objectgroup', objects: shown };
    }
    const size = { width: WIDTH, height: HEIGHT };
    const data = encoding === 'base64' ? base64Of(gids, compression) : gids;
    const cells = isInfinite ? { chunks: [{ data, x: 0, y: 0, ...size }] } : { data };
    const packing = encoding === 'base64' && { encoding, compression };
    return { ...own, type: 'tilelayer', ...size, ...packing, ...cells };
  });
  const tilesets = [{ firstgid: 1, source: 'art/set.tsx' }];
  const map = { ...HEADER, type: 'map', infinite: isInfinite, mood: 'damp', tilesets, layers };
  return JSON.stringify(map, null, form.indent);
}

const tilesetOf = ({ walls }) => `<?xml version="1.0" encoding="UTF-8"?>
<tileset name="set" tilewidth="${CELL}" tileheight="${CELL}" tilecount="4" columns="4">
 <image source="set.png" width="${4 * CELL}" height="${CELL}"/>
 ${walls === 'tiles' ? '<tile id="2"><properties><property name="collides" type="bool" value="true"/></properties></tile>' : ''}
</tileset>`;

/** The files of the game. The map comes first, and is called `name`. */
export function gameFiles(given = {}) {
  const form = { name: 'map.tmx', encoding: 'csv', walls: 'tiles', ...given };
  const text = form.name.endsWith('.tmx') ? xmlMap(form) : jsonMap(form);
  return [
    fileOf(form.name, form.isFromWindows ? `\ufeff${text.replaceAll('\n', '\r\n')}` : text),
    fileOf('art/set.tsx', tilesetOf(form)),
    fileOf('art/set.png', pictureBytes(4, 1, CELL)),
  ];
}

export const gameThings = () => structuredClone(THINGS);

/** A project on disk, opened. `write` gives its files with a dungeon's edits, and leaves the disk alone. */
export function projectAt(path, mapping) {
  const write = (dungeon) =>
    writeIntoProject(
      dungeon,
      { name: path, bytes: readFileSync(path) },
      { folder: folderOf(path), Decoder: TextDecoder },
    );
  return { path, ...importPath(path, { asProject: true, mapping }), write };
}

export function openGame(form, files = gameFiles(form)) {
  const folder = scratchFolder(files);
  return { folder, text: files[0].bytes.toString(), ...projectAt(join(folder, files[0].name)) };
}

/** The spot at a place in the dungeon. */
export function spotAt({ rooms }, x, y) {
  const room = rooms.find(
    (each) => !['_', undefined].includes(each.rows[y - each.y]?.[x - each.x]),
  );
  return room && { room: room.id, x: x - room.x, y: y - room.y };
}

const tileOf = ({ kinds = [] }, name) => kinds.find((kind) => kind.name === name)?.char ?? name;

/** Each stroke is [x, y, a character or the name of a kind]. */
export const painted = (dungeon, ...strokes) =>
  strokes.reduce(
    (now, [x, y, name]) => setTiles(now, [spotAt(now, x, y)], tileOf(now, name)),
    dungeon,
  );

/** What stands on each cell of the rooms, by its place: a kind's name, or a built-in character. */
export function cellsOf({ rooms, kinds = [] }) {
  const names = new Map([...kinds.map(({ char, name }) => [char, name]), ['D', '.']]);
  const cells = {};
  for (const room of rooms)
    room.rows.forEach((row, y) =>
      [...row].forEach((tile, x) => {
        if (!'_#'.includes(tile)) cells[`${room.x + x},${room.y + y}`] = names.get(tile) ?? tile;
      }),
    );
  return cells;
}
