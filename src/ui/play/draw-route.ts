import type { Account } from '../../game/review.ts';
import { samePoint, stepsBetween, type Point } from '../../model/grid.ts';
import { sumBy } from '../../model/numbers.ts';
import { stroke, traceRing, traceThrough, type Surface } from '../art/index.ts';
import { drawBadge } from './draw-scene.ts';

/** The route keeps to the right, so that a way there and back shows as two lines. */
const LANE = 0.13;
/** Below this many pixels a tile, numbers would hide the room. */
const NUMBERS_FROM = 18;

function inLane(from: Point, to: Point): Point[] {
  const [x, y] = [(from.y - to.y) * LANE, (to.x - from.x) * LANE];
  return [from, to].map((end) => ({
    x: end.x + x + (end === from ? y : -y),
    y: end.y + y + (end === from ? -x : x),
  }));
}

/** The route up to a turn. A jump between portals is dashed. */
export function drawRoute(surface: Surface, { path }: Account, turn = path.length): void {
  const style = { colour: surface.palette.accent, pixels: Math.max(1.5, surface.zoom / 14) };
  const walks: Point[][] = [[]];
  path.slice(1, turn + 1).forEach((to, index) => {
    const from = path[index]!;
    if (stepsBetween(from, to) === 1) walks.at(-1)!.push(...inLane(from, to));
    else if (!samePoint(from, to)) {
      walks.push([]);
      stroke(surface, { ...style, dash: 4 }, () => traceThrough(surface, [from, to]));
    }
  });
  stroke(surface, style, () => walks.forEach((walk) => traceThrough(surface, walk)));
}

/** The hit points lost on each tile before a turn. */
export function drawWounds(surface: Surface, { wounds }: Account, turn = Infinity): void {
  const past = wounds.filter((wound) => wound.turn < turn);
  if (surface.zoom < NUMBERS_FROM) {
    return stroke(surface, { colour: surface.palette.danger, pixels: 1.5 }, () => {
      for (const { at } of past) traceRing(surface, at, 0.36);
    });
  }
  for (const wound of past) {
    const here = past.filter(({ at }) => samePoint(at, wound.at));
    if (here[0] !== wound) continue;
    const lost = sumBy(here, ({ amount }) => amount);
    const place = { x: wound.at.x + 0.3, y: wound.at.y + 0.2 };
    drawBadge(surface, `−${lost}`, place, surface.palette.danger);
  }
}
