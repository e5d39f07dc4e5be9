import { importFile } from '../../dist/node/formats/read.js';
import { cpuSecondsOf, figure, heading } from './report.mjs';

/** Rooms of nine cells a side with a gap in each wall, in four layers, and an object to 80 cells. */
function mapOf(side) {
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
  return { orientation: 'orthogonal', ...size, tilewidth: 16, tileheight: 16, layers };
}

export function run() {
  heading('Reading a Tiled map of four layers');
  for (const side of [200, 632]) {
    const file = { name: 'map.tmj', bytes: Buffer.from(JSON.stringify(mapOf(side))) };
    const seconds = cpuSecondsOf(() => importFile(file, { Decoder: TextDecoder }));
    figure(
      `${side}x${side} cells`,
      `${seconds.toFixed(2)} CPU s`,
      side === 200 ? '2 s' : 'in proportion',
    );
  }
}
