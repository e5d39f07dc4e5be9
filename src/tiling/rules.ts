import { FLIP_X, FLIP_Y, type Rule, type RuleSource, type Tileset } from '../model/artwork.ts';
import type { Point } from '../model/grid.ts';
import { remembered } from '../model/remembered.ts';
import { perlinAt } from './perlin.ts';
import type { Put } from './tiler.ts';

/** In a grid, a cell beyond the level's edge. */
export const OUT_OF_BOUNDS = -1;
const ANY_VALUE = 1_000_001;
const GROUP_STEP = 1000;

/** LDtk's own hash. It multiplies as doubles, and loses the same low bits as LDtk does. */
export function ldtkRandom(seed: number, x: number, y: number, below: number): number {
  const a = seed + 374761393 * x + 668265263 * y;
  const b = (a ^ (a >> 13)) * 1274126177;
  return (b ^ (b >> 16)) % below;
}

/** The entries of a pattern that ask for something, the centre first since it fails soonest. */
const testsOf = remembered(({ pattern }: Rule) => {
  const size = Math.sqrt(pattern.length);
  return pattern
    .map((entry, at) => ({
      entry,
      x: (at % size) - (size >> 1),
      y: Math.floor(at / size) - (size >> 1),
    }))
    .filter(({ entry }) => entry !== 0)
    .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));
});

function isOnBeat({ modulo, moduloOffset, checker }: Rule, x: number, y: number): boolean {
  const row = checker === 'Vertical' ? y + (Math.floor(x / modulo.x) % 2) : y - moduloOffset.y;
  const column = checker === 'Horizontal' ? x + (Math.floor(y / modulo.y) % 2) : x - moduloOffset.x;
  return row % modulo.y === 0 && column % modulo.x === 0;
}

function isChosen({ uid, chance, perlin }: Rule, seed: number, x: number, y: number): boolean {
  if (chance < 1 && (chance <= 0 || ldtkRandom(seed + uid, x, y, 100) >= 100 * chance))
    return false;
  return (
    !perlin || perlinAt(seed + perlin.seed, x * perlin.scale, y * perlin.scale, perlin.octaves) >= 0
  );
}

const isInPlace = ({ offset, jitterMin, jitterMax }: Rule): boolean =>
  [offset, jitterMin, jitterMax].every(({ x, y }) => x === 0 && y === 0);

/** One layer of one level, ready to run. */
export interface RuleRun {
  readonly source: RuleSource;
  /** Those that apply in this level, in order. */
  readonly rules: readonly Rule[];
  readonly seed: number;
  readonly tileset: Tileset;
  readonly opaque: string;
  readonly cellSize: number;
}

/** Values row by row, reaching as far round the cells that are asked for as the patterns do. */
export interface ValueGrid {
  readonly values: Int32Array;
  readonly width: number;
}

function matches(run: RuleRun, rule: Rule, grid: ValueGrid, at: number, flips: number): boolean {
  const across = flips & 1 ? -1 : 1;
  const down = flips & 2 ? -grid.width : grid.width;
  for (const { entry, x, y } of testsOf(rule)) {
    const found = grid.values[at + x * across + y * down]!;
    const value = found === OUT_OF_BOUNDS ? (rule.outOfBoundsValue ?? null) : found;
    if (value === null) return false;
    const wanted = Math.abs(entry);
    const holds =
      wanted === ANY_VALUE
        ? value !== 0
        : wanted < GROUP_STEP
          ? value === wanted
          : run.source.valueGroups[value] === Math.floor(wanted / GROUP_STEP) - 1;
    if (holds !== entry > 0) return false;
  }
  return true;
}

/** Where the tiles of a stamp lie along one axis, in pixels from the rule's cell. */
function stampOffsets(run: RuleRun, rule: Rule, ids: readonly number[], axis: keyof Point) {
  const columns = run.tileset.sheet?.columns ?? 1;
  const places = ids.map((id) => (axis === 'x' ? id % columns : Math.floor(id / columns)));
  const [first, last] = [Math.min(...places), Math.max(...places)];
  return places.map((place) =>
    Math.trunc(
      run.cellSize * (place - first - rule.pivot[axis] * (last - first) + run.source.pivot[axis]),
    ),
  );
}

/** Puts a rule's tiles, and returns whether one of them hides the cell. */
function emit(run: RuleRun, rule: Rule, x: number, y: number, flips: number, put: Put): boolean {
  const seed = run.seed + rule.uid;
  const ids = rule.tiles[ldtkRandom(seed + flips, x, y, rule.tiles.length)]!;
  const shift = (axis: keyof Point, jitterSeed: number): number => {
    const span = rule.jitterMax[axis] - rule.jitterMin[axis] + 1;
    return rule.offset[axis] + rule.jitterMin[axis] + (ldtkRandom(jitterSeed, x, y, span) || 0);
  };
  const [shiftX, shiftY] = [shift('x', seed + flips), shift('y', seed + 1)];
  const stampX = rule.isStamp ? stampOffsets(run, rule, ids, 'x') : undefined;
  const stampY = rule.isStamp ? stampOffsets(run, rule, ids, 'y') : undefined;
  const flipBits = (flips & 1 ? FLIP_X : 0) + (flips & 2 ? FLIP_Y : 0);
  ids.forEach((id, at) => {
    const [dx, dy] = [(stampX?.[at] ?? 0) + shiftX, (stampY?.[at] ?? 0) + shiftY];
    const tile = run.tileset.firstId + id + flipBits;
    put(tile, flips & 1 ? 0 - dx : dx, flips & 2 ? 0 - dy : dy, rule.alpha, rule.uid);
  });
  return rule.alpha >= 1 && ids.some((id) => run.opaque[id] === '1') && isInPlace(rule);
}

/** Runs LDtk's auto-layer rules at one cell: (x, y) of the level, which is `at` in the grid. */
export function runRules(
  run: RuleRun,
  grid: ValueGrid,
  at: number,
  x: number,
  y: number,
  put: Put,
): void {
  for (const rule of run.rules) {
    const allowed = (rule.flipX ? 1 : 0) | (rule.flipY ? 2 : 0);
    let isHidden = false;
    for (let flips = 0; flips <= allowed; flips++) {
      if (flips & ~allowed || !matches(run, rule, grid, at, flips)) continue;
      if (!isOnBeat(rule, x, y) || !isChosen(rule, run.seed, x, y)) break;
      if (emit(run, rule, x, y, flips, put)) isHidden = true;
      if (rule.breakOnMatch) return;
    }
    if (isHidden) return;
  }
}
