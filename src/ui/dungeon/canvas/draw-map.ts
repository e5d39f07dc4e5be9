import { contains, type Rect } from '../../../model/grid.ts';
import { clamp } from '../../../model/numbers.ts';
import { grown, intersects } from '../../../model/rects.ts';
import {
  ownArtOf,
  strokeWithHalo,
  traceThrough,
  withPixelPen,
  type Surface,
} from '../../art/index.ts';
import { corridorsIn } from './corridors.ts';
import { nameTags } from './name-tags.ts';
import type { RoomPictures } from './room-pictures.ts';
import type { Scene, SceneLink, SceneRoom } from './scene.ts';
import { boxOf, drawTags, type Measure, type Tag } from './tags.ts';
import { nameOnWall, sharesWallsIn } from './wall-names.ts';
import { roomLabel } from '../../../model/labels.ts';
import type { Room } from '../../../model/room.ts';

/** In tiles, either side of the corridor's own. The floor is as wide as a doorway. */
const CORRIDOR = { wall: 0.12, floor: -0.14 };
const NAMES_FROM = 8;
const NOTES_FROM = 12;

/** Markers are drawn no smaller than this many pixels, where the rooms leave space for that. */
const SMALLEST_MARKER = 20;
const LARGEST_MARKER_TILES = 4;

/** The stretches of a corridor, and the half tile that joins it to each doorway. */
function stretchesOf({ stretches, doorways }: SceneLink, by: number): Rect[] {
  const joints = doorways.map(({ x, y, width, height, facing }) =>
    facing.x === 0
      ? { x: x - by, y: y + (facing.y > 0 ? 1 : -0.5), width: width + 2 * by, height: 0.5 }
      : { x: x + (facing.x > 0 ? 1 : -0.5), y: y - by, width: 0.5, height: height + 2 * by },
  );
  return [...stretches.map((stretch) => grown(stretch, by)), ...joints];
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
  for (const { centreLine, isCutOff } of links) {
    const style = { colour: isCutOff ? palette.red : palette.textMuted, pixels: 2, dash: 6 };
    strokeWithHalo(surface, style, () => traceThrough(surface, centreLine));
  }
}

/** In tiles. */
const markerSizeAt = (zoom: number): number =>
  clamp(SMALLEST_MARKER / zoom, 1, LARGEST_MARKER_TILES);

/** The beginning of a room's notes, along its bottom wall. */
function noteTag({ room, bounds }: SceneRoom, zoom: number, measure: Measure): Tag[] {
  if (!room.notes) return [];
  const line = room.notes.slice(0, 200).replaceAll(/\s+/g, ' ');
  const share = ((bounds.width - 0.4) * zoom) / measure(line);
  const text =
    share >= 1
      ? line
      : `${line.slice(0, Math.max(1, Math.floor(line.length * share) - 2)).trimEnd()}…`;
  return [{ text, at: { x: bounds.x + 0.2, y: bounds.y + bounds.height }, isNote: true }];
}

/** `fill` marks them as selected. */
export function drawNames(
  surface: Surface,
  scene: Scene,
  rooms: readonly SceneRoom[],
  fill?: string,
): void {
  const { palette, zoom } = surface;
  if (zoom < NAMES_FROM) return;
  drawTags(surface, (measure) => {
    const markerSize = markerSizeAt(zoom);
    const setting = {
      zoom,
      measure,
      markers: [...scene.doorMarks(markerSize), ...scene.markers],
      markerSize,
    };
    // The purpose is left off until it fits on the room.
    const fitted = (room: Room, label: string): string =>
      measure(label) <= zoom * room.rows[0]!.length ? label : roomLabel(room);
    const taken: Rect[] = [];
    function tagsOf(room: Room, name: string): Tag[] {
      if (!sharesWallsIn(scene.dungeon)(room)) return nameTags(room, name, setting);
      // Where it would hide the map or another name, it shows only while the room is selected.
      const tag = nameOnWall(scene.dungeon, room, name, setting);
      if (!tag) return fill ? nameTags(room, name, setting) : [];
      const box = boxOf(tag, zoom, measure);
      if (taken.some((other) => intersects(other, box))) return [];
      taken.push(box);
      return [tag];
    }
    const names = rooms.flatMap(({ room, label, isCutOff }) =>
      tagsOf(room, `${isCutOff ? '!\u00a0' : ''}${fitted(room, label)}`).map((tag) => ({
        ...tag,
        fill: isCutOff ? palette.danger : fill,
      })),
    );
    return zoom < NOTES_FROM
      ? names
      : [...names, ...rooms.flatMap((room) => noteTag(room, zoom, measure))];
  });
}

export function drawMarkers(
  { context, palette, zoom }: Surface,
  { markers, doorMarks }: Scene,
  viewed: Rect,
): void {
  const view = grown(viewed, LARGEST_MARKER_TILES);
  const size = markerSizeAt(zoom);
  withPixelPen(context, (pen) => {
    for (const mark of [...doorMarks(size), ...markers.map((marker) => ({ ...marker, size }))]) {
      const inset = (1 - mark.size) / 2;
      if (contains(view, mark))
        pen.stamp(mark.art, palette, mark.x + inset, mark.y + inset, mark.size);
    }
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

  const isInArt = ownArtOf(scene.dungeon, palette) !== undefined;
  const tiled = isInArt ? corridors.flatMap((link) => corridorsIn(scene.dungeon)(link) ?? []) : [];
  const plain = corridors.filter((link) => !isInArt || link.isCutOff);

  fillCorridors(surface, plain, CORRIDOR.wall, () => palette.wall);
  const isFresh = pictures.draw(surface, [...tiled, ...rooms]);
  fillCorridors(surface, plain, CORRIDOR.floor, (link) =>
    link.isCutOff ? palette.red : palette.floor,
  );
  drawArcs(
    surface,
    links.filter((link) => !link.isCorridor && !link.isDirect),
  );
  drawNames(surface, scene, rooms);
  return isFresh;
}
