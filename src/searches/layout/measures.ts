import { NOBODY, type Floor } from './floor.ts';
import { MAX_PLAN_ROOMS, type Gene, type Genome } from './genes.ts';

/** The terms of the published fitness. */
export interface PlanTerms {
  readonly rooms: number;
  readonly meanDegree: number;
  readonly diameter: number;
  /** Cells with none of their room on either side, along one axis and along both. */
  readonly narrow: number;
  readonly tiny: number;
}

export interface PlanMeasures extends PlanTerms {
  readonly links: number;
  readonly deadEnds: number;
  /** The two rooms that lie furthest apart. */
  readonly start: number;
  readonly exit: number;
  readonly area: number;
  /** Rooms that are no rectangle; that have hardly any floor; that have too many corners to read. */
  readonly irregular: number;
  readonly cramped: number;
  readonly ragged: number;
  /** Neighbours that share the side of only one cell. */
  readonly grazes: number;
  /** The share of the rooms' outlines that is a wall between two of them. */
  readonly sharedWalls: number;
}

const LEAST_AREA = 8;
const MOST_INNER_CORNERS = 3;

export function planFitness({ rooms, meanDegree, diameter, narrow, tiny }: PlanTerms): number {
  if (rooms < 2) return 0;
  const spread = Math.exp(-((meanDegree - 2) ** 2)) * rooms * Math.log(diameter);
  return spread / (Math.log(Math.E + narrow) * 10 ** tiny);
}

/** No plan of this many rooms scores more. */
export const fitnessBound = (rooms: number): number => rooms * Math.log(Math.max(2, rooms - 1));

// Sets of rooms are bits, for there are at most 30.
const lowestOf = (set: number): number => 31 - Math.clz32(set & -set);

/** The first pair of rooms with the longest shortest way between them. */
function furthestPair(neighbours: readonly number[]) {
  const pair = { diameter: 0, start: 0, exit: 0 };
  for (let start = 0; start < neighbours.length; start++) {
    let reached = 1 << start;
    for (let steps = 1, rim = neighbours[start]!; rim !== 0; steps++) {
      if (steps > pair.diameter)
        Object.assign(pair, { diameter: steps, start, exit: lowestOf(rim) });
      reached |= rim;
      let next = 0;
      for (; rim !== 0; rim &= rim - 1) next |= neighbours[lowestOf(rim)]!;
      rim = next & ~reached;
    }
  }
  return pair;
}

/** How many cells' sides the room being measured shares with each other. */
const contacts = new Int16Array(MAX_PLAN_ROOMS);

function measureRoom(floor: Floor, { x, y, width, height }: Gene, room: number) {
  const { owners, stride } = floor;
  let [narrow, tiny, innerCorners, outline] = [0, 0, 0, 0];
  const continues = (cell: number): boolean => {
    const owner = owners[cell]!;
    if (owner === room) return true;
    outline++;
    if (owner !== NOBODY) contacts[owner]!++;
    return false;
  };
  contacts.fill(0);
  for (let row = y; row < y + height; row++)
    for (let cell = floor.cellAt(x, row), end = cell + width; cell < end; cell++) {
      if (owners[cell] !== room) continue;
      const left = continues(cell - 1);
      const right = continues(cell + 1);
      const up = continues(cell - stride);
      const down = continues(cell + stride);
      if (!(left || right || up || down)) tiny++;
      else if (!(left || right) || !(up || down)) narrow++;
      if (up && left && owners[cell - stride - 1] !== room) innerCorners++;
      if (up && right && owners[cell - stride + 1] !== room) innerCorners++;
      if (down && left && owners[cell + stride - 1] !== room) innerCorners++;
      if (down && right && owners[cell + stride + 1] !== room) innerCorners++;
    }
  return { narrow, tiny, innerCorners, outline };
}

/** Decodes a genome onto the floor, where it stays, and measures the plan. */
export function measurePlan(floor: Floor, genes: Genome): PlanMeasures {
  floor.decode(genes);
  const sums = {
    rooms: 0,
    narrow: 0,
    tiny: 0,
    area: 0,
    deadEnds: 0,
    irregular: 0,
    cramped: 0,
    ragged: 0,
  };
  let [degrees, grazes, shared, outlines] = [0, 0, 0, 0];
  const neighbours = genes.map((gene, room) => {
    const area = floor.areas[room]!;
    if (area === 0) return 0;
    const { narrow, tiny, innerCorners, outline } = measureRoom(floor, gene, room);
    let [set, degree] = [0, 0];
    for (let other = 0; other < genes.length; other++) {
      if (contacts[other] === 0) continue;
      set |= 1 << other;
      degree++;
      shared += contacts[other]!;
      if (contacts[other] === 1) grazes++;
    }
    degrees += degree;
    outlines += outline;
    sums.rooms++;
    sums.area += area;
    sums.narrow += narrow;
    sums.tiny += tiny;
    if (degree === 1) sums.deadEnds++;
    if (innerCorners > 0) sums.irregular++;
    if (innerCorners > MOST_INNER_CORNERS) sums.ragged++;
    if (area < LEAST_AREA) sums.cramped++;
    return set;
  });
  return Object.assign(sums, furthestPair(neighbours), {
    meanDegree: degrees / sums.rooms,
    links: degrees / 2,
    grazes: grazes / 2,
    sharedWalls: shared / outlines,
  });
}

/** Plans look knitted together from this share of irregular rooms and of shared walls. */
const [ENOUGH_IRREGULAR, ENOUGH_SHARED] = [0.6, 0.45];

/** From 0 to 1: how well the rooms interlock and how usable they are, which fitness does not see. */
export function planCraft(plan: PlanMeasures): number {
  const { rooms, irregular, sharedWalls, cramped, ragged, grazes, narrow, tiny } = plan;
  const knitting =
    Math.min(1, irregular / rooms / ENOUGH_IRREGULAR) + Math.min(1, sharedWalls / ENOUGH_SHARED);
  const faults = cramped + ragged + grazes + narrow + 4 * tiny;
  return (0.4 + 0.3 * knitting) / (1 + faults / rooms);
}
