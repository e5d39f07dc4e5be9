// Motifs that stand free in the floor, and leave a way round the edge of the room.
import { ACROSS, DOWN, FOURFOLD } from '../../../analysis/room/wall-symmetry.ts';
import { CLEAR, type WallMap } from '../walls/wall-map.ts';
import type { Motif, Sheet } from './drawing.ts';

/** Where up to `most` things of one size go along a line, evenly and about its middle. */
function spread(length: number, size: number, gap: number, margin: number, most: number): number[] {
  const fitting = Math.floor((length - 2 * margin + gap) / (size + gap));
  const count = Math.max(1, Math.min(most, fitting));
  const start = (length - count * (size + gap) + gap) >> 1;
  return Array.from({ length: count }, (_, i) => start + i * (size + gap));
}

function colonnade({ map, random, scale }: Sheet, width: number, height: number): string {
  const gapX = random.between(1, random.chance(0.6) ? 2 + scale : map.width - 2 - 2 * width);
  const gapY = random.between(1, random.chance(0.6) ? 1 + scale : map.height - 2 - 2 * height);
  const columns = spread(map.width, width, gapX, 1, random.between(2, map.width >> 1));
  const rows = spread(map.height, height, gapY, 1, random.between(1, map.height >> 1));
  // A staggered row must stand halfway between the others, and be long enough to read as a row.
  const isStaggered =
    random.chance(0.4) && gapX > 1 && (width + gapX) % 2 === 0 && columns.length > 2;
  const isHollow = random.chance(0.3) && !isStaggered && Math.min(columns.length, rows.length) > 2;
  rows.forEach((y, row) =>
    columns.forEach((x, column) => {
      const isInner = row % (rows.length - 1) > 0 && column % (columns.length - 1) > 0;
      const shift = isStaggered && row % 2 === 1 ? (width + gapX) >> 1 : 0;
      if (!(isHollow && isInner) && x + shift + width < map.width)
        map.fill(x + shift, y, width, height);
    }),
  );
  if (isHollow) return 'a cloister';
  const noun = width === 1 ? 'pillars' : 'piers';
  return isStaggered ? `staggered ${noun}` : noun;
}

export const pillars: Motif = (sheet) => colonnade(sheet, 1, 1);

export const piers: Motif = (sheet) => {
  const size = sheet.random.between(2, sheet.scale + 1);
  return colonnade(sheet, size, sheet.random.between(size - 1, size));
};

type Shape = (map: WallMap, x: number, y: number, width: number, height: number) => void;

const block: Shape = (map, x, y, width, height) => map.fill(x, y, width, height);

const cross: Shape = (map, x, y, width, height) => {
  map.fill(x + 1, y, width - 2, height);
  map.fill(x, y + 1, width, height - 2);
};

/** Two sides of a rectangle, or a side and the middle line. */
const bent =
  (column: number, row: number): Shape =>
  (map, x, y, width, height) => {
    map.fill(x + Math.floor(column * (width - 1)), y, 1, height);
    map.fill(x, y + Math.floor(row * (height - 1)), width, 1);
  };

const BENT_SHAPES = [bent(0, 0), bent(0, 1), bent(1, 0), bent(1, 1), bent(0.5, 0), bent(0, 0.5)];

/** One shape in the middle of the room. */
export const centrepiece: Motif = ({ map, random }) => {
  const insetX = random.between(1, (map.width - 2) >> 1);
  const insetY = random.between(1, (map.height - 1) >> 1);
  const [width, height] = [map.width - 2 * insetX, map.height - 2 * insetY];
  const way = Math.min(width, height) < 3 ? 0 : random.below(5);
  if (way <= 1) (way === 0 ? block : cross)(map, insetX, insetY, width, height);
  else {
    map.fill(insetX, insetY + ((height - 1) >> 1), width, 2 - (height % 2));
    if (way === 2) map.fill(insetX + ((width - 1) >> 1), insetY, 2 - (width % 2), height);
    else map.fill(insetX, insetY, 1, height);
    if (way === 3) map.fill(insetX + width - 1, insetY, 1, height);
  }
  return way <= 1 ? 'an island' : way === 2 ? 'a cross' : 'a screen';
};

/** Whether a shape would run into its own image, and not just lie evenly over the mirror line. */
const meetsTwin = (start: number, size: number, part: number, whole: number): boolean =>
  part < whole && 2 * (start + size) >= whole && 2 * start + size !== whole;

/** Copies of one shape, well apart. */
export const islands: Motif = ({ map, random, scale, partWidth, partHeight }) => {
  const isBent = random.chance(0.4);
  const width = random.between(2, 3 + scale);
  const height = random.between(isBent ? 2 : 1, 2 + scale);
  const isCross = random.chance(0.3) && Math.min(width, height) > 2;
  const shape = isBent ? random.pick(BENT_SHAPES) : isCross ? cross : block;
  const most = Math.ceil((partWidth * partHeight) / ((width + 2) * (height + 2)));
  for (let count = random.between(1, most); count > 0; count--) {
    const x = random.between(1, Math.min(partWidth - 1, map.width - width - 1));
    const y = random.between(1, Math.min(partHeight - 1, map.height - height - 1));
    if (meetsTwin(x, width, partWidth, map.width) || meetsTwin(y, height, partHeight, map.height))
      continue;
    if (map.isClear(x - 1, y - 1, width + 2, height + 2)) shape(map, x, y, width, height);
  }
  return isBent ? 'corners to hide in' : 'islands';
};

