import type { ShownWalk } from '../../../analysis/dungeon/progress/explain.ts';
import type { DungeonPlaytest } from '../../../game/dungeon-playtest.ts';
import { PERSONA_WORDS } from '../../../game/persona-words.ts';
import { PERSONA_IDS, type PersonaId } from '../../../game/personas.ts';
import { lanesOf } from '../../../model/doors.ts';
import { placeOf, roomsById, spotId, type Dungeon, type Spot } from '../../../model/dungeon.ts';
import { contains, tileAt, type Point, type Rect } from '../../../model/grid.ts';
import { kitOf } from '../../../model/kit.ts';
import { coursesOf } from '../../../model/link-course.ts';
import { append, groupBy } from '../../../model/lists.ts';
import { sumBy } from '../../../model/numbers.ts';
import { boundsOf } from '../../../model/placement.ts';
import { grown, intersects, spanning } from '../../../model/rects.ts';
import { stroke, strokeWithHalo, traceRing, traceThrough, type Surface } from '../../art/index.ts';
import { drawTags, stacked } from './tags.ts';

const ARROWS_FROM = 7;
const STEPS_AN_ARROW = 4;
const HATCH_GAP = 1.5;
/** In CSS pixels: how far below its tile a label ends, and how far from it one can show. */
const [LABEL_DROP, LABEL_REACH] = [19, 150];

/** A path in the dungeon's tiles. */
interface Trail {
  /** Where it turns, and its two ends. */
  readonly corners: readonly Point[];
  readonly arrows: readonly (readonly Point[])[];
  /** The enemies and treasure that it passes over. */
  readonly finds: readonly Point[];
  readonly labels: readonly {
    readonly text: string;
    readonly at: Point;
    readonly isHarm?: boolean;
  }[];
  /** Rooms that it should have entered. */
  readonly skipped?: readonly Rect[];
  readonly colour: 'accent' | 'danger';
}

const isStraight = (a: Point, b: Point, c: Point): boolean =>
  Math.sign(b.x - a.x) === Math.sign(c.x - b.x) &&
  Math.sign(b.y - a.y) === Math.sign(c.y - b.y) &&
  (a.x === c.x || a.y === c.y);

function arrowBetween(from: Point, to: Point): Point[] {
  const [dx, dy] = [(to.x - from.x) * 0.3, (to.y - from.y) * 0.3];
  const back = { x: from.x + dx, y: from.y + dy };
  return [
    { x: back.x - dy, y: back.y + dx },
    { x: back.x + dx, y: back.y + dy },
    { x: back.x + dy, y: back.y - dx },
  ];
}

/** Null if the path is of an earlier state, and passes a room or link that is gone. */
export function trailOf(dungeon: Dungeon, tiles: readonly Spot[]): Trail | null {
  const ways = new Map<string, readonly Point[]>();
  for (const { link, points } of coursesOf(dungeon))
    for (const [from, to] of lanesOf(dungeon, link)) {
      const way = [placeOf(dungeon, from), ...points.slice(1, -1), placeOf(dungeon, to)];
      ways.set(spotId(from), way).set(spotId(to), way.toReversed());
    }

  const [points, arrows, finds]: [Point[], Point[][], Point[]] = [[], [], []];
  for (const [step, tile] of tiles.entries()) {
    const rows = roomsById(dungeon).get(tile.room)?.rows;
    const [before, place] = [tiles[step - 1], placeOf(dungeon, tile)];
    const way = before && before.room !== tile.room ? ways.get(spotId(before))?.slice(1) : [place];
    if (!rows || !way) return null;
    if (step % STEPS_AN_ARROW === 2 && before?.room === tile.room)
      arrows.push(arrowBetween(points.at(-1)!, place));
    if (['enemy', 'treasure'].includes(kitOf(dungeon).roleOf(tileAt(rows, tile))))
      finds.push(place);
    points.push(...way);
  }
  const corners = points.filter((point, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    return !before || !after || !isStraight(before, point, after);
  });
  const labels = [
    { text: 'From', at: points[0]! },
    { text: 'To', at: points.at(-1)! },
  ];
  return { corners, arrows, finds, labels, colour: 'accent' };
}

