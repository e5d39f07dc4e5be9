import type { RoomReport } from '../../analysis/room/report.ts';
import type { Point } from '../../model/grid.ts';
import { withPixelPen } from '../art/index.ts';
import { outline, tint, type Surface } from './draw-marks.ts';
import { MESO_LOOKS, NODE_LOOK, SPATIAL_LOOKS } from './pattern-looks.ts';

const BADGE_PIXELS = 20;
const INSET = 0.06;

/** In tiles: a steady size on screen, but never more than most of a tile. */
const badgeSize = ({ zoom }: Surface): number => Math.min(0.8, BADGE_PIXELS / zoom);

export function drawSpatialPatterns(surface: Surface, { patterns }: RoomReport): void {
  const { context, palette } = surface;
  for (const [kind, { colour }] of Object.entries(SPATIAL_LOOKS)) {
    const ofKind = patterns.filter((pattern) => pattern.kind === kind).map(({ tiles }) => tiles);
    tint(surface, ofKind.flat(), palette[colour], 0.24);
    outline(surface, ofKind, palette[colour], surface.zoom < BADGE_PIXELS ? 1 : 2);
  }
  withPixelPen(context, (pen) => {
    for (const { kind, tiles, centre } of patterns) {
      const { x, y } = tiles[0] ?? centre;
      pen.stamp(
        SPATIAL_LOOKS[kind].badge,
        palette,
        x + INSET,
        y + INSET,
        0.85 * badgeSize(surface),
      );
    }
  });
}

export function drawMesoPatterns(surface: Surface, { patterns, meso }: RoomReport): void {
  const { context, palette } = surface;
  const size = Math.min(0.9, 1.15 * badgeSize(surface));
  const areas = meso.map(({ kind, at, patterns: members }) => ({
    kind,
    tiles: at ? [at] : members.flatMap((member) => patterns[member]?.tiles ?? []),
    badgeAt: at ?? patterns[members[0] ?? 0]?.tiles.at(-1),
  }));
  // Dead ends go first, since the others may lie within them.
  for (const [kind, { colour }] of Object.entries(MESO_LOOKS).toReversed()) {
    const ofKind = areas.filter((area) => area.kind === kind).map(({ tiles }) => tiles);
    tint(surface, ofKind.flat(), palette[colour], 0.2);
    outline(surface, ofKind, palette[colour], kind === 'deadEnd' ? 4 : 2);
  }
  const badgesOnTile = new Map<string, number>();
  withPixelPen(context, (pen) => {
    for (const { kind, badgeAt } of areas) {
      if (!badgeAt) continue;
      const { x, y } = badgeAt;
      const count = (badgesOnTile.get(`${x},${y}`) ?? 0) + 1;
      badgesOnTile.set(`${x},${y}`, count);
      pen.stamp(
        MESO_LOOKS[kind].badge,
        palette,
        x + 1 - INSET - count * size,
        y + 1 - INSET - size,
        size,
      );
    }
  });
}

export function drawPatternGraph(surface: Surface, { patterns, openings }: RoomReport): void {
  const { context, palette, zoom } = surface;
  const paths = new Map<number, Path2D>();
  for (const { from, to, at, width } of openings) {
    const thickness = Math.min(width, 4);
    const path = paths.get(thickness) ?? new Path2D();
    paths.set(thickness, path);
    const stops: Point[] = [patterns[from]?.centre ?? at, at, patterns[to]?.centre ?? at];
    stops.forEach(({ x, y }, index) => path[index === 0 ? 'moveTo' : 'lineTo'](x + 0.5, y + 0.5));
  }
  const pixel = Math.min(1 / zoom, 0.06);
  context.save();
  context.lineJoin = 'bevel';
  for (const [colour, halo] of [
    [palette.paper, 4],
    [palette.ink, 1],
  ] as const) {
    context.strokeStyle = colour;
    for (const [thickness, path] of paths) {
      context.lineWidth = (thickness + halo) * pixel;
      context.stroke(path);
    }
  }
  context.restore();
  const size = badgeSize(surface);
  withPixelPen(context, (pen) => {
    for (const { centre, reached } of patterns) {
      if (reached)
        pen.stamp(
          NODE_LOOK.badge,
          palette,
          centre.x + (1 - size) / 2,
          centre.y + (1 - size) / 2,
          size,
        );
    }
  });
}
