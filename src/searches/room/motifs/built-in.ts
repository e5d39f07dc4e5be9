// Motifs that are built on to the edge of the room, or divide it.
import type { Random } from '../../../evolve/random.ts';
import type { Rect } from '../../../model/grid.ts';
import { CLEAR, DIRECTIONS, SOLID, type WallMap } from '../walls/wall-map.ts';
import type { Motif } from './drawing.ts';

export const alcoves: Motif = ({ map, random, scale }) => {
  const { width, height } = map;
  const depth = random.between(1, Math.max(1, (height - 2) >> 1));
  const thickness = random.between(depth === 1 ? 2 : 1, scale + 1);
  const pitch = thickness + random.between(thickness === 1 ? 2 : 1, 2 + scale);
  const inset = random.between(0, pitch - 1);
  const start = inset + (((width - 2 * inset - thickness) % pitch) >> 1);
  // Staggered teeth need a gap that they can stand in the middle of.
  const shift = pitch % 2 === 0 && random.chance(0.5) ? pitch >> 1 : 0;
  const hasSides = random.chance(0.25) && height > 8;
  for (let x = start; x + thickness <= width - inset; x += pitch) {
    map.fill(x, 0, thickness, depth);
    if (x + shift + thickness <= width - inset)
      map.fill(x + shift, height - depth, thickness, depth);
  }
  for (let y = depth + pitch - thickness; hasSides && y < height - depth - thickness; y += pitch) {
    map.fill(0, y, depth, thickness);
    map.fill(width - depth, y, depth, thickness);
  }
  return 'alcoves';
};

/** All corners, those of one side, or two opposite. They are numbered in reading order. */
const CORNER_SETS = [
  [0, 1, 2, 3],
  [0, 1, 2, 3],
  [0, 1],
  [2, 3],
  [0, 2],
  [1, 3],
  [0, 3],
  [1, 2],
];

/** Filled corners, which make the floor a cross or an octagon. */
export const corners: Motif = ({ map, random, scale }) => {
  const { width, height } = map;
  const across = random.between(2, (width - 1) >> 1);
  const down = random.between(height > 4 ? 2 : 1, (height - 1) >> 1);
  const slope = random.pick([0, 0, 1, 1, 2]);
  const hasCore = random.chance(0.2);
  const filled = random.pick(CORNER_SETS);
  for (let corner = 0; corner < 4; corner++) {
    for (let y = 0; y < down && filled.includes(corner); y++) {
      const length = across - slope * y;
      map.fill(corner & 1 ? width - length : 0, corner & 2 ? height - 1 - y : y, length, 1);
    }
  }
  const [x, y] = [((width - 1) >> 1) - scale, ((height - 1) >> 1) - scale + 1];
  if (hasCore) map.fill(x, y, width - 2 * x, height - 2 * y);
  return slope > 0 && down > 1 ? 'cut corners' : 'filled corners';
};

/** Divides a part of the map, and then each side, until they are no more than `most` tiles. */
function divide(map: WallMap, part: Rect, most: number, least: number, random: Random): void {
  const { x, y, width, height } = part;
  const isUpright = width + random.between(-2, 2) > height;
  const [length, across] = isUpright ? [height, width] : [width, height];
  if (width * height <= most || across < 2 * least + 1) return;
  const at = random.between(least, across - least - 1);
  const gap = random.between(1, length > 6 ? 2 : 1);
  const gapAt = random.pick([(length - gap) >> 1, random.between(0, length - gap)]);
  if (isUpright) {
    map.fill(x + at, y, 1, height);
    map.fill(x + at, y + gapAt, 1, gap, CLEAR);
    divide(map, { x, y, width: at, height }, most, least, random);
    divide(map, { x: x + at + 1, y, width: width - at - 1, height }, most, least, random);
  } else {
    map.fill(x, y + at, width, 1);
    map.fill(x + gapAt, y + at, gap, 1, CLEAR);
    divide(map, { x, y, width, height: at }, most, least, random);
    divide(map, { x, y: y + at + 1, width, height: height - at - 1 }, most, least, random);
  }
}

/** Chambers of up to `least` to `most` tiles, in a room of ordinary size. */
export const chambersOf =
  (least: number, most: number): Motif =>
  ({ map, random, scale }) => {
    const { width, height } = map;
    const area = Math.min(random.between(least, most) * scale, width * height - 1);
    divide(map, { x: 0, y: 0, width, height }, area, Math.min(width, height) < 7 ? 2 : 3, random);
    return 'partitions';
  };