/** The walk that loses the exit, with its steps numbered as in the list. */
export function softLockTrail(dungeon: Dungeon, { tiles, steps }: ShownWalk): Trail | null {
  const numbers = new Map<string, number[]>();
  steps.forEach(({ at }, index) => append(numbers, spotId(at), index + 1));
  const labels = [...numbers.values()].map((here) => ({
    text: `${here.join(', ')}${here.includes(steps.length) ? ': stuck' : ''}`,
    at: placeOf(dungeon, steps[here[0]! - 1]!.at),
  }));
  const trail = trailOf(dungeon, tiles);
  return trail && { ...trail, finds: [], labels, colour: 'danger' };
}

/** One persona's way, with what each room cost it, where any persona's ended badly, and the rooms that none entered. */
export function playtestTrail(
  dungeon: Dungeon,
  playtest: DungeonPlaytest,
  shown: PersonaId,
): Trail | null {
  const { route, wounds } = playtest.personas[shown];
  const costs = [...groupBy(wounds, ({ room }) => room).values()].map((here) => ({
    text: `−${sumBy(here, ({ amount }) => amount)} HP`,
    at: placeOf(dungeon, here[0]!),
  }));
  const lastOf = (id: PersonaId) => playtest.personas[id].route.at(-1)!;
  const failed = PERSONA_IDS.filter((id) => playtest.personas[id].outcome !== 'won');
  const endings = failed.map((id) => ({
    text: `${PERSONA_WORDS[id].shortName} ${playtest.personas[id].outcome === 'lost' ? 'dies' : 'is stuck'}`,
    at: placeOf(dungeon, lastOf(id)),
  }));
  const skipped = dungeon.rooms.filter(({ id }) => playtest.unvisited.includes(id)).map(boundsOf);
  const labels = [...costs, ...endings].map((label) => ({ ...label, isHarm: true }));
  const trail = trailOf(dungeon, route);
  return trail && { ...trail, finds: [], labels, skipped };
}

function hatch(surface: Surface, { x, y, width, height }: Rect): void {
  for (let step = HATCH_GAP; step < width + height; step += HATCH_GAP) {
    surface.context.moveTo(x + Math.min(step, width), y + Math.max(0, step - width));
    surface.context.lineTo(x + Math.max(0, step - height), y + Math.min(step, height));
  }
}

export function drawTrail(surface: Surface, trail: Trail, viewed: Rect): void {
  const { corners, arrows, finds, skipped = [] } = trail;
  const { palette, zoom } = surface;
  const colour = palette[trail.colour];
  const view = grown(viewed, 2);
  const isClose = zoom >= ARROWS_FROM;
  const trace = (): void => {
    corners.forEach((to, index) => {
      const from = corners[index - 1];
      if (from && intersects(spanning(from, to), view)) traceThrough(surface, [from, to]);
    });
    if (isClose)
      for (const arrow of arrows) if (contains(view, arrow[1]!)) traceThrough(surface, arrow);
  };
  stroke(surface, { colour: palette.textMuted, pixels: 1 }, () => {
    for (const room of skipped) if (intersects(room, view)) hatch(surface, room);
  });
  // A hairline is many times quicker to draw, and from afar a path may have thousands of turns.
  if (isClose) strokeWithHalo(surface, { colour, pixels: 2.5 }, trace);
  else stroke(surface, { colour, pixels: corners.length > 1000 ? 1 : 2.5 }, trace);
  if (isClose)
    stroke(surface, { colour, pixels: 2 }, () => {
      for (const find of finds) if (contains(view, find)) traceRing(surface, find, 0.66);
    });
}

/** Apart from the trail, so that they can go over the markers. */
export function drawTrailLabels(surface: Surface, { labels, colour }: Trail, viewed: Rect): void {
  const { palette, zoom } = surface;
  const view = grown(viewed, LABEL_REACH / zoom);
  const tags = labels
    .filter(({ at }) => contains(view, at))
    .map(({ text, at, isHarm }) => ({
      text,
      at: { x: at.x, y: at.y + 1 + LABEL_DROP / zoom },
      fill: palette[isHarm ? 'danger' : colour],
    }));
  drawTags(surface, (measure) => stacked(tags, zoom, measure));
}
