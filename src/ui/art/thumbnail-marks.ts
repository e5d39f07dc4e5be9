import { differences, type Rect, type Rows } from '../../model/grid.ts';
import { outline, tint, translucent, type Surface } from './surface.ts';

/** Fades all that lies in view outside a region, which is there only to place it by. */
export function fadeAround(surface: Surface, region: Rect, view: Rect): void {
  const [right, bottom] = [region.x + region.width, region.y + region.height];
  const colour = surface.palette.surface;
  translucent(surface, 0.55, (pen) => {
    pen.fill(colour, view.x, view.y, view.width, region.y - view.y);
    pen.fill(colour, view.x, bottom, view.width, view.y + view.height - bottom);
    pen.fill(colour, view.x, region.y, region.x - view.x, region.height);
    pen.fill(colour, right, region.y, view.x + view.width - right, region.height);
  });
}

/** The tint is light, so that a new wall and a new opening can still be told apart. */
export function markChanges(surface: Surface, before: Rows, rows: Rows): void {
  const tiles = differences(before, rows);
  tint(surface, tiles, surface.palette.accent, 0.2);
  outline(surface, [tiles], surface.palette.accent, 1);
}