/** One or two walls from side to side, with a way through. */
export const barriers: Motif = ({ map, random, scale }) => {
  const isUpright = random.chance(0.5);
  const [along, across] = isUpright ? [map.height, map.width] : [map.width, map.height];
  const line = random.between(1, (across - 1) >> 1);
  const gap = 2 * random.between(1, scale) - (along % 2);
  const lines = random.pick([[line], [across - 1 - line], [line, across - 1 - line]]);
  const gapAt = random.pick([(along - gap) >> 1, (along - gap) >> 1, 0, 1]);
  lines.forEach((at, index) => {
    const start = index === 0 ? gapAt : along - gap - gapAt;
    for (let i = 0; i < along; i++)
      if (i < start || i >= start + gap) map.put(isUpright ? at : i, isUpright ? i : at);
  });
  return lines.length > 1 ? 'two barriers' : 'a barrier';
};

const CAVE_CURVE = 1.7;

/** Rock that curves in from each corner, by a different amount, and perhaps an outcrop in the middle. */
export const cave: Motif = ({ map, random, scale }) => {
  const { width, height } = map;
  for (let corner = 0; corner < 4; corner++) {
    const across = random.between(width >> 2, width >> 1);
    const down = random.between(Math.max(2, height >> 2), height >> 1);
    for (let y = 0; y < down; y++) {
      const length = Math.ceil(across * (1 - y / down) ** CAVE_CURVE);
      map.fill(corner & 1 ? width - length : 0, corner & 2 ? height - 1 - y : y, length, 1);
    }
  }
  const outcrops = random.between(0, 2 * scale - 1);
  for (let i = 0; i < outcrops; i++) {
    const [across, down] = [random.between(3, 3 + 2 * scale), random.between(3, 1 + 2 * scale)];
    const x = ((width - across) >> 1) + random.between(1 - scale, scale - 1) * (across - 1);
    const y = ((height - down) >> 1) + random.between(1 - scale, scale - 1) * (down - 1);
    if (!map.isClear(x - 1, y, across + 2, down)) continue;
    map.fill(x + 1, y, across - 2, down);
    map.fill(x, y + 1, across, down - 2);
  }
  return 'a cave';
};

/** Grows thin walls over a lattice of posts. Each new post hangs on one wall, so no floor is shut in. */
export const maze: Motif = ({ map, random, scale }) => {
  const pitch = random.chance(scale > 1 ? 0.3 : 0.75) ? 2 : random.between(3, scale + 2);
  const left = pitch - 1 + (((map.width + 1) % pitch) >> 1);
  const top = pitch - 1 + (((map.height + 1) % pitch) >> 1);
  const isPost = (x: number, y: number): boolean =>
    x > 0 && y > 0 && x < map.width - 1 && y < map.height - 1;
  const edgeShare = random.pick([0, 0.5, 1]);
  const clearingShare = random.pick([0, 0, 0.5]);

  /** Winds on from a post until it runs out of free ones. */
  function wind(x: number, y: number): void {
    const first = random.below(4);
    for (let turn = 0; turn < 4; turn++) {
      const [dx, dy] = DIRECTIONS[(first + turn) % 4]!;
      const [nextX, nextY] = [x + dx * pitch, y + dy * pitch];
      if (!isPost(nextX, nextY) || map.at(nextX, nextY) === SOLID) continue;
      for (let i = 1; i <= pitch; i++) map.put(x + i * dx, y + i * dy);
      if (random.chance(MAZE_WINDING)) wind(nextX, nextY);
      return;
    }
  }

  for (let y = top; y < map.height - 1; y += pitch) {
    for (let x = left; x < map.width - 1; x += pitch) {
      if (map.at(x, y) === SOLID || random.chance(clearingShare)) continue;
      const meetsEdge = random.chance(edgeShare);
      const anchors = DIRECTIONS.filter(([dx, dy]) =>
        isPost(x + dx * pitch, y + dy * pitch) ? map.at(x + dx * pitch, y + dy * pitch) : meetsEdge,
      );
      const [dx, dy] = anchors.length > 0 ? random.pick(anchors) : [0, 0];
      for (let i = 0; i <= pitch; i++) map.put(x + i * dx, y + i * dy);
      wind(x, y);
    }
  }
  return 'a maze';
};

const MAZE_WINDING = 0.8;
