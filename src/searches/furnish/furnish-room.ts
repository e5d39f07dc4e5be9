import type { Random } from '../../evolve/random.ts';
import { runSearch, type Elite } from '../../evolve/search.ts';
import { doorsIn, findTiles, sameRows, type Rows } from '../../model/grid.ts';
import { kitOf, type Kit } from '../../model/kit.ts';
import type { Room } from '../../model/room.ts';
import type { Counts } from '../room/context.ts';
import { FEW_CELLS, RoomSearch } from '../room/room-search.ts';
import { isFixed, otherRoomsFor, targetFor, type RoomTarget } from '../room/target.ts';
import type { FurnishOrder } from './furnishings.ts';
import { wallDifference } from './likeness.ts';
import { lookFor } from './purposes.ts';

const SEED_SHARE = 0.25;
/** Rooms whose walls differ in a smaller share of their tiles look alike. */
const SPACING = 0.1;
/** For each bin of symmetry: at a small budget, the regular rooms look the most finished. */
const SYMMETRY_BONUS = 0.01;
const MOST_SEARCHES = 4;
/** A room with less free floor than this is a passage or a set piece. */
const LEAST_FREE_TILES = 12;

const contentsOf = (rows: Rows, { count }: Kit): Counts => ({
  enemies: count(rows, 'enemy'),
  treasures: count(rows, 'treasure'),
});

/** A room keeps its contents, but a dead end with nothing in it gets something worth the walk. */
function wantedContents(target: RoomTarget): Counts {
  const { rows, markers = [] } = target;
  const own = contentsOf(rows, kitOf(target));
  const isDeadEnd = doorsIn(rows).length === 1;
  const isEmpty = own.enemies + own.treasures + markers.length === 0;
  return isDeadEnd && isEmpty ? { enemies: 0, treasures: 1 } : own;
}

/** One motif that suits the purpose, or else the style to imitate, round the room's own contents. */
function searchOnce(
  target: RoomTarget,
  { purpose }: Room,
  evaluations: number,
  random: Random,
): Elite<Rows>[] {
  const wanted = wantedContents(target);
  const look = lookFor(purpose);
  const [low, high] = look.complexity;
  const aims = {
    motifs: [random.pick(look.motifs)],
    complexity: low + random.fraction() * (high - low),
  };
  const search = new RoomSearch(
    {
      target: { ...target, follow: target.imitate ? 'style' : 'free', steering: wanted },
      axes: FEW_CELLS,
      profile: 'designer',
      seed: random.seed(),
    },
    { seedCount: Math.ceil(SEED_SHARE * evaluations), aims: () => (target.imitate ? {} : aims) },
  );
  return runSearch(search, evaluations).filter(({ value }) => {
    const { enemies, treasures } = contentsOf(value, kitOf(target));
    return enemies === wanted.enemies && treasures === wanted.treasures;
  });
}

/** New tiles for a room, unlike its present ones and all of `others`, and like `model` if there is one. Null if there are none to be had. */
export function furnishRoom(
  { dungeon, evaluations }: FurnishOrder,
  room: Room,
  others: readonly Rows[],
  model: Rows | undefined,
  random: Random,
): Rows | null {
  const target = {
    ...targetFor(dungeon, room),
    otherRooms: model ? [model] : dungeon.kinds && otherRoomsFor(dungeon, room),
    imitate: model && [model],
  };
  const kit = kitOf(dungeon);
  if (findTiles(room.rows, (_, at) => !isFixed(target, at)).length < LEAST_FREE_TILES) return null;
  const novelty = (rows: Rows): number =>
    others.reduce(
      (least, other) => Math.min(least, wallDifference(rows, other, kit)),
      Math.min(SPACING, wallDifference(rows, room.rows, kit)),
    );

  let best = { rows: room.rows, novelty: -1, score: 0 };
  for (let round = 0; round < MOST_SEARCHES && best.novelty < SPACING; round++)
    for (const { value: rows, score, cell } of searchOnce(target, room, evaluations, random)) {
      const next = { rows, novelty: novelty(rows), score: score + SYMMETRY_BONUS * cell[0]! };
      if ((next.novelty - best.novelty || next.score - best.score) > 0) best = next;
    }
  return sameRows(best.rows, room.rows) ? null : best.rows;
}
