import type { Random } from '../../evolve/random.ts';
import { NOWHERE } from '../../game/terrain.ts';
import { FLOOR, WALL, type Tile } from '../../model/tiles.ts';
import type { Breeder } from './breeder.ts';
import { copyOf, type Brief, type Draft } from './brief.ts';

const PIECES: readonly Tile[] = ['$', '!', '^', 'O', 'e', 'w', 'b', 'o', 'm'];
const NOT_FLOOR: readonly Tile[] = [WALL, ...PIECES];
const FLOOR_ODDS = 0.5;
const WALL_ODDS = 0.3;
const MUTATION_CHANCE = 0.1;

/** The paper's operators, which draw each tile by itself. */
export function publishedBreeder(brief: Brief, random: Random): Breeder {
  function randomLevel(): Draft {
    const draft = copyOf(brief.own);
    for (const tile of brief.freeTiles) {
      const draw = random.fraction();
      draft.tiles[tile] =
        draw < FLOOR_ODDS ? FLOOR : draw < FLOOR_ODDS + WALL_ODDS ? WALL : random.pick(PIECES);
    }
    return draft;
  }

  function mutated(parent: Draft): Draft {
    const draft = copyOf(parent);
    for (const tile of brief.freeTiles) {
      if (!random.chance(MUTATION_CHANCE)) continue;
      draft.tiles[tile] = random.chance(FLOOR_ODDS) ? FLOOR : random.pick(NOT_FLOOR);
      if (tile === draft.start) draft.start = NOWHERE;
      if (tile === draft.exit) draft.exit = NOWHERE;
    }
    return draft;
  }

  return {
    seed: () => (brief.isBlank ? randomLevel() : mutated(brief.own)),
    mutate: ({ draft }) => mutated(draft),
  };
}
