import { MONSTER_TILES } from '../../game/board.ts';
import { kitOf } from '../../model/kit.ts';
import { ENEMY, isBuiltIn, POTION, TRAP, TREASURE, type Tile } from '../../model/tiles.ts';
import type { PersonaTarget } from './target.ts';

/** What the search may put in a room. A kind that is listed more often comes up more often. */
export interface Stock {
  readonly monsters: readonly Tile[];
  readonly treasure: Tile;
  readonly pieces: readonly Tile[];
  /** What changes the hit points of whoever passes. */
  readonly tolls: readonly Tile[];
  readonly hasPortals: boolean;
}

const MONSTERS: readonly Tile[] = [ENEMY, ENEMY, 'w', 'o', ...MONSTER_TILES];

const BUILT_IN_STOCK: Stock = {
  monsters: MONSTERS,
  treasure: TREASURE,
  pieces: [...MONSTERS, TREASURE, TREASURE, TREASURE, POTION, POTION, TRAP],
  tolls: [TRAP, TRAP, POTION, POTION, POTION, ENEMY, 'o'],
  hasPortals: true,
};

/** A dungeon with enemies of its own is another game: it gets those, and built-in pieces only where it uses them. */
export function stockFor(target: PersonaTarget): Stock {
  const { rows, otherRooms = [], kinds = [] } = target;
  const { roleOf } = kitOf(target);
  const own = kinds.map(({ char }) => char).filter((tile) => !isBuiltIn(tile));
  if (!own.some((tile) => roleOf(tile) === 'enemy' || roleOf(tile) === 'treasure'))
    return BUILT_IN_STOCK;
  const [here, nearby] = [rows.join(''), otherRooms.flat().join('')];
  const ofRole = (role: 'enemy' | 'treasure'): Tile[] =>
    [here, nearby, own]
      .map((tiles) => Array.from(tiles).filter((tile) => roleOf(tile) === role && tile !== POTION))
      .find(({ length }) => length > 0) ?? [role === 'enemy' ? ENEMY : TREASURE];
  const [monsters, treasures] = [ofRole('enemy'), ofRole('treasure')];
  const extras = [POTION, TRAP].filter((tile) => (here + nearby).includes(tile));
  return {
    monsters,
    treasure: treasures[0]!,
    pieces: [...monsters, ...treasures, ...extras],
    tolls: [...new Set(monsters), ...extras],
    hasPortals: false,
  };
}
