import type { Game } from './game.ts';
import { NO_ROUTE_DISTANCE } from './geometry.ts';
import { COLLECTED, HIT_POINTS, TILE } from './position.ts';
import { shortestWalk } from './walks.ts';

/** The runner, the treasure collector and the monster killer. */
export const PERSONA_IDS = ['R', 'TC', 'MK'] as const;
export type PersonaId = (typeof PERSONA_IDS)[number];

export const byPersona = <Value>(valueOf: (id: PersonaId) => Value): Record<PersonaId, Value> => ({
  R: valueOf('R'),
  TC: valueOf('TC'),
  MK: valueOf('MK'),
});

/** The cost of a position that a persona never chooses while there is another. */
export const HOPELESS = 0x7fffffff;
const COST_OF_A_TARGET = 45;

/** A play style: it seeks the position of least cost. */
export interface Persona {
  readonly costOfATurn: number;
  costOf(game: Game): number;
  /** A cost that no win from this position can go below. */
  leastCostOfWin(game: Game): number;
}

function distanceToExit({ board, position }: Game): number {
  const length = board.geometry.routeLength(position.hero[TILE]!, board.exit);
  return length < 0 ? NO_ROUTE_DISTANCE : length;
}

/** The lesser of `least` and the hero's distance to a tile, if a route leads there. */
function nearer({ board, position }: Game, tile: number, least: number): number {
  const heroTile = position.hero[TILE]!;
  if (board.terrain.manhattan(heroTile, tile) >= least) return least;
  const length = board.geometry.routeLength(heroTile, tile);
  return length >= 0 && length < least ? length : least;
}

function collectorCost(game: Game): number {
  const { hero, treasures } = game.position;
  if (hero[HIT_POINTS]! <= 0) return HOPELESS;
  let least = HOPELESS;
  for (let treasure = 0; treasure < treasures.length; treasure++)
    if (treasures[treasure]) least = nearer(game, game.board.treasures[treasure]!, least);
  const missing = treasures.length - hero[COLLECTED]!;
  return COST_OF_A_TARGET * missing + (least === HOPELESS ? distanceToExit(game) : least);
}

function killerCost(game: Game): number {
  const { hero, monsterTiles } = game.position;
  if (hero[HIT_POINTS]! <= 0) return HOPELESS;
  let least = HOPELESS;
  let living = 0;
  for (let monster = 0; monster < monsterTiles.length; monster++) {
    if (!game.isKillable(monster)) continue;
    living++;
    least = nearer(game, monsterTiles[monster]!, least);
  }
  return COST_OF_A_TARGET * living + (least === HOPELESS ? distanceToExit(game) : least);
}

export const PERSONAS: Readonly<Record<PersonaId, Persona>> = {
  R: {
    costOfATurn: 1,
    costOf: distanceToExit,
    leastCostOfWin: ({ board, position }) => shortestWalk(board, position.hero[TILE]),
  },
  TC: { costOfATurn: 0, costOf: collectorCost, leastCostOfWin: () => 0 },
  MK: { costOfATurn: 0, costOf: killerCost, leastCostOfWin: () => 0 },
};
