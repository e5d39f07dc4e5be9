import type { Dungeon, Link, Spot } from '../../model/dungeon.ts';
import {
  buildRows,
  findTiles,
  pointId,
  shifted,
  SIDES,
  tileAt,
  type Point,
  type Rows,
} from '../../model/grid.ts';
import { InputError } from '../../model/input-error.ts';
import type { Kit } from '../../model/kit.ts';
import { leastBy } from '../../model/lists.ts';
import { WALL_GAP } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import { FLOOR, WALL, type Tile } from '../../model/tiles.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { quoted } from '../../model/wording.ts';
import { markersFrom } from '../grid/assemble.ts';
import { kindsFor, withKindsUsed } from '../grid/kinds.ts';
import { assignedTo, type Meaning, type Swatch } from '../grid/meanings.ts';
import { withDoors } from '../grid/seams.ts';
import type { Format, Reading, Source } from '../source.ts';
import { gridsOf } from '../text/cells.ts';
import { pageOf } from '../text/page.ts';

/** A room as the game shows it, and what lies inside its walls, which are two cells thick. */
const BLOCK = { width: 16, height: 11 };
const INSIDE = { width: 12, height: 7 };

/** As the corpus's own pictures show them. Its monsters (M) are statues, and it records no enemies. */
const LEGEND: readonly Pick<Swatch, 'id' | 'name' | 'meaning'>[] = [
  { id: 'F', name: 'Floor', meaning: FLOOR },
  { id: '-', name: 'Dark floor', meaning: FLOOR },
  { id: 'D', name: 'Door', meaning: FLOOR },
  { id: 'W', name: 'Wall', meaning: WALL },
  { id: 'P', name: 'Water or lava', meaning: 'gap:Water' },
  { id: 'B', name: 'Block', meaning: 'solid:Block' },
  { id: 'I', name: 'Two-coloured block', meaning: 'solid:Two-coloured block' },
  { id: 'M', name: 'Statue', meaning: 'solid:Statue' },
  { id: 'S', name: 'Stairs', meaning: 'floor:Stairs' },
  { id: 'O', name: 'Sand', meaning: 'floor:Sand' },
];

/** The one character that stands for two things. */
const WATER_OR_LAVA = 'P';

interface Block {
  readonly cell: Point;
  readonly room: Room;
  /** The corpus's characters inside the walls. */
  readonly inside: Rows;
  readonly doorSides: readonly Point[];
}

/** The tiles just inside the door on a side, in reading order. */
function thresholds({ x, y }: Point): Point[] {
  if (x === 0) return [5, 6].map((column) => ({ x: column, y: y < 0 ? 0 : INSIDE.height - 1 }));
  return [2, 3, 4].map((row) => ({ x: x < 0 ? 0 : INSIDE.width - 1, y: row }));
}

/** The text is transposed: its lines are the game's columns. */
function blockAt(
  lines: Rows,
  cell: Point,
  tiles: ReadonlyMap<string, Tile>,
  reading: Reading,
): Block | undefined {
  const characterAt = ({ x, y }: Point): string =>
    lines[cell.x * BLOCK.width + x + 2]![cell.y * BLOCK.height + y + 2]!;
  const whole = buildRows(BLOCK, ({ x, y }) => characterAt({ x: x - 2, y: y - 2 }));
  if (!/[^-]/.test(whole.join(''))) return undefined;
  const written = buildRows(INSIDE, characterAt);
  const isSand = !/[^P]/.test(written.join(''));
  if (isSand) reading.note('A room that is all P is sand, not water, and is read as O.');
  const inside = isSand ? buildRows(INSIDE, () => 'O') : written;
  const room = {
    id: `r${cell.x}-${cell.y}`,
    name: `Room ${cell.x}, ${cell.y}`,
    x: cell.x * (INSIDE.width + WALL_GAP),
    y: cell.y * (INSIDE.height + WALL_GAP),
    rows: buildRows(INSIDE, ({ x, y }) => tiles.get(inside[y]![x]!)!),
  };
  const doorSides = SIDES.filter((side) =>
    thresholds(side).some((tile) => characterAt(shifted(tile, side)) === 'D'),
  );
  return { cell, room, inside, doorSides };
}

function checkedLines(source: Source): Rows {
  const [first, second] = gridsOf(source);
  if (second)
    throw new InputError(
      `line ${second.lines.lineOf(0)}: a Zelda dungeon is one grid, without gaps`,
    );
  const [{ rows, lineOf }, { width }] = [first!.lines, first!];
  const placeOf = (y: number): string => `line ${lineOf(y)}`;
  rows.forEach((row, y) => {
    const x = row.search(/[^-FOSDWBIPM]/);
    if (x >= 0)
      throw new InputError(`${placeOf(y)}, column ${x + 1}: ${quoted(row[x]!)} is no Zelda tile`);
    if (row.length < width) throw new InputError(`${placeOf(y)}: the row is cut short`);
  });
  if (rows.length % BLOCK.width !== 0)
    throw new InputError(
      `${placeOf(rows.length - 1)}: a Zelda room is ${BLOCK.width} lines, so the file is incomplete`,
    );
  return rows;
}

