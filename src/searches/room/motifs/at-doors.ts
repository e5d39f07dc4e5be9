// Motifs that are placed by the doors, so that a room without symmetry still has a reason for its shape.
import { stepsBetween, type Point } from '../../../model/grid.ts';
import { leastBy } from '../../../model/lists.ts';
import { CLEAR, type WallMap } from '../walls/wall-map.ts';
import type { Doorway, Motif } from './drawing.ts';

type Span = readonly [first: number, last: number];

/** A rectangle given in steps ahead of a door and to its side, as the arguments of `fill`. */
function seenFrom({ x, y, dx, dy }: Doorway, ahead: Span, aside: Span) {
  const [x1, x2] = [0, 1].map((end) => x + dx * ahead[end]! - dy * aside[end]!) as [number, number];
  const [y1, y2] = [0, 1].map((end) => y + dy * ahead[end]! + dx * aside[end]!) as [number, number];
  return [
    Math.min(x1, x2),
    Math.min(y1, y2),
    Math.abs(x2 - x1) + 1,
    Math.abs(y2 - y1) + 1,
  ] as const;
}

const isClearAround = (map: WallMap, door: Doorway, ahead: number, aside: number): boolean =>
  map.isClear(...seenFrom(door, [0, ahead + 1], [-aside - 1, aside + 1]));

/** A wall in front of each door that has room for one: open at both ends, or closed at one. */
export const screens: Motif = ({ map, random, scale, doorways }) => {
  const distance = random.between(2, 2 + scale);
  const reach = random.between(1, 1 + 2 * scale);
  const way = random.pick(['screened doors', 'screened doors', 'porches'] as const);
  const hasWings = random.chance(0.5);
  const side = random.chance(0.5) ? 1 : -1;
  const first = random.below(doorways.length);
  for (const door of [...doorways.slice(first), ...doorways.slice(0, first)]) {
    const half = Math.min(reach, ((door.dx === 0 ? map.width : map.height) - 3) >> 1);
    if (!isClearAround(map, door, distance, half)) continue;
    map.fill(...seenFrom(door, [distance, distance], [-half, half]));
    if (way === 'porches') map.fill(...seenFrom(door, [0, distance], [side * half, side * half]));
    else if (hasWings && half > 1)
      for (const end of [-half, half]) map.fill(...seenFrom(door, [1, distance], [end, end]));
  }
  return way;
};

/** Walls on both sides of the way in from each door. */
export const approaches: Motif = ({ map, random, scale, doorways }) => {
  const inner = random.between(1, 1 + scale);
  const outer = inner + random.between(0, scale);
  const share = 0.2 + 0.5 * random.fraction();
  const first = random.below(doorways.length);
  for (const door of [...doorways.slice(first), ...doorways.slice(0, first)]) {
    const length = Math.max(1, Math.floor(share * (door.dx === 0 ? map.height : map.width)));
    if (!isClearAround(map, door, length, outer)) continue;
    for (const side of [-1, 1])
      map.fill(...seenFrom(door, [0, length], [side * inner, side * outer]));
  }
  return 'flanked doors';
};

/** Walls from either side in turn, across the way in from a door. */
export const zigzag: Motif = ({ map, random, scale, doorways }) => {
  const isUpright = random.pick(doorways).dy === 0;
  const [along, across] = isUpright ? [map.height, map.width] : [map.width, map.height];
  const thickness = random.between(1, scale + 1);
  const count = random.between(2, Math.max(2, Math.floor((across - 1) / (thickness + scale))));
  const even = Math.max(1, Math.round((across - count * thickness) / (count + 1)));
  // One tile more or less between the walls may be what centres them.
  const isCentred = (across - count * (thickness + even) + even) % 2 === 0;
  const gap = isCentred || count % 2 === 1 ? even : even > 1 ? even - 1 : 2;
  const start = (across - count * (thickness + gap) + gap) >> 1;
  const length = along - random.between(1, (along - 1) >> 1);
  const first = random.below(2);
  for (let i = 0; i < count; i++) {
    const [line, from] = [start + i * (thickness + gap), ((i + first) % 2) * (along - length)];
    if (isUpright) map.fill(line, from, thickness, length);
    else map.fill(from, line, length, thickness);
  }
  return 'a zigzag';
};

/** A small room in the corner farthest from the doors, and perhaps a second wall round it. */
export const sideRoom: Motif = ({ map, random, scale, doorways }) => {
  const corners = [0, map.height - 1].flatMap((y) => [0, map.width - 1].map((x) => ({ x, y })));
  const fromDoors = (corner: Point): number =>
    Math.min(...doorways.map((door) => stepsBetween(door, corner)));
  const corner = leastBy(corners, (point) => random.fraction() - fromDoors(point))!;
  const width = random.between(2, Math.max(2, (map.width >> 1) - 1));
  const height = random.between(2, Math.max(2, map.height - 3));
  const opensBelow = random.chance(0.5);
  const walls = random.chance(0.35) ? 2 : 1;
  for (let wall = walls - 1; wall >= 0; wall--) {
    const [x, y] = [width + wall * (scale + 1), height + wall * (scale + 1)];
    if (wall > 0 && (x >= map.width - 1 || y >= map.height - 1)) continue;
    map.fill(x, 0, 1, y + 1);
    map.fill(0, y, x, 1);
    if (opensBelow === (wall === 0)) map.fill(0, y, scale, 1, CLEAR);
    else map.fill(x, 0, 1, scale, CLEAR);
  }
  map.flip(corner.x > 0, corner.y > 0);
  return 'a side room';
};
