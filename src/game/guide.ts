import type { Point } from '../model/grid.ts';
import { HAS_PORTAL, HAS_TRAP } from './board.ts';
import type { Game } from './game.ts';
import { TILE } from './position.ts';
import { NOWHERE } from './terrain.ts';
import { UNREACHED, walkFrom } from './walks.ts';

/**
 * The moves that take a player's hero to a tile: round traps if that is possible, and never by way
 * of a portal, or of an exit that would end the game. Null if there is no such way.
 */
export function movesTo(
  { board, position }: Game,
  destination: Point,
  exit = board.exit,
): number[] | null {
  const { terrain, fixtures } = board;
  const origin = position.hero[TILE]!;
  const goal = terrain.tileAt(destination);
  const movesLeftAvoiding = (hazards: readonly number[]): Int16Array =>
    walkFrom(terrain, goal, (tile) =>
      tile !== origin && (tile === exit || hazards.includes(fixtures[tile]!)) ? NOWHERE : tile,
    );
  const movesLeft = [[HAS_PORTAL, HAS_TRAP], [HAS_PORTAL]]
    .map(movesLeftAvoiding)
    .find((each) => each[origin] !== UNREACHED);
  if (!movesLeft) return null;
  const moves: number[] = [];
  for (let tile = origin; tile !== goal; tile = terrain.beside(tile, moves.at(-1)!)) {
    const leadsOn = (side: number) =>
      movesLeft[terrain.beside(tile, side)] === movesLeft[tile]! - 1;
    moves.push([0, 1, 2, 3].find(leadsOn)!);
  }
  return moves;
}
