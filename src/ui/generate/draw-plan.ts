import { Shape } from '../../analysis/dungeon/structure/shape.ts';
import {
  isLockedDoor,
  structureOf,
  type Door,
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

/** The corners of each mark, for a radius of 1 and a way to the right. Shape tells them apart, not colour. */
export const MARKS = {
  start: [-1.1, -1.5, 1.6, 0, -1.1, 1.5],
  exit: [-0.7, 1.5, -0.7, -2.2, 1.9, -1.2, 0, -0.3, 0, 1.5],
  key: [0, -1, 1, 0, 0, 1, -1, 0],
  lock: [-0.45, -1.5, 0.45, -1.5, 0.45, 1.5, -0.45, 1.5],
  oneWay: [-0.8, -0.95, 0.9, 0, -0.8, 0.95, -0.3, 0],
} as const;

const RIGHT: Point = { x: 1, y: 0 };

function drawMark(
  surface: Surface,
  corners: readonly number[],
  at: Point,
  colour: string,
  way = RIGHT,
): void {
  const { context, zoom, palette } = surface;
  const radius = Math.min(MARK_RADIUS / zoom, LARGEST_MARK);
  context.beginPath();
  for (let i = 0; i < corners.length; i += 2) {
    const [along, across] = [radius * corners[i]!, radius * corners[i + 1]!];
    context.lineTo(
      at.x + 0.5 + along * way.x - across * way.y,
      at.y + 0.5 + along * way.y + across * way.x,
    );
  }
  context.closePath();
  context.lineWidth = WIDTHS.halo / zoom;
  context.strokeStyle = palette.surface;
  context.stroke();
  context.fillStyle = colour;
  context.fill();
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
  const { doors, keys, start, goal } = structureOf(dungeon);
  const middles = rooms.map((room) => centreOf(boundsOf(room)));
  const way = wayThrough(dungeon);
  const changes = before && changesBetween(before, dungeon);

  function drawGate(door: Door, link: Link): void {
    const [from, to] = [placeOf(dungeon, link.from), placeOf(dungeon, link.to)];
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    const heading = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    const at = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    if (isLockedDoor(door)) drawMark(surface, MARKS.lock, at, palette.orange, heading);
    else if (door.oneWay) drawMark(surface, MARKS.oneWay, at, palette.text, heading);
  }

  context.lineCap = context.lineJoin = 'round';
  fillRooms(surface, rooms, palette.textMuted, 0.24);
  if (changes) fillRooms(surface, [...changes.added, ...changes.altered], palette.accent, 0.6);
  doors.forEach(({ a, b, secret }, door) => {
    const link = links[door]!;
    const isNew = changes?.newLinks.includes(link);
    const isBold = isNew || way.has(door);
    const colour = isNew ? palette.accent : isBold && !changes ? palette.text : palette.textMuted;
    const pixels = isBold ? WIDTHS.way : secret ? 1.5 * WIDTHS.link : WIDTHS.link;
    drawLine(surface, [middles[a]!, middles[b]!], colour, pixels, secret);
  });
  doors.forEach((door, index) => drawGate(door, links[index]!));
  for (const { room } of keys) drawMark(surface, MARKS.key, middles[room]!, palette.orange);
  if (middles[start]) drawMark(surface, MARKS.start, middles[start], palette.green);
  if (middles[goal]) drawMark(surface, MARKS.exit, middles[goal], palette.red);
}
