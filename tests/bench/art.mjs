import { compose } from '../../dist/node/formats/art/compose.js';
import { artOfSheets } from '../../dist/node/formats/art/from-sheet.js';
import { artPictureOf } from '../../dist/node/formats/art/pictures.js';
import { emptyBitmap, encodePng } from '../../dist/node/formats/art/png.js';
import { writeDungeon } from '../../dist/node/formats/native/write.js';
import { ART_PALETTES } from '../../dist/node/model/art.js';
import { cellsOfLayer, paintLevel, paintRoom } from '../../dist/node/tiling/paint.js';
import { withEditor } from './browser.mjs';
import { openFile } from './page.mjs';
import { measureStroke, roomText } from './painting.mjs';
import { figure, heading } from './report.mjs';

const LEVEL = { width: 200, height: 200 };
const ROOMS = [
  { width: 13, height: 7 },
  { width: 64, height: 64 },
];
const rowsOf = (size) => roomText(size).split('\n');

/** Noise, a quarter of it clear or half clear, which is slower to compose than real art. */
function noisySheet() {
  const bitmap = emptyBitmap(192, 64);
  bitmap.data.forEach((_, at) => {
    bitmap.data[at] = at % 4 < 3 ? (at * 37) % 256 : ([0, 128][(at >> 2) % 8] ?? 255);
  });
  return artPictureOf('noise.png', encodePng(bitmap));
}

/** A painted level of four layers to learn from: floor, walls, shadows and some decoration. */
function paintedArt() {
  const part = { picture: noisySheet(), layout: 'blob-12x4', x: 0, y: 0, margin: 0, spacing: 0 };
  const sheet = artOfSheets({ tileSize: 16, wall: part });
  const rows = rowsOf(LEVEL);
  const painting = paintRoom({ art: sheet, rooms: [] }, { rows }, { x: 0, y: 0, ...LEVEL });
  const walls = [...cellsOfLayer(painting, painting.layers[0])];
  const layers = [
    walls.map((_, at) => 1 + (at % 3)),
    walls,
    walls.map((tile, at) => (!tile && walls[at - LEVEL.width] ? 5 : 0)),
    walls.map((_, at) => (at % 17 === 0 ? 7 : 0)),
  ];
  const painted = Object.fromEntries(layers.map((cells, id) => [id, { cells }]));
  return {
    ...sheet,
    layers: layers.map((_, id) => ({ id: `${id}`, name: `${id}`, source: { type: 'learnt' } })),
    levels: [{ id: 'map', rows, layers: painted }],
  };
}

function dungeonOf(size, art) {
  const origin = art && { origin: { level: 'map', x: 0, y: 0 } };
  const room = { id: 'a', name: 'Hall', x: 0, y: 0, rows: rowsOf(size), ...origin };
  return { name: 'Art', start: null, exit: null, rooms: [room], links: [], keys: [], art };
}

function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function measureTiling(art) {
  const dungeon = dungeonOf(ROOMS[0], art);
  const [room] = dungeon.rooms;
  const edited = { ...dungeon, rooms: [{ ...room, rows: room.rows.toReversed() }] };
  const whole = milliseconds(() => paintLevel(edited, 'map'));
  figure(
    'Learning and tiling 200x200 cells in four layers',
    `${whole.toFixed(0)} ms`,
    'well within 1 s',
  );
  const grid = () => {
    for (let turn = 0; turn < 25; turn++) {
      const rows = room.rows.map((row) => row.slice(turn % 13) + row.slice(0, turn % 13));
      compose(
        art,
        paintRoom(dungeon, { ...room, rows }),
        { width: 6, height: 6 },
        ART_PALETTES.light,
      );
    }
  };
  const times = Array.from({ length: 21 }, () => milliseconds(grid)).sort((a, b) => a - b);
  figure('Tiling and composing 25 thumbnails of 13x7', `${times[10].toFixed(1)} ms`, '20 ms');
}

const measurePainting = (art) =>
  withEditor(async (page, url) => {
    await page.goto(url);
    for (const size of ROOMS)
      for (const each of [undefined, art]) {
        const dungeon = dungeonOf(size, each);
        await openFile(page, 'art.dungeon.json', writeDungeon(dungeon));
        await page.locator(`[data-rows="${dungeon.rooms[0].rows.join(' ')}"]`).waitFor();
        await page
          .getByRole('button', { name: 'Show your art' })
          .waitFor({ state: each ? 'visible' : 'hidden' });
        await page.locator('[role=gridcell] canvas').nth(9).waitFor();
        // The first stroke warms the code up.
        await measureStroke(page, size);
        const { framesPerSecond, cpuMsPerFrame } = await measureStroke(page, size);
        figure(
          `Painting ${size.width}x${size.height}, ${each ? 'in art' : 'plain'}`,
          `${framesPerSecond.toFixed(0)} frames a second, ${cpuMsPerFrame.toFixed(1)} ms each`,
          '60',
        );
      }
  });

export async function run() {
  heading('The designer’s own art');
  const art = paintedArt();
  measureTiling(art);
  await measurePainting(art);
}
