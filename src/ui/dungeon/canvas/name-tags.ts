import type { Point, Rows } from '../../../model/grid.ts';
import { OUTER_WALL } from '../../../model/masonry.ts';
import { remembered } from '../../../model/remembered.ts';
import type { Room } from '../../../model/room.ts';
import { DOOR, FLOOR, VOID } from '../../../model/tiles.ts';
import { TAG_HEIGHT, type Measure, type Tag } from './tags.ts';

/** In CSS pixels. */
const CLEAR_OF_HANDLE = 5;
/** In tiles: how far a long name may reach beyond each end of the top wall. */
const OVERHANG = 1;

interface NameSetting {
  readonly zoom: number;
  readonly measure: Measure;
  /** The tiles of the padlocks and other markers, which are drawn over the names. */
  readonly markers: readonly Point[];
  /** In tiles. */
  readonly markerSize: number;
}

/** In the room's columns: all of its top wall, and the longest stretch of it without a door. */
const topOf = remembered((rows: Rows) => {
  // A bevelled corner is too shallow for a neighbour, so the name may run over it.
  const top = (rows[0] ?? '').replaceAll(VOID, (_, x: number) =>
    rows[2]?.[x] === VOID ? VOID : FLOOR,
  );
  function longestWithout(tiles: string) {
    const stretches = [...top.matchAll(new RegExp(`[^${tiles}]+`, 'g'))];
    const [longest] = stretches.sort((a, b) => b[0].length - a[0].length);
    return { from: longest?.index ?? 0, length: longest?.[0].length ?? 0 };
  }
  return { wall: longestWithout(VOID), lintel: longestWithout(DOOR + VOID) };
});

/** The name parted at the space nearest its middle, or whole if it has none. */
function halvesOf(name: string): string[] {
  const offCentre = (index: number): number => Math.abs(index - name.length / 2);
  const [space] = [...name.matchAll(/ /g)]
    .map(({ index }) => index)
    .sort((a, b) => offCentre(a) - offCentre(b));
  return space === undefined ? [name] : [name.slice(0, space), name.slice(space + 1)];
}

/** One line if that fits, else two. What is still too long is cut short. */
function linesOf(name: string, widest: number, measure: Measure): string[] {
  if (measure(name) <= widest) return [name];
  return halvesOf(name).map((line) => {
    const share = widest / measure(line);
    const letters = [...line];
    const kept = Math.max(1, Math.floor(letters.length * share) - 2);
    return share >= 1 ? line : `${letters.slice(0, kept).join('').trimEnd()}…`;
  });
}

/**
 * Sets a name on the room's top wall, where it hides no door if it can. A longer one goes across
 * the middle of that wall: on both sides of a padlock there, or else below its door.
 */
export function nameTags(room: Room, name: string, setting: NameSetting): Tag[] {
  const { zoom, measure, markers, markerSize } = setting;
  const { wall, lintel } = topOf(room.rows);
  // At a corner, the name may run out over the side wall.
  const from = lintel.from === 0 ? -OUTER_WALL + CLEAR_OF_HANDLE / zoom : lintel.from;
  if (from + measure(name) / zoom <= lintel.from + lintel.length)
    return [{ text: name, at: { x: room.x + from, y: room.y } }];

  const lines = linesOf(name, (wall.length + 2 * OVERHANG) * zoom, measure);
  const middle = room.x + wall.from + wall.length / 2;
  const [width, height] = [Math.max(...lines.map(measure)) / zoom, TAG_HEIGHT / zoom];
  const isInTheWay = ({ x, y }: Point): boolean =>
    Math.abs(x + 0.5 - middle) < (width + markerSize) / 2 &&
    y < room.y &&
    y + 0.5 + markerSize / 2 > room.y - height;
  const padlock = markers.find(isInTheWay);
  if (padlock) {
    const [left = '', right] = halvesOf(name);
    const starts = [
      padlock.x + 0.5 - markerSize / 2 - measure(left) / zoom,
      padlock.x + 0.5 + markerSize / 2,
    ] as const;
    const reach = wall.length / 2 + OVERHANG;
    if (right && starts[0] >= middle - reach && starts[1] + measure(right) / zoom <= middle + reach)
      return [
        { text: left, at: { x: starts[0], y: room.y } },
        { text: right, at: { x: starts[1], y: room.y } },
      ];
  }
  const baseline = padlock ? room.y + 1 + height : room.y;
  return lines.map((text, line) => ({
    text,
    at: { x: middle - measure(text) / zoom / 2, y: baseline + line * height },
  }));
}
