import { contains, type Rect } from '../../../model/grid.ts';
import { clamp } from '../../../model/numbers.ts';
import { grown, intersects, spanning } from '../../../model/rects.ts';
import { strokeWithHalo, traceThrough, withPixelPen, type Surface } from '../../art/index.ts';
import { nameTags } from './name-tags.ts';
import type { RoomPictures } from './room-pictures.ts';
import type { Scene, SceneLink, SceneRoom } from './scene.ts';
import { drawTags } from './tags.ts';

/** In tiles, either side of the corridor's own. The floor is as wide as a doorway. */
const CORRIDOR = { wall: 0.12, floor: -0.14 };
const NAMES_FROM = 8;

/** Markers are drawn no smaller than this many pixels, where the rooms leave space for that. */
const SMALLEST_MARKER = 20;
const LARGEST_MARKER_TILES = 4;

/** The stretches of a corridor, which stop at the edges of its two door tiles. */
function stretchesOf({ points }: SceneLink, by: number): Rect[] {
  const last = points.length - 2;
  return points.slice(1).map((to, index) => {
    const from = points[index]!;
    const { x, y, width, height } = spanning(from, to);
    if (index > 0 && index < last) return grown({ x, y, width, height }, by);
    const door = index === 0 ? from : to;
    return from.y === to.y
      ? { x: x + (door.x === x ? 1 : 0.5), y: y - by, width: 0.5, height: 1 + 2 * by }
      : { x: x - by, y: y + (door.y === y ? 1 : 0.5), width: 1 + 2 * by, height: 0.5 };
  });
}

function fillCorridors(
  { context }: Surface,
  links: readonly SceneLink[],
  by: number,
  colourOf: (link: SceneLink) => string,
): void {
  withPixelPen(context, (pen) => {
    for (const link of links)
      for (const { x, y, width, height } of stretchesOf(link, by))
        pen.fill(colourOf(link), x, y, width, height);
  });
}

function drawArcs(surface: Surface, links: readonly SceneLink[]): void {
  const { palette } = surface;
  for (const { points, isCutOff } of links) {
    const style = { colour: isCutOff ? palette.red : palette.textMuted, pixels: 2, dash: 6 };
    strokeWithHalo(surface, style, () => traceThrough(surface, points));
  }
}

/** In tiles. */
const markerSizeAt = (zoom: number): number =>
  clamp(SMALLEST_MARKER / zoom, 1, LARGEST_MARKER_TILES);

/** `fill` marks them as selected. */
export function drawNames(
  surface: Surface,
  { markers }: Scene,
  rooms: readonly SceneRoom[],
  fill?: string,
): void {
  const { palette, zoom } = surface;
  if (zoom < NAMES_FROM) return;
  drawTags(surface, (measure) => {
    const setting = { zoom, measure, markers, markerSize: markerSizeAt(zoom) };
    return rooms.flatMap(({ room, label, isCutOff }) =>
      nameTags(room, isCutOff ? `!\u00a0${label}` : label, setting).map((tag) => ({
        ...tag,
        fill: isCutOff ? palette.danger : fill,
      })),
    );
  });
}

export function drawMarkers(
  { context, palette, zoom }: Surface,
  { markers }: Scene,
  viewed: Rect,
): void {
  const view = grown(viewed, LARGEST_MARKER_TILES);
  const size = markerSizeAt(zoom);
  const inset = (1 - size) / 2;
  withPixelPen(context, (pen) => {
    for (const marker of markers)
      if (contains(view, marker))
        pen.stamp(marker.art, palette, marker.x + inset, marker.y + inset, size);
  });
}

/** Draws what lies in `viewed`. Returns false if it wants another frame to refresh the rooms. */
export function drawMap(
  surface: Surface,
  scene: Scene,
  viewed: Rect,
  pictures: RoomPictures,
): boolean {
  const { palette } = surface;
  const view = grown(viewed, 2);
  const rooms = scene.rooms.filter(({ bounds }) => intersects(bounds, view));
  const links = scene.links.filter(({ bounds }) => intersects(bounds, view));
  const corridors = links.filter((link) => link.isCorridor);

  fillCorridors(surface, corridors, CORRIDOR.wall, () => palette.wall);
  const isFresh = pictures.draw(surface, rooms);
  fillCorridors(surface, corridors, CORRIDOR.floor, (link) =>
    link.isCutOff ? palette.red : palette.floor,
  );
  drawArcs(
    surface,
    links.filter((link) => !link.isCorridor),
  );
  drawNames(surface, scene, rooms);
  return isFresh;
}
