import { splitIntoRegions } from '../../../analysis/room/bits/flood.ts';
import {
  countBits,
  countTiles,
  has,
  subtractPlanes,
  tilesOf,
  type Plane,
} from '../../../analysis/room/bits/plane.ts';
import { groupBy, leastBy, mostBy } from '../../../model/lists.ts';
import { sumBy } from '../../../model/numbers.ts';
import type { Tile } from '../../../model/tiles.ts';
import type { PreparedTarget } from '../prepared-target.ts';

/** The places round a tile: the eight next to it, then the sixteen beyond. */
const AROUND = Array.from({ length: 25 }, (_, at) => ({
  x: (at % 5) - 2,
  y: Math.floor(at / 5) - 2,
}))
  .map((step) => ({ ...step, ring: Math.max(Math.abs(step.x), Math.abs(step.y)) }))
  .filter(({ ring }) => ring > 0)
  .sort((a, b) => a.ring - b.ring);
const NEAR_BITS = 0xff;
/** What a difference counts: next to a tile, beyond that, and in each step of its distance from the middle. */
const WEIGHTS = { near: 1, far: 0.25, place: 0.15 };
const MOST_SAMPLES = 200;

/** How far the amount of a gap or a hazard may be from the designer's, as a share: freely, and at all. */
const AMOUNT = { free: 0.1, most: 0.3 };
/** One tile more or less is never too much. */
const LEAST_COUNT = 4;
const COSTS = { amount: 0.4, shape: 0.03, missing: 0.15 };

/** How an obstacle stands: which tiles round it are blocked, and how far it is from the middle. */
interface Setting {
  readonly blocked: number;
  readonly across: number;
  readonly down: number;
}

interface Obstacle {
  readonly kind: Tile;
  readonly count: number;
  readonly isSolid: boolean;
  readonly samples: readonly Setting[];
}

/** Tiles that get one kind together, with their mean difference from each of the designer's kinds. */
interface Patch {
  readonly tiles: readonly number[];
  readonly differences: readonly number[];
}

function blockedIn({ board, free }: PreparedTarget, open: Plane): Plane {
  return subtractPlanes(board.newPlane(), free, open);
}

/** `image` holds three switches: mirror across, mirror down, and swap the two. */
function settingOf(
  { board, frame }: PreparedTarget,
  open: Plane,
  tile: number,
  image = 0,
): Setting {
  const { x, y } = board.pointOf(tile);
  let blocked = 0;
  AROUND.forEach((step, bit) => {
    const column = x + (image & 4 ? step.y : step.x) * (image & 1 ? -1 : 1);
    const row = y + (image & 4 ? step.x : step.y) * (image & 2 ? -1 : 1);
    const isInside = column >= 0 && column < board.width && row >= 0 && row < board.height;
    if (!isInside || !has(open, board.tileAt(column, row))) blocked |= 1 << bit;
  });
  const { field } = frame;
  return {
    blocked,
    across: Math.abs(x - field.x - (field.width - 1) / 2),
    down: Math.abs(y - field.y - (field.height - 1) / 2),
  };
}

function samplesOf(room: PreparedTarget, open: Plane, tiles: readonly number[]): Setting[] {
  const step = Math.ceil((8 * tiles.length) / MOST_SAMPLES);
  return tiles
    .filter((_, at) => at % step === 0)
    .flatMap((tile) => Array.from({ length: 8 }, (_, image) => settingOf(room, open, tile, image)));
}

function differenceFrom({ samples }: Obstacle, { blocked, across, down }: Setting): number {
  let least = Infinity;
  for (const sample of samples) {
    const unlike = sample.blocked ^ blocked;
    const difference =
      WEIGHTS.near * countBits(unlike & NEAR_BITS) +
      WEIGHTS.far * countBits(unlike & ~NEAR_BITS) +
      WEIGHTS.place * (Math.abs(sample.across - across) + Math.abs(sample.down - down));
    if (difference < least) least = difference;
  }
  return least;
}

