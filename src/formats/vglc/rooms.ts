import { endsOf, type Dungeon, type Link, type Spot } from '../../model/dungeon.ts';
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
import { leastBy } from '../../model/lists.ts';
import { WALL_GAP } from '../../model/placement.ts';
import type { Room } from '../../model/room.ts';
import { ENEMY, FLOOR, isOpen, isBuiltIn, WALL, type Tile } from '../../model/tiles.ts';
import { validateRoomCount } from '../../model/validate.ts';
import { counted, quoted } from '../../model/wording.ts';
import { markersFrom } from '../grid/assemble.ts';
import type { Meaning, Swatch } from '../grid/meanings.ts';
import { withDoors } from '../grid/seams.ts';
import type { Format, Reading, Source } from '../source.ts';
import { cellsOf } from '../text/cells.ts';
import { linesOf } from '../text/lines.ts';

/** A room as the game shows it, and what lies inside its walls, which are two cells thick. */
const BLOCK = { width: 16, height: 11 };
const INSIDE = { width: 12, height: 7 };

const LEGEND = new Map<string, { label: string; tile: Tile; isGuess?: true }>([
  ['F', { label: 'Floor', tile: FLOOR }],
  ['O', { label: 'Sand', tile: FLOOR }],
  ['-', { label: 'Dark floor', tile: FLOOR }],
  ['S', { label: 'Stairs', tile: FLOOR }],
  ['D', { label: 'Door', tile: FLOOR }],
  ['W', { label: 'Wall', tile: WALL }],
  ['B', { label: 'Block', tile: WALL }],
  ['I', { label: 'Two-coloured block', tile: WALL }],
  ['P', { label: 'Water or lava', tile: WALL, isGuess: true }],
  ['M', { label: 'Monster statue', tile: ENEMY, isGuess: true }],
]);

interface Block {
  readonly cell: Point;
  readonly room: Room;
  /** The corpus's characters inside the walls. */
  readonly inside: Rows;
  readonly doorSides: readonly Point[];
}

/** The tiles just inside the door on a side, the middle first. */
function thresholds({ x, y }: Point): Point[] {
  if (x === 0) return [5, 6].map((column) => ({ x: column, y: y < 0 ? 0 : INSIDE.height - 1 }));
  return [3, 2, 4].map((row) => ({ x: x < 0 ? 0 : INSIDE.width - 1, y: row }));
}

function tileFor(character: string, { mapping }: Reading): Tile {
  const meaning = mapping.get(character) ?? LEGEND.get(character)!.tile;
  return isBuiltIn(meaning) ? meaning : FLOOR;
}

/** The text is transposed: its lines are the game's columns. */
function blockAt(lines: Rows, cell: Point, reading: Reading): Block | undefined {
  const characterAt = ({ x, y }: Point): string =>
    lines[cell.x * BLOCK.width + x + 2]![cell.y * BLOCK.height + y + 2]!;
  const whole = buildRows(BLOCK, ({ x, y }) => characterAt({ x: x - 2, y: y - 2 }));
  if (!/[^-]/.test(whole.join(''))) return undefined;
  const written = buildRows(INSIDE, characterAt);
  const isSand = !/[^P]/.test(written.join(''));
  if (isSand) reading.note('A room that is all P is sand, not water, and is read as floor.');
  const inside = isSand ? buildRows(INSIDE, () => 'O') : written;
  const room = {
    id: `r${cell.x}-${cell.y}`,
    name: `Room ${cell.x}, ${cell.y}`,
    x: cell.x * (INSIDE.width + WALL_GAP),
    y: cell.y * (INSIDE.height + WALL_GAP),
    rows: buildRows(INSIDE, ({ x, y }) => tileFor(inside[y]![x]!, reading)),
  };
  const doorSides = SIDES.filter((side) =>
    thresholds(side).some((tile) => characterAt(shifted(tile, side)) === 'D'),
  );
  return { cell, room, inside, doorSides };
}

