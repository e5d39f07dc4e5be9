import { copyLayout, copyMasked, type Layout } from '../../analysis/room/bits/layout.ts';
import { add, bitAt, clearPlane, has, setBit, tilesOf } from '../../analysis/room/bits/plane.ts';
import { Walk } from '../../analysis/room/bits/walk.ts';
import { RoomFitness } from '../../analysis/room/fitness.ts';
import { deriveGoals } from '../../analysis/room/goals.ts';
import { rememberByWalls } from '../../analysis/room/wall-memo.ts';
import { isLocked } from '../../model/room.ts';
import { NO_THINGS, type Operators, type SearchContext, type Strategy } from './context.ts';
import type { PreparedTarget } from './prepared-target.ts';

const SEED_SCRAMBLE = 0.7;
const PERIODIC_SCRAMBLE = 0.6;
const SINGLE_TILE_SHARE = 0.8;

/** The parts that breed as a whole: the room or, if it has locks, the unlocked groups of each quarter. */
function findZones({ board, frame: { target } }: PreparedTarget): Int16Array[] {
  const unlocked = board.planeWhere((tile) => !isLocked(target, board.pointOf(tile)));
  if (!target.locked) return [tilesOf(unlocked)];
  const quarterOf = (tile: number): number =>
    Number(board.columnOf[tile]! >= board.width >> 1) +
    2 * Number(board.rowOf[tile]! >= board.height >> 1);
  const walk = new Walk(board);
  const zones: Int16Array[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const part = board.planeWhere((tile) => quarterOf(tile) === quarter && has(unlocked, tile));
    walk.over(part);
    for (const tile of tilesOf(part)) {
      if (walk.isUnvisited(tile)) zones.push(walk.from(tile).order.slice(0, walk.length).sort());
    }
  }
  return zones;
}

/** EDD's operators, which redraw tiles at random and cross rooms at two points within a zone. */
function publishedOperators({ target, model, random }: SearchContext): Operators {
  const zones = findZones(target);
  const stretch = target.board.newPlane();

  function redraw(layout: Layout, tile: number): void {
    const kind = random.below(4);
    setBit(layout.open, tile, Number(kind !== 0));
    setBit(layout.enemy, tile, Number(kind === 1));
    setBit(layout.treasure, tile, Number(kind === 2));
  }

  function scramble(layout: Layout, rate: number): void {
    for (const tile of target.freeTiles) if (random.chance(rate)) redraw(layout, tile);
  }

  function reverse({ open, enemy, treasure }: Layout, zone: Int16Array): void {
    const planes = [open, enemy, treasure];
    for (let i = 0, j = zone.length - 1; i < j; i++, j--) {
      if (has(target.fixed, zone[i]!) || has(target.fixed, zone[j]!)) continue;
      for (const plane of planes) {
        const bit = bitAt(plane, zone[i]!);
        setBit(plane, zone[i]!, bitAt(plane, zone[j]!));
        setBit(plane, zone[j]!, bit);
      }
    }
  }

  function chooseStretch(): void {
    const zone = random.pick(zones);
    const first = random.below(zone.length);
    const last = random.between(first, zone.length - 1);
    clearPlane(stretch);
    for (let i = first; i <= last; i++) add(stretch, zone[i]!);
  }

  return {
    seed({ layout }) {
      copyLayout(layout, model.layout);
      scramble(layout, SEED_SCRAMBLE);
    },
    cross({ layout }, mate, isFirstChild) {
      if (isFirstChild) chooseStretch();
      copyMasked(layout, mate.layout, stretch);
    },
    mutate({ layout }) {
      const zone = random.pick(zones);
      if (random.chance(SINGLE_TILE_SHARE)) redraw(layout, random.pick(zone));
      else reverse(layout, zone);
      target.restoreFixed(layout);
    },
    scramble: ({ layout }) => scramble(layout, PERIODIC_SCRAMBLE),
    // These operators know roles alone, so kinds are given out afresh.
    refit: (draft) => void (draft.things = NO_THINGS),
  };
}

/** The Evolutionary Dungeon Designer's operators and fitness, as published. */
export function publishedStrategy(context: SearchContext): Strategy {
  const fitness = new RoomFitness(context.room, deriveGoals(context.model));
  const wallCeiling = rememberByWalls(context.room, () => fitness.wallCeiling());
  return {
    operators: publishedOperators(context),
    scorer: { upperBound: () => fitness.ceiling(wallCeiling()), score: () => fitness.exact() },
    familyCount: 1,
  };
}