/** The keenest patches that come nearest to an amount. Equals go together, so mirrored patches match. */
function takeAbout(
  amount: number,
  patches: readonly Patch[],
  keenness: (patch: Patch) => number,
): Patch[] {
  const ranked = groupBy(
    patches.toSorted((a, b) => keenness(b) - keenness(a)),
    (patch) => keenness(patch).toFixed(6),
  );
  const taken: Patch[] = [];
  let lacking = amount;
  for (const equals of ranked.values()) {
    const size = sumBy(equals, ({ tiles }) => tiles.length);
    if (size >= 2 * lacking) continue;
    taken.push(...equals);
    lacking -= size;
  }
  return taken;
}

/**
 * The search draws walls, water and lava as one. This tells them apart again: each kind goes where
 * the shapes are most like those that the designer gave it, in about the same amount.
 */
export class ObstacleKinds {
  private readonly target: PreparedTarget;
  /** The designer's kinds, the one that takes what the others leave last. */
  private readonly obstacles: readonly Obstacle[];
  /** Whether different kinds touch in the designer's room, and so may in a suggestion. */
  private readonly mayTouch: boolean;
  /** Whether the kinds are those of another room, whose amounts are then only proportions. */
  private readonly isBorrowed: boolean;

  /** A room with no obstacle of its own takes the kinds of `imitated`, if there is one. */
  constructor(target: PreparedTarget, imitated: () => PreparedTarget | null) {
    const isBare = countTiles(blockedIn(target, target.original.layout.open)) === 0;
    const model = (isBare ? imitated() : null) ?? target;
    const { board, original, kit } = model;
    this.target = target;
    this.isBorrowed = model !== target;
    const { open } = original.layout;
    const blocked = blockedIn(model, open);
    const byKind = groupBy(tilesOf(blocked), (tile) => model.kindAt(tile));
    const obstacles = [...byKind].map(([kind, tiles]) => ({
      kind,
      count: tiles.length,
      isSolid: kit.roleOf(kind) === 'solid',
      samples: samplesOf(model, open, tiles),
    }));
    this.obstacles = obstacles.sort(
      (a, b) => Number(a.isSolid) - Number(b.isSolid) || a.count - b.count,
    );
    this.mayTouch = splitIntoRegions(board, blocked).some(
      (piece) => new Set(Array.from(tilesOf(piece), (tile) => model.kindAt(tile))).size > 1,
    );
  }

  get fixedAmount(): number | undefined {
    const { obstacles } = this;
    const isFixed =
      !this.isBorrowed && obstacles.length > 0 && obstacles.every(({ isSolid }) => !isSolid);
    return isFixed ? sumBy(obstacles, ({ count }) => count) : undefined;
  }

  /** The kind of each free tile that is not open. With `keepsPlaces`, the designer's obstacles keep theirs. */
  kindsIn(open: Plane, keepsPlaces: boolean): Map<number, Tile> {
    const { obstacles, target } = this;
    if (obstacles.length === 0)
      return new Map(
        Array.from(tilesOf(blockedIn(this.target, open)), (tile) => [
          tile,
          target.usualKinds.solid,
        ]),
      );
    if (keepsPlaces) return this.grownKinds(open);
    return new Map(
      this.shareOut(open).flatMap((patches, at) =>
        patches.flatMap(({ tiles }) => tiles.map((tile) => [tile, obstacles[at]!.kind] as const)),
      ),
    );
  }

  /** What a layout loses for the amounts and shapes of its kinds. Infinite if it has far more or less of a gap or a hazard. */
  costOf(open: Plane, keepsPlaces: boolean): number {
    const { obstacles } = this;
    if (this.isBorrowed) return 0;
    if (obstacles.length < 2 && obstacles.every(({ isSolid }) => isSolid)) return 0;
    if (keepsPlaces) {
      const kinds = [...this.grownKinds(open).values()];
      return sumBy(obstacles, (each) =>
        amountCost(each, kinds.filter((kind) => kind === each.kind).length),
      );
    }
    return sumBy([...this.shareOut(open).entries()], ([at, patches]) => {
      const count = sumBy(patches, ({ tiles }) => tiles.length);
      const unlike = sumBy(patches, ({ tiles, differences }) => tiles.length * differences[at]!);
      return amountCost(obstacles[at]!, count) + (COSTS.shape * unlike) / Math.max(1, count);
    });
  }

