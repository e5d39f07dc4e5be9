import { levelOfRoom } from '../game/course.ts';
import { levelFault, type Level } from '../game/level.ts';
import type { Dungeon } from '../model/dungeon.ts';
import { buildRows, findTiles, samePoint, sizeOf, tileAt } from '../model/grid.ts';
import type { Point, Rows } from '../model/grid.ts';
import { InputError } from '../model/input-error.ts';
import { kitOf } from '../model/kit.ts';
import { MAX_ROOM_SIDE, MIN_ROOM_SIDE } from '../model/room.ts';
import { FLOOR, isOpen, WALL, type Tile } from '../model/tiles.ts';
import { counted, quoted } from '../model/wording.ts';
import { asOneFile, leftOut, type Exporter } from './exporter.ts';
import type { Format, Reading, Source } from './source.ts';
import { pageOf } from './text/page.ts';

const HERO = 'H';
const EXIT = 'e';
const GAP = 3;

/** Where two characters stand for one tile, the first is the one written. */
const TILES = new Map<string, Tile>([
  ['X', WALL],
  [' ', FLOOR],
  [HERO, FLOOR],
  [EXIT, FLOOR],
  ['E', FLOOR],
  // A level that was copied from a web page.
  ['\u00a0', FLOOR],
  ['T', '$'],
  ['P', '!'],
  ['t', '^'],
  ['p', 'O'],
  ['M', 'e'],
  ['R', 'w'],
  ['b', 'b'],
  ['o', 'o'],
  ['m', 'm'],
]);
const CHARACTERS = new Map([...TILES].reverse().map(([character, tile]) => [tile, character]));

const characterFor = (tile: Tile): string => CHARACTERS.get(tile) ?? (isOpen(tile) ? ' ' : 'X');

/** Our own rows of text have no X, and a MiniDungeons level is ringed with them. */
export const isMiniDungeons = (text: string): boolean =>
  /^\s*X+ *(\r?\n|\r|$)/.test(text) ||
  (/^[XHEeTPtpMRbom\s]*$/.test(text) && text.includes('X') && text.includes(HERO));

function checkLine(line: string, width: number, isBorder: boolean, place: string): void {
  for (let x = 0; x < line.length; x++) {
    if (TILES.has(line[x]!)) continue;
    const character = quoted(String.fromCodePoint(line.codePointAt(x)!));
    throw new InputError(`${place}, column ${x + 1}: ${character} is not a MiniDungeons tile`);
  }
  if (line.length !== width)
    throw new InputError(
      `${place}: ${counted(line.length, 'tile')}, but the first row has ${width}`,
    );
  const gap = line.search(isBorder ? /[^X]/ : /^[^X]|[^X]$/);
  if (gap >= 0)
    throw new InputError(`${place}, column ${gap + 1}: the level's border must be all wall (X)`);
}

function onlyOne(lines: Rows, character: string, name: string): Point {
  const found = findTiles(lines, (each: string) => each === character);
  if (found.length === 1) return found[0]!;
  throw new InputError(`a level needs one ${name} (${character}), but this has ${found.length}`);
}

/** A level in our tiles, border and all, so that its coordinates are those of the text. */
export function parseMiniDungeons(text: string): Level {
  const all = text.trimEnd().split(/\r\n?|\n/);
  const first = all.findIndex((line) => line.trim() !== '');
  const indent = /^\s*/.exec(all[first] ?? '')![0];
  const lines = all
    .slice(Math.max(0, first))
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line).trimEnd());
  return levelIn(lines, (y) => first + y + 1);
}

function levelIn(lines: Rows, lineOf: (y: number) => number): Level {
  const { width, height } = sizeOf(lines);
  if (Math.max(width, height) > MAX_ROOM_SIDE + 2)
    throw new InputError(
      `${width}x${height} tiles, but the limit is ${MAX_ROOM_SIDE} a side within the border`,
    );
  lines.forEach((line, y) =>
    checkLine(line, width, y === 0 || y === height - 1, `line ${lineOf(y)}`),
  );
  const level = {
    rows: buildRows({ width, height }, ({ x, y }) => TILES.get(lines[y]![x]!)!),
    start: onlyOne(lines, HERO, 'hero'),
    exit: onlyOne(lines, EXIT, 'exit'),
  };
  const fault = levelFault(level);
  if (fault) throw new InputError(fault);
  return level;
}

