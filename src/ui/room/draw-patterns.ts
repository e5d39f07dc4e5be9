import type { RoomReport } from '../../analysis/room/report.ts';
import { contains, type Point } from '../../model/grid.ts';
import { enclose, intersects, tileRect } from '../../model/rects.ts';
import { areaInView, outline, tint, withPixelPen, type Surface } from '../art/index.ts';
import { MESO_LOOKS, NODE_LOOK, SPATIAL_LOOKS, type Look } from './pattern-looks.ts';

const BADGE_PIXELS = 20;
const INSET = 0.06;
const THICKEST_EDGE = 4;

/** In tiles: a steady size on screen, but never more than most of a tile. */
const badgeSize = ({ zoom }: Surface): number => Math.min(0.8, BADGE_PIXELS / zoom);

function drawAreas(surface: Surface, areas: readonly (readonly Point[])[], { colour }: Look): void {
  const view = areaInView(surface.context);
  const shown = areas.map((area) => area.filter((tile) => contains(view, tile)));
  tint(surface, shown.flat(), surface.palette[colour], 0.24);
  outline(surface, shown, surface.palette[colour], surface.zoom < BADGE_PIXELS ? 1 : 2);
}

export function drawSpatialAreas(surface: Surface, { patterns }: RoomReport): void {
  for (const [kind, look] of Object.entries(SPATIAL_LOOKS)) {
    const areas = patterns.filter((pattern) => pattern.kind === kind).map(({ tiles }) => tiles);
    drawAreas(surface, areas, look);
  }
}

export function drawMesoAreas(surface: Surface, { patterns, meso }: RoomReport): void {
  // Dead ends go first, since the others may lie within them.
  for (const [kind, look] of Object.entries(MESO_LOOKS).toReversed()) {
    const areas = meso
      .filter((pattern) => pattern.kind === kind)
      .map(({ at, patterns: members }) =>
        at ? [at] : members.flatMap((member) => patterns[member]?.tiles ?? []),
      );
    drawAreas(surface, areas, look);
  }
}

export function drawSpatialBadges(surface: Surface, { patterns }: RoomReport): void {
  const size = 0.85 * badgeSize(surface);
  withPixelPen(surface.context, (pen) => {
    for (const { kind, tiles, centre } of patterns) {
      const { x, y } = tiles[0] ?? centre;
      pen.stamp(SPATIAL_LOOKS[kind].badge, surface.palette, x + INSET, y + INSET, size);
    }
  });
}

/** They stand in the bottom right of a pattern, in a row if there are several. */
export function drawMesoBadges(surface: Surface, { patterns, meso }: RoomReport): void {
  const size = badgeSize(surface);
  const countOnTile = new Map<string, number>();
  withPixelPen(surface.context, (pen) => {
    for (const { kind, at, patterns: members } of meso) {
      const tile = at ?? patterns[members[0] ?? 0]?.tiles.at(-1);
      if (!tile) continue;
      const count = (countOnTile.get(`${tile.x},${tile.y}`) ?? 0) + 1;
      countOnTile.set(`${tile.x},${tile.y}`, count);
      const [x, y] = [tile.x + 1 - INSET - count * size, tile.y + 1 - INSET - size];
      pen.stamp(MESO_LOOKS[kind].badge, surface.palette, x, y, size);
    }
  });
}

function drawEdges({ context, palette, zoom }: Surface, { patterns, openings }: RoomReport): void {
  const pixel = Math.min(1 / zoom, 0.06);
  const view = areaInView(context);
  const edges = openings
    .map(({ from, to, at, width }) => ({
      stops: [patterns[from]?.centre ?? at, at, patterns[to]?.centre ?? at],
      thickness: Math.min(width, THICKEST_EDGE),
    }))
    .filter(({ stops }) => intersects(view, enclose(stops.map(tileRect)) ?? view));
  const stroke = (colour: string, halo: number) => {
    context.strokeStyle = colour;
    for (const { stops, thickness } of edges) {
      context.beginPath();
      for (const { x, y } of stops) context.lineTo(x + 0.5, y + 0.5);
      context.lineWidth = (thickness + halo) * pixel;
      context.stroke();
    }
  };
  context.save();
  context.lineJoin = 'bevel';
  if (zoom >= BADGE_PIXELS) stroke(palette.paper, 4);
  stroke(zoom >= BADGE_PIXELS ? palette.ink : palette.text, 1);
  context.restore();
}

export function drawPatternGraph(surface: Surface, report: RoomReport): void {
  drawEdges(surface, report);
  const size = badgeSize(surface);
  const inset = (1 - size) / 2;
  withPixelPen(surface.context, (pen) => {
    for (const { centre, reached } of report.patterns)
      if (reached)
        pen.stamp(NODE_LOOK.badge, surface.palette, centre.x + inset, centre.y + inset, size);
  });
}