/** Tiles that face each other across a doorway, or one tile if the door leads to no room. */
type Lane = readonly { readonly room: Room; readonly tile: Point }[];

/** Of the lanes of a doorway, the middle one, unless less stands in another. */
function laneAcross(block: Block, side: Point, beyond: Block | undefined, kit: Kit): Lane {
  const back = thresholds({ x: -side.x, y: -side.y });
  const lanes = thresholds(side).map((tile, index): Lane => [
    { room: block.room, tile },
    ...(beyond ? [{ room: beyond.room, tile: back[index]! }] : []),
  ]);
  const middle = (lanes.length - 1) >> 1;
  const obstacles = (lane: Lane): number =>
    lane.filter(({ room, tile }) => !kit.isGround(tileAt(room.rows, tile))).length;
  return leastBy([lanes[middle]!, ...lanes], obstacles)!;
}

function doorsIn(lane: Lane, kit: Kit, reading: Reading): Spot[] {
  return lane.map(({ room, tile }) => {
    const old = tileAt(room.rows, tile);
    const what = kit.kindOf(old).name.toLowerCase();
    if (!kit.isGround(old))
      reading.note(`${room.name}: a tile of ${what} blocks a door, which now takes its place.`);
    return { room: room.id, ...tile };
  });
}

function joinBlocks(blocks: readonly Block[], kit: Kit, reading: Reading) {
  const byCell = new Map(blocks.map((block) => [pointId(block.cell), block]));
  const links: Link[] = [];
  const doors: Spot[] = [];
  let start: Spot | null = null;
  for (const block of blocks)
    for (const side of block.doorSides) {
      const next = byCell.get(pointId(shifted(block.cell, side)));
      const isPaired = next?.doorSides.some(({ x, y }) => x === -side.x && y === -side.y);
      if (isPaired && side.x + side.y < 0) continue;
      const ends = doorsIn(laneAcross(block, side, isPaired ? next : undefined, kit), kit, reading);
      doors.push(...ends);
      const [from, to] = ends;
      if (to) links.push({ id: `l${links.length + 1}`, from: from!, to });
      if (!next) start ??= from!;
      else if (!to) reading.note(`${block.room.name}: a door faces a wall, so it has no link.`);
    }
  return { links, doors, start };
}

function swatchesOf(legend: typeof LEGEND, blocks: readonly Block[], reading: Reading): Swatch[] {
  return legend.map(({ id, name, meaning }) => {
    const places = blocks.flatMap(({ room, inside }) =>
      findTiles(inside, (character) => character === id).map((at) => shifted(at, room)),
    );
    return {
      id,
      label: `${id}: ${name}`,
      name,
      count: places.length,
      meaning,
      isGuess: id === WATER_OR_LAVA && !reading.mapping.has(id),
      places: () => Int32Array.from(places.flatMap(({ x, y }) => [x, y])),
    };
  });
}

function readZelda(source: Source, reading: Reading): Dungeon {
  const lines = checkedLines(source);
  const legend = LEGEND.map((entry) => ({
    ...entry,
    meaning: assignedTo(entry, reading.mapping) ?? entry.meaning,
  }));
  const imported = kindsFor(legend);
  const tiles = new Map(legend.map(({ id, meaning }) => [id, imported.tileOf(meaning) ?? FLOOR]));
  const blocks: Block[] = [];
  for (let x = 0; x < lines.length / BLOCK.width; x++)
    for (let y = 0; y < lines[0]!.length / BLOCK.height; y++) {
      const block = blockAt(lines, { x, y }, tiles, reading);
      if (block) validateRoomCount(blocks.push(block));
    }
  reading.note('The corpus records no enemies: its monsters (M) are statues.');
  reading.note(
    'The text has no locks, bombable walls or stairs’ ends, so some rooms may be cut off.',
  );
  reading.offer(swatchesOf(legend, blocks, reading));
  const { links, doors, start } = joinBlocks(blocks, imported.kit, reading);
  const rooms = withDoors(
    blocks.map(({ room }) => room),
    doors,
  );
  const spotsOf = (meaning: Meaning): Spot[] =>
    blocks.flatMap(({ room, inside }) =>
      findTiles(inside, (each) => reading.mapping.get(each) === meaning).map((point) => ({
        room: room.id,
        ...point,
      })),
    );
  const markers = markersFrom(spotsOf, reading);
  const dungeon = { name: source.title, ...markers, start: markers.start ?? start, rooms, links };
  return withKindsUsed(dungeon, imported);
}

/** Its first two lines cross only outer wall and nothingness, a room's height at a time. */
export const zeldaFormat: Format = {
  description: 'VGLC Zelda dungeons',
  recognises(source) {
    const [first = '', second = ''] = pageOf(source).grids[0]!.rows;
    const isOuterWall = (line: string): boolean =>
      line.includes('W') && line.replace(/W{11}|-{11}/g, '') === '';
    return isOuterWall(first) && second.length === first.length && !/[^-WD]/.test(second);
  },
  read: readZelda,
};