/** A room has no ring of outer wall, unless it would be too narrow without. */
function withoutBorder({ rows, start, exit }: Level): Level {
  const { width, height } = sizeOf(rows);
  const trimOf = (side: number): number => (side - 2 >= MIN_ROOM_SIDE ? 1 : 0);
  const [dx, dy] = [trimOf(width), trimOf(height)];
  const moved = ({ x, y }: Point): Point => ({ x: x - dx, y: y - dy });
  return {
    rows: rows.slice(dy, height - dy).map((row) => row.slice(dx, width - dx)),
    start: moved(start),
    exit: moved(exit),
  };
}

/** A dungeon of one room. */
export function dungeonOfLevel({ rows, start, exit }: Level, name: string): Dungeon {
  const room = 'r1';
  return {
    name,
    start: { room, x: start.x, y: start.y },
    exit: { room, x: exit.x, y: exit.y },
    rooms: [{ id: room, name, x: 0, y: 0, rows }],
    links: [],
    keys: [],
  };
}

/** Levels below each other become rooms beside each other. */
function readLevels(source: Source, reading: Reading): Dungeon {
  const { grids } = pageOf(source);
  const levels = grids.map(({ rows, lineOf }) => withoutBorder(levelIn(rows, lineOf)));
  const dungeon = dungeonOfLevel(levels[0]!, source.title);
  if (levels.length === 1) return dungeon;
  reading.note('A dungeon has one start and one exit: those of the first level are kept.');
  let right = 0;
  const rooms = levels.map(({ rows }, at) => {
    const [x, name] = [right, grids[at]!.title || `${source.title} ${at + 1}`];
    right += sizeOf(rows).width + GAP;
    return { id: `r${at + 1}`, name, x, y: 0, rows };
  });
  return { ...dungeon, rooms };
}

export const miniDungeonsFormat: Format = {
  description: 'a MiniDungeons level',
  recognises(source) {
    const text = pageOf(source).grids[0]!.rows.join('\n');
    // Other hand-typed maps have walls of X too, but dots for their floor, or no hero and no exit.
    const isDotted = text.includes('.') && (!text.includes(HERO) || !text.includes(' '));
    return isMiniDungeons(text) && !isDotted && (/[He]/.test(text) || !text.includes(' '));
  },
  read: readLevels,
};

/** A level's lines, in a border of wall. Doors become floor, and void becomes wall. */
export function miniDungeonsRows(level: Level): Rows {
  const { start, exit } = level;
  const rows = kitOf(level).plainRows(level.rows);
  const { width, height } = sizeOf(rows);
  const isWalled = (lines: Rows) => !Array.from(lines.join('') as Iterable<Tile>).some(isOpen);
  // A narrow level kept its border when it was opened.
  const dx = width < MIN_ROOM_SIDE + 2 && isWalled(rows.map((row) => row[0]! + row.at(-1))) ? 0 : 1;
  const dy = height < MIN_ROOM_SIDE + 2 && isWalled([rows[0]!, rows.at(-1)!]) ? 0 : 1;
  return buildRows({ width: width + 2 * dx, height: height + 2 * dy }, ({ x, y }) => {
    const point = { x: x - dx, y: y - dy };
    if (samePoint(point, start)) return HERO;
    return samePoint(point, exit) ? EXIT : characterFor(tileAt(rows, point));
  });
}

export function writeMiniDungeons(level: Level): string {
  const fault = levelFault(level);
  if (fault) throw new InputError(fault);
  return `${miniDungeonsRows(level).join('\n')}\n`;
}

export const miniDungeonsExporter: Exporter = {
  id: 'minidungeons',
  label: 'MiniDungeons level',
  purpose: 'One room, for that game',
  extensions: ['.md2.txt', '.md2'],
  settings: [],
  prepare(dungeon) {
    const [room, ...others] = dungeon.rooms;
    if (!room || others.length > 0)
      throw new InputError('A MiniDungeons level is a single room. Choose the one to export.');
    const text = writeMiniDungeons(levelOfRoom(dungeon, room));
    const notes = [
      'Doors become floor and void becomes wall. Without a start or an exit, doors stand in for them.',
      ...(dungeon.kinds
        ? [
            'Your kinds become the game’s by their roles: a gap becomes wall, a prop floor and a hazard a trap.',
          ]
        : []),
      ...leftOut(dungeon, ['the start', 'the exit']),
    ];
    return { preview: text, notes, files: asOneFile(() => text) };
  },
};
