// The files that the `readers` benchmark reads.
import { crc32, deflateSync } from 'node:zlib';
import { decodePng, emptyBitmap, encodePng } from '../../dist/node/formats/art/png.js';
import { DEFAULT_SETTINGS } from '../../dist/node/formats/exporter.js';
import { importFiles } from '../../dist/node/formats/read-many.js';
import { orRefusal } from '../../dist/node/formats/refusals.js';
import { EXPORTERS } from '../../dist/node/formats/write.js';
import { zip } from '../../dist/node/formats/zip.js';
import { largeDungeon } from '../support/large-dungeon.mjs';

const MB = 2 ** 20;
const fill = (piece, megabytes = 30) => piece.repeat((megabytes * MB) / piece.length);
const times = (count, make) => Array.from({ length: Math.round(count) }, (_, at) => make(at));

async function exported(id, scale) {
  const exporter = EXPORTERS.find((each) => each.id === id);
  const prepared = exporter.prepare(largeDungeon(50 * scale), DEFAULT_SETTINGS);
  return Buffer.from((await prepared.files('map', async () => Buffer.of()))[0].bytes).toString();
}
const foreign = async (id, scale) => (await exported(id, scale)).replaceAll('undercroft', 'other');

function grid(scale, floor, wall, separator) {
  const side = 200 * Math.sqrt(scale);
  const cellAt = (x, y) => ((x % 10 || y % 10 === 5) && (y % 10 || x % 10 === 5) ? floor : wall);
  return times(side, (y) => times(side, (x) => cellAt(x, y)).join(separator)).join('\n');
}

function onePage(count) {
  const doors = times(count, (at) => ({ x: 6 * at + 5, y: 2, dir: { x: 1, y: 0 }, type: at % 8 }));
  const rects = times(count, (at) => ({ x: 6 * at, y: 0, w: 5, h: 5 }));
  return JSON.stringify({ rects, doors });
}

function picture(scale) {
  const side = Math.round(512 * Math.sqrt(scale));
  const bitmap = emptyBitmap(side, side);
  bitmap.data.forEach((_, at) => (bitmap.data[at] = (at * at) >> 9));
  return encodePng(bitmap);
}

/** A PNG of one pixel, with more chunks after its header. */
function pngWith(type, data, count = 1) {
  const [png, body] = [encodePng(emptyBitmap(1, 1)), Buffer.concat([Buffer.from(type), data])];
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return Buffer.concat([
    png.subarray(0, 33),
    Buffer.alloc(chunk.length * count, chunk),
    png.subarray(33),
  ]);
}

export const USUAL = {
  'Our own file': (scale) => exported('undercroft', scale),
  'Share link': (scale) => exported('link', scale),
  'Our Tiled export': (scale) => exported('tmx', scale),
  'Our LDtk export': (scale) => exported('ldtk', scale),
  'Tiled XML': (scale) => foreign('tmx', scale),
  'Tiled JSON': (scale) => foreign('tmj', scale),
  LDtk: (scale) => foreign('ldtk', scale),
  Text: (scale) => grid(scale, '.', '#', ''),
  CSV: (scale) => grid(scale, 17, 42, ','),
  'Rooms of text': (scale) => 'Guard post\n#####\n#.s.#\n# #\n#####\n\n'.repeat(100 * scale),
  'One Page Dungeon': (scale) => onePage(100 * scale),
  PNG: picture,
};

const map = (content) => `<map orientation="orthogonal" width="3" height="3">${content}</map>`;
const dungeon = (field) => `{"format":"undercroft","version":2,"rooms":[],${field}}`;

/** As large as a file may be, and made to cost a reader the most. */
export const EXTREME = {
  'JSON, deep': () => fill('['),
  'JSON, empty objects': () => `[${fill('{},')}0]`,
  'JSON, numbers': () => dungeon(`"more":[${fill('0,')}0]`),
  'JSON, names': () => `{${times(2.5e6, (at) => `"${at.toString(36)}_":0`).join()}}`,
  'JSON, comments': () => `${fill('/**/')}{}`,
  'JSON, links': () => dungeon(`"links":[${fill('0,')}0]`),
  'JSON, rows': () => `[${fill('"a",')}"a"]`,
  'JSON, art': () => dungeon(`"art":{"pictures":[${fill('0,')}0]}`),
  'XML, deep': () => map(fill('<a>')),
  'XML, empty elements': () => map(fill('<a/>')),
  'XML, just under the count': () => map('<a/>'.repeat(999_000)),
  'XML, attributes': () => map(`<a ${times(2.5e6, (at) => `a${at.toString(36)}=""`).join(' ')}/>`),
  'XML, entities': () => map(fill('&amp;')),
  'Text, lines': () => fill('.\n'),
  'Text, lines from Windows': () => fill('\r\n'),
  'Text, the most lines': () => 'Some words\n#.#\n#.#\n#.#\n'.repeat(249_000),
  'Text, words': () => fill(`${'Some words, and more; '.repeat(17)}\n`),
  'Text, spaces': () => fill(`#${' '.repeat(999_000)}#\n`),
  'Text, commas': () => fill(`${'1,'.repeat(400_000)}\n`),
  'Text, many grids': () => fill('#.#\n\n#.#\n#.#\n\n', 0.2),
  'Text, the most cells': () => `${'# '.repeat(999)}##\n${' #'.repeat(1000)}\n`.repeat(1000),
  'Text, many characters': () =>
    times(1000, (y) =>
      times(1000, (x) => String.fromCodePoint(0x4e00 + ((x * y) % 9000))).join(''),
    ).join('\n'),
  'Graph, open comments': () => `digraph { ${fill('/* ')}`,
  'Graph, edges': () =>
    `digraph { ${times(9000, (at) => `${at} -> ${at + 1}`).join(';')} 0[label=s] 1[label=t] }`,
  'Share link, swelling': () =>
    `#dungeon=${deflateSync(Buffer.alloc(200 * MB)).toString('base64url')}`,
  'Zip, swelling': () => zip([{ name: 'a.txt', bytes: Buffer.alloc(64 * MB) }]),
  'One Page Dungeon, rooms': () => onePage(7900),
  'PNG, swelling': () => pngWith('IDAT', deflateSync(Buffer.alloc(1000 * MB))),
  'PNG, empty chunks': () => pngWith('IDAT', Buffer.of(), 2.5e6),
};

export function read(name, bytes) {
  if (name.startsWith('PNG')) return orRefusal(() => decodePng(bytes, 'picture.png'));
  return importFiles([{ name: 'map', bytes }], { Decoder: TextDecoder })[0];
}