  private patchesIn(open: Plane): Patch[] {
    const { obstacles } = this;
    const { board } = this.target;
    const blocked = blockedIn(this.target, open);
    const known = new Map<number, number[]>();
    for (const tile of tilesOf(blocked)) {
      const setting = settingOf(this.target, open, tile);
      known.set(
        tile,
        obstacles.map((obstacle) => differenceFrom(obstacle, setting)),
      );
    }
    const meanOver = (tiles: readonly number[]): number[] =>
      obstacles.map((_, at) => sumBy(tiles, (tile) => known.get(tile)![at]!) / tiles.length);
    if (!this.mayTouch)
      return splitIntoRegions(board, blocked).map((piece) => {
        const tiles = [...tilesOf(piece)];
        return { tiles, differences: meanOver(tiles) };
      });
    // A tile goes by its neighbours too, or the kinds would be speckled.
    return [...known.keys()].map((tile) => {
      const beside = Array.from(board.sides, (side) => tile + side).filter((next) =>
        known.has(next),
      );
      return { tiles: [tile], differences: meanOver([tile, tile, ...beside]) };
    });
  }

  /** The patches of each kind. */
  private shareOut(open: Plane): Patch[][] {
    const { obstacles } = this;
    let left = this.patchesIn(open);
    const growth =
      sumBy(left, ({ tiles }) => tiles.length) / sumBy(obstacles, ({ count }) => count);
    const keepsAmounts = obstacles.at(-1)!.isSolid && !this.isBorrowed;
    return obstacles.map(({ count, isSolid }, at) => {
      if (at === obstacles.length - 1) return left;
      const keenness = ({ differences }: Patch): number =>
        Math.min(...differences.slice(at + 1)) - differences[at]!;
      const taken = takeAbout(keepsAmounts && !isSolid ? count : growth * count, left, keenness);
      const gone = new Set(taken);
      left = left.filter((patch) => !gone.has(patch));
      return taken;
    });
  }

  /** A new obstacle takes the kind of one that it grows from, or else that of the likest. */
  private grownKinds(open: Plane): Map<number, Tile> {
    const { board, original } = this.target;
    const kinds = new Map<number, Tile>();
    const blocked = blockedIn(this.target, open);
    for (const tile of tilesOf(blocked))
      if (!has(original.layout.open, tile)) kinds.set(tile, this.target.kindAt(tile));
    for (const piece of splitIntoRegions(board, subtractPlanes(blocked, blocked, original.walls))) {
      const tiles = [...tilesOf(piece)];
      const beside = tiles.flatMap((tile) =>
        Array.from(board.sides, (side) => kinds.get(tile + side)),
      );
      const touched = mostBy(
        this.obstacles,
        ({ kind }) => beside.filter((each) => each === kind).length,
      )!;
      const { kind } = beside.includes(touched.kind)
        ? touched
        : leastBy(this.obstacles, (obstacle) =>
            sumBy(tiles, (tile) => differenceFrom(obstacle, settingOf(this.target, open, tile))),
          )!;
      for (const tile of tiles) kinds.set(tile, kind);
    }
    return kinds;
  }
}

function amountCost({ count: wanted, isSolid }: Obstacle, count: number): number {
  if (isSolid) return count === 0 ? COSTS.missing : 0;
  const miss = Math.abs(count - wanted) / Math.max(LEAST_COUNT, wanted);
  return count === 0 || miss > AMOUNT.most
    ? Infinity
    : COSTS.amount * Math.max(0, miss - AMOUNT.free);
}
