import { GridSearch } from '../../evolve/grid-search.ts';
import type { Candidate, Method } from '../../evolve/method.ts';
import type { SearchOptions } from '../../evolve/search.ts';
import { Brief } from './brief.ts';
import { EvolvingMethod } from './evolving.ts';
import type { DungeonTarget } from './request.ts';
import type { DungeonSuggestion } from './suggestion.ts';
import { TouchUpMethod } from './touch-up.ts';

/** Suggests finished dungeons that start from the designer's own. No paper has this method, so it has one profile. */
export class DungeonSearch extends GridSearch<DungeonTarget, DungeonSuggestion, Candidate> {
  constructor(options: SearchOptions<DungeonTarget>) {
    super(
      options,
      ({ target, axes }, random): Method<Candidate, DungeonSuggestion, DungeonTarget> => {
        const brief = new Brief(target);
        return brief.follow === 'close'
          ? new TouchUpMethod(brief, axes, random)
          : new EvolvingMethod(target, brief, axes, random);
      },
    );
  }
}