function slant(sheet: Sheet, x: number, y: number, length: number, step: number, width: number) {
  for (let i = 0; i < length; i++) sheet.map.fill(x + i * step, y + i, width, 1);
}

function slants(sheet: Sheet, width: number): string {
  const { map, random, scale, mirror, partWidth, partHeight } = sheet;
  const top = random.between(1, Math.max(1, partHeight - 3));
  const room = (partHeight < map.height ? partHeight : map.height - 1) - top;
  const length = random.chance(0.6) ? room : random.between(2, room);
  const step = random.chance(0.5) ? 1 : -1;
  const pitch = width + random.between(2, 2 + 2 * scale);
  const first = random.between(1, partWidth - length);
  const count = random.between(1, Math.ceil(partWidth / pitch));
  for (let i = 0, x = first; i < count && x + length + width <= map.width; i++, x += pitch)
    slant(sheet, step > 0 ? x : x + length - 1, top, length, step, width);
  if (mirror === FOURFOLD && count === 1) return step < 0 ? 'a diamond' : 'a saltire';
  return mirror & (ACROSS | DOWN) ? 'chevrons' : 'diagonals';
}

export const diagonals: Motif = (sheet) => slants(sheet, 1);

export const steppedWalls: Motif = (sheet) => slants(sheet, 2);

/** Cuts a gap in the middle of the left, top, right or bottom side of a ring. */
function cutGap(map: WallMap, insetX: number, insetY: number, side: number, inset: number): void {
  const isUpright = side % 2 === 0;
  const length = isUpright ? map.height : map.width;
  const start = Math.max(((length - 1) >> 1) - inset, (isUpright ? insetY : insetX) + 1);
  const x = side === 0 ? insetX : map.width - 1 - insetX;
  const y = side === 1 ? insetY : map.height - 1 - insetY;
  if (isUpright) map.fill(x, start, 1, length - 2 * start, CLEAR);
  else map.fill(start, y, length - 2 * start, 1, CLEAR);
}

export const rings: Motif = ({ map, random, scale }) => {
  let insetX = random.between(1, Math.max(1, (map.width - 4) >> 1));
  let insetY = random.between(1, Math.max(1, (map.height - 4) >> 1));
  let side = random.below(4);
  const gapCount = random.pick([1, 1, 2, 2, 4]);
  const widening = random.pick([0, 0, scale, map.width]);
  const isNested = random.chance(0.3);
  let count = 0;
  do {
    map.fill(insetX, insetY, map.width - 2 * insetX, map.height - 2 * insetY);
    map.fill(
      insetX + 1,
      insetY + 1,
      map.width - 2 * insetX - 2,
      map.height - 2 * insetY - 2,
      CLEAR,
    );
    const isHollow = Math.min(map.width - 2 * insetX, map.height - 2 * insetY) > 2;
    for (let gap = 0; gap < gapCount && isHollow; gap++)
      cutGap(map, insetX, insetY, (side + (4 * gap) / gapCount) % 4, widening);
    side += gapCount === 1 ? 2 : 1;
    insetX += scale + 1;
    insetY += scale + 1;
    count++;
  } while (isNested && 2 * insetX < map.width - 1 && 2 * insetY < map.height);
  return count > 1 ? 'rings' : gapCount > 1 && widening > 0 ? 'brackets' : 'an inner room';
};

export const spiral: Motif = ({ map, random, scale }) => {
  const pitch = random.between(2, scale + 1);
  let [x, y] = [random.between(1, Math.max(1, map.width >> 2)), 1];
  let [width, height] = [map.width - 2 * x - 1, map.height - 3];
  for (let turn = 0; (turn % 2 === 0 ? width : height) > 0; turn++) {
    const length = turn % 2 === 0 ? width : height;
    const step = turn % 4 < 2 ? 1 : -1;
    for (let i = 0; i < length; i++) {
      map.put(x, y);
      if (turn % 2 === 0) x += step;
      else y += step;
    }
    if (turn % 2 === 1) height -= pitch;
    else if (turn > 0) width -= pitch;
  }
  map.put(x, y);
  map.flip(random.chance(0.5), random.chance(0.5));
  return 'a spiral';
};

export const aisles: Motif = ({ map, random, scale }) => {
  const isUpright = random.chance(0.45);
  const [along, across] = isUpright ? [map.height, map.width] : [map.width, map.height];
  const thickness = random.chance(0.75) ? 1 : scale + 1;
  const gap = random.between(scale, 1 + 2 * scale);
  const lines = spread(across, thickness, gap, 1, random.between(1, across >> 1));
  const inset = random.between(1, Math.max(1, along >> 2));
  const way = random.below(4);
  lines.forEach((line, index) => {
    const draw = (start: number, length: number, value?: number): void =>
      isUpright
        ? map.fill(line, start, thickness, length, value)
        : map.fill(start, line, length, thickness, value);
    if (way === 0) draw((index % 2) * inset, along - inset);
    else if (way === 1 && along > 8) draw(1 + (index % 2) * inset, along - inset - 2);
    else draw(inset, along - 2 * inset);
    if (way === 3 && along > 8) draw((along - 1) >> 1, 2 - (along % 2), CLEAR);
  });
  if (lines.length === 1) return 'a long wall';
  return way === 0 ? 'switchbacks' : 'aisles';
};
