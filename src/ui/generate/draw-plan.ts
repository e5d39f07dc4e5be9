import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import {
  structureOf,
  type Gate,
  type Structure,
} from '../../analysis/dungeon/structure/structure.ts';
import { changesBetween } from '../../model/changes.ts';
import { placeOf, type Dungeon, type Link } from '../../model/dungeon.ts';
import type { Point } from '../../model/grid.ts';
import { boundsOf } from '../../model/placement.ts';
import { centreOf } from '../../model/rects.ts';
import type { Room } from '../../model/room.ts';
import { VOID } from '../../model/tiles.ts';
import type { Surface } from '../art/index.ts';

/** In pixels, since a tile may be smaller than one. */
const WIDTHS = { link: 1, way: 2.2, halo: 1.4 };
const MARK_RADIUS = 2.6;
/** In tiles, so that the marks of a tiny plan do not hide its rooms. */
const LARGEST_MARK = 4;

const ROOM_STRETCH = new RegExp(`[^${VOID}]+`, 'g');

const disc = (radius: number): string =>
  `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;

/** Each mark's path, for a radius of 1 and a way to the right. Shape tells them apart, not colour. */
export const MARKS = {
  start: 'M-1.1 -1.5L1.6 0L-1.1 1.5Z',
  exit: 'M-.9 1.5V-2.2L1.7 -1.2L-.2 -.3V1.5Z',
  key: 'M0 -1.2L1.2 0L0 1.2L-1.2 0Z',
  lock: 'M-.45 -1.5H.45V1.5H-.45Z',
  smallKey: disc(0.65),
  smallLock: disc(1.15) + disc(0.55),
  shutter: 'M-.6 -1.2H-.22V1.2H-.6ZM.22 -1.2H.6V1.2H.22Z',
  oneWay: 'M-.8 -.95L.9 0L-.8 .95L-.3 0Z',
} as const;

type Mark = keyof typeof MARKS;

const COLOURS = {
  start: 'green',
  exit: 'red',
  key: 'orange',
  lock: 'orange',
  smallKey: 'blue',
  smallLock: 'blue',
  shutter: 'text',
  oneWay: 'text',
} as const;

/** In radii, between the middles of marks in a row. */
const MARK_PITCH = 2.2;
const RIGHT: Point = { x: 1, y: 0 };

/** A secret door has no mark: its line is dotted. */
export const marksOfDoor = ({ key, smallKey, shutter, oneWay }: Gate): Mark[] => [
  ...(shutter ? (['shutter'] as const) : []),
  ...(key === undefined ? [] : (['lock'] as const)),
  ...(smallKey ? (['smallLock'] as const) : []),
  ...(oneWay ? (['oneWay'] as const) : []),
];

/** One mark for each sort of key that lies there. */
export const marksOfRoom = ({ start, goal, keys }: Structure, room: number): Mark[] => [
  ...(room === start ? (['start'] as const) : []),
  ...new Set(keys.flatMap((key) => (key.room !== room ? [] : key.small ? 'smallKey' : 'key'))),
  ...(room === goal ? (['exit'] as const) : []),
];

/** In a row along `way`, centred on a tile. */
function drawMarks(surface: Surface, marks: readonly Mark[], at: Point, way = RIGHT): void {
  const { context, zoom, palette } = surface;
  const radius = Math.min(MARK_RADIUS / zoom, LARGEST_MARK);
  const [cos, sin] = [radius * way.x, radius * way.y];
  marks.forEach((mark, index) => {
    const path = new Path2D(MARKS[mark]);
    context.save();
    context.transform(cos, sin, -sin, cos, at.x + 0.5, at.y + 0.5);
    context.translate((index - (marks.length - 1) / 2) * MARK_PITCH, 0);
    context.lineWidth = WIDTHS.halo / zoom / radius;
    context.strokeStyle = context.fillStyle = palette.surface;
    context.stroke(path);
    context.fill(path);
    context.fillStyle = palette[COLOURS[mark]];
    context.fill(path, 'evenodd');
    context.restore();
  });
}

function fillRooms(
  { context }: Surface,
  rooms: readonly Room[],
  colour: string,
  opacity: number,
): void {
  context.beginPath();
  for (const { x, y, rows } of rooms)
    rows.forEach((row, down) => {
      for (const { index, 0: stretch } of row.matchAll(ROOM_STRETCH))
        context.rect(x + index, y + down, stretch.length, 1);
    });
  context.globalAlpha = opacity;
  context.fillStyle = colour;
  context.fill();
  context.globalAlpha = 1;
}

function drawLine(
  { context, zoom }: Surface,
  points: readonly Point[],
  colour: string,
  pixels: number,
  isDotted = false,
) {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x + 0.5, y + 0.5);
  context.setLineDash(isDotted ? [0.1 / zoom, (pixels + 1.4) / zoom] : []);
  context.lineWidth = pixels / zoom;
  context.strokeStyle = colour;
  context.stroke();
  context.setLineDash([]);
}

/** The doors of the winning walk. */
function wayThrough(dungeon: Dungeon): Set<number> {
  const hasEnds = dungeon.start !== null && dungeon.exit !== null;
  return new Set(hasEnds ? new Shape(structureOf(dungeon)).walk?.doors : []);
}

/** A dungeon as a diagram that reads at a pixel a tile: its rooms, the way through them, and the gates. */
export function drawPlan(surface: Surface, dungeon: Dungeon, before?: Dungeon): void {
  const { context, palette } = surface;
  const { rooms, links } = dungeon;
  const structure = structureOf(dungeon);
  const middles = rooms.map((room) => centreOf(boundsOf(room)));
  const way = wayThrough(dungeon);
  const changes = before && changesBetween(before, dungeon);

  function drawGate(link: Link): void {
    const [from, to] = [placeOf(dungeon, link.from), placeOf(dungeon, link.to)];
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    const heading = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    const at = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    drawMarks(surface, marksOfDoor(link), at, heading);
  }

  context.lineCap = context.lineJoin = 'round';
  fillRooms(surface, rooms, palette.textMuted, 0.24);
  if (changes) fillRooms(surface, [...changes.added, ...changes.altered], palette.accent, 0.6);
  structure.doors.forEach(({ a, b, secret }, door) => {
    const link = links[door]!;
    const isNew = changes?.newLinks.includes(link);
    const isBold = isNew || way.has(door);
    const colour = isNew ? palette.accent : isBold && !changes ? palette.text : palette.textMuted;
    const pixels = isBold ? WIDTHS.way : secret ? 1.5 * WIDTHS.link : WIDTHS.link;
    drawLine(surface, [middles[a]!, middles[b]!], colour, pixels, secret);
  });
  links.forEach(drawGate);
  middles.forEach((middle, room) => drawMarks(surface, marksOfRoom(structure, room), middle));
}
