import { toBase64 } from '../bytes.ts';
import { leftOut, textFile, type Exporter } from '../exporter.ts';
import { PICTURED, picturedOn, pictureOf } from '../picture/map-picture.ts';
import { fitTileSize } from '../picture/write.ts';
import { tileMapOf, type TileMap } from '../tile-map/tile-map.ts';
import { edgeOf, sightRowsOf, traceWalls, type Edge } from '../tile-map/walls.ts';
import { withoutJoints } from './joints.ts';

/** Some tabletops shrink a larger picture, which then drifts off their grid. */
const MAX_SIDE = 4096;
/** Foundry refuses smaller squares, so a long map gets a larger picture instead. */
const LEAST_TILE_SIZE = 20;
const MAX_SIDE_IF_LONG = 8192;
/** What Foundry's importer takes a square for, unless it is told. */
const FOUNDRY_TILE_SIZE = 100;

function tileSizeFor(map: TileMap, wanted: number) {
  const isLong = LEAST_TILE_SIZE * Math.max(map.width, map.height) > MAX_SIDE;
  const { tileSize, notes } = isLong
    ? fitTileSize(map, LEAST_TILE_SIZE, MAX_SIDE_IF_LONG)
    : fitTileSize(map, Math.max(wanted, LEAST_TILE_SIZE), MAX_SIDE);
  if (tileSize < LEAST_TILE_SIZE)
    notes.push(
      `Foundry refuses squares under ${LEAST_TILE_SIZE} pixels: export fewer rooms for it.`,
    );
  else if (tileSize === LEAST_TILE_SIZE && (isLong || wanted < tileSize))
    notes.push(
      `A tile gets ${tileSize} pixels, the least that Foundry takes.${isLong ? ` Some other tabletops shrink a picture that is over ${MAX_SIDE} a side.` : ''}`,
    );
  if (tileSize >= LEAST_TILE_SIZE && tileSize !== FOUNDRY_TILE_SIZE)
    notes.push(
      `In Foundry’s importer, set the pixels a square to ${tileSize}: it assumes ${FOUNDRY_TILE_SIZE}.`,
    );
  return { tileSize, notes };
}

const doorsOf = (map: TileMap, areSecret: boolean): Edge[] =>
  picturedOn(map).flatMap(({ x, y, outward, link }) =>
    outward && Boolean(link?.secret) === areSecret
      ? [edgeOf({ x: x - outward.x, y: y - outward.y }, outward)]
      : [],
  );

const portalOf = ([a, b]: Edge) => ({
  position: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
  bounds: [a, b],
  rotation: Math.atan2(b.y - a.y, b.x - a.x),
  // It means "blocks light": a portal that does not is a window.
  closed: true,
  freestanding: false,
});

function sceneOf(map: TileMap, tileSize: number, png: Uint8Array) {
  const [doors, secrets] = [doorsOf(map, false), doorsOf(map, true)];
  return {
    format: 0.3,
    resolution: {
      map_origin: { x: 0, y: 0 },
      map_size: { x: map.width, y: map.height },
      pixels_per_grid: tileSize,
    },
    line_of_sight: withoutJoints(secrets, traceWalls(sightRowsOf(map), [...doors, ...secrets])),
    objects_line_of_sight: [],
    portals: doors.map(portalOf),
    lights: [],
    environment: { baked_lighting: true, ambient_light: 'ffffffff' },
    image: toBase64(png),
  };
}

export const uvttExporter: Exporter = {
  id: 'uvtt',
  label: 'Universal VTT',
  purpose: 'Walls and doors, for Foundry and others',
  extensions: ['.dd2vtt', '.uvtt', '.df2vtt'],
  settings: ['hasGrid', 'tileSize'],
  isForPlayers: true,
  prepare(dungeon, settings) {
    const map = tileMapOf(dungeon);
    const { tileSize, notes } = tileSizeFor(map, settings.tileSize);
    const picture = pictureOf(map, {
      hasGrid: settings.hasGrid,
      tileSize,
      forPlayers: true,
      hasFog: true,
      inOwnArt: true,
    });
    return {
      preview: picture,
      notes: [
        ...notes,
        ...map.notes,
        'The format has no field for locks, enemies or treasure: they are left out as data, and every door opens.',
        'The picture is the players’, without enemies, traps or keys. The game master’s sheet shows where those are.',
        ...(dungeon.links.some(({ secret }) => secret)
          ? [
              'The format has no secret doors: each is a short wall of its own, for you to turn into one.',
            ]
          : []),
        ...(dungeon.kinds?.some(({ role }) => role === 'gap')
          ? ['Its walls block sight, so water and other gaps get none.']
          : []),
        ...leftOut(
          dungeon,
          PICTURED.filter((feature) => feature !== 'one-way doors' && feature !== 'shutters'),
        ),
      ],
      files: async (name, rasterise) => [
        textFile(name, JSON.stringify(sceneOf(map, tileSize, await rasterise(picture)))),
      ],
    };
  },
};
