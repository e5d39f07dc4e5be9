import { useEffect, useRef } from 'react';
import type { Dungeon } from '../../model/dungeon.ts';
import { kitOf } from '../../model/kit.ts';
import { sumBy } from '../../model/numbers.ts';
import { boundsOf } from '../../model/placement.ts';
import { enclose } from '../../model/rects.ts';
import { VOID, type Tile } from '../../model/tiles.ts';
import { usePalette, type Palette } from '../art/index.ts';
import { drawFitted } from '../library/DungeonThumbnail.tsx';
import { pixelOf, plotTiles } from './tile-pixels.ts';

const PIXEL_RATIO = 2;
/** More tiles than this are a few pixels each, and drawing them in full would stall the page. */
const MOST_TILES_IN_FULL = 40_000;

const isHuge = ({ rooms }: Dungeon): boolean =>
  sumBy(rooms, ({ rows }) => rows.length * rows[0]!.length) > MOST_TILES_IN_FULL;

/** Floor and walls only. Like `drawFitted`, it leaves the context scaled to the tiles. */
function drawCoarsely(context: CanvasRenderingContext2D, dungeon: Dungeon, palette: Palette): void {
  const [{ rooms }, { isOpen }] = [dungeon, kitOf(dungeon)];
  const { x, y, width, height } = enclose(rooms.map(boundsOf))!;
  const { canvas } = context;
  const scale = Math.min(canvas.width / (width + 2), canvas.height / (height + 2));
  context.setTransform(scale, 0, 0, scale, canvas.width / 2, canvas.height / 2);
  context.translate(-x - width / 2, -y - height / 2);
  const [floor, wall] = [pixelOf(palette.floor), pixelOf(palette.wall)];
  plotTiles(context, (plot) => {
    for (const room of rooms)
      room.rows.forEach((row, down) => {
        for (let across = 0; across < row.length; across++) {
          const tile = row[across] as Tile;
          if (tile !== VOID) plot(room.x + across, room.y + down, isOpen(tile) ? floor : wall);
        }
      });
  });
}

function outlineTiles(veil: CanvasRenderingContext2D, places: Int32Array, colour: string): void {
  Object.assign(veil, { strokeStyle: colour, globalAlpha: 1, lineWidth: 0.12 });
  for (let at = 0; at < places.length; at += 2) {
    const [x, y] = [places[at]!, places[at + 1]!];
    veil.clearRect(x, y, 1, 1);
    veil.strokeRect(x + 0.06, y + 0.06, 0.88, 0.88);
  }
}

function tintTiles(veil: CanvasRenderingContext2D, places: Int32Array, colour: string): void {
  const tint = pixelOf(colour);
  plotTiles(veil, (plot) => {
    for (let at = 0; at < places.length; at += 2) plot(places[at]!, places[at + 1]!, tint);
  });
}

interface ImportPreviewProps {
  readonly dungeon: Dungeon;
  /** Tiles that stand out while the rest fades: x and y by turns. */
  readonly places: Int32Array | undefined;
}

export function ImportPreview({ dungeon, places }: ImportPreviewProps) {
  const map = useRef<HTMLCanvasElement>(null);
  const veil = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();

  useEffect(() => {
    const context = map.current?.getContext('2d');
    if (!context) return;
    const { canvas } = context;
    const { clientWidth, clientHeight } = canvas;
    Object.assign(canvas, { width: clientWidth * PIXEL_RATIO, height: clientHeight * PIXEL_RATIO });
    (isHuge(dungeon) ? drawCoarsely : drawFitted)(context, dungeon, palette);
  }, [dungeon, palette]);

  useEffect(() => {
    const [below, context] = [map.current?.getContext('2d'), veil.current?.getContext('2d')];
    if (!below || !context) return;
    const { width, height } = below.canvas;
    Object.assign(context.canvas, { width, height });
    if (!places) return;
    Object.assign(context, { fillStyle: palette.backdrop, globalAlpha: 0.7 });
    context.fillRect(0, 0, width, height);
    context.setTransform(below.getTransform());
    (isHuge(dungeon) ? tintTiles : outlineTiles)(context, places, palette.accent);
  }, [dungeon, palette, places]);

  return (
    <div className="import-canvases" role="img" aria-label="Preview of the import">
      <canvas ref={map} />
      <canvas ref={veil} />
    </div>
  );
}
