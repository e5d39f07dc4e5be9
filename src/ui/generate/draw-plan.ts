import { sortsOf } from '../../model/doors.ts';
import { placeOf, type Dungeon } from '../../model/dungeon.ts';
import { findTiles, type Point } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import { coursesOf, middleOf } from '../../model/link-course.ts';
import { clamp } from '../../model/numbers.ts';
import type { Room } from '../../model/room.ts';
import { VOID } from '../../model/tiles.ts';
import { drawDoorMarks, lookOfKey, type Surface } from '../art/index.ts';

/** In pixels, since a tile may be smaller than one. */
const LINK_WIDTH = 1.6;
const ENEMY_SIZE = 1.5;
const MARK_RADIUS = 2.4;
const SIGN_SIZE = 7;
/** In tiles, so that the marks of a tiny plan do not hide its rooms. */
const LARGEST_MARK = 3;

const ROOM_STRETCH = new RegExp(`[^${VOID}]+`, 'g');

/** The corners of each mark, for a radius of 1. Shape tells them apart as well as colour. */
const MARKS = {
  start: [-1, -1.3, 1.4, 0, -1, 1.3],
  exit: [-1, -1, 1, -1, 1, 1, -1, 1],
  key: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
  lockAcross: [-0.4, -1.3, 0.4, -1.3, 0.4, 1.3, -0.4, 1.3],
  lockDown: [-1.3, -0.4, 1.3, -0.4, 1.3, 0.4, -1.3, 0.4],
} as const;

function drawMark(surface: Surface, corners: readonly number[], at: Point, colour: string): void {
  const { context, zoom, palette } = surface;
  const radius = clamp(MARK_RADIUS / zoom, 1, LARGEST_MARK);
  context.beginPath();
  for (let i = 0; i < corners.length; i += 2)
    context.lineTo(at.x + 0.5 + radius * corners[i]!, at.y + 0.5 + radius * corners[i + 1]!);
  context.closePath();
  context.lineWidth = 0.6 * radius;
  context.strokeStyle = palette.ink;
  context.stroke();
  context.fillStyle = colour;
  context.fill();
}

function drawLinks({ context, zoom, palette }: Surface, dungeon: Dungeon): void {
  context.strokeStyle = palette.textMuted;
  for (const { centreLine: points, isCorridor, link } of coursesOf(dungeon)) {
    context.lineWidth = Math.max(link.width ?? 1, LINK_WIDTH / zoom);
    context.setLineDash(isCorridor ? [] : [2 / zoom]);
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x + 0.5, y + 0.5);
    context.stroke();
  }
  context.setLineDash([]);
}

function drawRoomPlan({ context, zoom, palette }: Surface, { x, y, rows }: Room, kit: Kit): void {
  context.beginPath();
  rows.forEach((row, down) => {
    for (const { index, 0: stretch } of row.matchAll(ROOM_STRETCH))
      context.rect(x + index, y + down, stretch.length, 1);
  });
  const enemies = findTiles(rows, (tile) => kit.roleOf(tile) === 'enemy');
  context.globalAlpha = enemies.length > 0 ? 0.3 : 0.4;
  context.fillStyle = enemies.length > 0 ? palette.red : palette.textMuted;
  context.fill();
  context.globalAlpha = 1;
  const size = Math.max(1, ENEMY_SIZE / zoom);
  for (const enemy of enemies)
    context.fillRect(x + enemy.x + (1 - size) / 2, y + enemy.y + (1 - size) / 2, size, size);
}

/** A dungeon as a diagram that reads at a pixel a tile: rooms, fights, keys, locks and the two ends. */
export function drawPlan(surface: Surface, dungeon: Dungeon): void {
  const { palette } = surface;
  const { start, exit } = dungeon;
  const colourOf = (keyId: string): string => palette[lookOfKey(dungeon, keyId).colour];
  for (const room of dungeon.rooms) drawRoomPlan(surface, room, kitOf(dungeon));
  drawLinks(surface, dungeon);
  for (const course of coursesOf(dungeon)) {
    const { link, points } = course;
    const bar = points[0]?.y === points[1]?.y ? MARKS.lockAcross : MARKS.lockDown;
    if (link.key !== undefined) drawMark(surface, bar, middleOf(course), colourOf(link.key));
  }
  drawDoorMarks(
    surface,
    dungeon,
    clamp(SIGN_SIZE / surface.zoom, 1, 2 * LARGEST_MARK),
    (link) => sortsOf(link).length > 0,
  );
  for (const key of dungeon.keys)
    drawMark(surface, MARKS.key, placeOf(dungeon, key), colourOf(key.id));
  if (start) drawMark(surface, MARKS.start, placeOf(dungeon, start), palette.green);
  if (exit) drawMark(surface, MARKS.exit, placeOf(dungeon, exit), palette.violet);
}
