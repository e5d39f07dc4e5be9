import { roomsById, type Spot } from '../../../model/dungeon.ts';
import { keyName } from '../../../model/keys.ts';
import { roomLabel } from '../../../model/labels.ts';
import { listed } from '../../../model/wording.ts';
import { isKey, isSmallKey, lanesThrough, type AreaGraph, type Passage } from '../area-graph.ts';
import { FEWEST_STEPS } from '../paths/room-walk.ts';
import { Waypoints } from '../paths/waypoints.ts';
import type { Problem } from '../problem.ts';
import type { LosingWalk } from './losing-walk.ts';
import { canReach } from './reach.ts';
import { bit, type DoorMove, type Move, type Rules } from './rules.ts';

const MOST_ROOMS_NAMED = 4;

export interface WalkStep {
  readonly text: string;
  readonly at: Spot;
}

/** A way to lose the exit, as a designer follows it. */
export interface ShownWalk {
  readonly steps: readonly WalkStep[];
  readonly tiles: readonly Spot[];
  readonly isShortest: boolean;
}

export interface SoftLock extends ShownWalk {
  readonly problem: Problem;
}

export const roomAt = ({ dungeon }: AreaGraph, { room }: Spot): string =>
  roomLabel(roomsById(dungeon).get(room));

export const doorsOf = (graph: AreaGraph, passage: Passage): [near: Spot, far: Spot] =>
  lanesThrough(graph, passage)[0]!;

export const doorName = (graph: AreaGraph, passage: Passage): string =>
  `door from ${doorsOf(graph, passage)
    .map((door) => roomAt(graph, door))
    .join(' to ')}`;

export const itemName = (graph: AreaGraph, item: number): string =>
  `the ${keyName(graph.dungeon, graph.dungeon.keys[item]!.id)}`;

/** Taking something never loses the exit. */
export const lastMoveOf = ({ moves }: LosingWalk): DoorMove => moves.at(-1) as DoorMove;

/** A key that the player passed by, and with which the exit could still be reached. */
export function keyLeftBehind(rules: Rules, { end }: LosingWalk): number | undefined {
  const isLying = (item: number): boolean => isKey(rules.graph, item) && !(end.taken & bit(item));
  const ownZones = rules.regionOf(end);
  return rules.zones
    .flatMap((zone) => (ownZones.includes(zone) ? [] : zone.items.filter(isLying)))
    .find((item) => canReach(rules, { ...end, taken: end.taken | bit(item) }, rules.exit));
}

function lossInWords(rules: Rules, walk: LosingWalk): string {
  const { graph } = rules;
  const { kind, passage } = lastMoveOf(walk);
  const door = doorName(graph, passage);
  if (kind === 'unlock') return `Spend a small key on the ${door}, and the exit stays locked.`;
  const key = keyLeftBehind(rules, walk);
  const where = key === undefined ? '' : ` from ${roomAt(graph, graph.items[key]!)}`;
  const without = key === undefined ? '' : ` without ${itemName(graph, key)}${where}`;
  const sort = passage.link.oneWay ? 'one-way' : 'shutter';
  return `Go through the ${sort} ${door}${without}, and there is no way to the exit.`;
}

function actionInWords(graph: AreaGraph, move: Move): WalkStep {
  if (move.kind !== 'take') {
    const text = `Spend a small key on the ${doorName(graph, move.passage)}.`;
    return { text, at: doorsOf(graph, move.passage)[0] };
  }
  const { room, x, y } = graph.items[move.item]!;
  const at = { room, x, y };
  const action = isKey(graph, move.item) ? `Take ${itemName(graph, move.item)}` : 'Win the fight';
  return { text: `${action} in ${roomAt(graph, at)}.`, at };
}

/** Doors passed one after another make one step. */
function stepsOf(graph: AreaGraph, moves: readonly Move[]): WalkStep[] {
  const steps: WalkStep[] = [];
  let entered: Spot[] = [];
  for (const [index, move] of moves.entries()) {
    if (move.kind !== 'pass') steps.push(actionInWords(graph, move));
    else entered.push(doorsOf(graph, move.passage)[1]);
    if (entered.length === 0 || moves[index + 1]?.kind === 'pass') continue;
    const rooms = entered.map((door) => roomAt(graph, door));
    const by =
      rooms.length > 1 ? `, by way of ${listed(rooms.slice(0, -1), MOST_ROOMS_NAMED)}` : '';
    steps.push({ text: `Go to ${rooms.at(-1)}${by}.`, at: entered.at(-1)! });
    entered = [];
  }
  return steps;
}

/** The walk without the keys that it takes in passing and has no use for. */
function withoutSpareTakes({ graph }: Rules, moves: readonly Move[]): Move[] {
  const needed = new Set(moves.flatMap((move) => (move.kind === 'take' ? [] : move.passage.needs)));
  let smallKeys = moves.filter(({ kind }) => kind === 'unlock').length;
  return moves.filter(
    (move) =>
      move.kind !== 'take' ||
      (isSmallKey(graph, move.item) ? smallKeys-- > 0 : needed.has(move.item)),
  );
}

function tilesOf(graph: AreaGraph, start: Spot, moves: readonly Move[]): Spot[] {
  const waypoints = new Waypoints(graph, FEWEST_STEPS, start, start);
  const tiles = [start];
  const way = moves.flatMap((move) =>
    move.kind === 'take'
      ? move.item
      : waypoints.doorsOf(move.passage).slice(0, move.kind === 'pass' ? 2 : 1),
  );
  waypoints.walk(tiles, way);
  return tiles;
}

export function explainWalk(rules: Rules, start: Spot, walk: LosingWalk): ShownWalk {
  const { graph } = rules;
  const moves = withoutSpareTakes(rules, walk.moves);
  const loss = { text: lossInWords(rules, walk), at: doorsOf(graph, lastMoveOf(walk).passage)[0] };
  const steps = [...stepsOf(graph, moves.slice(0, -1)), loss];
  return { steps, tiles: tilesOf(graph, start, moves), isShortest: walk.isShortest };
}

export function explainSoftLock(rules: Rules, start: Spot, walk: LosingWalk): SoftLock {
  const shown = explainWalk(rules, start, walk);
  const { text, at } = shown.steps.at(-1)!;
  return {
    ...shown,
    problem: { kind: 'soft-lock', message: `A player can get stuck. ${text}`, at },
  };
}
