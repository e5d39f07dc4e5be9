import { writeIntoProject } from '../../dist/node/formats/project/write-back.js';
import { folderOf } from '../../dist/node/formats/folder.js';
import { emptyBitmap, encodePng } from '../../dist/node/formats/art/png.js';
import { setTiles } from '../../dist/node/model/edit-room.js';
import { importFile } from '../../dist/node/formats/read.js';
import { cpuSecondsOf, figure, heading } from './report.mjs';

/** Rooms of nine cells a side with a gap in each wall, in four layers, and an object to 80 cells. */
export function mapOf(side) {
  const size = { width: side, height: side };
  const layer = (name, gidAt) => {
    const data = Array.from({ length: side * side }, (_, at) =>
      gidAt(at % side, Math.floor(at / side)),
    );
    return { type: 'tilelayer', name, ...size, data };
  };
  const objects = Array.from({ length: (side * side) / 80 }, (_, id) => {
    const [x, y] = [37, 11].map((step) => 16 * ((id * step) % side));
    return { id, name: ['bat', 'chest', 'lever'][id % 3], x, y, width: 16, height: 16 };
  });
  const isWall = (x, y) => x % 10 === 0 && y % 10 !== 5;
  const layers = [
    layer('Ground', (x, y) => 1 + ((x * y) % 3)),
    layer('Walls', (x, y) => (isWall(x, y) || isWall(y, x) ? 5 : 0)),
    layer('Decoration', (x, y) => ((x + y) % 17 ? 0 : 8)),
    layer('Top', (x, y) => ((3 * x + y) % 29 ? 0 : 9)),
    { type: 'objectgroup', name: 'Things', objects },
  ];
  const tiles = { tilewidth: 16, tileheight: 16 };
  const sheet = { image: 'set.png', imagewidth: 64, imageheight: 64, columns: 4, tilecount: 16 };
  const tilesets = [{ firstgid: 1, name: 'set', ...tiles, ...sheet }];
  return { orientation: 'orthogonal', ...size, ...tiles, tilesets, layers };
}

const fileOf = (side) => ({ name: 'map.tmj', bytes: Buffer.from(JSON.stringify(mapOf(side))) });

const OPTIONS = {
  Decoder: TextDecoder,
  folder: folderOf([{ name: 'set.png', bytes: encodePng(emptyBitmap(64, 64)) }]),
};

/** The CPU time includes the threads that compile and collect garbage meanwhile. */
function timed(work) {
  const start = performance.now();
  const cpu = cpuSecondsOf(work);
  return `${((performance.now() - start) / 1000).toFixed(2)} s, ${cpu.toFixed(2)} CPU s`;
}

function timeProject(file) {
  let dungeon;
  const opening = timed(() => ({ dungeon } = importFile(file, { ...OPTIONS, asProject: true })));
  figure(`As a project of ${dungeon.rooms.length} rooms`, opening, '2 s');
  const spots = dungeon.rooms.slice(0, 20).map(({ id }) => ({ room: id, x: 3, y: 3 }));
  const edited = setTiles(dungeon, spots, '#');
  figure(
    'Writing 20 edited cells back',
    timed(() => writeIntoProject(edited, file, OPTIONS)),
    '1 s',
  );
}

export function run() {
  heading('Reading a Tiled map of four layers');
  for (const side of [200, 632]) {
    const file = fileOf(side);
    const seconds = cpuSecondsOf(() => importFile(file, OPTIONS));
    figure(
      `${side}x${side} cells`,
      `${seconds.toFixed(2)} CPU s`,
      side === 200 ? '2 s' : 'in proportion',
    );
    if (side === 200) timeProject(file);
  }
}