function checkedLines(source: Source): Rows {
  const { rows, placeOf } = linesOf(source);
  const { width } = cellsOf({ rows, placeOf });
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

/** A door is one tile wide here. It takes the same place on both sides, on floor if it can. */
function doorsAcross(block: Block, side: Point, beyond: Block | undefined, reading: Reading) {
  const back = thresholds({ x: -side.x, y: -side.y });
  const choices = thresholds(side).map((tile, index) => [
    { room: block.room, tile },
    ...(beyond ? [{ room: beyond.room, tile: back[index]! }] : []),
  ]);
  const taken = (ends: (typeof choices)[number]) =>
    ends.filter(({ room, tile }) => tileAt(room.rows, tile) !== FLOOR);
  const best = leastBy(choices, (ends) => taken(ends).length)!;
  for (const { room, tile } of taken(best)) {
    const what = isOpen(tileAt(room.rows, tile)) ? 'a statue' : 'an obstacle';
    reading.note(`${room.name}: ${what} blocks a door, whose tile now takes its place.`);
  }
  return best.map(({ room, tile }): Spot => ({ room: room.id, ...tile }));
}

function joinBlocks(blocks: readonly Block[], reading: Reading) {
  const byCell = new Map(blocks.map((block) => [pointId(block.cell), block]));
  const links: Link[] = [];
  const blind: Spot[] = [];
  let start: Spot | null = null;
  for (const block of blocks)
    for (const side of block.doorSides) {
      const next = byCell.get(pointId(shifted(block.cell, side)));
      const isPaired = next?.doorSides.some(({ x, y }) => x === -side.x && y === -side.y);
      if (isPaired && side.x + side.y < 0) continue;
      const [from, to] = doorsAcross(block, side, isPaired ? next : undefined, reading);
      if (to) links.push({ id: `l${links.length + 1}`, from: from!, to });
      else blind.push(from!);
      if (!next) start ??= from!;
      else if (!to) reading.note(`${block.room.name}: a door faces a wall, so it has no link.`);
    }
  return { links, blind, start };
}

function swatchesOf(blocks: readonly Block[], reading: Reading): Swatch[] {
  return [...LEGEND].map(([id, { label, isGuess = false }]) => {
    const places = blocks.flatMap(({ room, inside }) =>
      findTiles(inside, (character: string) => character === id).map((at) => shifted(at, room)),
    );
    return {
      id,
      label: `${id}: ${label}`,
      count: places.length,
      meaning: reading.mapping.get(id) ?? tileFor(id, reading),
      isGuess: isGuess && !reading.mapping.has(id),
      places: () => Int32Array.from(places.flatMap(({ x, y }) => [x, y])),
    };
  });
}

function readZelda(source: Source, reading: Reading): Dungeon {
  const lines = checkedLines(source);
  const blocks: Block[] = [];
  for (let x = 0; x < lines.length / BLOCK.width; x++)
    for (let y = 0; y < lines[0]!.length / BLOCK.height; y++) {
      const block = blockAt(lines, { x, y }, reading);
      if (block) validateRoomCount(blocks.push(block));
    }
  const swatches = swatchesOf(blocks, reading);
  const statues = swatches.find(({ id, isGuess }) => id === 'M' && isGuess)?.count;
  if (statues)
    reading.note(`The corpus records no enemies: ${counted(statues, 'statue')} (M) stand in.`);
  reading.note(
    'The text has no locks, bombable walls or stairs’ ends, so some rooms may be cut off.',
  );
  reading.offer(swatches);
  const { links, blind, start } = joinBlocks(blocks, reading);
  const rooms = withDoors(
    blocks.map(({ room }) => room),
    [...links.flatMap(endsOf), ...blind],
  );
  const spotsOf = (meaning: Meaning): Spot[] =>
    blocks.flatMap(({ room, inside }) =>
      findTiles(inside, (each) => reading.mapping.get(each) === meaning).map((point) => ({
        room: room.id,
        ...point,
      })),
    );
  const markers = markersFrom(spotsOf, reading);
  return { name: source.title, ...markers, start: markers.start ?? start, rooms, links };
}

/** Its first two lines cross only outer wall and nothingness, a room's height at a time. */
export const zeldaFormat: Format = {
  description: 'VGLC Zelda dungeons',
  recognises(source) {
    const [first = '', second = ''] = linesOf(source).rows;
    const isOuterWall = (line: string): boolean =>
      line.includes('W') && line.replace(/W{11}|-{11}/g, '') === '';
    return isOuterWall(first) && second.length === first.length && !/[^-WD]/.test(second);
  },
  read: readZelda,
};
