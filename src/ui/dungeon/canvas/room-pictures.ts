import { samePoint, sameRows } from '../../../model/grid.ts';
import { grown } from '../../../model/rects.ts';
import { remembered } from '../../../model/remembered.ts';
import {
  contextOfRing,
  drawRoom,
  ownArtOf,
  tint,
  type Palette,
  type Surface,
} from '../../art/index.ts';
import { drawUnreachable } from '../../room/draw-marks.ts';
import type { SceneRoom } from './scene.ts';

/** Tiles around a room's picture, for its outer wall. */
const MARGIN = 1;
/** A room that covers more pixels is drawn afresh each frame, since few such are in view. */
const LARGEST_PICTURE = 1_500_000;
const PIXELS_KEPT = 16_000_000;
/** The time a frame may spend on pictures that are merely of another zoom or shade. */
const REFRESH_MS = { moving: 6, atRest: 24 };
/** And the further time for rooms that have no picture yet, so that a huge map opens over several frames. */
const FIRST_PICTURES_MS = 30;
const CROSSES_FROM = 9;

/** Not the whole `SceneRoom`, which would keep an old scene alive. */
interface Subject extends Pick<SceneRoom, 'room' | 'kit' | 'look'> {
  /** What else settles its picture: the rooms that touch it, and the designer's art. */
  readonly context: readonly unknown[];
}

const subjectsIn = remembered((palette: Palette) =>
  remembered(({ room, dungeon, kit, look }: SceneRoom): Subject => {
    const ofArt = ownArtOf(dungeon, palette)?.contextOf(dungeon, room) ?? [room.origin];
    const context = [...ofArt, ...contextOfRing(dungeon, room)];
    return { room, kit, look, context };
  }),
);

interface Picture {
  readonly canvas: HTMLCanvasElement;
  readonly of: Subject;
  readonly palette: Palette;
  /** Device pixels a tile. */
  readonly scale: number;
}

const haveSameTiles = (a: Subject, b: Subject): boolean =>
  (a.room.rows === b.room.rows || sameRows(a.room.rows, b.room.rows)) &&
  a.context.length === b.context.length &&
  a.context.every((each, at) => each === b.context[at]) &&
  a.room.ground === b.room.ground &&
  a.room.things === b.room.things &&
  a.kit === b.kit;

function paint(surface: Surface, { room, dungeon, kit, doors, unreachable }: SceneRoom): void {
  const { context, palette, zoom } = surface;
  drawRoom(context, room.rows, {
    palette,
    kit,
    place: { dungeon, room, at: room },
    ground: room.ground,
    things: room.things,
    facing: (point) => doors.find((door) => samePoint(door, point))?.facing,
  });
  if (zoom >= CROSSES_FROM) drawUnreachable(surface, unreachable());
  else tint(surface, unreachable(), palette.red, 0.55);
}

function paintInPlace(surface: Surface, room: SceneRoom): void {
  const { context } = surface;
  context.save();
  context.translate(room.bounds.x, room.bounds.y);
  paint(surface, room);
  context.restore();
}

/** Keeps a picture of each room in view, so that a frame costs one copy a room and not its tiles. */
export class RoomPictures {
  readonly #pictures = new Map<string, Picture>();
  #pixels = 0;
  /** The camera of the last frame, if that frame left stale pictures. */
  #unfinishedAt: string | null = null;

  /** Returns false if some rooms were left out or drawn from stale pictures, and want another frame. */
  draw(surface: Surface, rooms: readonly SceneRoom[]): boolean {
    const { context, palette } = surface;
    const transform = context.getTransform();
    const { a: scale, e: left, f: top } = transform;
    const camera = [scale, left, top].join();
    let spareMs = REFRESH_MS[camera === this.#unfinishedAt ? 'atRest' : 'moving'];

    let isFresh = true;
    const large: SceneRoom[] = [];

    context.resetTransform();
    for (const room of rooms) {
      const { x, y, width, height } = grown(room.bounds, MARGIN);
      if (width * height * scale * scale > LARGEST_PICTURE) {
        large.push(room);
        continue;
      }
      let picture = this.#pictures.get(room.room.id);
      if (!picture && spareMs < -FIRST_PICTURES_MS) {
        isFresh = false;
        continue;
      }
      const isStale = picture?.scale !== scale || picture.of.look !== room.look;
      if (
        picture?.palette !== palette ||
        !haveSameTiles(picture.of, subjectsIn(palette)(room)) ||
        (isStale && spareMs > 0)
      ) {
        const began = performance.now();
        picture = this.#repaint(surface, room, scale);
        spareMs -= performance.now() - began;
      } else if (isStale) isFresh = false;
      const { canvas } = picture;
      const stretch = scale / picture.scale;
      const [pixelX, pixelY] = [Math.round(left + x * scale), Math.round(top + y * scale)];
      context.drawImage(canvas, pixelX, pixelY, canvas.width * stretch, canvas.height * stretch);
    }
    context.setTransform(transform);
    for (const room of large) paintInPlace(surface, room);
    if (this.#pixels > PIXELS_KEPT) this.#keepOnly(rooms);
    this.#unfinishedAt = isFresh ? null : camera;
    return isFresh;
  }

  #repaint({ zoom, palette }: Surface, room: SceneRoom, scale: number): Picture {
    const { id } = room.room;
    const old = this.#pictures.get(id)?.canvas;
    if (old) this.#pixels -= old.width * old.height;
    const canvas = old ?? document.createElement('canvas');
    const { width, height } = grown(room.bounds, MARGIN);
    canvas.width = Math.ceil(width * scale);
    canvas.height = Math.ceil(height * scale);
    const context = canvas.getContext('2d');
    context?.setTransform(scale, 0, 0, scale, MARGIN * scale, MARGIN * scale);
    if (context) paint({ context, zoom, palette }, room);

    const picture = {
      canvas,
      of: subjectsIn(palette)(room),
      palette,
      scale,
    };
    this.#pictures.set(id, picture);
    this.#pixels += canvas.width * canvas.height;
    return picture;
  }

  #keepOnly(rooms: readonly SceneRoom[]): void {
    const kept = new Set(rooms.map(({ room }) => room.id));
    for (const [id, { canvas }] of this.#pictures) {
      if (kept.has(id)) continue;
      this.#pixels -= canvas.width * canvas.height;
      this.#pictures.delete(id);
    }
  }
}
