import { useEffect, useRef } from 'react';
import { endsOf, roomsById, type Dungeon } from '../../model/dungeon.ts';
import { kitOf } from '../../model/kit.ts';
import { boundsOf } from '../../model/placement.ts';
import { enclose, grown } from '../../model/rects.ts';
import { drawDoorMarks, drawRoom, markersOf, usePalette, type Palette } from '../art/index.ts';

const WIDTH = 204;
const HEIGHT = 136;
/** Drawn at twice the size at least, so that tiles of a pixel or two blend evenly. */
const MIN_PIXEL_RATIO = 2;
const SIGN_PIXELS = 16;

function drawLinks(context: CanvasRenderingContext2D, dungeon: Dungeon, palette: Palette): void {
  const rooms = roomsById(dungeon);
  for (const link of dungeon.links) {
    context.beginPath();
    for (const { room, x, y } of endsOf(link)) {
      const origin = rooms.get(room);
      if (origin) context.lineTo(origin.x + x + 0.5, origin.y + y + 0.5);
    }
    context.strokeStyle = palette.wood;
    context.lineWidth = link.width ?? 1;
    context.stroke();
  }
}

/** Leaves the context scaled to the dungeon's tiles. */
export function drawFitted(
  context: CanvasRenderingContext2D,
  dungeon: Dungeon,
  palette: Palette,
): void {
  const bounds = enclose(dungeon.rooms.map((room) => grown(boundsOf(room), 1)));
  if (!bounds) return;
  const { width, height } = context.canvas;
  const scale = Math.min(width / bounds.width, height / bounds.height);
  context.translate(width / 2, height / 2);
  context.scale(scale, scale);
  context.translate(-bounds.x - bounds.width / 2, -bounds.y - bounds.height / 2);
  drawLinks(context, dungeon, palette);
  for (const room of dungeon.rooms) {
    context.save();
    context.translate(room.x, room.y);
    drawRoom(context, room.rows, {
      palette,
      kit: kitOf(dungeon),
      ground: room.ground,
      place: { dungeon, room, at: room },
      hidesUndrawn: true,
      markers: markersOf(dungeon, room.id),
    });
    context.restore();
  }
  drawDoorMarks({ context, palette }, dungeon, Math.max(1, SIGN_PIXELS / scale));
}

export function DungeonThumbnail({ dungeon }: { readonly dungeon: Dungeon }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return undefined;
    // A long list of large dungeons draws only what scrolls into view.
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      const ratio = Math.max(MIN_PIXEL_RATIO, devicePixelRatio);
      Object.assign(context.canvas, { width: WIDTH * ratio, height: HEIGHT * ratio });
      drawFitted(context, dungeon, palette);
    });
    observer.observe(context.canvas);
    return () => observer.disconnect();
  }, [dungeon, palette]);

  return <canvas ref={canvas} style={{ width: WIDTH, height: HEIGHT }} aria-hidden />;
}
