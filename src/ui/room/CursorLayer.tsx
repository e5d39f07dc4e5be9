import { contains, sizeOf, type Point, type Rect, type Rows } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import type { Kit } from '../../model/kit.ts';
import { takesInk } from '../../model/paint.ts';
import { tileRect } from '../../model/rects.ts';
import { areaOf, withReflections } from '../../model/shapes.ts';
import { useKit } from '../../state/document.ts';
import { useInspected } from '../../state/tools/inspector.ts';
import { brushAt } from '../../state/tools/paint-tools.ts';
import { useCursor, useTools, type ToolSettings } from '../../state/tools/settings.ts';
import { useView } from '../../state/view.ts';
import { outline, strokeWithHalo, translucent, usePalette, type Surface } from '../art/index.ts';
import { DrawnLayer, type Draw } from '../canvas/index.ts';

const dashed = (surface: Surface, trace: () => void): void =>
  strokeWithHalo(surface, { colour: surface.palette.accent, pixels: 1.5, dash: 6 }, trace);

function drawMirrors(surface: Surface, rows: Rows, { leftRight, topBottom }: ToolSettings): void {
  const { width, height } = sizeOf(rows);
  const { context } = surface;
  const line = (from: Point, to: Point) =>
    dashed(surface, () => {
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
    });
  if (leftRight) line({ x: width / 2, y: -0.8 }, { x: width / 2, y: height + 0.8 });
  if (topBottom) line({ x: -0.8, y: height / 2 }, { x: width + 0.8, y: height / 2 });
}

function drawSelection(surface: Surface, { x, y, width, height }: Rect): void {
  translucent(surface, 0.14, (pen) => pen.fill(surface.palette.accent, x, y, width, height));
  dashed(surface, () => surface.context.rect(x, y, width, height));
}

/** The tiles that a click here would reach. */
function reachOf(rows: Rows, cursor: Point, settings: ToolSettings): Point[] {
  const { tool } = settings;
  if (tool === 'select' || tool === 'picker' || tool === 'inspect') return [cursor];
  const tiles = tool === 'fill' || tool === 'rectangle' ? [cursor] : brushAt(cursor, settings);
  return withReflections(tiles, sizeOf(rows), settings).filter((at) => contains(areaOf(rows), at));
}

function drawCursor(
  surface: Surface,
  rows: Rows,
  cursor: Point,
  settings: ToolSettings,
  kit: Kit,
): void {
  const { palette } = surface;
  const { tool, tileTool, tile } = settings;
  const tiles = reachOf(rows, cursor, settings);
  if (tool === tileTool) {
    const inked = tiles.filter((point) => takesInk(rows, point, { tile }));
    translucent(surface, 0.6, (pen) => {
      for (const { x, y } of inked)
        pen.stamp(artOf(kit.kindOf(tile)), palette, x + 0.2, y + 0.2, 0.6);
    });
  }
  outline(surface, [tiles], palette.surface, 3);
  outline(surface, [tiles], palette.accent, 2);
}

interface CursorLayerProps {
  readonly rows: Rows;
}

/** All that follows the pointer, apart from the room, which it leaves undisturbed. */
export function CursorLayer({ rows }: CursorLayerProps) {
  const palette = usePalette();
  const settings = useTools();
  const kit = useKit();
  const inspected = useInspected((state) => state.tile);
  const cursor = useCursor((state) => state.tile);
  const selection = useView((view) => view.selection);

  const draw: Draw = (context, zoom) => {
    const surface = { context, zoom, palette };
    drawMirrors(surface, rows, settings);
    if (inspected) drawSelection(surface, tileRect(inspected));
    if (selection) drawSelection(surface, selection);
    if (cursor && contains(areaOf(rows), cursor)) drawCursor(surface, rows, cursor, settings, kit);
  };
  return <DrawnLayer draw={draw} />;
}
